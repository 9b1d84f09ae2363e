package org.traccia.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.traccia.analysis.Analysis;
import org.traccia.analysis.StudyCatalogue;
import org.traccia.core.result.TrackPlan;
import org.traccia.core.result.TrackPlan.Heading;
import org.traccia.core.result.TrackPlan.Rail;
import org.traccia.core.result.TrackPlan.Strip;
import org.traccia.core.result.TrackPlan.Symbol;
import org.traccia.dsl.files.RailFiles;
import org.traccia.dsl.files.Revision;
import org.traccia.dsl.resource.Workspace;
import org.traccia.generator.svg.ChartSvg;
import org.traccia.model.rail.Study;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** A plan says what the model says. Left of a train that runs to the right is up, where the levels are less. */
class TrackPlanTest {
    private static final RailFiles FILES = new RailFiles(new StudyCatalogue());
    private static final String TRAIN = """
            train class T { mass 400 t length 200 m max speed 72 km/h resistance (0) N/t traction 200 kN deceleration 0.5 m/s2 commercial speed 60 km/h }
            """;
    private static final String LINES = """
            line Main {
              tracks 2
              station West at 0 km { bay A from 0.4 km to 0 km bay B from 0.4 km to 0 km }
              station "<b>&Mid" at 5 km {
                loop Side from 4.5 km to 5.5 km towards East { speed 36 km/h }
                platform P from 4.9 km to 5.1 km beside Side
              }
              point Fork at 10 km
              station East at 20 km
            }
            line Branch { tracks 2 point Fork at 0 km station South at 9 km }
            network Flat { lines Main, Branch junction Fork { Branch leaves Main towards East on the right } }
            """;

    @Test
    void aLoopLiesOutsideItsTrackWithItsPlatform() {
        Strip main = plan(LINES + "run R { train T line Main }").strips().get(0);
        Rail loop = labelled(main, "Side (3), 36 km/h");
        Rail platform = labelled(main, "P");
        assertEquals(
                List.of(-1.5, -1.5),
                List.of(loop.from().level(), platform.from().level()));
        assertEquals(Heading.RIGHT, loop.heading());
        assertTrue(loop.from().column() < platform.from().column()
                && platform.to().column() < loop.to().column());
        assertEquals(2, count(main, Symbol.Kind.BUFFER_STOP));
        // Each bay leads to both running tracks, each of those to both bays, and the loop has one at each end.
        assertEquals(6, count(main, Symbol.Kind.SWITCH));
    }

    @Test
    void aBranchLeavesOnItsSideAndEachOfItsTracksJoinsItsLike() {
        String run = " run R { train T network N from West to South }";
        for (String side : List.of("left", "right")) {
            for (String keep : List.of("left", "right")) {
                Strip main = plan(LINES + "network N extends Flat { keep " + keep
                                + " junction Fork { Branch leaves Main towards East on the " + side + " } }" + run)
                        .strips()
                        .get(0);
                Rail out = labelled(main, "Branch 1");
                Rail back = labelled(main, "Branch 2");
                assertEquals(List.of(Heading.RIGHT, Heading.LEFT), List.of(out.heading(), back.heading()));
                assertEquals(side.equals("left"), out.from().level() < -1);
                assertEquals(
                        keep.equals("left"), out.from().level() < back.from().level());
                assertEquals(
                        keep.equals("left") ? -0.5 : 0.5,
                        leadingTo(main, out).from().level());
                assertEquals(Rail.Kind.SECONDARY, leadingTo(main, out).kind());
            }
        }
        Strip flying = plan(LINES + "network N extends Flat { junction Fork { flyover } }" + run)
                .strips()
                .get(0);
        assertEquals(
                Rail.Kind.FLYOVER,
                leadingTo(flying, labelled(flying, "Branch 1")).kind());
    }

