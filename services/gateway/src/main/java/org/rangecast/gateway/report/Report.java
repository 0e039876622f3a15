package org.rangecast.gateway.report;

public class Report {
  public static void write(
      org.rangecast.model.run.RunRecord r,
      org.rangecast.model.artifact.Artifacts a,
      java.io.OutputStream o) {}
}
