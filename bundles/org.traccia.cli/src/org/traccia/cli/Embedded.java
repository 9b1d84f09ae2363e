package org.traccia.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.traccia.core.text.OutOfMemory;
import org.traccia.dsl.files.LoadedFiles;
import org.traccia.model.rail.Expectation;
import org.traccia.model.rail.Study;

/** The command line within another program's JVM. It is for the Maven plug-in, and is not API. */
public final class Embedded {
    private static final String OPTIONS = "MAVEN_OPTS";

    private Embedded() {}

    /** A study of a model, and whether it has an {@code expect}. */
    public record StudyOutline(String name, boolean expects) {}

    /** Runs a command, and returns whether all went well. */
    public static boolean run(PrintWriter out, PrintWriter err, List<String> arguments) {
        return Main.run(out, err, OPTIONS, arguments) == Exit.OK;
    }

    /** Absent if the model has errors. */
    public static Optional<List<StudyOutline>> studies(Path file) throws InterruptedException, ExecutionException {
        LoadedFiles loaded = Language.files().load(List.of(file));
        return loaded.hasErrors()
                ? Optional.empty()
                : Optional.of(loaded.models().get(0).studies().stream()
                        .map(Embedded::outline)
                        .toList());
    }

    /** What to tell the user, if a failure comes of a lack of memory. */
    public static Optional<String> lackOfMemory(Throwable failure) {
        return OutOfMemory.caused(failure)
                ? Optional.of("Out of memory. " + OutOfMemory.advice(OPTIONS))
                : Optional.empty();
    }

    private static StudyOutline outline(Study study) {
        return new StudyOutline(study.getName(), study.getClaims().stream().anyMatch(Expectation.class::isInstance));
    }
}
