package org.traccia.design.sirius;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.traccia.design.Refusals;
import org.traccia.ui.Studio;

/** Turns the selected model file, or the one that is being edited, into a modelling project with its diagrams open. */
public final class OpenHandler extends AbstractHandler {
    private static final String PERSPECTIVE = "org.eclipse.sirius.ui.tools.perspective.modeling";

    @Override
    public Object execute(ExecutionEvent event) {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
        Optional<IFile> chosen = Stream.of(
                        HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(),
                        HandlerUtil.getActiveEditorInput(event))
                .map(source -> Adapters.adapt(source, IFile.class))
                .filter(file -> file != null && file.getName().endsWith(Studio.EXTENSION))
                .findFirst();
        if (!Sirius.isInstalled() || chosen.isEmpty()) {
            Refusals.show(
                    Sirius.isInstalled()
                            ? "Open or select a .rail file of a project first."
                            : "Eclipse Sirius is not installed here.");
        } else if (IDE.saveAllEditors(new IResource[] {chosen.get().getProject()}, true)) {
            Job job = Job.create("Opening " + chosen.get().getName() + " in Sirius", (ICoreRunnable) monitor -> {
                ModellingProject project = new ModellingProject(chosen.get(), monitor);
                Studio.onUi(window.getShell(), () -> {
                    window.getActivePage()
                            .setPerspective(window.getWorkbench()
                                    .getPerspectiveRegistry()
                                    .findPerspectiveWithId(PERSPECTIVE));
                    project.show();
                });
            });
            job.setUser(true);
            job.schedule();
        }
        return null;
    }
}
