package org.traccia.ui.tests;

import static org.traccia.ui.tests.Stopwatch.SETTLING_MS;
import static org.traccia.ui.tests.Stopwatch.measure;
import static org.traccia.ui.tests.Stopwatch.report;
import static org.traccia.ui.tests.Stopwatch.time;
import static org.traccia.ui.tests.User.act;
import static org.traccia.ui.tests.User.await;
import static org.traccia.ui.tests.User.command;
import static org.traccia.ui.tests.User.key;
import static org.traccia.ui.tests.User.pause;
import static org.traccia.ui.tests.User.screenshot;
import static org.traccia.ui.tests.User.see;
import static org.traccia.ui.tests.User.until;
import static org.traccia.ui.tests.User.visible;

import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.traccia.core.result.StudyResult;
import org.traccia.diagram.Findings;

/** Prints how long a user waits. It is no test, and runs only when it is named: see docs/workbench.md. */
@ExtendWith(User.class)
class LatencyBenchmark {
    @Test
    void onTurinModane() {
        OpenFile example = OpenFile.turinModane();
        OpenFile.figure("fs.practical.daily");
        pause(5 * SETTLING_MS);
        measure(
                "An edit, until the capacity results and the diagram show it",
                round -> {
                    StudyResult before = await("a result", OpenFile::result);
                    Findings drawn = see(() -> OpenFile.canvas().findings());
                    example.type(
                            round % 2 == 0 ? "Chiomonte at 15.079" : "Chiomonte at 15.000",
                            round % 2 == 0 ? "Chiomonte at 15.000" : "Chiomonte at 15.079");
                    until(
                            "the change",
                            () -> OpenFile.result()
                                            .filter(result -> result != before)
                                            .isPresent()
                                    && OpenFile.canvas().findings() != drawn);
                },
                () -> {});
        example.type("from Bussoleno to Bardonecchia", "from Bussoleno to B");
        pause(SETTLING_MS);
        measure(
                "Completion, until the list shows",
                round -> {
                    command(ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS);
                    until(
                            "the list",
                            () -> visible(Table.class)
                                    .anyMatch(table -> table.getItemCount() > 4
                                            && table.getItem(1).getText().contains(" at ")));
                },
                () -> key("Escape"));
    }

    @Test
    void onALineOf300Kilometres() {
        StringBuilder text = new StringBuilder("line Long {\n  tracks 2\n  blocks every 1200 m\n");
        for (int km = 0; km < 300; km++) {
            text.append(km % 4 == 0 ? "  station Place" + km + " at " + km + " km { tracks 4 }\n" : "")
                    .append("  gradient " + (km * 7 % 21 - 10) + " ‰ from " + km + " km to " + (km + 1) + " km\n")
                    .append("  speed " + (100 + km * 3 % 7 * 10) + " km/h from " + km + " km to " + (km + 1) + " km\n");
        }
        OpenFile.of("long.rail", text + "  station End at 300 km\n}\n");
        OpenFile.handle("Place0");
        screenshot(Path.of("target", "long-line.png"));
        measure(
                "Painting 300 km with 76 stations, 250 blocks and 600 stretches",
                round -> act(() -> {
                    Image image = new Image(
                            Display.getCurrent(),
                            OpenFile.canvas().getSize().x,
                            OpenFile.canvas().getSize().y);
                    Event paint = new Event();
                    paint.gc = new GC(image);
                    OpenFile.canvas().notifyListeners(SWT.Paint, paint);
                    paint.gc.dispose();
                    image.dispose();
                }),
                () -> {});
    }

    @Test
    void onATimetableOf10000Lines() {
        StringBuilder text = new StringBuilder("""
                train class Local { mass 100 t length 80 m max speed 120 km/h traction 150 kN deceleration 0.8 m/s2 }
                line Plain { station A at 0 km station B at 9 km station C at 20 km tracks 2 }
                timetable Week on Plain {
                """);
        for (int train = 0; train < 2500; train++) {
            text.append("  service T" + train + " : Local from A to C {\n    departs " + train / 6 + ":" + train % 6
                    + "0\n    stop at B for 1 min\n  }\n");
        }
        OpenFile week = OpenFile.of("week.rail", text + "}\n");
        OpenFile.handle("B");
        pause(5 * SETTLING_MS);
        report("The longest that the window stands still after a keystroke in 10,000 lines", round -> {
            long longest = time(() -> week.type("B at " + (9 + round % 2), "B at " + (10 - round % 2)));
            for (int look = 0; look < 100; look++) {
                longest = Math.max(longest, time(() -> act(() -> {})));
                pause(10);
            }
            return longest;
        });
    }
}
