package org.traccia.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RailtoolkitImportTest {
    private static final String STOCK = """
            vehicles:
              - &loco {id: L, vehicle_type: traction unit, length: 20, mass: 100, mass_traction: 60, rotation_mass: 1.2,
                  base_resistance: 2, rolling_resistance: 1, air_resistance: 10, a_braking: -0.5,
                  tractive_effort: [[0, 200000], [50, 150000], [80, 100000]], speed_limit: 100}
              - {id: W, vehicle_type: freight, length: 15, mass: 25, load_limit: 25, rotation_mass: 1.0,
                  base_resistance: 1, air_resistance: 4, colour: red}
              - {<<: *loco, id: Twin}
            """;

    @TempDir
    private Path folder;

    /** TrainRuns.jl with its step made small enough to converge. */
    @ParameterizedTest
    @CsvSource({
        "freight, Fr100, const, 748.43",
        "freight, Fr100, slope, 844.11",
        "freight, Fr100, realworld, 8783.49",
        "local, RB50-1, const, 393.88",
        "local, RB50-1, slope, 397.81",
        "longdistance, IC1011, const, 330.96",
        "longdistance, IC1011, slope, 331.83"
    })
    void theCasesOfTrainRunsTakeTheirConvergedTimes(String file, String train, String path, double seconds) {
        Trial trial = Trial.of(
                Trial.shared("trainruns/trains/" + file + ".yaml"), Trial.shared("trainruns/paths/" + path + ".yaml"));
        assertEquals(seconds, trial.has("point mass").figure(train + "_" + path, "time"), 0.02);
    }

    @Test
    void bothVersionsOfTheSchemaGiveTheSameLimitsAndGradients() {
        Function<String, List<String>> stretches =
                name -> Trial.of(Trial.shared("railtoolkit-schema/" + name + "/running-path.example.yaml"))
                        .body()
                        .lines()
                        .filter(line -> line.contains(" from "))
                        .toList();
        assertEquals(13, stretches.apply("doc").size());
        assertEquals(stretches.apply("doc"), stretches.apply("unreleased-2024.07"));
    }

    @Test
    void aTrainIsTheSumOfVehiclesThatMayBeInAnotherFile() throws IOException {
        Samples samples = new Samples(folder);
        // In t of weight: the unit has 0.002 · 60 + 0.001 · 40 + 1 · ((V + 15) / 100)², the wagons 0.1 + 0.4 (V /
        // 100)².
        // That is 0.2825 + 0.003 V + 0.00014 V², times 9.80665 kN. The rotating mass is 20 t of 150 t.
        Trial.of(samples.text("t.yaml", "trains: [{id: T, formation: [L, W, W]}]"), samples.text("v.yaml", STOCK))
                .has(
                        "consist L, 2 x W",
                        "rotating mass 13.33333333 %",
                        "resistance (2.770378625 + 0.02941995 V + 0.001372931 V^2) kN",
                        "deceleration 0.5 m/s2")
                .has("vehicle Twin {", "mass 100 t")
                .has("traction table 200 kN at 0 km/h, 150 kN at 50 km/h, 100 kN at 80 km/h, 100 kN at 100 km/h")
                .says("v.yaml, line 6: 'colour' is not known");
    }

    @Test
    void aRowThatLacksAValueKeepsTheOneBeforeAndAPathMayFall() throws IOException {
        Trial.of(new Samples(folder).text("p.yaml", """
                        paths:
                          - id: P
                            characteristic_sections:
                              - {position: 3000, speed: 80, resistance: 5}
                              - {position: 2000, speed: 60}
                              - {position: 1000, resistance: 0}
                              - {position: 0, speed: 60}
                        """))
                .has(
                        "point Start at 3 km",
                        "point End at 0 km",
                        "speed 80 km/h from 3 km to 2 km",
                        "speed 60 km/h from 2 km to 0 km",
                        "gradient 5 ‰ from 3 km to 1 km",
                        "}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            trains: [{id: T, formation: [Loco]}] # No file of this import has the vehicle 'Loco'
            vehicles: [{id: V, vehicle_type: freight, mass: 10}] # 'length' is missing
            vehicles: [{id: V, vehicle_type: freight, mass: 10, mass: 11}] # 'mass' is given twice
            vehicles: [{id: V, vehicle_type: boat}] # 'boat' is no type of vehicle
            paths: [{id: P, characteristic_sections: [[0, 80, 1,5], [9, 80, 0]]}] # This has 4 values
            paths: [{id: P, characteristic_sections: [[0, .nan, 0], [9, 80, 0]]}] # '.nan' is not a usable number
            paths: [{id: P, characteristic_sections: [[0, 80, 0], [9, 80, 0], [5, 80, 0]]}] # This position is out of order
            paths: [{id: P # This is not valid YAML
            """)
    void aFaultNamesItsLine(String yaml, String message) throws IOException {
        Trial.refused(
                "f.yaml, line 2: " + message, new Samples(folder).text("f.yaml", "schema_version: '2022.05'\n" + yaml));
    }
}
