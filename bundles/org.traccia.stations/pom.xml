<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.traccia</groupId>
    <artifactId>traccia-bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.traccia.stations</artifactId>
  <packaging>eclipse-plugin</packaging>
  <description>Filling curves of stations</description>

  <!-- What the manifest requires, for projects that use this bundle as a plain library. -->
  <dependencies>
    <dependency>
      <groupId>org.traccia</groupId>
      <artifactId>org.traccia.core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-statistics-distribution</artifactId>
      <version>1.2</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-simple</artifactId>
      <version>1.6</version>
    </dependency>
  </dependencies>
</project>
