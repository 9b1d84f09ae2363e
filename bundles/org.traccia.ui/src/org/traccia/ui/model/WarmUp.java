package org.traccia.ui.model;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.traccia.analysis.Analysis;
import org.traccia.diagram.Findings;
import org.traccia.diagram.Inquiry;
import org.traccia.diagram.Schematic;
import org.traccia.dsl.files.Locations;
import org.traccia.dsl.files.Revision;
import org.traccia.dsl.ide.Colouring;
import org.traccia.dsl.ide.Outline;
import org.traccia.dsl.ide.completion.Completions;
import org.traccia.model.rail.Study;

/** Goes through the first model a few times while its user reads it. Java is then up to speed for the first keystroke. */
final class WarmUp {
    private static final int ROUNDS = 10;
    /** In ms. */
    private static final int PAUSE = 500;

    private static final int LONGEST = 2500;
    private static final AtomicBoolean DONE = new AtomicBoolean();

    private WarmUp() {}

    static void once(LiveModel model) {
        if (!DONE.getAndSet(true)) {
            Job job = Job.createSystem("Warming up", (ICoreRunnable) monitor -> {
                long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(LONGEST);
                for (int round = 0;
                        round < ROUNDS
                                && System.nanoTime() < end
                                && !PlatformUI.getWorkbench().isClosing();
                        round++) {
                    use(model.parse());
                }
            });
            job.setPriority(Job.DECORATE);
            job.schedule(PAUSE);
        }
    }

    private static void use(Revision file) {
        Colouring.of(file);
        Outline.of(file);
        Outline.folds(file);
        Completions.at(file, file.text().lastIndexOf('}') + 1);
        if (file.firstError().isEmpty()) {
            file.declarations(Study.class).stream()
                    .filter(Analysis::isQuick)
                    .limit(1)
                    .forEach(study -> new Analysis(Locations::source)
                            .prepare(study, (name, done, total) -> {})
                            .compute(study.getName()));
            Schematic.lines(file).stream()
                    .limit(1)
                    .filter(line -> Schematic.of(file, line).isPresent())
                    .forEach(line -> new Inquiry(file, line, Findings.Choice.ANY).findings());
        }
    }
}
