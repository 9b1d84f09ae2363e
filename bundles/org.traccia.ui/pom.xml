<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.traccia</groupId>
    <artifactId>traccia-bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.traccia.ui</artifactId>
  <packaging>eclipse-plugin</packaging>
  <description>The workbench, with the examples in it</description>

  <properties>
    <target.name>workbench</target.name>
  </properties>

  <build>
    <resources>
      <resource>
        <directory>${root}/examples</directory>
        <targetPath>examples</targetPath>
        <includes>
          <include>*.rail</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
