package org.traccia.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that could pass for others, and so give a plausible wrong number. */
class MisreadingTest {
    @TempDir
    private Path folder;

    private Samples samples;

    @BeforeEach
    void start() {
        samples = new Samples(folder);
    }

    private Path table(String rows) throws IOException {
        return samples.table("t.csv", rows);
    }

    private static Trial asAdvised(Path... sources) {
        return Trial.of(ImportOptions.NONE.reading(Trial.remedy(TableOptions.NONE, sources)), sources);
    }

    @Test
    void theMarkOfAFootnoteIsNoDigit() throws IOException {
        Trial.refused("'14²' is not a number", table("Station,km / A,0 / B,14²"));
        Trial.refused("'80①' is not a number", table("From km,To km,Speed / 0,2,80①"));
        Trial.refused("'105¹' is not a time", table("Arrival / 00:50 / 105¹"));
        Trial.of(table("Station,km / A,0 / B,１４．５")).has("station B at 14.5 km");
    }

    @Test
    void minutesMayBeRaisedOrHaveAHalf() throws IOException {
        Trial.of(table("Arrival / 6⁰⁵ / 0710½ / 08:15½")).has("arrivals at 06:05, 07:10:30, 08:15:30");
    }

    /** 1 in 200 is 5 ‰, and 1 in 62.5 is 16 ‰. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Gradient (1 in) / 0;1;200 / 1;2;-62.5",
                "Neigung (1:n) / 0;1;200 / 1;2;-62,5",
                "Gradient (m/m) / 0;1;0.005 / 1;2;-0.016",
                "Gradient / 0;1;1/200 / 1;2;-1 in 62.5",
                "Gradient / 0;1;1 in 200 R / 1;2;1 in 62.5F",
                "Gradient (1 in);Sense / 0;1;200;R / 1;2;62.5;F",
                "Déclivité (‰) / 0;1;rampe 5 / 1;2;pente 16",
                "Neigung / 0;1;5 ‰ Steigung / 1;2;Gefälle 16 mm/m",
            })
    void gradientsInEachForm(String rows) throws IOException {
        Trial.of(table("From km;To km;" + rows))
                .has("gradient 5 ‰ from 0 km to 1 km", "gradient -16 ‰ from 1 km to 2 km");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0;1;200 / 1;2;-62.5", "0;1;0.005 / 1;2;-0.016", "0;1;5 / 1;2;-16"})
    void theSizeOfGradientsPointsToTheirUnit(String rows) throws IOException {
        asAdvised(table("From km;To km;Gradient / " + rows))
                .has("gradient 5 ‰ from 0 km to 1 km", "gradient -16 ‰ from 1 km to 2 km");
    }

    @Test
    void aGradientIsNotTurnedOrScaledOnAGuess() throws IOException {
        Trial.of(table("From km;To km;Gradient (‰);Traffic / 0;1;5;F / 1;2;6;F"))
                .has("gradient 5 ‰ from 0 km to 1 km");
        Trial.of(table("PK début;PK fin;Pente (‰) / 0;1;5")).says("may mean a fall");
        Trial.refused("thousands separator", table("From km;To km;Gradient (1 in) / 0;1;2,640"));
    }

    @Test
    void twoSpeedsAreNoBand() throws IOException {
        Trial.refused("'100-80' is not a number", table("From km,To km,Speed / 0,1,100-80 / 1,2,60"));
    }

    @Test
    void theUsualUnitIsNotAssumedBesideAnother() throws IOException {
        Path speeds = table("From km,To km,Speed / 0,1,60 mph / 1,2,70");
        Trial.refused("'70' has no unit, and C2 has '60 mph'", speeds);
        asAdvised(speeds).has("speed 70 mph from 1 km to 2 km");
    }

    @Test
    void chainagesThatLookLikeAnotherUnitAreWarnedOf() throws IOException {
        Trial.of(table("Station,km / A,0 / B,1250 / C,4500")).says("look like metres");
        Trial.of(table("Station,Miles / A,0.00 / B,12.34 / C,15.79")).says("may be miles and chains");
        assertEquals(
                List.of(),
                Trial.of(table("Station,Miles / A,0.00 / B,12.34 / C,15.85"))
                        .imported()
                        .remarks());
    }

    @Test
    void aDistrictIsNoTotal() throws IOException {
        Trial.of(table("Département;Gare;PK / Oise;A;0 / Somme;B;4 / Nord;C;9 / Total;3 gares;13"))
                .has("station A at 0 km", "station B at 4 km", "station C at 9 km", "}");
    }

    @Test
    void aUnitShowsWhatAHeadingMeans() throws IOException {
        String curve = "curve radius 600 m from 0.12 km to 0.48 km";
        Trial.of(table("Station (m);Radius (m) / 0;0 / 120;600 / 480;0")).has(curve);
        Trial.of(table("ab km;Radius (m) / 0;0 / 0,12;600 / 0,48;0")).has(curve);
        Trial.of(table("From (m);To (m);Curve;R (m) / 120;480;71;600")).has(curve);
        asAdvised(table("Station;Radius (m) / 0+000;0 / 0+120;600 / 0+480;0")).has(curve);
    }

    @Test
    void timesWithAPointAreNoChainagesUnderUnknownHeadings() throws IOException {
        Path stations = samples.table("line.csv", "Station,km / A,0 / B,4 / C,9");
        asAdvised(stations, table("Plaats;101;102 / A;6.05;7.16 / B;6.10;| / C;6.19;7.02"))
                .has("service \"101\" : Train from A to C {", "departs 06:05")
                .has("service \"102\" : Train from C to A {", "departs 07:02");
    }
}
