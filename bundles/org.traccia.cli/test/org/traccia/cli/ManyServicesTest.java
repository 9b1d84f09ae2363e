package org.traccia.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The capacity for a timetable with a service for each train, as an import gives. */
class ManyServicesTest {
    private static final String LINE = """
            train class Fast {
              mass 400 t length 200 m max speed 140 km/h resistance (20 + 0.003 V^2) N/t
              traction 250 kN power 5 MW deceleration 0.6 m/s2
            }
            train class Slow extends Fast { mass 1200 t length 600 m max speed 80 km/h }
            line Main {
              station A at 0 km station B at 10 km station C at 20 km
              signalling fixed block { aspects 3 } blocks every 2 km
            }
            """;

    @TempDir
    private Path folder;

    private static String each(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private static String study(String name, int services, IntFunction<String> service) {
        return "timetable Of" + name + " on Main {\n" + each(services, i -> "service S" + i + " : " + service.apply(i))
                + "}\ncapacity " + name + " { line Main timetable Of" + name + " }\n";
    }

    private static void assertSameFigures(Traccia.Results results) {
        var names = results.study("Few").getAsJsonObject("figures").keySet();
        assertEquals(names, results.study("Many").getAsJsonObject("figures").keySet());
        for (String name : names) {
            double few = results.figure("Few", name);
            assertEquals(few, results.figure("Many", name), 1e-12 * Math.abs(few), name);
        }
    }

    @Test
    void servicesThatRunAlikeCountAsOneWithAllTheirTrains() throws IOException {
        List<String> kinds = List.of(
                "Fast from A to C { departs 00:00 ",
                "Slow from A to C { departs 00:00 ",
                "Fast from A to C { departs 00:00 stop at B for 1 min ");
        Traccia.Results results = Traccia.report(
                folder,
                0,
                LINE
                        + study("Few", 3, i -> kinds.get(i) + "every 20 min count 50 }")
                        + study("Many", 150, i -> kinds.get(i % 3) + "}"));
        assertSameFigures(results);
        assertEquals(
                List.of("S0 and 49 more", "S1 and 49 more", "S2 and 49 more"),
                results.column("Many", "headways", "follower").subList(0, 3));
        assertEquals(results.column("Few", "speeds", "speed.S2"), results.column("Many", "speeds", "speed.S149"));
    }

    @Test
    void noMethodIsLostWhenAllRunAlike() throws IOException {
        String service = "Fast from A to C { departs 00:00 ";
        assertSameFigures(Traccia.report(
                folder,
                0,
                LINE
                        + study("Few", 2, i -> service + "every 10 min count 75 }")
                        + study("Many", 150, i -> service + "}")));
    }

    /** Crocco's double sum, term by term, for a separation of 5 km on 10 km. */
    @Test
    void theFiguresCountTheKindsThatTheTableLeavesOut() throws IOException {
        int kinds = 150;
        double headway = 0;
        for (int leader = 50; leader < 50 + kinds; leader++) {
            for (int follower = 50; follower < 50 + kinds; follower++) {
                headway += (5.0 / leader + Math.max(0, 10.0 / leader - 10.0 / follower)) / (kinds * kinds);
            }
        }
        Traccia.Results results = Traccia.report(
                folder,
                0,
                LINE
                        + each(kinds, i -> "train class K" + i + " { commercial speed " + (50 + i) + " km/h }")
                        + study("Many", kinds, i -> "K" + i * 7 % kinds + " from A to C { departs 00:00 }")
                                .replace("timetable OfMany }", "timetable OfMany method crocco (separation = 5 km) }"));
        assertEquals(1 / headway, results.figure("Many", "crocco.theoretical"), 1e-9);
        assertEquals(100 * 100, results.column("Many", "headways", "leader").size());
        assertTrue(results.text("Many", "notes").contains("100 commonest of 150 kinds of train, which are 66.67 %"));
    }
}
