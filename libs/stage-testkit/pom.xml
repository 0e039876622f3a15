<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.rangecast</groupId>
    <artifactId>rangecast</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>rangecast-stage-testkit</artifactId>
  <description>Runs one stage in a test, over a folder in place of the object store</description>
  <dependencies>
    <dependency>
      <groupId>org.rangecast</groupId>
      <artifactId>rangecast-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>org.rangecast</groupId>
      <artifactId>rangecast-testkit</artifactId>
    </dependency>
  </dependencies>
</project>
