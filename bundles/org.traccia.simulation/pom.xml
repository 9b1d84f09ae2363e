<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.traccia</groupId>
    <artifactId>traccia-bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.traccia.simulation</artifactId>
  <packaging>eclipse-plugin</packaging>
  <description>Signalling, blocking times and traffic</description>

  <!-- What the manifest requires, for projects that use this bundle as a plain library. -->
  <dependencies>
    <dependency>
      <groupId>org.traccia</groupId>
      <artifactId>org.traccia.core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.traccia</groupId>
      <artifactId>org.traccia.network</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.traccia</groupId>
      <artifactId>org.traccia.dynamics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-statistics-distribution</artifactId>
      <version>1.2</version>
    </dependency>
  </dependencies>
</project>
