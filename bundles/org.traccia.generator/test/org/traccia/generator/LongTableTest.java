package org.traccia.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.traccia.core.result.Report;
import org.traccia.core.result.StudyResult;
import org.traccia.core.result.Table;
import org.traccia.core.units.Unit;
import org.traccia.generator.html.HtmlReport;

class LongTableTest {
    private static final List<Integer> MANY = IntStream.range(0, 20_000).boxed().toList();

    @TempDir
    private Path folder;

    private static Report report(Table.Builder<?> table) {
        return new Report(
                "",
                List.of(),
                List.of(),
                List.of(StudyResult.builder("S", "run").add(table.build()).build()));
    }

    private JsonArray rows() throws IOException {
        return JsonParser.parseString(Files.readString(folder.resolve("results.json")))
                .getAsJsonObject()
                .getAsJsonArray("studies")
                .get(0)
                .getAsJsonObject()
                .getAsJsonObject("tables")
                .getAsJsonObject("t")
                .getAsJsonArray("rows");
    }

    @Test
    void theFilesHaveEveryRowAndThePageSaysSo() throws IOException {
        ReportFolder.write(
                report(Table.of("t", "", MANY)
                        .optional("none", "", Unit.NONE, i -> OptionalDouble.empty())
                        .text("name", "", i -> "T" + i)
                        .number("at", "", Unit.KILOMETRE, i -> i)),
                folder);
        assertEquals(20_000, rows().size());
        assertEquals("[null,\"T19999\",19.999]", rows().get(19_999).toString());
        List<String> lines = Files.readAllLines(folder.resolve("S-t.csv"));
        assertEquals(List.of("\"\",T19999,19.999"), lines.subList(20_000, lines.size()));
        String page = Files.readString(folder.resolve("index.html"));
        assertTrue(page.contains("The first 400 of 20000 rows. The file has them all. Unrounded: S-t.csv"));
        assertTrue(page.contains(">T399<") && !page.contains(">T400<"));
    }

    @Test
    void ofAWideTablePeopleSeeTheFirstColumns() {
        Table.Builder<Integer> table = Table.of("t", "", List.of(1, 2, 3));
        MANY.forEach(i -> table.number("c" + i, "", Unit.NONE, row -> row * i));
        Excerpt excerpt = Excerpt.of(table.build(), 2);
        assertEquals(
                "The first 2 of 3 rows and 100 of 20000 columns.",
                excerpt.extent().orElseThrow());
        assertEquals(
                List.of(100, 100),
                excerpt.table().rows().stream().map(List::size).toList());
    }

    @Test
    void anyTextReadsBackFromTheJson() throws IOException {
        List<String> texts = List.of("", "a\"b", "c:\\d", "two\nlines", "\u0001", "Bardonèche → 東京");
        ReportFolder.write(report(Table.of("t", "", texts).text("text", "", text -> text)), folder);
        assertEquals(
                texts, rows().asList().stream().map(row -> row.getAsString()).toList());
    }

    @Test
    void runningOutOfMemoryHalfwayLeavesTheEarlierReport() throws IOException {
        ReportFolder.write(report(Table.of("t", "", List.of(7)).number("n", "", Unit.NONE, i -> i)), folder);
        AtomicBoolean full = new AtomicBoolean();
        Report next = report(Table.of("t", "", MANY).number("n", "", Unit.NONE, i -> {
            if (full.get() && i == 15_000) {
                throw new OutOfMemoryError();
            }
            return i;
        }));
        full.set(true);
        assertThrows(OutOfMemoryError.class, () -> ReportFolder.write(next, folder));
        assertEquals("[[7]]", rows().toString());
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(
                    List.of("S-t.csv", "index.html", "results.json"),
                    files.map(file -> file.getFileName().toString()).sorted().toList());
        }
    }

    @Test
    void aFullDiskUnderThePageIsNoInternalError() throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();
        Report report = report(Table.of("t", "", List.of()));
        assertThrows(IOException.class, () -> HtmlReport.write(report, chart -> "", table -> "", closed));
    }
}
