package org.rangecast.standalone.demo;

public class DemoStudy {
  public static java.nio.file.Path write(java.nio.file.Path p) {
    return p;
  }
}
