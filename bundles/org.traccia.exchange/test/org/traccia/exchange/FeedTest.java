package org.traccia.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.traccia.core.result.TimeChart;
import org.traccia.model.rail.Line;
import org.traccia.model.rail.Service;
import org.traccia.model.rail.Timetable;

/** A feed of our own along the equator, where a hundredth of a degree is 1113.2 m, and Caltrain's. */
class FeedTest {
    private static final ImportOptions TUESDAY = ImportOptions.NONE.on(LocalDate.of(2024, 3, 5));

    private static final ImportOptions BY_NAME = TUESDAY.named(ImportOptions.Naming.PUBLIC);

    @TempDir
    private Path folder;

    private final Map<String, String> files = new HashMap<>(Map.of(
            "stops.txt", """
            stop_id,stop_name,stop_lat,stop_lon,location_type,parent_station
            w,West,0,0,,
            m1,Mid platform 1,0,0.1,0,m
            m2,Mid platform 2,0,0.1,0,m
            m,Mid Town,0,0.1,1,
            h,Halt,0,0.15,,
            e1,East,0,0.2,,
            e2,East,0.0001,0.2,,
            f,Far,0,0.3,,
            b,Branch,0.1,0.15,,
            x,Market,0.01,0.1,,
            """,
            "routes.txt", "route_id,route_short_name,route_type\nR,Regional,106\nB,Bus,3\nT,Tram,0\n",
            "calendar.txt", """
            service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date
            week,1,1,1,1,1,0,0,20240301,20240331
            """,
            "calendar_dates.txt", "service_id,date,exception_type\nweek,20240306,2\nfair,20240306,1\nfair,20240407,1\n",
            "trips.txt", """
            route_id,service_id,trip_id,shape_id
            R,week,all,s
            R,week,late,
            R,week,fast,
            R,week,short,
            R,week,branch,
            R,fair,extra,
            B,week,bus,
            T,week,tram,
            """,
            "stop_times.txt", """
            trip_id,arrival_time,departure_time,stop_id,stop_sequence,pickup_type,drop_off_type
            all,6:20:00,6:21:00,e1,30
            all,6:00:00,6:00:00,w,1
            all,6:10:00,6:12:00,m1,20
            all,6:30:00,6:30:00,f,40
            late,23:55:00,23:55:00,e2,1
            late,,,m2,2
            late,24:15:00,24:15:00,w,3
            fast,7:00:00,7:00:00,w,1
            fast,7:06:00,7:06:00,m1,2,1,1.0
            fast,7:18:00,7:18:00,f,3
            short,8:00:00,8:00:00,m1,1
            short,8:01:00,8:02:00,m2,2
            short,8:07:00,8:07:00,h,3
            short,8:12:00,8:12:00,e1,4
            branch,9:00:00,9:00:00,w,1
            branch,9:10:00,9:10:00,m1,2
            branch,9:25:00,9:25:00,b,3
            extra,10:00:00,10:00:00,w,1
            extra,10:10:00,10:10:00,m1,2
            bus,6:00:00,6:00:00,x,1
            bus,6:05:00,6:05:00,m1,2
            tram,6:30:00,6:30:00,m2,1
            tram,6:50:00,6:50:00,b,2
            """));

