<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.rangecast</groupId>
    <artifactId>rangecast-services</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>rangecast-cleaning</artifactId>
  <description>Flags doubtful records</description>
  <dependencies>
    <dependency>
      <groupId>org.rangecast</groupId>
      <artifactId>rangecast-geo</artifactId>
    </dependency>
    <dependency>
      <groupId>org.rangecast</groupId>
      <artifactId>rangecast-metrics</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.re2j</groupId>
      <artifactId>re2j</artifactId>
      <version>1.8</version>
    </dependency>
  </dependencies>
</project>
