package org.traccia.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.traccia.core.line.Span;
import org.traccia.dsl.editing.EditRefused;
import org.traccia.dsl.editing.Patch;

class LineEditorTest {
    private static final String TEXT = """
            // The heading stays.
            line Main {
              station  West at 0 km   // odd spacing stays
              halt Mill at 4000 m
              station East at 10 km { tracks 2 }

              speed 120 km/h
              speed 80 km/h from 2 km to 3 km
              speed 60 km/h from 3 km to 4 km
              gradient 5 ‰ from 10 km to 6 km
              blocks every 2 km // assumed
            }
            """;

    private final Lines main = Lines.of(TEXT);

    @Test
    void aMoveChangesOneNumberAndKeepsItsUnit() {
        assertEquals(TEXT.replace("4000 m", "4550 m"), after(main.editor().move(main.named("Mill"), spot(4550))));
    }

    @Test
    void theEndOfALineTakesAlongWhatEndsThere() {
        assertEquals(TEXT.replace("10 km", "9.5 km"), after(main.editor().move(main.named("East"), spot(9500))));
    }

    @Test
    void limitsThatMeetStayTogether() {
        assertEquals(
                TEXT.replace("3 km", "3.4 km"), after(main.editor().move(main.named("80 km/h"), new Span(2000, 3400))));
    }

    @Test
    void aGradientKeepsItsSenseWhenItIsMoved() {
        assertEquals(
                TEXT.replace("10 km to 6 km", "9 km to 5 km"),
                after(main.editor().move(main.named("-5 ‰"), new Span(5000, 9000))));
    }

