package org.traccia.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.traccia.cli.Embedded;

/** Writes a report for each model that has studies. An error or a broken expectation fails the build. */
@Mojo(name = "report", defaultPhase = LifecyclePhase.VERIFY)
public final class ReportMojo extends ModelsMojo {
    /** Where to write. Each model gets a folder of its own name. */
    @Parameter(property = "traccia.outputDirectory", defaultValue = "${project.build.directory}/traccia")
    private File outputDirectory;

    @Override
    boolean process(Path model, Optional<List<Embedded.StudyOutline>> studies) {
        if (studies.filter(List::isEmpty).isPresent()) {
            getLog().info("It has no study, so there is no report.");
            return true;
        }
        return report(model, List.of(), outputDirectory);
    }
}
