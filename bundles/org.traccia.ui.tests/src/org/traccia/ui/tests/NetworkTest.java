package org.traccia.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.traccia.ui.tests.User.drag;
import static org.traccia.ui.tests.User.see;
import static org.traccia.ui.tests.User.until;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.traccia.ui.model.Editing;
import org.traccia.ui.results.ReportJob;

/** The train runs at 20 m/s. */
@ExtendWith(User.class)
public class NetworkTest {
    private static final String TRAIN = """
            train class Unit { mass 400 t length 200 m max speed 72 km/h resistance (0) N/t traction 200 kN deceleration 0.5 m/s2 }
            """;

    /** Its run is 20 km long. */
    public static final String JUNCTION = TRAIN + """
            line Main {
              tracks 2
              station West at 0 km
              station Middle at 5 km { loop Side from 4.5 km to 5.5 km } // surveyed
              point Fork at 10 km
              station East at 20 km { bay Dock from 19.6 km to 20 km }
            }
            line Branch { tracks 2 point Fork at 0 km station South at 10 km }
            network Flat { lines Main, Branch junction Fork { Branch leaves Main towards East on the right } }
            timetable Day on Flat { service Local : Unit from West to South { departs 06:00 via Side } }
            run Across { train Unit network Flat from West to South flying }
            """;

    /** Its run is 2 km long. */
    public static final String PLAIN = TRAIN + """
            network Yard {
              joint Gate
              switch W { Feed to One Feed to Two }
              joint Exit
              buffer stop End
              track Feed from Gate to W { length 1 km point In at 0 m signal at 900 m towards W }
              track One from W to Exit { length 1 km point Out at 1 km }
              track Two from W to End { length 400 m } // surveyed
            }
            run Through { train Unit network Yard from In to Out via One flying }
            """;

    @Test
    void aNetworkComputesAndAStationIsDraggedWithItsLoop() throws Exception {
        OpenFile file = OpenFile.of("junction.rail", JUNCTION);
        assertEquals(1000, OpenFile.figure("time"), 0.01);
        Point middle = OpenFile.handle("Middle");
        drag(middle, OpenFile.along(7000, middle));
        until("the edit", () -> !file.text().equals(JUNCTION));
        Matcher moved = Pattern.compile("Middle at (\\S+) km \\{ loop Side from (\\S+) km to (\\S+) km")
                .matcher(file.text());
        assertTrue(moved.find(), file.text());
        double at = Double.parseDouble(moved.group(1));
        assertEquals(7, at, 0.1);
        assertEquals(at - 0.5, Double.parseDouble(moved.group(2)), 1e-9);
        assertEquals(at + 0.5, Double.parseDouble(moved.group(3)), 1e-9);
        assertEquals(JUNCTION, moved.replaceFirst("Middle at 5 km { loop Side from 4.5 km to 5.5 km"));
    }

    @Test
    void plainTracksComputeAndTheirReportHasAPlan() throws Exception {
        OpenFile file = OpenFile.of("plain.rail", PLAIN);
        assertEquals(100, OpenFile.figure("time"), 0.01);
        assertEquals(List.of(), file.problems());
        CompletableFuture<Path> report = new CompletableFuture<>();
        new ReportJob(
                        see(() -> Editing.in(file.editor()).orElseThrow().model()),
                        report::complete,
                        reason -> report.completeExceptionally(new AssertionError(reason)))
                .schedule();
        assertTrue(Files.readString(report.get(1, TimeUnit.MINUTES)).contains("Track plan of network Yard"));
    }
}
