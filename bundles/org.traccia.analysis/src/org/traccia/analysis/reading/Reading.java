package org.traccia.analysis.reading;

import java.util.List;
import java.util.function.Supplier;
import org.traccia.core.result.StudyResult;
import org.traccia.model.rail.Study;

/**
 * What one study is read with.
 *
 * @param wanted the figures that something will ask for by name
 * @param progress hears how far a long calculation has come
 */
public record Reading(Trace trace, Lines lines, List<String> wanted, Studies studies, ProgressSink progress) {
    /** Hears of the steps done, out of a total. */
    public interface ProgressSink {
        void done(int replications, int total);

        /** Steps other than replications. The total is 0 where it is not known. */
        default void step(int steps, int total) {}
    }

    /** For a study that is read for one purpose, and that neither has other studies within it nor takes long. */
    public static Reading alone(Trace trace, Lines lines) {
        return new Reading(
                trace,
                lines,
                List.of(),
                (study, itsLines, wanted) -> {
                    throw new IllegalStateException("A study that is read alone has no study within it.");
                },
                (steps, total) -> {});
    }

    /** Reads another study, for a sweep or a comparison. */
    public interface Studies {
        Supplier<StudyResult> prepare(Study study, Lines lines, List<String> wanted);
    }
}
