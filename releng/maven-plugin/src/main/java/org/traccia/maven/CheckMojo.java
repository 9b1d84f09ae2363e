package org.traccia.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.traccia.cli.Embedded;

/** Fails the build on an error in a model, or on a broken expectation. It computes only studies that have one. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.TEST)
public final class CheckMojo extends ModelsMojo {
    /** Where the reports on those studies go, to show why an expectation broke. */
    @Parameter(defaultValue = "${project.build.directory}/traccia-check", readonly = true)
    private File evidence;

    @Override
    boolean process(Path model, Optional<List<Embedded.StudyOutline>> studies) {
        List<String> tests = studies.orElse(List.of()).stream()
                .filter(Embedded.StudyOutline::expects)
                .map(Embedded.StudyOutline::name)
                .toList();
        return run(List.of("check", model.toString())) && (tests.isEmpty() || report(model, tests, evidence));
    }
}
