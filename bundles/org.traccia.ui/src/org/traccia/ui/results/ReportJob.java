package org.traccia.ui.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.traccia.analysis.Analysis;
import org.traccia.core.result.Report;
import org.traccia.core.result.StudyResult;
import org.traccia.core.text.OutOfMemory;
import org.traccia.dsl.files.Locations;
import org.traccia.dsl.files.Revision;
import org.traccia.generator.ReportFolder;
import org.traccia.generator.WholeFile;
import org.traccia.model.rail.Study;
import org.traccia.ui.Studio;
import org.traccia.ui.model.Banner;
import org.traccia.ui.model.LiveModel;
import org.traccia.ui.model.Projects;

/** Computes every study of a file, saved or not, and writes the report beside it. */
public final class ReportJob extends Job {
    private final LiveModel model;
    private final Consumer<Path> written;
    private final Consumer<String> refused;

    /** Tells of the report's page, or else of the reason why there is none. */
    public ReportJob(LiveModel model, Consumer<Path> written, Consumer<String> refused) {
        super("Report on " + model.path().getFileName());
        this.model = model;
        this.written = written;
        this.refused = refused;
        setUser(true);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        Revision file = model.parse();
        if (file.firstError().isPresent() || file.declarations(Study.class).isEmpty()) {
            refused.accept((file.firstError().isPresent() ? Banner.behind(file) : "There is no study in this file.")
                    + " No report was written.");
            return Status.OK_STATUS;
        }
        String name = model.path().getFileName().toString();
        Path folder = model.path()
                .resolveSibling("traccia-report")
                .resolve(name.substring(0, name.length() - Studio.EXTENSION.length()));
        try {
            ReportFolder.check(folder);
            ReportFolder.write(compute(file, name, monitor), folder);
            for (IFile saved : Projects.fileOf(model.path()).stream().toList()) {
                saved.getParent().refreshLocal(IResource.DEPTH_INFINITE, null);
            }
            written.accept(folder.resolve(ReportFolder.PAGE));
        } catch (IOException e) {
            refused.accept("The report could not be written to " + folder + ": " + WholeFile.cause(e) + ".");
        } catch (CoreException e) {
            return e.getStatus();
        } catch (RuntimeException | OutOfMemoryError e) {
            if (!OutOfMemory.caused(e)) {
                throw e;
            }
            refused.accept(OutOfMemory.message() + " No report was written.");
        }
        return Status.OK_STATUS;
    }

    private static Report compute(Revision file, String name, IProgressMonitor monitor) {
        List<Study> studies = file.declarations(Study.class);
        SubMonitor steps = SubMonitor.convert(monitor, studies.size() + 1);
        Analysis analysis = new Analysis(Locations::source);
        List<StudyResult> results = new ArrayList<>();
        for (Study study : studies) {
            steps.setTaskName(study.getName());
            results.add(analysis.prepare(study, new MonitorProgress(steps.split(1), share -> {}))
                    .compute(study.getName()));
        }
        steps.split(1);
        return new Report(
                Objects.requireNonNullElse(file.model().getTitle(), name),
                file.model().getNotes(),
                analysis.lineSheets(),
                analysis.trackPlans(),
                results);
    }
}
