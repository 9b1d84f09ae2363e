<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.traccia</groupId>
    <artifactId>traccia</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.traccia.workbench.feature</artifactId>
  <packaging>eclipse-feature</packaging>
  <description>The .rail editor, the line diagram and the results view</description>

  <properties>
    <target.name>workbench</target.name>
  </properties>
</project>
