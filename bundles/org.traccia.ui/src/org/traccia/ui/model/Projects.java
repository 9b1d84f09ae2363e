package org.traccia.ui.model;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.traccia.dsl.editing.EditRefused;
import org.traccia.dsl.files.Problem;
import org.traccia.dsl.files.RailFiles;
import org.traccia.dsl.files.Revision;
import org.traccia.dsl.ide.Problems;
import org.traccia.dsl.resource.Workspace;
import org.traccia.ui.Studio;

/** The model files of the projects. Those that are not open are checked whenever one of their project changes. */
public final class Projects {
    /** The projects' files, with the text of the open editors. */
    public static final Workspace WORKSPACE = new Workspace() {
        @Override
        public Optional<String> unsaved(Path file) {
            return LiveModel.of(file).map(LiveModel::text);
        }

        @Override
        public List<Path> files() {
            Set<Path> files = new TreeSet<>();
            models(ResourcesPlugin.getWorkspace().getRoot())
                    .forEach(file -> pathOf(file).ifPresent(files::add));
            LiveModel.all()
                    .forEach(open -> files.addAll(Workspace.modelsIn(open.path().getParent(), 1)));
            return List.copyOf(files);
        }
    };

    /** In ms. */
    private static final int PAUSE = 300;

    private static final Set<IProject> WAITING = ConcurrentHashMap.newKeySet();
    private static final Job CHECK = Studio.systemJob("Checking models", Projects::checkWaiting);

    private Projects() {}

    /** Checks every project now, and from now on. */
    public static void watch() {
        ResourcesPlugin.getWorkspace()
                .addResourceChangeListener(
                        event -> {
                            for (IResourceDelta project : event.getDelta().getAffectedChildren()) {
                                if (touchesAModel(project)) {
                                    checkSoon(project.getResource().getProject());
                                    LiveModel.all().forEach(LiveModel::importsMayHaveChanged);
                                }
                            }
                        },
                        IResourceChangeEvent.POST_CHANGE);
        Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects()).forEach(Projects::checkSoon);
    }

    public static Optional<Path> pathOf(IResource resource) {
        return Optional.ofNullable(resource.getLocation()).map(location -> Workspace.canonical(location.toPath()));
    }

    public static Optional<Path> pathOf(IFileStore store) {
        return Optional.ofNullable(store)
                .map(IFileStore::toURI)
                .filter(uri -> EFS.SCHEME_FILE.equals(uri.getScheme()))
                .map(uri -> Workspace.canonical(new File(uri).toPath()));
    }

    /** The project's file that a path is, even by way of a link. */
    public static Optional<IFile> fileOf(Path path) {
        return fileOf(path, ResourcesPlugin.getWorkspace().getRoot());
    }

    public static Optional<IFile> fileOf(Path path, IContainer within) {
        return models(within).stream()
                .filter(file -> pathOf(file).equals(Optional.of(path)))
                .findFirst();
    }

    /** Opens a model file, whether or not it is in a project. */
    public static ITextEditor open(IWorkbenchPage page, Path path, boolean activate) {
        // A file can be in two projects, or have left its own. A second text of it would not have the unsaved changes.
        IEditorInput input = editing(page, path)
                .map(open -> open.editor().getEditorInput())
                .or(() -> fileOf(path).map(FileEditorInput::new))
                .orElseGet(
                        () -> new FileStoreEditorInput(EFS.getLocalFileSystem().fromLocalFile(path.toFile())));
        try {
            return Adapters.adapt(
                    page.openEditor(
                            input,
                            "org.eclipse.ui.genericeditor.GenericEditor",
                            activate,
                            IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT),
                    ITextEditor.class);
        } catch (PartInitException e) {
            throw new EditRefused(path.getFileName() + " cannot be opened. " + e.getMessage());
        }
    }

    /** The editor in front, if it has the file, or else any that has. */
    private static Optional<Editing> editing(IWorkbenchPage page, Path path) {
        return Stream.concat(Stream.ofNullable(page.getActiveEditor()), Editing.textEditors())
                .flatMap(editor -> Editing.in(editor).stream())
                .filter(open -> open.model().path().equals(path))
                .findFirst();
    }

    static void checkSoon(IProject project) {
        if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
            WAITING.add(project);
            CHECK.schedule(PAUSE);
        }
    }

    private static void checkWaiting(IProgressMonitor monitor) {
        for (IProject project : List.copyOf(WAITING)) {
            WAITING.remove(project);
            models(project)
                    .forEach(file -> pathOf(file)
                            .filter(path -> !PlatformUI.getWorkbench().isClosing()
                                    && LiveModel.of(path).isEmpty())
                            .ifPresent(path -> check(file, path)));
        }
    }

    /** If the file has been opened meanwhile, its editor knows better. */
    private static void check(IFile file, Path path) {
        try {
            Revision revision = Studio.language().open(path, WORKSPACE);
            List<Problem> problems = Problems.of(revision);
            if (LiveModel.of(path).isEmpty()) {
                Markers.put(file, problems, revision::lineOf);
            }
        } catch (IOException e) {
            Markers.put(file, List.of(RailFiles.unreadable(e)), offset -> 1);
        }
    }

    /** Whether a model file came, went or changed. Its markers do not count. */
    public static boolean touchesAModel(IResourceDelta delta) {
        boolean changed = delta.getKind() != IResourceDelta.CHANGED || (delta.getFlags() & IResourceDelta.CONTENT) != 0;
        return changed && delta.getResource().getName().endsWith(Studio.EXTENSION)
                || Stream.of(delta.getAffectedChildren()).anyMatch(Projects::touchesAModel);
    }

    private static List<IFile> models(IContainer folder) {
        List<IFile> files = new ArrayList<>();
        try {
            folder.accept(
                    proxy -> {
                        if (proxy.getType() == IResource.FILE && proxy.getName().endsWith(Studio.EXTENSION)) {
                            files.add((IFile) proxy.requestResource());
                        }
                        return proxy.isAccessible();
                    },
                    IResource.NONE);
        } catch (CoreException closedOrDeleted) {
            return List.of();
        }
        return files;
    }
}
