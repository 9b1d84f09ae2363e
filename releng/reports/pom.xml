<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.traccia</groupId>
    <artifactId>traccia</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>traccia-reports</artifactId>
  <packaging>pom</packaging>
  <description>Reports on the examples, in target/. A failed expect fails the build.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>org.traccia</groupId>
        <artifactId>traccia-maven-plugin</artifactId>
        <version>${project.version}</version>
        <executions>
          <execution>
            <!-- Stated, so that Maven does not look for the plug-in before this build has made it. -->
            <phase>verify</phase>
            <goals>
              <goal>report</goal>
            </goals>
            <configuration>
              <sourceDirectory>${root}/examples</sourceDirectory>
              <outputDirectory>${project.build.directory}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
