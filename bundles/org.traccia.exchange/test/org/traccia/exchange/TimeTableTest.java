package org.traccia.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeTableTest {
    private static final String[] SERVICES = {
        "service \"102\" : Train from C to A {",
        "departs 06:10",
        "arrives 06:22",
        "}",
        "service \"101\" : Train from A to C {",
        "departs 23:55",
        "stop at B for 2 min until 24:01",
        "arrives 24:09",
        "}"
    };

    @TempDir
    private Path folder;

    private Samples samples;

    @BeforeEach
    void start() {
        samples = new Samples(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "arrival / 06:05 / 12:00 / 18:50",
                "Arrivi / Stazione di Rosta /  / Ora di arrivo / 6.05 / 12.00 / 18.50",
                "ARRIVO / 6,05 / 12 / 18,50",
                "train,arrival time (hh:mm) / 1,6:05 AM / 2,12:00 PM / 3,6:50:00 pm",
                "Orario / 18h50 / 0605 / 1200",
                "arrivo / 25/07/2017 06:05 / 25/07/2017 12:00 / 25/07/2017 18:50",
                "time / 0.253472222 / 0.5 / 0.784722222",
                "time / 2017-07-25 06:05 / 2017-07-25T12:00:00 / 2017-07-25 18:50",
                "train;from;arrival;departure;to / 1;X;6.05;6.07;Y / 2;;;12.00;Y / 3;X;18.50;;",
            })
    void everyWayToWriteATimeGivesTheSameArrivals(String rows) throws IOException {
        Trial.of(samples.table("Rosta.csv", rows))
                .has("filling Rosta {", "arrivals at 06:05, 12:00, 18:50", "dwell 5 min")
                .says("'dwell' is 5 min");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Arrival / 1:0.25347222222222221 / 1:0.78472222222222221 / 5:1.0069444444444444",
                "Arrival / 6:42941.253472222219 / 6:42941.784722222219 / 6:42942.006944444445",
                "Arrival / 0:6.05 / 2:18.5 / 2:0.1",
            })
    void soDoExcelsOwn(String rows) throws IOException {
        Trial.of(samples.workbook("a.xlsx", rows)).has("arrivals at 06:05, 18:50, 24:10", "whole day");
    }

    @Test
    void twoListsOneBelowTheOtherAreOneDay() throws IOException {
        Trial.of(samples.table("a.csv", "arrival / 07:00 / 21:00 / 06:30 / 20:00"))
                .has("arrivals at 06:30, 07:00, 20:00, 21:00");
    }

    @Test
    void eachStationGetsAStudyUnlessOneIsWanted() throws IOException {
        Path table = samples.table("a.csv", "station,arrival / A,06:00 / B,06:10 / a,07:00 / B,07:10");
        assertEquals(
                List.of("filling A", "filling B"), Trial.of(table).imported().declarations());
        assertEquals(
                List.of("filling B"),
                Trial.of(ImportOptions.NONE.at("b"), table).imported().declarations());
        Trial.refused("There is no station 'Z'", ImportOptions.NONE.at("Z"), table);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "train,station,km,arrival,departure / 101,A,0,,23:55 / 101,B,4,23:59,00:01 / 101,C,10,00:09, / 102,C,10,,06:10 / 102,A,0,06:22,",
                "Treno;Stazione;km;Arrivo;Partenza / 101;A;0;;23.55 / ;B;4;23.59;24.01 / ;C;10;24.09 / 102;A;0;6.22 / ;B;4;-;- / ;C;10;;6.10",
                "Stazione;km;;101;102 / A;0;;23.55;6.22 / B;4;a;23.59;| / ;;p;0.01;| / C;10;;0.09;6.10",
                "Gare;km;;101;102 / A;0;;2355;0622 / B;4;a;2359;| / ;;p;0001;| / C;10;;0009;0610",
                "Bahnhof;km;;101;102 / A;0;;2355;622 / B;4;an;2359;| / ;;ab;1;| / C;10;;9;610",
                "Zug,Bahnhof,km,an,ab / 101,A,0,00:00,23:55 / 101,B,4,23:59,00:01 / 101,C,10,00:09,00:00 / 102,C,10,00:00,06:10 / 102,B,4,00:00,00:00 / 102,A,0,06:22,00:00",
            })
    void aTimetableHasARowForEachCallOrAColumnForEachTrain(String rows) throws IOException {
        Trial trial = Trial.of(samples.table("t.csv", rows))
                .has("station B at 4 km")
                .has(SERVICES)
                .says("stands in for Train");
        // The stand-in keeps every planned time, or the study would warn of it.
        assertEquals(
                List.of(),
                Trial.compute(trial.model(), "t with assumed signals").notes());
    }

    @Test
    void aRealMidnightStaysWhereOthersStandForNoTime() throws IOException {
        Path table = samples.table(
                "t.csv",
                "train,station,km,arrival,departure / 1,A,0,00:00,06:05 / 1,B,4,06:10,00:00 / 2,B,4,00:00,23:45 / 2,A,0,00:00,00:00"
                        + " / 3,A,0,00:00,00:20 / 3,B,4,00:30,00:00 / 4,B,4,00:00,23:50 / 4,A,0,23:58,00:00 / 4,Z,-5,00:06,00:00");
        Trial.of(table)
                .has("departs 23:45", "arrives 24:00")
                .has("departs 00:20", "arrives 00:30")
                .has("stop at A for 2 min until 24:00")
                .says("is taken to mean no time");
        Trial.of(ImportOptions.NONE.at("A"), table).has("arrivals at 00:00, 00:20, 06:05, 23:58");
        Trial.of(samples.table("a.csv", "arrival,departure / 00:00,00:02 / 00:00,06:05 / 07:00,00:00"))
                .has("arrivals at 00:00, 06:05, 07:00");
    }

    @ParameterizedTest
    @CsvSource({"101, 0605, 1030, 10:30", "IC Adria, 0605, 0715, 07:15", "101, 060500, 061530, 06:15:30"})
    void timesWithNoColon(String train, String first, String last, String arrival) throws IOException {
        Trial.of(samples.table("t.csv", "station,km," + train + " / A,0," + first + " / B,10," + last))
                .has("departs 06:05", "arrives " + arrival);
    }

    @Test
    void numbersUnderYearsAreNoTrainsButASlipAmongTimesIsRefused() throws IOException {
        Trial.of(samples.table("p.csv", "station,km,2019,2020 / A,0,1250,980 / B,4,310,275"))
                .says("'2019' is not used");
        Trial.refused(
                "cell D3: '0675' has too many",
                samples.table("t.csv", "station,km,1,2 / A,0,0605,0650 / B,4,0610,0675"));
    }

    @Test
    void orARowForEachTrainWithItsStationsInAnotherTable() throws IOException {
        Path trains = samples.table("t.csv", "train,class,from,to,departure,arrival / 7,Local,Beta,Alpha,08:00,08:09");
        Trial.of(trains, samples.table("s.csv", "code,station,km / AA,Alpha,0 / BB,Beta,9"))
                .has("service \"7\" : Local from BB to AA {", "departs 08:00", "arrives 08:09");
        Trial.refused("t.csv, cell C2: No chainage is known for 'Beta'", trains);
    }

    @Test
    void aTimetableGivesTheArrivalsAtOneOfItsStations() throws IOException {
        Trial.of(
                        ImportOptions.NONE.at("B"),
                        samples.table("t.csv", "station,1,2,3 / A,06:00,07:00,08:00 / B,06:10,|,08:12"))
                .has("filling B {", "arrivals at 06:10, 08:12");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            arrival / 6.05 / 6.5 # cell A3: '6.5' may be hours and minutes, decimal hours or a fraction
            train,arrival / 1,0.25 / 2,0.75 # cell B2: '0.25' may be hours and minutes
            arrival / 6.25 / 6.75 # cell A3: '6.75' has too many
            arrival / 06:05 / late # cell A3: 'late' is not a time of day
            train,arrival / 1,06:05 / 2, / 3,07:00 # cell B3: The row has no time
            arrival / 1/2/2024 06:05 / 2/2/2024 06:05 # cell A3: '2/2/2024 06:05' is on another day
            arrival / 06:05 # row 1: A filling curve needs at least two arrivals
            date,arrival / 1/2/2024,06:05 / 2/2/2024,06:05 # cell A3: This is another day than in A2
            station,km,1 / A,0,06:00 / B,4,06:30 / C,9,06:20 # cell C
            train,station,km,time / 1,A,0,06:00 / 1,B,4,06:10 / 1,A,0,06:20 # cell D4: Train 1 is at A already, in D2
            train,station,km,time / 1,A,0,06:00 / 1,B,4,06:10 / 2,B,5,07:00 # cell C4: B is at km 5.000 here, but at km 4.000
            """)
    void whatIsWrongOrCouldMeanTwoThingsIsRefusedByItsCell(String rows, String message) throws IOException {
        Trial.refused("t.csv, " + message, samples.table("t.csv", rows));
    }
}
