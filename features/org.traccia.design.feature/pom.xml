<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.traccia</groupId>
    <artifactId>traccia</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.traccia.design.feature</artifactId>
  <packaging>eclipse-feature</packaging>
  <description>Diagrams and tables of .rail files, for an Eclipse that has Sirius</description>

  <properties>
    <target.name>workbench</target.name>
  </properties>
</project>