    @Test
    void aNewPartGoesAmongItsKindInOrder() {
        assertEquals(
                TEXT.replace("  halt", "  station Station1 at 1.5 km\n  halt"),
                after(main.editor().add(Kind.STATION, spot(1500))));
        assertEquals(
                TEXT.replace("  gradient", "  speed 100 km/h from 7 km to 8 km\n  gradient"),
                after(main.editor().add(Kind.SPEED_LIMIT, new Span(7000, 8000))));
        assertEquals(
                TEXT.replace("// assumed\n", "// assumed\n  tunnel Tunnel1 from 7 km to 8 km\n"),
                after(main.editor().add(Kind.TUNNEL, new Span(7000, 8000))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Mill | Altitude     | 300     | 4000 m       | 4000 m { altitude 300 m }
            East | Tracks       | 4       | tracks 2     | tracks 4
            East | Tracks       | ''      | { tracks 2 } | { }
            East | Track length | 750     | tracks 2     | tracks 2 track length 750 m
            Mill | Chainage     | 4200    | 4000 m       | 4200 m
            Mill | Name         | Old "M" | halt Mill    | halt "Old \\"M\\""
            """)
    void aPropertyIsSetInPlace(String place, String label, String typed, String before, String written) {
        assertEquals(TEXT.replace(before, written), after(set(main, place, label, typed)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Tracks   | 2.5          | whole number
            Altitude | 3 kW         | measures a power
            Altitude | 3 m // x     | not a value
            Chainage | 0 km         | same spot
            Name     | West         | is taken
            """)
    void aValueThatWouldBeAnErrorIsRefused(String label, String typed, String reason) {
        Lines line = Lines.of("line L { station West at 0 km station East at 5 km station End at 9 km }");
        String message = assertThrows(EditRefused.class, () -> set(line, "East", label, typed))
                .getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void aDeletedPartTakesItsLineAndNoMore() {
        assertEquals(
                TEXT.replace("  halt Mill at 4000 m\n", ""), after(main.editor().delete(main.named("Mill"))));
    }

    @Test
    void aPlaceThatAStudyNeedsIsNotDeleted() throws IOException {
        Lines line = Lines.turinModane();
        assertTrue(assertThrows(EditRefused.class, () -> line.editor().delete(line.named("Avigliana")))
                .getMessage()
                .contains("no place 'Avigliana'"));
    }

    @Test
    void aSeriesStaysASeriesRoundABlockThatIsSplit() {
        assertEquals(
                TEXT.replace("blocks every 2 km // assumed", """
                blocks every 2 km from 0 km to 4 km // assumed
                  block Block1 from 4 km to 4.7 km // assumed
                  block Block2 from 4.7 km to 6 km // assumed
                  blocks every 2 km from 6 km to 10 km // assumed"""),
                after(main.editor().split(main.blockAt(4700), 4700)));
    }

    /** The signals are kept as a set of numbers beside the model, and the two must agree after every edit. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "line L { station A at 0 km station B at 9 km blocks every 1300 m }",
                "line L {\r\n\tstation A at 20 km\r\n\tstation B at 11 km\r\n\tblocks every 1300 m from 11 km to 20 km towards B\r\n}",
                "line L { station A at 0 mi station B at 5.5 mi blocks every 0.7 mi }",
                "line L { chainage from 0 km to 5 km as Old chainage from 3 km to 7 km as New station A at 0 km station B at 7 km blocks every 1300 m }",
                "line Base { station A at 0 km station B at 9 km blocks every 1300 m }\nline L extends Base {\n}"
            })
    void blockEditsMoveOnlyTheSignalThatIsMeant(String start) {
        Random random = new Random(start.length());
        Lines line = Lines.of(start);
        TreeSet<Double> signals = signals(line);
        for (int step = 0; step < 12; step++) {
            Part block = line.blockAt(random.nextInt((int) (double) signals.lower(signals.last())));
            double within = Math.rint(block.span().from() + block.span().length() * (0.2 + 0.6 * random.nextDouble()));
            Patch patch = switch (step % 3) {
                case 0 -> line.editor().split(block, within);
                case 1 -> line.editor().move(block, new Span(block.span().from(), within));
                default -> line.editor().merge(block);
            };
            if (step % 3 > 0) {
                signals.remove(block.span().to());
            }
            if (step % 3 < 2) {
                signals.add(within);
            }
            line = Lines.of(after(patch));
            assertEquals(signals, signals(line), line.file().text());
            assertEquals(signals.size() - 1, line.blocks().size());
        }
    }

    @Test
    void aVariantGetsItsOwnStatementAndItsBaseStays() {
        String text = TEXT + "line Next extends Main { }\n";
        Lines variant = Lines.of(text);
        assertEquals(
                text.replace("Main { }", "Main { halt Mill at 5000 m }"),
                after(variant.editor().move(variant.named("Mill"), spot(5000))));
        assertEquals(
                text.replace("Main { }", "Main { station East at 10 km { tracks 5 } }"),
                after(set(variant, "East", "Tracks", "5")));
        assertEquals(
                "This comes from line Main. Change it there.",
                assertThrows(EditRefused.class, () -> variant.editor().delete(variant.named("Mill")))
                        .getMessage());
    }

    @Test
    void aChainageThatTheLineHasTwiceNamesItsStretch() throws IOException {
        Lines line = Lines.turinModane();
        // The Ramp starts 43.166 − 1.566 = 41.6 km along the line.
        assertTrue(
                after(line.editor().add(Kind.HALT, spot(44_600))).contains("halt Halt1 at 3 km on Ramp\n  halt Meana"));
    }

    @Test
    void aLineIsNotTurnedRoundByAMove() {
        Lines falling = Lines.of("line L { station A at 30 km halt B at 20 km halt C at 15 km station D at 10 km }");
        assertThrows(EditRefused.class, () -> falling.editor().move(falling.named("B"), spot(17_000)));
    }

    private static TreeSet<Double> signals(Lines line) {
        return line.blocks().stream()
                .flatMap(span -> Stream.of(span.from(), span.to()))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Patch set(Lines line, String place, String label, String typed) {
        Part part = line.named(place);
        return line.editor()
                .set(
                        part,
                        part.statement().properties().stream()
                                .filter(property -> property.label().equals(label))
                                .findFirst()
                                .orElseThrow(),
                        typed);
    }

    private static Span spot(double distance) {
        return new Span(distance, distance);
    }

    private static String after(Patch patch) {
        return patch.files().get(0).after();
    }
}
