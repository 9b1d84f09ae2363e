package org.traccia.ui.start;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.intro.IIntroManager;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.traccia.dsl.editing.EditRefused;
import org.traccia.ui.Studio;
import org.traccia.ui.model.Projects;

/** Makes projects and files, and shows them. A file that is there already is never replaced. */
public final class NewFiles {
    /** Something that may fail for a reason that the user should hear. */
    public interface Step {
        void run() throws CoreException, IOException;
    }

    /** In ms. */
    private static final int UNTIL_VIEWS_ARE_BACK = 200;

    private NewFiles() {}

    /** Returns whether it worked. */
    public static boolean attempt(Step step) {
        try {
            step.run();
            return true;
        } catch (CoreException | IOException | EditRefused e) {
            MessageDialog.openError(
                    Studio.page().getWorkbenchWindow().getShell(), "Traccia", Studio.literal(e.getMessage()));
            return false;
        }
    }

    public static IProject project(String name) throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
        if (!project.exists()) {
            project.create(null);
        }
        project.open(null);
        project.refreshLocal(IResource.DEPTH_ONE, null);
        return project;
    }

    public static IFile create(IContainer folder, String name, byte[] content) throws CoreException {
        IFile file = folder.getFile(IPath.fromOSString(name));
        file.create(new ByteArrayInputStream(content), false, null);
        return file;
    }

    /** It takes the place of the Welcome page, if that is open. */
    public static void show(IFile file) {
        Runnable open = () -> {
            BasicNewResourceWizard.selectAndReveal(file, Studio.page().getWorkbenchWindow());
            Projects.open(Studio.page(), Projects.pathOf(file).orElseThrow(), true);
        };
        if (closeWelcome()) {
            // An editor that opened before the views are back would never get the keyboard.
            Display.getCurrent().timerExec(UNTIL_VIEWS_ARE_BACK, open);
        } else {
            open.run();
        }
    }

    /** The project only links to the folder, so that Eclipse leaves no files of its own there. */
    static void link(Path folder) throws CoreException {
        String name = Objects.toString(folder.getFileName(), "Folder");
        IPath location = IPath.fromPath(folder);
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
        for (int n = 2;
                project.exists() && !location.equals(project.getFolder(name).getLocation());
                n++) {
            project = ResourcesPlugin.getWorkspace().getRoot().getProject(name + " " + n);
        }
        IFolder link = project(project.getName()).getFolder(name);
        if (!link.exists()) {
            link.createLink(location, IResource.NONE, null);
        }
        link.refreshLocal(IResource.DEPTH_INFINITE, null);
        Stream.of(link.members())
                .filter(member -> member instanceof IFile && member.getName().endsWith(Studio.EXTENSION))
                .findFirst()
                .ifPresentOrElse(first -> show((IFile) first), NewFiles::closeWelcome);
    }

    /** Returns whether it was open. */
    private static boolean closeWelcome() {
        IIntroManager intros = PlatformUI.getWorkbench().getIntroManager();
        return intros.getIntro() != null && intros.closeIntro(intros.getIntro());
    }
}