    @Test
    void aReportShowsEachRailwayOnceAndTakesItsPlansAwayAgain(@TempDir Path folder) throws IOException {
        Traccia.Results results = Traccia.report(folder, 0, TRAIN + LINES + """
                line Bare { station A at 0 km station B at 5 km }
                line Alone extends Main { }
                run One { train T network Flat from West to South }
                run Two { train T network Flat from West to East }
                run Three { train T line Bare via track 1 }
                haulage Four { train T line Alone }
                """);
        assertEquals(1, results.json().get("format").getAsInt());
        assertEquals(
                List.of("plan-Flat.svg", "plan-Alone.svg"),
                results.json().getAsJsonArray("plans").asList().stream()
                        .map(plan -> plan.getAsJsonObject().get("file").getAsString())
                        .toList());
        String page = Files.readString(folder.resolve("out/index.html"));
        assertEquals(2, page.split("<title>Track plan of network Flat</title>").length);
        assertFalse(page.contains("<b>&"));
        Traccia.report(folder, 0, TRAIN + "line L { station A at 0 km station B at 5 km } run R { train T line L }");
        assertFalse(Files.exists(folder.resolve("out/plan-Flat.svg")));
    }

    @Test
    void aLongLineIsWrappedWithEachNameOnceAndAsText() throws Exception {
        List<String> texts = texts(plan(stations(12)));
        assertTrue(texts.contains("Line L, continued"));
        for (int i = 1; i <= 12; i++) {
            assertEquals(1, Collections.frequency(texts, "<S&" + i + ">"));
            assertEquals(1, Collections.frequency(texts, "Loop" + i + " (2)"));
        }
    }

    /** Each way, a crossing station has one signal at its entry and one at the end of each of its two tracks. */
    @Test
    void aHugeModelGivesAPlanOfBoundedSizeThatSaysSo() throws Exception {
        TrackPlan line = plan(stations(1500));
        assertTrue(ChartSvg.of(line).length() < 500_000);
        assertTrue(texts(line)
                .containsAll(List.of(
                        "The plan is too large to show whole. It breaks off here.",
                        "The 9000 signals are not shown.")));
        TrackPlan plain = plan(network("joint n0 "
                + repeated(
                        1000, i -> "joint n%1$d track t%1$d from n%2$d to n%1$d { length 1 km }".formatted(i, i - 1))));
        assertTrue(texts(plain).contains("Only 400 of the 1001 plain tracks are shown."));
    }

    /** Nodes are joined at random, so there are rings, triangles and turning loops among them. */
    @Test
    void everyPlainTrackAndNodeIsDrawnOnceAndNoTwoTracksOverlap() throws Exception {
        Random random = new Random(13);
        for (int i = 0; i < Integer.getInteger("traccia.plans", 40); i++) {
            int nodes = 2 + random.nextInt(10);
            String text = randomTracks(nodes, random);
            TrackPlan plan = plan(network(text));
            List<String> texts = texts(plan);
            for (int track = 0; text.contains("track t" + track + " "); track++) {
                assertEquals(1, Collections.frequency(texts, "t" + track), text);
            }
            for (int node = 0; node < nodes; node++) {
                assertEquals(1, Collections.frequency(texts, "n" + node), text);
            }
            for (Strip strip : plan.strips()) {
                List<String> taken = strip.rails().stream()
                        .filter(rail -> rail.from().level() == rail.to().level())
                        .flatMap(rail -> IntStream.range(
                                        rail.from().column(), rail.to().column())
                                .mapToObj(column -> column + " " + rail.from().level()))
                        .toList();
                assertEquals(taken.stream().distinct().count(), taken.size(), text);
                List<String> slants = strip.rails().stream()
                        .map(rail -> rail.from() + " " + rail.to())
                        .toList();
                assertEquals(slants.stream().distinct().count(), slants.size(), text);
            }
        }
    }

