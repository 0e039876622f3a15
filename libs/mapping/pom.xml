<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.rangecast</groupId>
    <artifactId>rangecast</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>rangecast-mapping</artifactId>
  <description>Draws maps of any size in tasks that workers share</description>
  <dependencies>
    <dependency>
      <groupId>org.rangecast</groupId>
      <artifactId>rangecast-geo</artifactId>
    </dependency>
    <dependency>
      <groupId>org.rangecast</groupId>
      <artifactId>rangecast-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>org.rangecast</groupId>
      <artifactId>rangecast-stage-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
