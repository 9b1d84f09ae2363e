package org.traccia.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.traccia.analysis.along.Trackside;
import org.traccia.core.line.Span;
import org.traccia.diagram.drawing.Drawing;
import org.traccia.diagram.drawing.Viewport;
import org.traccia.diagram.editing.SectionEditor;
import org.traccia.dsl.editing.EditRefused;
import org.traccia.dsl.editing.Patch;
import org.traccia.dsl.files.Revision;
import org.traccia.model.rail.Line;
import org.traccia.model.rail.Place;
import org.traccia.model.rail.Station;
import org.traccia.model.rail.Track;

/** Lines with loops and termini, lines in networks, and plain tracks. */
class LayoutDiagramTest {
    private static final String TEXT = """
            line Branch { point Fork at 0 km station South at 5 km }
            line Main {
              tracks 2
              station West at 0 km { bay A from 400 m to 0 m }
              station Middle at 5 km {
                loop Side from 4.5 km to 5.5 km towards East { speed 36 km/h } // surveyed
                platform P from 4900 m to 5100 m beside Side
              }
              point Fork at 7 km
              crossover X from 8 km to 8.1 km
              station East at 10 km { bay B from 9.6 km to 10 km }
            }
            network Both { lines Main, Branch junction Fork { Branch leaves Main towards East on the left } }
            """;
    private static final String PLAIN = """
            network Yard {
              joint a
              buffer stop b
              track t from a to b {
                length 1 km
                station Dock at 500 m { platform P from 400 m to 600 m }
                point End at 1 km
                speed 40 km/h
              }
            }
            """;

    private final Lines main = Lines.of(TEXT);
    private final Lines variant = Lines.of(TEXT + "line Later extends Main { }");

    @Test
    void theTracksideIsWhatWasWritten() {
        assertEquals(
                new Trackside(
                        List.of(
                                new Trackside.SideTrack("B", new Span(9600, 10_000), 0, true, false),
                                new Trackside.SideTrack("Side", new Span(4500, 5500), -1.5, true, true),
                                new Trackside.SideTrack("A", new Span(0, 400), -0.0, false, true)),
                        List.of(new Trackside.Platform("P", new Span(4900, 5100), -1.5)),
                        List.of(new Span(8000, 8100)),
                        Optional.of(new Span(400, 9600))),
                main.schematic().trackside());
        assertTrue(svg(main).contains("<title>Platform P</title>") && svg(main).contains("<title>Crossover</title>"));
        assertEquals("1 loop, 1 platform", new Sections(main.line(), Optional.empty()).tracks((Station)
                        main.named("Middle").element()));
    }

    @Test
    void aStationTakesItsLoopAndItsPlatformAlong() {
        assertEquals(
                TEXT.replace("Middle at 5 km", "Middle at 3 km")
                        .replace("4.5 km to 5.5 km", "2.5 km to 3.5 km")
                        .replace("4900 m to 5100 m", "2900 m to 3100 m"),
                after(main.editor().move(main.named("Middle"), new Span(3000, 3000))));
    }

    @Test
    void aTerminusStaysOneWhenItsLineGrows() {
        assertEquals(
                TEXT.replace("10 km", "12 km").replace("9.6 km", "11.6 km"),
                after(main.editor().move(main.named("East"), new Span(12_000, 12_000))));
    }

    @Test
    void aMoveThatCannotBeBuiltIsRefused() {
        refused("lies within crossover X", () -> main.editor().move(main.named("Middle"), new Span(7550, 7550)));
    }

    @Test
    void aVariantDoesNotMoveAStationAwayFromItsTracks() {
        refused(
                "Loop Side of Middle comes from line Main",
                () -> variant.editor().move(variant.named("Middle"), new Span(5100, 5100)));
    }

    @Test
    void aNumberOfTracksNeverTakesThePlaceOfALayout() {
        for (Lines line : List.of(main, variant)) {
            SectionEditor editor = new SectionEditor(line.file(), line.line(), Optional.of(line.schematic()));
            refused(
                    "Change those in the text",
                    () -> editor.set((Place) line.named("Middle").element(), "Tracks", "3"));
        }
    }

    @Test
    void anotherPropertyLeavesTheLayoutAsItIs() {
        Part middle = variant.named("Middle");
        Lines raised =
                Lines.of(after(variant.editor().set(middle, Property.named(middle.element(), "Altitude"), "90")));
        assertEquals(main.schematic().trackside(), raised.schematic().trackside());
    }

    @Test
    void aStationGoesWithItsTracksUnlessSomethingNeedsThem() {
        assertEquals(
                TEXT.substring(0, TEXT.indexOf("  station Middle")) + TEXT.substring(TEXT.indexOf("  point Fork at 7")),
                after(main.editor().delete(main.named("Middle"))));
        refused("Fork", () -> main.editor().delete(main.named("Fork")));
        Lines used = Lines.of(
                TEXT
                        + "train class T { length 9 m } timetable D on Both { service S : T from West to South { departs 06:00 via Side } }");
        refused("Side", () -> used.editor().delete(used.named("Middle")));
    }

    @Test
    void aPlainTrackIsDrawnAndEditedAsFarAsItIsALine() {
        Revision file = Lines.of(TEXT + PLAIN).file();
        Line track = EcoreUtil2.getAllContentsOfType(file.model(), Track.class).get(0);
        Lines plain = new Lines(file, track, Schematic.of(file, track).orElseThrow());
        assertEquals(
                List.of("Branch", "Main"),
                Schematic.lines(file).stream().map(Line::getName).toList());
        assertTrue(svg(plain).contains(">Dock<"));
        assertEquals(
                TEXT + PLAIN.replace("400 m to 600 m", "200 m to 400 m").replace("500 m", "300 m"),
                after(plain.editor().move(plain.named("Dock"), new Span(300, 300))));
        refused("block", () -> plain.editor().add(Kind.BLOCK, new Span(0, 500)));
    }

    @Test
    void everyLineOfANetworkWithATimetableIsDrawnWithItsFindings() throws IOException {
        Revision file = Lines.of(Files.readString(Lines.EXAMPLES.resolve("valley-junction.rail"))
                        + "filling Room { timetable Morning station Market dwell 2 min }\n"
                        + "run Own { train Railcar line Valley flying from Fork via Goods }")
                .file();
        List<Findings> found = Schematic.lines(file).stream()
                .map(line -> new Inquiry(file, line, Findings.Choice.ANY).findings())
                .toList();
        assertEquals(
                List.of(List.of(), List.of()),
                found.stream().map(Findings::remarks).toList());
        // The example works this time out.
        assertEquals(750, found.get(0).course().orElseThrow().time(), 0.01);
        assertEquals(
                "needs 1, has 3", found.get(0).needAt("Market").orElseThrow().describe());
    }

    private static String svg(Lines line) {
        return Drawing.svg(
                line.schematic(),
                line.findings(Findings.Choice.ANY),
                Viewport.whole(line.schematic().line().span(), 1000));
    }

    private static void refused(String words, Executable edit) {
        String message = assertThrows(EditRefused.class, edit).getMessage();
        assertTrue(message.contains(words), message);
    }

    private static String after(Patch patch) {
        return patch.files().get(0).after();
    }
}
