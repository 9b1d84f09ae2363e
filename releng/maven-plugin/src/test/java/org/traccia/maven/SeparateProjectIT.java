package org.traccia.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the projects that the manual shows, outside the checkout, against a staged copy of our artifacts. */
class SeparateProjectIT {
    private static final Path DOCS = Path.of(System.getProperty("traccia.root"), "docs");
    /** Table 13 of Malavasi and Ronzino gives t3 = 952 s and t4 = 1508 s, so a dwell of 20 min needs 4 tracks. */
    private static final String STUDY = "filling %s { arrivals poisson 100 trains/day dwell 20 min %s }\n";

    @TempDir
    private Path project;

    private record Build(int status, String log) {}

    @Test
    void thePlugInWritesAReportForEachModelThatHasStudies() throws Exception {
        pom("pom", snippet("maven-plugin.md", "xml"));
        write(
                "src/main/rail/north/a station.rail",
                "import \"../stock.rail\"\n" + STUDY.formatted("Good", "expect tracks = 4"));
        write("src/main/rail/stock.rail", "vehicle Loco { mass 80 t }\n");
        Build build = maven("verify", "traccia:check");
        assertEquals(0, build.status(), build.log());
        assertTrue(Files.readString(project.resolve("target/traccia/north/a station/index.html"))
                .contains("needs 4 tracks"));
        assertFalse(Files.exists(project.resolve("target/traccia/stock")));
    }

    @Test
    void aBrokenExpectationFailsTheBuildAndTheOtherReportsAreStillWritten() throws Exception {
        pom("pom", snippet("maven-plugin.md", "xml"));
        write("src/main/rail/a.rail", STUDY.formatted("Broken", "expect tracks <= 3"));
        write("src/main/rail/b.rail", STUDY.formatted("Good", ""));
        Build build = maven("verify");
        assertEquals(1, build.status(), build.log());
        assertTrue(
                build.log().contains("a.rail:1: error: filling Broken: Expected tracks <= 3, but it is 4."),
                build.log());
        assertTrue(Files.exists(project.resolve("target/traccia/b/index.html")));
    }

    @Test
    void checkFindsErrorsAndBrokenExpectationsAndComputesNothingElse() throws Exception {
        pom("pom", snippet("maven-plugin.md", "xml"));
        write("src/main/rail/a.rail", STUDY.formatted("Broken", "expect tracks <= 3") + STUDY.formatted("Plain", ""));
        write("src/main/rail/b.rail", "vehicle Loco { mass 80 km }\n");
        Build build = maven("traccia:check");
        assertEquals(1, build.status(), build.log());
        assertTrue(build.log().contains("broken expectations in a.rail, b.rail."), build.log());
        assertTrue(build.log().contains("[wrong-unit]"), build.log());
        assertFalse(build.log().contains("Plain"), build.log());
    }

    @Test
    void theManualsProgramRunsOnThePlainLibraries() throws Exception {
        pom("jar", snippet("library.md", "xml") + """
                <properties><maven.compiler.release>17</maven.compiler.release></properties>
                <build><plugins>
                  <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.0</version></plugin>
                </plugins></build>""");
        write("src/main/java/Example.java", snippet("library.md", "java"));
        Build build = maven(
                "compile",
                "org.codehaus.mojo:exec-maven-plugin:3.6.4:exec",
                "-Dexec.executable=" + Path.of(System.getProperty("java.home"), "bin", "java"),
                "-Dexec.args=-cp %classpath -Dfile.encoding=UTF-8 -XshowSettings:properties Example");
        assertEquals(0, build.status(), build.log());
        // 60 s and 900 m to reach 30 m/s, the same to stop, and 8200 m at that speed.
        assertTrue(build.log().contains("393.3 s"), build.log());
        assertTrue(build.log().contains("4 tracks"), build.log());
        assertTrue(build.log().contains("commons-statistics-distribution"), build.log());
        assertFalse(build.log().matches("(?s).*org\\.eclipse\\.(emf|osgi|xtext).*"), build.log());
    }

    private static String snippet(String page, String language) throws IOException {
        Matcher block =
                Pattern.compile("(?s)```" + language + "\n(.*?)```").matcher(Files.readString(DOCS.resolve(page)));
        assertTrue(block.find(), page);
        return block.group(1);
    }

    private void pom(String packaging, String content) throws IOException {
        write("pom.xml", """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>example</groupId><artifactId>study</artifactId><version>1</version>
                  <packaging>%s</packaging>
                  %s
                </project>""".formatted(packaging, content));
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(project.resolve(name).getParent());
        Files.writeString(project.resolve(name), text);
    }

    /** Maven's own plug-ins come from the user's repository, which is only read. */
    private Build maven(String... goals) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("maven.home"), "bin", File.separatorChar == '/' ? "mvn" : "mvn.cmd")
                        .toString(),
                "--batch-mode",
                "-Dmaven.repo.local=" + System.getProperty("traccia.staging"),
                "-Dmaven.repo.local.tail=" + System.getProperty("traccia.repository")));
        command.addAll(List.of(goals));
        Path log = project.resolve("build.log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(project.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment()
                .keySet()
                .removeIf(name -> name.equals("MAVEN_PROJECTBASEDIR") || name.equals("MAVEN_CMD_LINE_ARGS"));
        Process process = builder.start();
        try {
            assertTrue(process.waitFor(5, TimeUnit.MINUTES), "Maven did not end");
            return new Build(process.exitValue(), Files.readString(log));
        } finally {
            process.destroy();
        }
    }
}
