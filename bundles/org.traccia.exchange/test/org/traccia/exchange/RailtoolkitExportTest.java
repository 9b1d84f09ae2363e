package org.traccia.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.traccia.dsl.files.Revision;

class RailtoolkitExportTest {
    private static final String LINE = """
            import library
            line Pass {
              station Foot at 22 km { altitude 440 m }
              station "no: \\"#1\\"" at 15 km
              station Top at 10 km { altitude 560 m }
              supply DC3kV
              speed 140 km/h
              speed 60 km/h from 13 km to 13.5 km
              speed 90 km/h from 16 km to 20 km for T towards Foot
              gradient -4 ‰ from 21 km to 19 km
              curve radius 450 m from 15 km to 17 km
            }
            run Up { train T line Pass point mass }
            run Down { train T line Pass from Top to Foot }
            run Calling { train T line Pass stop everywhere for 45 s entry speed 20 km/h allowance 5 % }
            """;

    @TempDir
    private Path folder;

    /** Their resistances need a wagon, a coach, a wagon again, and nothing but the unit. */
    static List<String> trains() {
        return Stream.of(
                        "consist 2 x E652 trailing load 900 t length 500 m resistance FreightStock adhesion 0.2",
                        "consist TGVReseau length 200 m",
                        "consist ETR1000 length 202 m rotating mass 4 %",
                        "mass 80 t resistance (1 + 0.03 V + 0.001 V^2) kN traction table 90 kN at 10 km/h, 40 kN at 70 km/h")
                .map(train -> "train class T { deceleration 0.4 m/s2 " + train + " }\n" + LINE)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("trains")
    void exportThenImportGivesTheSameRunningTime(String text) throws IOException {
        Revision model = Trial.open(text);
        ExportTest.export(model, ExportFormat.RAILTOOLKIT, folder);
        for (String run : List.of("Up", "Down", "Calling")) {
            Trial back = Trial.of(folder.resolve("train-" + run + ".yaml"), folder.resolve("path-" + run + ".yaml"));
            assertEquals(Trial.figure(model, run, "time"), back.figure("T_" + run, "time"), 0.01);
        }
        assertFalse(ExportTest.convert(model, ExportFormat.RAILTOOLKIT)
                .remarks()
                .toString()
                .contains("from its files"));
    }

    @ParameterizedTest
    @MethodSource("trains")
    void theFilesPassTheirSchema(String text) throws IOException {
        String alone =
                "train class Spare { mass 9 t resistance (0) kN traction 9 kN brake 9 kN } line Free { halt A at 0 m halt B at 9 m }";
        List<Path> files = ExportTest.export(Trial.open(text + alone), ExportFormat.RAILTOOLKIT, folder);
        assertEquals(8, files.size());
        for (Path file : files) {
            String name = file.getFileName().toString().startsWith("train") ? "rolling-stock" : "running-path";
            var schema = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                    .getSchema(Files.readString(Trial.shared("railtoolkit-schema/2022.05/" + name + ".json")));
            String yaml = Files.readString(file);
            assertEquals(Set.of(), schema.validate(yaml, InputFormat.YAML), yaml);
            assertFalse(schema.validate(yaml.replace("- id:", "- di:"), InputFormat.YAML)
                    .isEmpty());
        }
    }

    @Test
    void aRunThatTheFormatCannotHoldSaysByHowMuch() {
        // 9 km at 30 m/s, and 30 s each for the start and the stop. The neutral section cuts the traction from 20 m/s
        // for 600 m, which takes 30 s instead of 20 s.
        Revision model = Trial.open("""
                train class T { mass 400 t rotating mass 0 % resistance (0) kN traction 200 kN deceleration 0.5 m/s2 }
                train class Sketch { commercial speed 70 km/h }
                line L { speed 108 km/h station A at 0 km station C at 9 km neutral section from 400 m to 1000 m }
                run R { train T line L }
                """);
        String remarks =
                ExportTest.convert(model, ExportFormat.RAILTOOLKIT).remarks().toString();
        assertTrue(remarks.contains("Run R takes 370.0 s, but 360.0 s from its files"), remarks);
        assertTrue(remarks.contains("left out: Train class Sketch."), remarks);
    }

    @Test
    void aBrakeForceBecomesTheRateThatStopsAsSoon() {
        // 200 kN on 400 t stop from 20 m/s in 400 m, after 100 m of build-up: 20² / (2 · 500) m/s².
        Revision model = Trial.open("""
                train class T {
                  mass 400 t rotating mass 0 % max speed 72 km/h resistance (0) kN traction 9 kN brake 200 kN buildup 5 s
                }""");
        assertTrue(ExportTest.convert(model, ExportFormat.RAILTOOLKIT)
                .files()
                .get(0)
                .text()
                .contains("a_braking: -0.4\n"));
    }

    @Test
    void aModelWithNothingToRunIsRefused() {
        assertThrows(
                ExchangeException.class,
                () -> ExportTest.convert(Trial.open("import library"), ExportFormat.RAILTOOLKIT));
    }
}
