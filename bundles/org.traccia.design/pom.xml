<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.traccia</groupId>
    <artifactId>traccia-bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.traccia.design</artifactId>
  <packaging>eclipse-plugin</packaging>
  <description>The Sirius viewpoint, with the library at a URI that Sirius can open</description>

  <properties>
    <target.name>workbench</target.name>
  </properties>

  <build>
    <resources>
      <resource>
        <directory>../org.traccia.dsl/src/org/traccia/dsl/resource</directory>
        <includes>
          <include>library.rail</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
