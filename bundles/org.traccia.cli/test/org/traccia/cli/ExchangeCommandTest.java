package org.traccia.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ExchangeCommandTest {
    @TempDir
    private Path folder;

    private Path table() throws IOException {
        return Files.writeString(folder.resolve("line.csv"), "station,km,owner\nA,0,x\nB,9,y\n");
    }

    @Test
    void anImportListsWhatItLeftOutAndOverwritesOnlyWhenAsked() throws IOException {
        Path model = folder.resolve("new folder/line.rail");
        assertEquals(
                List.of(
                        "left out: line.csv, cell C1: The column 'owner' is not used.",
                        "Wrote " + model + ": line line."),
                Traccia.run("import", table(), "--out", model).err().lines().toList());
        Files.writeString(model, "// mine");
        Traccia again = Traccia.run("import", table(), "--out", model);
        assertEquals(2, again.status());
        assertTrue(again.err().contains("Add --force"), again.err());
        assertEquals("// mine", Files.readString(model));
        assertEquals(
                0, Traccia.run("import", table(), "--out", model, "--force").status());
        assertEquals("No problems found.", Traccia.run("check", model).err().strip());
    }

    @Test
    void aRefusalHasNoStackTraceAndWritesNothing() throws IOException {
        Path out = folder.resolve("out");
        Path broken = Files.writeString(folder.resolve("broken.rail"), "line {");
        for (Traccia call : List.of(
                Traccia.run("import", table()),
                Traccia.run("import", table(), "--out", table(), "--force"),
                Traccia.run("import", table(), "--out", folder, "--force"),
                Traccia.run("import", table(), "--out", out, "--from", "A"),
                Traccia.run("import", table(), "--out", out, "--date", "25/07/2017"),
                Traccia.run("import", folder, "--out", out),
                Traccia.run("import", table(), "--out", out, "--column", "km"),
                Traccia.run("import", table(), "--out", out, "--column", "km=nowhere"),
                Traccia.run("import", table(), "--out", out, "--encoding", "no such"),
                Traccia.run("export", broken, "--format", "xmi", "--out", out),
                Traccia.run("export", broken, "--format", "railml", "--out", out))) {
            assertEquals(2, call.status(), call.err());
            assertFalse(call.err().isBlank() || call.err().contains("Exception"), call.err());
        }
        assertFalse(Files.exists(out));
        assertTrue(Files.readString(folder.resolve("line.csv")).startsWith("station"));
    }

    /** A real shell splits the command into its words. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theCommandThatARefusalPrintsWorksWhenPasted() throws Exception {
        Path table = Files.write(
                folder.resolve("Bob's $HOME (1).csv"),
                "Trasa;\"Nazwa \"\"stacji\"\"\";Oś `m`!\n-7;Łęczyna;0\n8;Żółwin;900\n-7;Dąbrówek Śląski;14250\n"
                        .getBytes("windows-1250"));
        Path model = folder.resolve("my model.rail");
        Traccia refused = Traccia.run("import", table, "--out", model, "--line=-7");
        assertEquals(2, refused.status());
        String command = refused.err()
                .lines()
                .filter(line -> line.startsWith("  traccia import "))
                .findFirst()
                .orElseThrow();
        Path script = Files.writeString(folder.resolve("paste.sh"), "traccia() { printf '%s\\n' \"$@\"; }\n" + command);
        Process shell = new ProcessBuilder("sh", script.toString()).start();
        Traccia pasted = Traccia.run(new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toArray());
        assertEquals(0, pasted.status(), command + "\n" + pasted.err());
        String text = Files.readString(model);
        assertTrue(text.contains("  station Łęczyna at 0 km\n  station \"Dąbrówek Śląski\" at 14.25 km\n}"), text);
    }

    @Test
    void namesThatLookLikeMarkupOrFormulasStayText() throws Exception {
        Path table = Files.writeString(folder.resolve("t.csv"), """
                train,class,station,km,time
                =1+1,@A1,<b>,0,06:00
                =1+1,,=2+2,5,06:05
                =1+1,,"x"" } // \\",9,06:10
                </svg><b>,,<b>,0,07:00
                </svg><b>,,=2+2,5,07:05
                """);
        Path model = folder.resolve("t.rail");
        assertEquals(0, Traccia.run("import", table, "--out", model).status());
        Traccia.report(folder, 0, Files.readString(model) + "run \"<b>\" { train \"@A1\" line t }");
        Path out = folder.resolve("out");
        assertEquals(
                0, Traccia.run("export", model, "--format", "csv", "--out", out).status());
        assertTrue(Files.readString(out.resolve("index.html")).contains("&lt;b&gt;"));
        assertTrue(Files.readString(out.resolve("_b_-places.csv")).contains("\n'=2+2,"));
        try (Stream<Path> files = Files.list(out)) {
            for (Path file : files.toList()) {
                String text = Files.readString(file);
                if (file.toString().endsWith(".csv")) {
                    assertFalse(
                            Pattern.compile("(?m)(^|,)\"?[=@]").matcher(text).find(), text);
                } else if (file.toString().endsWith(".svg")) {
                    assertEquals(
                            0,
                            DocumentBuilderFactory.newInstance()
                                    .newDocumentBuilder()
                                    .parse(file.toFile())
                                    .getElementsByTagName("b")
                                    .getLength());
                } else if (file.toString().endsWith(".html")) {
                    assertFalse(text.contains("<b>"), file.toString());
                }
            }
        }
        Path back = folder.resolve("back.rail");
        assertEquals(
                0,
                Traccia.run("import", out.resolve("timetable-t.csv"), "--out", back)
                        .status());
        assertTrue(Files.readString(back).contains("service \"=1+1\" : \"@A1\" from \"<b>\" to \"x\\\" } // \\\\\" {"));
    }
}