    private Path feed() throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            new Samples(folder).text("feed/" + file.getKey(), file.getValue());
        }
        return folder.resolve("feed");
    }

    private void replace(String file, String old, String text) {
        assertTrue(files.get(file).contains(old));
        files.put(file, files.get(file).replace(old, text));
    }

    @Test
    void eachTrainThatCallsAtAnyPlatformCountsOnce() throws IOException {
        Trial.of(TUESDAY.at("mid town"), feed())
                .has("filling \"Mid Town\" {", "arrivals at 06:10, 08:00, 09:10, 24:05", "whole day")
                .says("1 bus or other trip at Mid Town")
                .says("1 tram trip at Mid Town")
                .says("1 trip on which nobody may board")
                .says("interpolated");
    }

    @Test
    void aZipGivesTheSameEvenWithItsFilesInAFolder() throws IOException {
        Map<String, String> nested = new HashMap<>(Map.of("__MACOSX/gtfs/._stop_times.txt", ""));
        files.forEach((name, text) -> nested.put("gtfs/" + name, "\uFEFF" + text.replace("\n", "\r\n")));
        Path zip = new Samples(folder).zip("feed.bin", nested);
        assertEquals(SourceFormat.GTFS, Importer.recognise(zip));
        assertEquals(
                Trial.of(TUESDAY.at("m"), feed()).body(),
                Trial.of(TUESDAY.at("m2"), zip).body());
    }

    @Test
    void exceptionsAddAndRemoveDaysAndFrequenciesRepeatATrip() throws IOException {
        files.put("frequencies.txt", "trip_id,start_time,end_time,headway_secs\nextra,12:00:00,13:00:00,1200\n");
        ImportOptions fair = ImportOptions.NONE.on(LocalDate.of(2024, 3, 6));
        Trial.of(fair.at("Mid").between("West", "Mid"), feed())
                .has("arrivals at 12:10, 12:30, 12:50")
                .has("departs 12:00 every 20 min count 3", "arrives 12:10");
        Files.delete(folder.resolve("feed/calendar.txt"));
        Trial.of(fair.at("West"), folder.resolve("feed")).has("arrivals at 12:00, 12:20, 12:40");
    }

    @Test
    void whatASpreadsheetDoesToAFileChangesNothing() throws IOException {
        files.put("routes.txt", "sep=;\nroute_id;route_type\nR;1.06E+02\nB;3.0\nT;0\n");
        replace("calendar.txt", "20240301,20240331", "20240301.0,2.0240331E+07");
        Trial.of(TUESDAY.at("Mid Town"), feed()).has("arrivals at 06:10, 08:00, 09:10, 24:05");
    }

    @Test
    void rowsThatLeadNowhereAreListed() throws IOException {
        files.put("frequencies.txt", "trip_id,start_time,end_time,headway_secs\nALL,12:00:00,13:00:00,1200\n");
        files.put("transfers.txt", "from_trip_id,to_trip_id,transfer_type\nall,gone,4\n");
        files.put("shapes.txt", "");
        replace("calendar_dates.txt", "fair,20240407", "Fair,20240305");
        Trial.of(TUESDAY.between("West", "East"), feed())
                .says("The frequencies of the trips ALL")
                .says("transfers.txt, row 2")
                .says("shapes.txt is empty")
                .says("exceptions for the services Fair");
    }

    @Test
    void aDayWithNoServiceNamesTheDaysThatTheFeedCovers() throws IOException {
        Trial.refused(
                "No train runs on Saturday 2024-03-09. The feed covers 2024-03-01 to 2024-04-07."
                        + " The nearest days with trains are Friday 2024-03-08 and Monday 2024-03-11.",
                ImportOptions.NONE.on(LocalDate.of(2024, 3, 9)).at("West"),
                feed());
        Trial.refused("needs a date", feed());
        assertEquals(
                new FeedSummary(
                        List.of("Branch", "East", "Far", "Halt", "Mid Town", "West"),
                        LocalDate.of(2024, 3, 1),
                        LocalDate.of(2024, 4, 7)),
                Importer.summarise(feed()));
    }

    @Test
    void aCorridorHasEveryStationAndEveryTrainOnIt() throws IOException {
        Trial.of(BY_NAME.between("West", "East"), feed())
                .has(
                        "station West at 0 km",
                        "station \"Mid Town\" at 11.132 km",
                        "station Halt at 16.698 km",
                        "station East at 22.264 km",
                        "tracks 2")
                .has(
                        "service all : R from West to East {",
                        "departs 06:00",
                        "stop at \"Mid Town\" for 2 min until 06:12",
                        "arrives 06:20")
                .has("service fast : R from West to East {", "departs 07:00", "}")
                .has("service short : R from \"Mid Town\" to East {", "departs 08:02", "stop at Halt until 08:07")
                .has("service branch : R from West to \"Mid Town\" {")
                .has(
                        "service late : R from East to West {",
                        "departs 23:55",
                        "stop at \"Mid Town\" until 24:05",
                        "arrives 24:15")
                .says("straight lines")
                .says("They are branch.");
    }

    @Test
    void stationsAndTrainsGoByTheirIdsUnlessPublicNamesAreAskedFor() throws IOException {
        files.put("trips.txt", """
                route_id,service_id,trip_id,trip_short_name
                R,week,all,101
                R,week,late,102
                R,week,fast,103
                R,week,short,105
                R,week,branch,107
                R,fair,extra,109
                B,week,bus,
                T,week,tram,
                """);
        // East is two stops without a parent, so it has no id of its own.
        Trial.of(TUESDAY.between("West", "East"), feed())
                .writes("station w at 0 km // West", "station m at 11.132 km // Mid Town")
                .writes("station East at 22.264 km // stop_id e1 and e2")
                .writes("service all : R from w to East { // 101 Regional");
        Trial.of(BY_NAME.between("West", "East"), feed())
                .writes("station West at 0 km // stop_id w")
                .writes("service \"101\" : R from West to East { // trip_id all Regional");
        Trial.refused("Public names apply only to a corridor", BY_NAME.at("West"), feed());
    }

    @Test
    void aStationWithoutAnIdDoesNotTakeThatOfAnother() throws IOException {
        replace("stops.txt", "h,Halt", "East,Halt");
        replace("stop_times.txt", ",h,", ",East,");
        Trial.of(TUESDAY.between("West", "e1"), feed())
                .writes("station East at 16.698 km // Halt", "station \"East (e1)\" at 22.264 km // East");
    }

    @Test
    void aTrainThatCallsAtNeitherEndStillRunsThrough() throws IOException {
        // It passes Mid Town at 07:06 and reaches Far at 07:18, so East, halfway, is passed at 07:12.
        Trial.of(BY_NAME.between("East", "Mid Town"), feed())
                .has("station East at 0 km")
                .has("service fast : R from \"Mid Town\" to East {", "departs 07:06", "flying", "arrives 07:12");
    }

    @Test
    void aTrainThatClosesARingDoesNotRunBackAlongTheCorridor() throws IOException {
        replace("stops.txt", "f,Far,0,0.3", "f,Far,0.05,0");
        replace(
                "stop_times.txt",
                "extra,10:00:00,10:00:00,w,1",
                "branch,8:50:00,8:50:00,f,0\nextra,10:00:00,10:00:00,w,1");
        String body = Trial.of(BY_NAME.between("West", "East"), feed())
                .has("service branch : R from West to \"Mid Town\" {")
                .body();
        assertFalse(body.contains("branch (2)"), body);
    }

    @Test
    void distancesFollowTheShape() throws IOException {
        files.put("shapes.txt", """
                shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence
                s,0,0.3,9
                s,0,0,1
                s,0.05,0.05,2
                s,0,0.1,3
                """);
        // A degree of latitude is 110.574 km there, so the detour is 2 √(5.566² + 5.529²) km.
        Trial.of(BY_NAME.between("West", "East"), feed())
                .has("station \"Mid Town\" at 15.69 km")
                .says("along the feed's shape");
    }

    @Test
    void stationsOfOneNameInTwoTownsStayApart() throws IOException {
        replace("stops.txt", "f,Far", "f,West");
        Trial.refused("'West' fits several stations: 'West (f)' and 'West (w)'", TUESDAY.at("West"), feed());
        Trial.of(TUESDAY.at("West (f)"), feed()).has("arrivals at 06:30, 07:18");
    }

    @Test
    void aStationThatIsNotThereIsExplained() throws IOException {
        Trial.refused("There is no station 'Esat'. Did you mean 'East'?", TUESDAY.at("Esat"), feed());
        Trial.refused("No train calls at 'Market' on any day", TUESDAY.at("Market"), feed());
        Trial.refused("No train calls at both Branch and East", TUESDAY.between("Branch", "East"), feed());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            stop_times.txt # 6:12:00 # 6.12 # stop_times.txt, row 4: 'departure_time' is '6.12'
            stop_times.txt # 6:20:00 # 6:05:00 # the trip 'all' goes back in time at East
            stop_times.txt # e1,30 # e1,20 # has the 'stop_sequence' 20 twice
            stop_times.txt # h,3 # nowhere,3 # row 14: 'stop_id' is 'nowhere', which stops.txt does not have
            stops.txt # h,Halt # h,Halt,a,b,c # stops.txt, row 6: This row has more cells
            routes.txt # route_id # Our routes # routes.txt: The first row must name the columns
            routes.txt # route_type # kind # The column 'route_type' is missing
            calendar.txt # 20240331 # 31/03/2024 # calendar.txt, row 2: 'end_date'
            """)
    void aFaultNamesItsFileAndRow(String file, String old, String text, String message) throws IOException {
        replace(file, old, text);
        Trial.refused(message, TUESDAY.at("Mid Town"), feed());
    }

    /** The counts are from a separate script over the feed's files. 4 September 2017 was a holiday. */
    @ParameterizedTest
    @CsvSource({
        "2017-07-25, Palo Alto, 86",
        "2017-07-25, Tamien, 34",
        "2017-07-29, San Jose, 28",
        "2017-09-04, Broadway, 20"
    })
    void caltrainGivesAFillingCurve(LocalDate day, String station, int trains) {
        Trial trial = Trial.of(ImportOptions.NONE.on(day).at(station), Trial.shared("gtfs-caltrain"));
        String study = trial.imported().declarations().get(0).substring("filling ".length());
        assertEquals(trains, trial.figure(study, "arrivals"));
        assertFalse(Trial.compute(trial.model(), study).charts().isEmpty());
    }

    @Test
    void caltrainGivesAGraphicTimetable() {
        Trial trial = Trial.of(
                ImportOptions.NONE.on(LocalDate.of(2017, 7, 25)).between("San Francisco", "Gilroy"),
                Trial.shared("gtfs-caltrain"));
        List<Service> services =
                trial.model().declarations(Timetable.class).get(0).getServices();
        assertEquals(92, services.size());
        // The feed has 31 stations, of which Broadway and Atherton are served only at weekends.
        assertEquals(
                29, trial.model().declarations(Line.class).get(0).getPlaces().size());
        TimeChart graph = (TimeChart) Trial.compute(trial.model(), "Tuesday 2017-07-25 with assumed signals")
                .charts()
                .get(0);
        assertEquals(
                92,
                graph.items().stream().filter(item -> !item.line().isEmpty()).count());
    }
}
