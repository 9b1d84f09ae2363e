package org.traccia.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchmarkImportTest {
    private static final String TRAIN = """
            {"metadata": {"id": "T"}, "mass": {"unit": "t", "value": 400}, "rho": {"unit": "%", "value": 25},
             "max speed": {"unit": "m/s", "value": 50}, "max traction force": {"unit": "kN", "value": 250},
             "max deceleration": {"unit": "m/s^2", "value": -0.5}, "max acceleration": {"unit": "m/s^2", "value": 0.4},
             "rolling resistance r0": {"unit": "N", "value": 0}, "efficiency traction": {"unit": "%", "value": 0.9},
             "rolling resistance r1": {"unit": "N/(m/s)", "value": 0},
             "rolling resistance r2": {"unit": "N/(m/s)^2", "value": 0}}""";
    private static final String TRACK = """
            {"metadata": {"id": "L"}, "stops": {"unit": "km", "values": [0, 4, 10]},
             "speed limits": {"units": {"position": "m", "velocity": "km/h"}, "values": [[0, 108]]}}""";

    @TempDir
    private Path folder;

    @Test
    void aRunTakesItsClosedFormTime() throws IOException {
        Samples samples = new Samples(folder);
        Trial trial = Trial.of(samples.text("a.json", TRAIN), samples.text("b.json", TRACK));
        // 10 km at 30 m/s, and 30 s lost to each of two starts and two stops at 0.5 m/s².
        assertEquals(10_000 / 30.0 + 4 * 30, trial.figure("T_L", "time"), 1e-4);
        trial.has("efficiency 90 %").says("taken to mean 90 %").says("A 'traction' of 200 kN would keep to that");
    }

    @Test
    void resistanceIsConvertedToASpeedInKilometresAnHour() throws IOException {
        String train = TRAIN.replace("(m/s)\", \"value\": 0", "(m/s)\", \"value\": 36")
                .replace("^2\", \"value\": 0}}", "^2\", \"value\": 12.96}}");
        Trial.of(new Samples(folder).text("a.json", train)).has("resistance (0 + 0.01 V + 0.001 V^2) kN");
    }

    @Test
    void aTransitionTakesItsMeanCurvature() throws IOException {
        String curves = """
                , "curvatures": {"units": {"position": "m", "radius at start": "m", "radius at end": "m"}, "values":
                  [[0, "infinity", -500], [100, -500, -500], [300, -500, 500], [400, "infinity", "infinity"]]}}""";
        Trial.of(new Samples(folder).text("b.json", TRACK.substring(0, TRACK.length() - 1) + curves))
                .has(
                        "curve radius 1000 m from 0 km to 0.1 km",
                        "curve radius 500 m from 0.1 km to 0.3 km",
                        "curve radius 1000 m from 0.3 km to 0.4 km",
                        "}");
    }

    @Test
    void aFaultNamesItsPlace() throws IOException {
        Samples samples = new Samples(folder);
        Trial.refused(
                "a.json, at mass.unit: 'lb' is not a unit for a mass",
                samples.text("a.json", TRAIN.replace("\"t\"", "\"lb\"")));
        Trial.refused(
                "b.json, at stops.values[2]: The stops must rise",
                samples.text("b.json", TRACK.replace("4, 10", "4, 3")));
        Trial.refused("c.json, line 1 column", samples.text("c.json", TRACK.replace("10]", "10,]")));
    }

    /** No train can beat the limits, and none of these is so weak that it takes twice as long. */
    @Test
    void everyTrackImportsAndRunsWithEveryTrain() throws IOException {
        List<Path> tracks = jsonIn("ttobench/tracks");
        List<Path> trains = jsonIn("ttobench/trains");
        assertFalse(tracks.isEmpty() || trains.isEmpty());
        for (Path track : tracks) {
            Trial trial =
                    Trial.of(Stream.concat(trains.stream(), Stream.of(track)).toArray(Path[]::new));
            JsonObject json = JsonParser.parseString(Files.readString(track)).getAsJsonObject();
            List<JsonElement> stops =
                    json.getAsJsonObject("stops").getAsJsonArray("values").asList();
            double length = stops.get(stops.size() - 1).getAsDouble();
            List<JsonElement> limits = new ArrayList<>(json.getAsJsonObject("speed limits")
                    .getAsJsonArray("values")
                    .asList());
            Collections.reverse(limits);
            double least = 0;
            double end = length;
            for (JsonElement limit : limits) {
                double start = limit.getAsJsonArray().get(0).getAsDouble();
                least += (end - start) * 3.6 / limit.getAsJsonArray().get(1).getAsDouble();
                end = start;
            }
            List<String> runs = trial.imported().declarations().stream()
                    .filter(name -> name.startsWith("run "))
                    .toList();
            assertEquals(trains.size(), runs.size());
            for (String run : runs) {
                double time = trial.figure(run.substring("run ".length()), "time");
                assertTrue(time > least && time < 2 * least, run + ": " + time + " s against " + least + " s");
                assertEquals(length, trial.figure(run.substring("run ".length()), "distance"), 1e-6);
            }
        }
    }

    private static List<Path> jsonIn(String name) throws IOException {
        try (Stream<Path> files = Files.list(Trial.shared(name))) {
            return files.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .toList();
        }
    }
}
