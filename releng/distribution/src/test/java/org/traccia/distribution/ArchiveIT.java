package org.traccia.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Unpacks the archive outside the checkout, in a folder with a space in its name, and uses it from a shell. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it runs the Unix script")
class ArchiveIT {
    private static final Path ARCHIVE = Path.of(System.getProperty("traccia.archive"));

    @TempDir
    private static Path folder;

    private record Outcome(int status, String output) {}

    @BeforeAll
    static void unpack() throws Exception {
        Outcome outcome = shell(
                "tar -xzf \"$ARCHIVE.tar.gz\" && mv traccia-cli-* 'my tools' && ln -s 'my tools/bin/traccia' traccia");
        assertEquals(0, outcome.status(), outcome.output());
    }

    @Test
    void reportsOnAnExampleThroughALink() throws Exception {
        Outcome outcome = shell("./traccia report 'my tools/examples/station-sizing.rail'");
        assertEquals(0, outcome.status(), outcome.output());
        assertTrue(Files.readString(folder.resolve("traccia-report/index.html")).contains("needs 4 tracks"));
    }

    @Test
    void hasTheLibrariesThatAnImportNeedsAndOpensAnyFileName() throws Exception {
        Files.writeString(
                folder.resolve("path"), "paths: [{id: P, characteristic_sections: [[0, 80, 0], [900, 80, 0]]}]");
        Outcome outcome = shell(
                "name=$(printf 'Fr\\303\\251jus'); mv path \"$name\" && ./traccia import \"$name\" --out p.rail && rm \"$name\"");
        assertEquals(0, outcome.status(), outcome.output());
        assertTrue(Files.readString(folder.resolve("p.rail")).contains("speed 80 km/h from 0 km to 0.9 km"));
    }

    @Test
    void saysSoIfJavaIsMissingOrOld() throws Exception {
        assertEquals(
                new Outcome(2, "traccia: Java was not found. Install Java 17 or later, or set JAVA_HOME.\n"),
                shell("JAVA_HOME=$PWD/none ./traccia --version"));
        Files.createDirectories(folder.resolve("old/bin"));
        Files.writeString(folder.resolve("old/bin/java"), "#!/bin/sh\necho 'openjdk version \"11.0.2\"' >&2\n");
        Outcome old = shell("chmod +x old/bin/java && JAVA_HOME=$PWD/old ./traccia --version");
        assertEquals(2, old.status());
        assertTrue(old.output().contains("older than Java 17"), old.output());
    }

    @Test
    void bashCompletesCommandsAndOptions() throws Exception {
        String complete = "bash -c '. \"my tools/completion/traccia.bash\"; COMP_WORDS=(%s); COMP_CWORD=%d;"
                + " COMP_LINE=\"${COMP_WORDS[*]}\"; _complete_traccia 2>/dev/null; echo \"${COMPREPLY[*]}\"'";
        assertEquals("import\n", shell(complete.formatted("traccia im", 1)).output());
        assertEquals(
                "--station\n",
                shell(complete.formatted("traccia import --st", 2)).output());
    }

    @Test
    void theZipHasAScriptWithWindowsLineEnds() throws IOException {
        try (ZipFile zip = new ZipFile(ARCHIVE + ".zip")) {
            String script = new String(
                    zip.getInputStream(zip.getEntry(ARCHIVE.getFileName() + "/bin/traccia.cmd"))
                            .readAllBytes(),
                    StandardCharsets.US_ASCII);
            assertEquals(script.lines().count(), script.split("\r\n").length);
            assertTrue(zip.getEntry(ARCHIVE.getFileName() + "/lib/traccia.jar").getSize() > 0);
        }
    }

    /** With nothing in the environment but Java and the system's own commands. */
    private static Outcome shell(String command) throws IOException, InterruptedException {
        Path log = folder.resolve("shell.log");
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(name -> !name.equals("PATH"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("ARCHIVE", ARCHIVE.toString());
        Process process = builder.start();
        try {
            assertTrue(process.waitFor(2, TimeUnit.MINUTES), command);
            return new Outcome(process.exitValue(), Files.readString(log));
        } finally {
            process.destroy();
        }
    }
}
