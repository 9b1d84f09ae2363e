package org.traccia.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Traffic that the studies must read alike, on cases worked out on paper. The train runs at 20 m/s, and needs 40 s and
 * 400 m to reach that speed or to stop from it. So a flying train takes 50 s for a kilometre.
 */
class OneRailwayTest {
    private static final String MODEL = """
            train class T {
              mass 400 t length 200 m max speed 72 km/h rotating mass 0 % resistance (0) N/t
              traction 200 kN deceleration 0.5 m/s2
            }
            train class Long extends T { length 800 m }
            line Double {
              tracks 2
              station A at 0 km station M at 5 km station B at 10 km
              signalling fixed block { aspects 3 }
              blocks every 1 km
            }
            line Single extends Double { tracks 1 station M at 5 km { tracks 1 } }
            line Crossing extends Single { station M at 5 km { loop Side from 4.8 km to 5.2 km } }
            """;

    @TempDir
    private Path folder;

    private Traccia.Results meets(String studies) throws IOException {
        return Traccia.meets(folder, MODEL + studies);
    }

    @Test
    void theDayRepeatsAcrossMidnightInEveryStudy() throws IOException {
        // The first needs 540 s for the line, so the second, ready 180 s later, waits 360 s.
        Traccia.Results results = meets("""
                timetable Night on Single {
                  service Out : T from A to B { departs 23:58 }
                  service Back : T from B to A { departs 00:01 }
                }
                timetable Once on Single {
                  once
                  service Out : T from A to B { departs 23:58 }
                  service Back : T from B to A { departs 00:01 }
                }
                occupancy Plan { timetable Night expect conflicts = 1 }
                simulation Day { timetable Night expect delay.max = 360 s within 0.01 s }
                occupancy PlanOnce { timetable Once expect conflicts = 0 }
                simulation DayOnce { timetable Once expect delay.max = 0 s within 0.01 s }
                """);
        assertEquals(List.of("Back"), results.column("Day", "causes", "train"));
        assertEquals(List.of("Out"), results.column("Day", "causes", "cause"));
        assertEquals(
                360, Double.parseDouble(results.column("Day", "causes", "delay").get(0)), 0.01);
    }

    @Test
    void aServiceDayMayPassTwentyFourHours() throws IOException {
        meets("""
                timetable Late on Double {
                  service Day : T from A to B { departs 04:00 every 1 h count 20 }
                  service Night : T from A to B { departs 24:30 every 1 h count 5 }
                }
                occupancy All { timetable Late expect trains = 25 }
                occupancy Early { timetable Late from 00:00 to 05:00 expect trains = 6 }
                """);
    }

    @Test
    void aPeriodRepeatsInEveryStudy() throws IOException {
        // A flying train holds a block for 2 × 1000 m + 200 m, which is 110 s. So 32 fit in an hour, and 2 are there.
        meets("""
                timetable Hour on Double { period 1 h service S : T from A to B { flying departs 06:00, 06:29:20 } }
                occupancy One { timetable Hour expect time = 220 s within 0.01 s expect limit = 75 % }
                occupancy Three { timetable Hour from 12:00 to 15:00 expect trains = 6 }
                saturation More { timetable Hour train T flying expect added = 30 }
                """);
        Traccia.Results refused = Traccia.report(folder, 1, MODEL + """
                timetable Hour on Double { period 1 h service S : T from A to B { departs 06:00, 07:00 } }
                occupancy One { timetable Hour }
                """);
        assertTrue(refused.text("One", "notes").contains("Give only the trains of one period"));
    }

    @Test
    void whatCannotBeMetOrMayBeMisreadIsSaid() throws IOException {
        Traccia.Results results = Traccia.report(folder, 0, MODEL + """
                timetable Day on Double { service S : T from A to B { departs 19:00, 06:00 stop at M for 1 min in loop } }
                simulation Run { timetable Day }
                """);
        assertTrue(
                results.call().err().contains("is taken as the next day"),
                results.call().err());
        assertTrue(results.text("Run", "notes").contains("has no loop that holds it"));
    }

