package org.traccia.design.tests;

import static org.traccia.design.tests.Modelling.node;
import static org.traccia.ui.tests.Stopwatch.measure;
import static org.traccia.ui.tests.User.act;
import static org.traccia.ui.tests.User.until;

import java.util.concurrent.TimeUnit;
import org.eclipse.sirius.diagram.DDiagram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.traccia.ui.tests.OpenFile;
import org.traccia.ui.tests.User;

/** Prints how long a user of Sirius waits. It is no test, and runs only when it is named: see docs/sirius.md. */
@ExtendWith(User.class)
class SiriusBenchmark {
    @Test
    void onTurinModane() {
        OpenFile example = OpenFile.turinModane();
        long start = System.nanoTime();
        Modelling project = Modelling.of(example);
        System.out.println("Open in Sirius: " + TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) + " ms");
        DDiagram studies = project.open("turin-modane: studies", DDiagram.class);
        until("the long studies", () -> Modelling.isComputed(studies));
        DDiagram line = project.open("TurinModane: line", DDiagram.class);
        measure(
                "An edit, until every open representation shows it",
                round -> {
                    project.edit(Modelling.item(node(line, "Station", "Oulx"), " km"), "72." + (700 + round));
                    // Whatever the edit has queued goes first.
                    act(() -> {});
                },
                () -> until("the long studies", () -> Modelling.isComputed(studies)));
        Modelling.closeAll();
    }
}
