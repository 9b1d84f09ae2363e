<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.traccia</groupId>
    <artifactId>traccia</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.traccia.product.sirius</artifactId>
  <packaging>eclipse-repository</packaging>
  <description>The workbench with Sirius in it, for each system, in target/products</description>

  <properties>
    <target.name>workbench</target.name>
    <product.id>traccia-studio-sirius</product.id>
  </properties>

  <repositories>
    <repository>
      <id>sirius</id>
      <layout>p2</layout>
      <url>${sirius.site}</url>
    </repository>
  </repositories>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
