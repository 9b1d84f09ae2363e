<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.traccia</groupId>
    <artifactId>traccia-bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.traccia.design.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <description>Tests of the viewpoint in a workbench with real Sirius</description>

  <properties>
    <target.name>workbench</target.name>
  </properties>

  <repositories>
    <repository>
      <id>sirius</id>
      <layout>p2</layout>
      <url>${sirius.site}</url>
    </repository>
  </repositories>

  <!-- Only so that the feature is built first. -->
  <dependencies>
    <dependency>
      <groupId>org.traccia</groupId>
      <artifactId>org.traccia.platform.feature</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.traccia.platform.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.eclipse.sirius.runtime.ide.ui</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.eclipse.sirius.runtime.aql</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <forkedProcessTimeoutInSeconds>900</forkedProcessTimeoutInSeconds>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