    private static String randomTracks(int nodes, Random random) {
        List<String> forms = List.of(
                "switch @ { #0 to #1 #0 to #2 }",
                "switch @ { #0 to #1 at 40 km/h #0 to #2 }",
                "crossing @ { #0 to #1 #2 to #3 }",
                "slip @ { #0 to #1 #2 to #3 #0 to #3 }",
                "joint @ /* #0 #1 */");
        StringBuilder text = new StringBuilder();
        List<int[]> ends = new ArrayList<>();
        for (int node = 0; node < nodes; node++) {
            String form = forms.get(random.nextInt(forms.size()));
            for (int end = 0; form.contains("#" + end); end++) {
                ends.add(new int[] {node, end});
            }
            text.append(form.replace("@", "n" + node).replaceAll("#(\\d)", "#" + node + ".$1"))
                    .append('\n');
        }
        Collections.shuffle(ends, random);
        String model = text.toString();
        for (int track = 0; !ends.isEmpty(); track++) {
            int[] one = ends.remove(0);
            boolean open = ends.isEmpty() || ends.get(0)[0] == one[0] || random.nextInt(5) == 0;
            int[] other = open ? new int[] {-1, 0} : ends.remove(0);
            model = model.replace("#" + one[0] + "." + one[1], "t" + track)
                            .replace("#" + other[0] + "." + other[1], "t" + track)
                    + (open ? "buffer stop b" + track + " " : "")
                    + "track t%d from n%d to %s { length 1 km }%n"
                            .formatted(track, one[0], open ? "b" + track : "n" + other[0]);
        }
        return model;
    }

    /** With a track of its own to run on. */
    private static String network(String parts) {
        return "network N { " + parts + """

                joint y joint z track z from y to z { length 1 km station A at 0 m station B at 1 km } }
                run R { train T network N from A to B }
                """;
    }

    private static String stations(int count) {
        return "line L { tracks 1 station A at 0 km station B at " + (10 * count + 10) + " km\n"
                + repeated(
                        count,
                        i -> "station \"<S&%d>\" at %d km { loop Loop%1$d from %d km to %d km }"
                                .formatted(i, 10 * i, 10 * i - 1, 10 * i + 1))
                + "} run R { train T line L }";
    }

    private static String repeated(int count, IntFunction<String> line) {
        return IntStream.rangeClosed(1, count).mapToObj(line).collect(Collectors.joining("\n"));
    }

    private static TrackPlan plan(String model) {
        Revision file = FILES.open(Traccia.ROOT.resolve("unsaved.rail"), TRAIN + model, Workspace.NONE);
        assertEquals(Optional.empty(), file.firstError());
        Analysis analysis = new Analysis(element -> Optional.empty());
        file.declarations(Study.class).forEach(analysis::prepare);
        assertEquals(1, analysis.trackPlans().size());
        return analysis.trackPlans().get(0);
    }

    /** Those of the SVG, each of which must lie on the page. */
    private static List<String> texts(TrackPlan plan) throws Exception {
        Element svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(ChartSvg.of(plan))))
                .getDocumentElement();
        NodeList found = svg.getElementsByTagName("text");
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < found.getLength(); i++) {
            Element text = (Element) found.item(i);
            double x = Double.parseDouble(text.getAttribute("x"));
            double y = Double.parseDouble(text.getAttribute("y"));
            assertTrue(x >= 0 && x <= Double.parseDouble(svg.getAttribute("width")), text.getTextContent());
            assertTrue(y > 0 && y < Double.parseDouble(svg.getAttribute("height")), text.getTextContent());
            texts.add(text.getTextContent());
        }
        return texts;
    }

    private static Rail labelled(Strip strip, String label) {
        return strip.rails().stream()
                .filter(rail -> rail.label().equals(label))
                .findFirst()
                .orElseThrow();
    }

    private static Rail leadingTo(Strip strip, Rail next) {
        return strip.rails().stream()
                .filter(rail -> rail.to().equals(next.from()))
                .findFirst()
                .orElseThrow();
    }

    private static long count(Strip strip, Symbol.Kind kind) {
        return strip.symbols().stream().filter(symbol -> symbol.kind() == kind).count();
    }
}