    @Test
    void aTrackIsCutOnlyWhereItsOwnTrainsChange() throws IOException {
        // In turn on single track, each flying train holds all 10 km, and its approach and length: at least 500 s.
        meets("""
                timetable Turns on Crossing {
                  service Out : T from A to B { flying departs 06:00, 07:00 }
                  service Back : T from B to A { flying departs 06:30, 07:30 }
                }
                occupancy Whole { timetable Turns from 06:00 to 08:00 expect time >= 2000 s expect conflicts = 0 }
                timetable Peak on Double {
                  service Out : T from A to B { flying departs 06:00 every 10 min count 6 }
                  service Other : T from M to A { departs 20:00 }
                }
                occupancy Uncut { timetable Peak from 06:00 to 07:00 expect time = 660 s within 0.01 s }
                """);
    }

    @Test
    void aLongTrainRunsPastAShortOneInAShortLoop() throws IOException {
        Traccia.Results results = meets("""
                timetable Meet on Crossing {
                  service Short : T from A to B { departs 06:00 stop at M until 06:20 }
                  service Goods : Long from B to A { departs 06:05 }
                }
                occupancy Plan { timetable Meet expect conflicts = 0 }
                simulation Day { timetable Meet expect delay.max = 0 s within 0.01 s }
                """);
        assertEquals(List.of("Side", ""), results.column("Day", "tracks", "name"));
    }

    @Test
    void aTrainIsNotHeldForOneOfHigherPriorityThatItDoesNotHinder() throws IOException {
        meets("""
                timetable Meet on Crossing {
                  service Express : T from A to B { departs 06:00 stop at M until 06:20 priority 5 }
                  service Goods : T from B to A { departs 06:05 }
                }
                simulation Day { timetable Meet expect delay.max = 0 s within 0.01 s }
                """);
    }

    @Test
    void aStreamOfTrainsDoesNotStarveOneThatFacesIt() throws IOException {
        // It waits 10 min at most before it bars new trains, and 9 min each for the last of them and for itself.
        Traccia.Results results = Traccia.report(folder, 0, MODEL + """
                timetable Stream on Single {
                  service Out : T from A to B { departs 06:00 every 4 min count 60 }
                  service Back : T from B to A { departs 06:10 }
                }
                simulation Day { timetable Stream }
                """);
        int back = results.column("Day", "trains", "train").indexOf("Back");
        assertTrue(Double.parseDouble(results.column("Day", "trains", "delay").get(back)) <= 600 + 540);
    }

    @Test
    void aTerminusIsAsBusyAsItsThroatAndItsBays() throws IOException {
        // From rest at A the head passes km 8.6 after 450 s and the last signal, at km 9, after 470 s, and stands at
        // km 10 after 540 s. The bay, from km 9.6, is asked for a block earlier, at km 8, after 420 s.
        Traccia.Results results = meets("""
                line End extends Double { station B at 10 km { bay One from 9.6 km to 10 km } }
                timetable In on End { service S : T from A to B { departs 06:00 } }
                headway Bay { timetable In at B expect S.S = 120 s within 0.01 s }
                saturation More { timetable In train T departures from 07:00 to 08:00 at B expect added = 30 }
                """);
        assertEquals(List.of("B One"), results.column("More", "limits", "section"));
    }

    @Test
    void aDayOnWhichATrainStallsIsLeftOutAndSaid() throws IOException {
        // On 60 ‰ the 235 kN of gravity exceed the traction, so the follower stalls if it is stopped at km 6.
        Traccia.Results results = meets("""
                line Bank extends Double {
                  gradient 60 ‰ from 5.7 km to 6.1 km
                  halt H at 6.9 km
                }
                timetable Pair on Bank {
                  service Lead : T from A to B { departs 06:00 stop at H for 10 s }
                  service Follow : T from A to B { departs 06:06 }
                }
                simulation Days {
                  timetable Pair
                  dwell delay { 75 % none 25 % from 20 min to 20 min }
                  replications 400
                  expect days.stalled = 100 within 26 // three standard deviations of the binomial law
                  expect delay.max = 0 s within 0.01 s
                }
                """);
        assertTrue(results.text("Days", "notes").contains("a train stalls"));
    }

