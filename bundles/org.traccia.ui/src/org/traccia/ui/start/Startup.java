package org.traccia.ui.start;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.traccia.dsl.resource.Workspace;
import org.traccia.ui.files.OpenTexts;
import org.traccia.ui.model.Projects;

/** Starts watching the projects and the open texts, and opens the folder that {@code traccia studio} was given. */
public final class Startup implements IStartup {
    private static final Optional<Path> FOLDER = Optional.ofNullable(System.getProperty("traccia.folder"))
            .filter(name -> !name.isEmpty())
            .map(Path::of);

    @Override
    public void earlyStartup() {
        Projects.watch();
        PlatformUI.getWorkbench().getDisplay().asyncExec(OpenTexts::watch);
        FOLDER.ifPresent(folder -> PlatformUI.getWorkbench()
                .getDisplay()
                .asyncExec(() -> NewFiles.attempt(() -> NewFiles.link(Workspace.canonical(folder)))));
    }
}
