<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.rangecast</groupId>
    <artifactId>rangecast-services</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>rangecast-projection</artifactId>
  <description>Maps suitability and change for each scenario</description>
  <dependencies>
    <dependency>
      <groupId>org.rangecast</groupId>
      <artifactId>rangecast-mapping</artifactId>
    </dependency>
    <dependency>
      <groupId>org.rangecast</groupId>
      <artifactId>rangecast-metrics</artifactId>
    </dependency>
  </dependencies>
</project>