    @Test
    void theOrderOfTheTextChangesNothing() throws IOException {
        List<String> services = new ArrayList<>(List.of(
                "service One : T from A to B { departs 06:00 every 3 min count 4 }",
                "service Two : Long from A to B { departs 06:00 stop at M for 1 min }",
                "service Three : T from B to A { departs 06:00 every 5 min count 3 }"));
        List<List<String>> outcomes = new ArrayList<>();
        for (int i = 0; i < services.size(); i++) {
            Collections.rotate(services, 1);
            Traccia.Results results = Traccia.report(
                    folder,
                    0,
                    "simulation Day { timetable Busy } timetable Busy on Crossing { " + String.join(" ", services)
                            + " }" + MODEL);
            outcomes.add(Stream.of("train", "arrival")
                    .flatMap(column -> results.column("Day", "trains", column).stream())
                    .toList());
        }
        assertEquals(List.of(outcomes.get(0)), outcomes.stream().distinct().toList());
    }

    @Test
    void aGraphicTimetableFollowsAnyWay() throws IOException {
        Traccia.report(folder, 0, MODEL + """
                line Branch { point M at 0 km station C at 4 km signalling fixed block blocks every 1 km }
                network Net { lines Double, Branch junction M { Branch leaves Double towards B on the left } }
                timetable Both on Net {
                  service Straight : T from A to B { departs 06:00 }
                  service Turning : T from A to C { departs 06:10 }
                  service Beyond : T from M to B { departs 06:20 }
                }
                simulation Day { timetable Both along C, A }
                """);
        String chart = Files.readString(folder.resolve("out/Day-timetable.svg"));
        assertTrue(chart.contains("C – A") && chart.contains("<title>Turning") && chart.contains("<title>Straight"));
        assertFalse(chart.contains("<title>Beyond"));
    }

    @Test
    void addedTrainsTakeAnyBayAndAnyRunningTrack() throws IOException {
        // A flying train holds a block for 110 s, so 33 leave in an hour on each track. One bay takes a train in
        // 120 s, so a second leaves within 2 min only for the other bay.
        meets("""
                line Four extends Double { tracks 4 }
                timetable Empty on Double { once }
                saturation Two { timetable Empty train T flying departures from 06:00 to 07:00 expect added = 33 }
                saturation Both { timetable Empty line Four train T flying departures from 06:00 to 07:00 expect added = 66 }
                line Bays extends Double { station B at 10 km { bay One from 9.6 km to 10 km bay Two from 9.6 km to 10 km } }
                timetable Taken on Bays { service S : T from B to A { departs 06:00 via One } }
                saturation Beside { timetable Taken train T departures from 05:00 to 05:02 at B expect added = 2 }
                """);
    }

    @Test
    void aTrainGivesWayWhereItWouldHinderAndNoSooner() throws IOException {
        // They cross at the junction. The express is through it 8 min after it starts, and in the bay 4 min later.
        meets("""
                line Town extends Double { station A at 0 km { bay One from 0.4 km to 0 km } station B at 14 km }
                line Branch { point M at 0 km station C at 3 km signalling fixed block blocks every 1 km }
                network Net { lines Town, Branch junction M { Branch leaves Town towards B on the right length 200 m } }
                timetable Cross on Net {
                  service Local : T from A to C { departs 06:03:20 }
                  service Express : T from B to A { departs 06:00 priority 1 }
                }
                occupancy Plan { timetable Cross expect conflicts = 1 }
                simulation Day { timetable Cross expect delay.max <= 3 min }
                """);
    }

    @Test
    void thePlainFormPrefersTheFasterTrackWhateverItsName() throws IOException {
        meets("""
                network Plain {
                  joint W joint E
                  switch In { West to Main West to Aside at 36 km/h }
                  switch Out { East to Main East to Aside at 36 km/h }
                  track West from W to In { length 1 km station A at 0 km }
                  track Aside from In to Out { length 600 m }
                  track Main from In to Out { length 600 m }
                  track East from Out to E { length 1 km station B at 1 km }
                }
                run Through { train T network Plain from A to B flying expect time = 130 s within 0.01 s }
                """);
    }
}
