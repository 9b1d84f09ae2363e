package org.traccia.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.traccia.exchange.ValleyFeed.ALL_STOPS;
import static org.traccia.exchange.ValleyFeed.services;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which trains use a corridor, and how long it is. */
class FeedCorridorTest {
    private ValleyFeed feed;

    @BeforeEach
    void start(@TempDir Path folder) {
        feed = new ValleyFeed(folder).shape("valley", 0, 0, 5, 0, 10, 0, 15, 0, 20, 0);
    }

    private List<String> onTheValley() throws IOException {
        return services(feed.between("A", "E"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"valley", ""})
    void aTrainWhoseShapeTakesAnotherWayIsNotOnIt(String guideShape) throws IOException {
        Trial trial = feed.shape("beside", 5, 0.01, 9, 0.02, 15, 0.01)
                .shape("hills", 5, 0, 6, 3, 8, 6, 12, 6, 14, 3, 15, 0)
                .shape("half", 0, 0, 5, 0, 8, 6, 12, 6, 15, 0)
                .trip("local", guideShape, "", ALL_STOPS)
                .trip("express", "beside", "", "B 07:00, D 07:08")
                .trip("up", "hills", "", "B 08:00, D 08:18")
                .trip("down", "hills", "", "D 09:00, B 09:18")
                .trip("partly", "half", "", "A 10:00, B 10:05, D 10:23")
                .between("A", "E")
                .says("are not on it there. They are up, down and partly.");
        assertEquals(List.of("local A E", "express B D", "partly A B"), services(trial));
    }

    @Test
    void aTunnelUnderAWindingLineIsAnotherWay() throws IOException {
        feed.shape("pass", 0, 0, 5, 0, 7, 2, 10, 0, 12, -2, 15, 0, 20, 0)
                .shape("tunnel", 5, 0, 15, 0)
                .trip("local", "pass", "", ALL_STOPS)
                .trip("express", "tunnel", "", "B 07:00, D 07:05");
        assertEquals(List.of("local A E"), onTheValley());
    }

    @Test
    void aShapeShowsHowFarATrainGoesBeforeItLeaves() throws IOException {
        // It passes C after 10 of its 16 km, and so of its 16 min.
        feed.stop("North", 11, 5)
                .stop("South", 10, -5)
                .shape("branch", 0, 0, 11, 0, 11, 5)
                .shape("across", 10, -5, 10, 0, 11, 5)
                .trip("local", "valley", "", ALL_STOPS)
                .trip("off", "branch", "", "A 07:00, North 07:16")
                .trip("on", "branch", "", "North 08:00, A 08:16")
                .trip("crossing", "across", "", "South 09:00, C 09:05, North 09:10")
                .between("A", "E")
                .has("service on : R from C to A {", "departs 08:06", "flying", "arrives 08:16");
        assertEquals(List.of("local A E", "off A C", "on C A"), onTheValley());
    }

    @Test
    void aTrainThatTurnsOffAtAStationWithoutStoppingReachesIt() throws IOException {
        feed.stop("Back", 8, 6)
                .shape("branch", 0.07, 0, 10, 0, 8, 6)
                .trip("local", "valley", "", ALL_STOPS)
                .trip("off", "branch", "", "A 07:00, Back 07:16");
        assertEquals(List.of("local A E", "off A C"), onTheValley());
    }

    @ParameterizedTest
    @CsvSource({
        "0.35, valley, valley",
        "1.5, valley, valley",
        "0.35, valley, ''",
        "0.35, valley, detour",
        "0.35, '', ''",
        "0.35, '', valley"
    })
    void aStopBesideTheLineDoesNotCutATrainInTwo(double aside, String guideShape, String shape) throws IOException {
        feed.stop("F", 8, aside)
                .shape("detour", 0, 0, 7, 0, 8, aside, 9, 0, 20, 0)
                .trip("local", guideShape, "", ALL_STOPS)
                .trip("school", shape, "", "A 07:00, B 07:05, F 07:09, D 07:16, E 07:21")
                .between("A", "E")
                .has("stop at F until 07:09");
        assertEquals(List.of("local A E", "school A E"), onTheValley());
    }

    @Test
    void aStopBesideTheGuidesOwnShapeDoesNotCostTheShape() throws IOException {
        feed.stop("F", 2, 0.9)
                .trip("local", "valley", "", "A 06:00, F 06:02, B 06:05, E 06:20")
                .between("A", "E")
                .has("station F at 2 km", "station B at 5 km", "station E at 20 km");
    }

    @Test
    void twoStationsAtOneSpotDoNotCutATrainInTwo() throws IOException {
        feed.stop("Low", 10, 0.1).trip("local", "valley", "", ALL_STOPS).trip("low", "A 07:00, Low 07:10, E 07:20");
        assertEquals(List.of("local A E", "low A E"), onTheValley());
    }

    @Test
    void aTrainThatLeavesAndComesBackIsAServiceForEachPart() throws IOException {
        feed.stop("Hill", 10, 6)
                .trip("local", ALL_STOPS)
                .trip("round", "A 07:00, B 07:05, Hill 07:15, D 07:25, E 07:30")
                .between("A", "E")
                .says("a service for each part. They are round.");
        assertEquals(List.of("local A E", "round A B", "round (2) D E"), onTheValley());
    }

    @ParameterizedTest
    @CsvSource({"metres, 1000", "kilometres, 1", "miles, 0.621371192", "feet, 3280.839895"})
    void distancesGiveTheChainageAndTheMissingTimes(String unit, double perKm) throws IOException {
        Trial trial = feed.trip("local", "A 06:00 0, B  " + 15 * perKm + ", C 06:20 " + 20 * perKm)
                .trip("express", "C 07:00 0, A 07:15 " + 20 * perKm)
                .trip("tunnel", "A 08:00 0, C 08:06 " + 10.2 * perKm)
                .between("A", "C")
                .has("station B at 15 km", "station C at 20 km")
                .has("stop at B until 06:15")
                .says("taken to be in " + unit);
        assertEquals(List.of("local A C", "express C A"), services(trial));
    }

    @Test
    void distancesInNoKnownUnitStillGiveTheMissingTimes() throws IOException {
        feed.trip("local", "A 06:00 0, B  0.75, C 06:20 1")
                .between("A", "C")
                .has("station B at 5 km")
                .has("stop at B until 06:15")
                .says("fits its stations in none of");
    }

    @Test
    void aMissingTimeFollowsTheShape() throws IOException {
        feed.shape("winding", 0, 0, 0, 5, 5, 5, 5, 0, 10, 0)
                .trip("there", "winding", "", "A 06:00, B, C 06:20")
                .trip("back", "winding", "", "C 07:00, B, A 07:20")
                .at("B")
                .has("arrivals at 06:15, 07:05");
    }

    @Test
    void withNoShapesATrainInTheTimeOfAFasterLineIsOnThatLine() throws IOException {
        Trial trial = feed.stop("Parkway", 10, 6)
                .trip("local", ALL_STOPS)
                .trip("fast", "A 07:00, Parkway 07:05, E 07:11")
                .trip("nonstop", "E 08:00, A 08:09")
                .trip("express", "A 09:00, E 09:16")
                .between("A", "E")
                .says("much faster line are not on the corridor there. They are nonstop.")
                .says("No shape shows the way of the trains express.");
        assertEquals(List.of("local A E", "express A E"), services(trial));
    }

    @Test
    void withNoShapesATrainIsNotSentRoundByAnEnd() throws IOException {
        feed.stop("City", 5, 25).trip("local", "City 05:30, " + ALL_STOPS).trip("direct", "City 07:00, E 07:25");
        assertEquals(List.of("local A E"), onTheValley());
    }

    @Test
    void withNoShapesTheStationsOfTwoLinesAreNotMixed() throws IOException {
        feed.stop("Far", 100, 0)
                .stop("Mid", 50, 0)
                .stop("Left", 30, 8)
                .stop("Right", 35, -6)
                .trip("main", "A 06:00, B 06:05, Mid 06:30, Far 07:00")
                .trip("left", "B 07:05, Left 07:20, Mid 07:35")
                .trip("right", "B 08:05, Right 08:20, Mid 08:35");
        String body = feed.between("A", "Far").says("taken to be on it: Left.").body();
        assertFalse(body.contains("Right"), body);
    }
}
