package org.traccia.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.traccia.exchange.ValleyFeed.ALL_STOPS;
import static org.traccia.exchange.ValleyFeed.services;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which trains a feed's trips make: blocks, linked trips and frequencies. */
class FeedTrainsTest {
    private ValleyFeed feed;

    @BeforeEach
    void start(@TempDir Path folder) {
        feed = new ValleyFeed(folder).stop("North", 10, 5).trip("other", "C 05:00, A 05:10");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            runs through        # one # C 06:11, D 06:16, E 06:21 # 06:10
            at once             # one # C 06:10, E 06:20          # 06:10
            after 15 min        # one # C 06:25, E 06:35          # 06:10
            onto a branch       # one # C 06:11, North 06:16      # 06:10
            lies over           # one # C 06:26, E 06:36          # 06:10, 06:26
            turns back          # one # C 06:11, B 06:16          # 06:10, 06:11
            turns as an express # one # C 06:11, A 06:16          # 06:10, 06:11
            another set         # two # C 06:11, E 06:21          # 06:10, 06:11
            no block            # ''  # C 06:11, E 06:21          # 06:10, 06:11
            runs empty between  # one # D 06:15, C 06:20          # 06:10, 06:20
            both at once        # one # C 06:09, E 06:19          # 06:09, 06:10
            """)
    void aSetIsOneTrainOnlyWhereItRunsThrough(String what, String block, String onward, String arrivals)
            throws IOException {
        feed.trip("on", "", block, onward)
                .trip("in", "", "one", "A 06:00, B 06:05, C 06:10")
                .at("C")
                .has("arrivals at 05:00, " + arrivals);
    }

    @Test
    void aCorridorNeedsNoSingleTripFromEndToEnd() throws IOException {
        Trial trial = feed.shape("west", 0, 0, 10, 0)
                .shape("east", 10, 0, 13, 4, 16, 0, 20, 0)
                .trip("in", "west", "set", "A 06:00, B 06:05, C 06:10")
                .trip("on", "east", "set", "C 06:12, E 06:22")
                .trip("back", "east", "set", "E 06:30, C 06:40")
                .trip("home", "west", "set", "C 06:41, A 06:51")
                .between("A", "E")
                .has("station C at 10 km", "station E at 24 km")
                .has("stop at C for 2 min until 06:12", "arrives 06:22")
                .says("5 trips make 3 trains");
        assertEquals(List.of("other C A", "in A E", "back E A"), services(trial));
        assertEquals(List.of("on C E", "back E C"), services(feed.between("C", "E")));
    }

    @Test
    void shapesShowThatASetReversesOntoAnotherLine() throws IOException {
        feed.shape("in", 0, 0, 10, 0)
                .shape("out", 10, 0, 8, 0, 10, 5)
                .trip("in", "in", "set", "A 06:00, C 06:10")
                .trip("out", "out", "set", "C 06:12, North 06:20")
                .at("C")
                .has("arrivals at 05:00, 06:10, 06:12");
    }

    @Test
    void eachLapOfARingCounts() throws IOException {
        feed.trip("first", "", "ring", "B 06:00, C 06:05, North 06:10, B 06:15")
                .trip("second", "", "ring", "B 06:16, C 06:21, North 06:26, B 06:31");
        feed.at("C").has("arrivals at 05:00, 06:05, 06:21");
        feed.at("B").has("arrivals at 06:00, 06:15");
    }

    @Test
    void linkedTripsOverruleTheirBlocks() throws IOException {
        Trial trial = feed.trip("in", "", "one", "A 06:00, C 06:10")
                .trip("branch", "", "one", "C 06:11, North 06:16")
                .trip("on", "", "two", "C 06:13, E 06:23")
                .row("transfers.txt", "in,on,4")
                .between("A", "E");
        assertEquals(List.of("other C A", "in A E"), services(trial));
    }

    @Test
    void tripsThatRepeatInStepAreJoined() throws IOException {
        feed.trip("in", "", "set", "A 00:00, C 00:10")
                .trip("on", "", "set", "C 00:00, E 00:10")
                .row("frequencies.txt", "in,07:00,08:00,1800,1")
                .row("frequencies.txt", "on,07:11,08:11,1800,1")
                .at("C")
                .has("arrivals at 05:00, 07:10, 07:40");
    }

    @Test
    void aPeriodOfNoLengthHasNoTrainAndOnlyInexactTimesAreAssumed() throws IOException {
        Trial exact = feed.trip("shuttle", ALL_STOPS)
                .trip("never", ALL_STOPS)
                .row("frequencies.txt", "shuttle,07:00,08:00,1800,1")
                .row("frequencies.txt", "shuttle,10:00,10:00,600,1")
                .row("frequencies.txt", "never,11:00,11:00,600,1")
                .at("C")
                .has("arrivals at 05:00, 07:10, 07:40")
                .says("frequencies.txt, row 3: 'end_time' is 'start_time'");
        assertFalse(exact.imported().remarks().toString().contains("exact_times"));
        feed.row("frequencies.txt", "shuttle,12:00,12:30,1800,");
        feed.at("C").says("assumed: The trips shuttle keep to a headway");
        feed.between("A", "E").says("assumed: The trips shuttle keep to a headway");
    }

    @Test
    void periodsThatOverlapGiveNoTrainTwice() throws IOException {
        feed.trip("shuttle", ALL_STOPS)
                .row("frequencies.txt", "shuttle,08:00,08:30,900,1")
                .row("frequencies.txt", "shuttle,08:00,08:30,900,1")
                .row("frequencies.txt", "shuttle,07:00,08:01,1800,1")
                .at("C")
                .has("arrivals at 05:00, 07:10, 07:40, 08:10, 08:25")
                .says("overlap");
        feed.row("frequencies.txt", "shuttle,07:10,07:20,60,1");
        String message =
                assertThrows(ExchangeException.class, () -> feed.at("C")).getMessage();
        assertTrue(message.contains("frequencies.txt, row 5: This period and another"), message);
    }

    @Test
    void tripsWithTheSameTimesAreTwoTrainsWithAWarning() throws IOException {
        feed.trip("front", ALL_STOPS).trip("rear", "A 06:00, B 06:05, North 06:12");
        feed.at("B").has("arrivals at 06:05, 06:05").says("rear with front");
        feed.between("A", "E").says("rear with front");
    }

    @Test
    void aSlipInTimeStopsAnImportOnlyWhereItsTimesAreUsed() throws IOException {
        feed.trip("abroad", "A 06:00, B 06:05, C 06:10, D 06:15, E 05:20");
        feed.between("A", "D").says("goes back in time at E, from 06:15 to 05:20");
        feed.at("C").has("arrivals at 05:00, 06:10");
        assertThrows(ExchangeException.class, () -> feed.between("A", "E"));
        assertThrows(ExchangeException.class, () -> feed.at("E"));
    }

    /** The counts are from a separate script over the feed's files. One trip of that day changes time zone. */
    @Test
    void germanysLongDistanceTrainsAreRead() {
        Path zip = Trial.shared("gtfs-db-2019/db-2019.zip");
        ImportOptions day = ImportOptions.NONE.on(LocalDate.of(2019, 3, 12));
        Trial trial = Trial.of(day.at("Erfurt Hbf").between("Erfurt Hbf", "Halle(Saale)Hbf"), zip);
        assertEquals(90, trial.figure("Erfurt Hbf", "arrivals"));
        assertEquals(30, services(trial).size());
    }
}
