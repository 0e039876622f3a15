<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.rangecast</groupId>
    <artifactId>rangecast-services</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>rangecast-ingest</artifactId>
  <description>Reads records and layers</description>
  <dependencies>
    <dependency>
      <groupId>org.rangecast</groupId>
      <artifactId>rangecast-geo</artifactId>
    </dependency>
    <!-- Sends the workbook reader's log to the service's own. -->
    <dependency>
      <groupId>org.jboss.logmanager</groupId>
      <artifactId>log4j2-jboss-logmanager</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
