package org.traccia.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the commands that write files replace, and what they leave alone. */
class ReplacingTest {
    private static final String MODEL = """
            train class Express {
              mass 400 t length 200 m max speed 140 km/h resistance (20 + 0.003 V^2) N/t
              traction 250 kN power 5 MW deceleration 0.6 m/s2
            }
            line Main { station A at 0 km station B at 10 km }
            timetable Day on Main { service S : Express from A to B { departs 06:00 } }
            run Trial { train Express line Main }
            """;

    @TempDir
    private Path folder;

    private Path model;
    private Path out;

    @BeforeEach
    void prepare() throws IOException {
        model = Files.writeString(folder.resolve("model.rail"), MODEL);
        out = Files.createDirectory(folder.resolve("out"));
    }

    private List<String> files() throws IOException {
        try (Stream<Path> files = Files.list(out)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            index.html # <h1>Our club</h1><a href="more/">A Traccia report</a>
            index.html # ``
            results.json # {"winner": "red"}
            results.json # {"format": "long", "studies": ["a"], "lines": []}
            results.json # [1, 2]
            results.json # {"format": 1, "studies": [
            results.json # ``
            """)
    void aUsersPageOrResultsStopAReportBeforeItIsComputed(String name, String text) throws IOException {
        Files.writeString(out.resolve(name), text);
        Traccia call = Traccia.run("report", model, "--out", out);
        assertEquals(2, call.status());
        assertEquals("", call.out());
        assertTrue(call.err().contains(out.resolve(name) + ": Traccia did not write this"), call.err());
        assertEquals(List.of(name), files());
        assertEquals(text, Files.readString(out.resolve(name)));
    }

    @Test
    void aUsersTableUnderTheNameOfANewOneKeepsTheEarlierReport() throws IOException {
        Path earlier = Files.writeString(folder.resolve("earlier.rail"), MODEL.replace("Trial", "Earlier"));
        assertEquals(0, Traccia.run("report", earlier, "--out", out).status());
        Files.writeString(out.resolve("Trial-places.csv"), "mine");
        List<String> before = files();
        assertEquals(2, Traccia.run("report", model, "--out", out).status());
        assertEquals(before, files());
        assertEquals("mine", Files.readString(out.resolve("Trial-places.csv")));
        assertTrue(Files.readString(out.resolve("results.json")).contains("Earlier-places.csv"));
    }

    /** The files are cut down from a report of version 0.1.0. */
    @Test
    void aReportOfTheFirstVersionIsReplaced() throws IOException {
        Files.writeString(out.resolve("index.html"), """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                </head>
                <body>
                <header>
                <p class="brand">Traccia report</p>
                """);
        Files.writeString(out.resolve("results.json"), """
                { "format": 1,
                  "studies": [ { "tables": { "a.b": { "file": "Old-a_b.csv" }, "c": { "file": "../model.rail" } },
                                 "charts": { "speed": { "file": "Old-speed.svg" } } } ],
                  "lines": [ { "file": "line-Old.svg" } ] }
                """);
        for (String name : List.of("Old-a_b.csv", "Old-speed.svg", "line-Old.svg", "Old-notes.csv")) {
            Files.writeString(out.resolve(name), "");
        }
        assertEquals(0, Traccia.run("report", model, "--out", out).status());
        assertEquals(
                List.of("Old-notes.csv"),
                files().stream().filter(name -> name.contains("Old")).toList());
        assertTrue(Files.exists(model));
    }

    @Test
    void aFolderThatCannotBeMadeIsRefusedBeforeAnyWork() throws IOException {
        Path table = Files.writeString(folder.resolve("nonsense.csv"), "nonsense");
        for (Traccia call : List.of(
                Traccia.run("report", model, "--out", model.resolve("out")),
                Traccia.run("export", model, "--format", "xmi", "--out", model.resolve("out")),
                Traccia.run("import", table, "--out", model.resolve("out/line.rail")))) {
            assertEquals(2, call.status());
            assertEquals("", call.out());
            assertTrue(
                    call.err().lines().findFirst().orElseThrow().endsWith(model + " is a file, not a folder."),
                    call.err());
        }
    }

    @ParameterizedTest
    @CsvSource({"csv, timetable-Day.csv", "xmi, rail.ecore", "railtoolkit, path-Trial.yaml"})
    void anExportReplacesAnEarlierOneButAUsersFileOnlyByForce(String format, String name) throws IOException {
        Files.writeString(out.resolve(name), "mine");
        Traccia refused = Traccia.run("export", model, "--format", format, "--out", out);
        assertEquals(2, refused.status());
        assertTrue(refused.err().contains("Add --force"), refused.err());
        assertEquals(List.of(name), files());
        assertEquals("mine", Files.readString(out.resolve(name)));

        assertEquals(
                0,
                Traccia.run("export", model, "--format", format, "--out", out, "--force")
                        .status());
        String first = Files.readString(out.resolve(name));
        assertFalse(first.equals("mine"));
        Traccia again = Traccia.run("export", model, "--format", format, "--out", out);
        assertEquals(0, again.status(), again.err());
        assertEquals(first, Files.readString(out.resolve(name)));
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Links need a privilege there")
    void formatKeepsALinkAndLeavesAReadOnlyFile() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link.rail"), model);
        Files.writeString(model, "line   Main { station A at 0 km station B at 10 km }\n");
        assertTrue(model.toFile().setReadOnly());
        Traccia refused = Traccia.run("format", link);
        assertEquals(2, refused.status());
        assertTrue(refused.err().contains("it is read-only"), refused.err());
        assertTrue(Files.readString(model).startsWith("line   Main"));

        assertTrue(model.toFile().setWritable(true));
        assertEquals(0, Traccia.run("format", link).status());
        assertTrue(Files.isSymbolicLink(link));
        assertTrue(Files.readString(model).startsWith("line Main"));
    }
}
