package org.traccia.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.fail;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.traccia.analysis.Analysis;
import org.traccia.analysis.Progress;
import org.traccia.analysis.StudyCatalogue;
import org.traccia.core.result.StudyResult;
import org.traccia.core.result.TimeChart;
import org.traccia.dsl.files.RailFiles;
import org.traccia.dsl.files.Revision;
import org.traccia.dsl.resource.Workspace;
import org.traccia.model.rail.Study;

/** What an editor needs of a long study. */
class LongStudyTest {
    private static final String LINE = """
            train class T { mass 100 t length 50 m resistance (10) N/t traction 100 kN max speed 100 km/h deceleration 1 m/s2 }
            line L { station A at 0 km station B at 6 km tracks 2 signalling fixed block blocks every 2 km }
            """;

    @Test
    void aSweepTellsOfEachPoint() {
        List<String> heard = new ArrayList<>();
        compute(
                "filling F { arrivals poisson 9 trains/h dwell 1 min } sweep S { study F vary dwell over 1 min, 2 min, 3 min }",
                (steps, total) -> heard.add(steps + " of " + total));
        assertEquals(List.of("0 of 3", "1 of 3", "2 of 3"), heard);
    }

    @Test
    void aSaturationEndsWhenItsListenerThrows() {
        assertThrows(
                CancellationException.class,
                () -> compute(timetable(1) + "saturation S { timetable Day train T }", (added, total) -> {
                    if (added == 2) {
                        throw new CancellationException();
                    }
                }));
    }

    @Test
    void manySingleTrainsAreColouredByClass() {
        assertEquals(Set.of("S0", "S1"), groups(2));
        assertEquals(Set.of("T"), groups(11));
    }

    private static Set<String> groups(int services) {
        TimeChart graph =
                (TimeChart) compute(timetable(services) + "occupancy O { timetable Day }", (steps, total) -> {})
                        .charts()
                        .get(0);
        return graph.items().stream().map(TimeChart.Item::group).collect(Collectors.toSet());
    }

    private static String timetable(int services) {
        return IntStream.range(0, services)
                .mapToObj(i -> "service S" + i + " : T from A to B { departs " + (10 + i) + ":00 }")
                .collect(Collectors.joining("\n", LINE + "timetable Day on L {", "}\n"));
    }

    /** The last study of a model. */
    private static StudyResult compute(String model, BiConsumer<Integer, Integer> listener) {
        Revision file = new RailFiles(new StudyCatalogue()).open(Path.of("unsaved.rail"), model, Workspace.NONE);
        assertEquals(List.of(), file.problems());
        List<Study> studies = file.declarations(Study.class);
        return new Analysis(element -> Optional.empty())
                .prepare(studies.get(studies.size() - 1), new Progress() {
                    @Override
                    public void done(String study, int replications, int total) {
                        fail("These studies have no replications");
                    }

                    @Override
                    public void step(String study, int steps, int total) {
                        listener.accept(steps, total);
                    }
                })
                .compute("");
    }
}
