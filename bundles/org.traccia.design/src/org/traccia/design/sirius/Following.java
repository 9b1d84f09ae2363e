package org.traccia.design.sirius;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.traccia.design.text.Rebase;
import org.traccia.design.text.SemanticResource;
import org.traccia.ui.Notice;
import org.traccia.ui.files.Copies;
import org.traccia.ui.files.OpenTexts;
import org.traccia.ui.model.Projects;

/**
 * Has Sirius follow the disk without losing unsaved edits, where it would only offer to drop them. They stay in the diagrams if
 * they can, and else go to the text editor.
 */
public final class Following {
    static final String DISCARDED = "CHANGES_CANCELED";

    private static final AtomicBoolean WATCHING = new AtomicBoolean();

    private Following() {}

    /** Starts once, if there is a Sirius. */
    public static void watch() {
        if (Sirius.isInstalled() && !WATCHING.getAndSet(true)) {
            ResourcesPlugin.getWorkspace()
                    .addResourceChangeListener(
                            Following::changed,
                            IResourceChangeEvent.POST_CHANGE
                                    | IResourceChangeEvent.PRE_CLOSE
                                    | IResourceChangeEvent.PRE_DELETE);
        }
    }

    /** Looks at the disk once Sirius has done what it does itself. */
    public static void soon() {
        if (Sirius.isInstalled()) {
            Job.createSystem("Following the files", (ICoreRunnable) monitor -> {
                        IWorkspace workspace = ResourcesPlugin.getWorkspace();
                        workspace.run((ICoreRunnable) same -> OpenTexts.later(Following::catchUp), monitor);
                    })
                    .schedule();
        }
    }

    private static void changed(IResourceChangeEvent event) {
        if (event.getType() != IResourceChangeEvent.POST_CHANGE) {
            edited().stream()
                    .filter(file -> file.inProject()
                            .filter(found -> found.getProject().equals(event.getResource()))
                            .isPresent())
                    .forEach(file -> handOver(file, file.path(), "its project is no longer open."));
        } else if (Projects.touchesAModel(event.getDelta())) {
            for (SemanticResource file : edited()) {
                file.inProject()
                        .map(found -> event.getDelta().findMember(found.getFullPath()))
                        .filter(delta -> delta.getKind() == IResourceDelta.REMOVED)
                        .ifPresent(delta -> removed(file, delta));
            }
            soon();
        }
    }

    private static void removed(SemanticResource file, IResourceDelta delta) {
        Optional<Path> moved = Optional.ofNullable(delta.getMovedToPath())
                .map(ResourcesPlugin.getWorkspace().getRoot()::getFile)
                .flatMap(Projects::pathOf);
        handOver(file, moved.orElse(file.path()), moved.isPresent() ? "it has moved." : "it was deleted.");
    }

    private static List<SemanticResource> edited() {
        return Sessions.all()
                .flatMap(Sessions::files)
                .filter(file -> file.isModified() && file.unsaved().isPresent())
                .toList();
    }

    private static void catchUp() {
        for (Sirius session : Sessions.all().toList()) {
            List<SemanticResource> files = Sessions.files(session).toList();
            List<SemanticResource> behind =
                    files.stream().filter(SemanticResource::isBehind).toList();
            if (behind.stream().anyMatch(file -> file.unsaved().isPresent())) {
                restartHistory(session);
            }
            // Sirius overlooks a change that follows a save of its own which wrote nothing.
            behind.stream().filter(SemanticResource::isBehind).forEach(file -> tell(session, file, DISCARDED));
            files.stream()
                    .filter(SemanticResource::isHandedOver)
                    .forEach(file -> tell(
                            session,
                            file,
                            file.inProject().filter(found -> !found.exists()).isPresent() ? "DELETED" : DISCARDED));
        }
    }

    /**
     * Undo, and closing without saving, must lead back to the text that the disk has now, and no further. So the history starts
     * afresh from there, with all unsaved edits as its one step.
     */
    static void restartHistory(Sirius session) {
        EditingDomain domain = Sessions.domain(session);
        List<SemanticResource> edited = Sessions.files(session)
                .filter(file -> file.unsaved().isPresent())
                .toList();
        if (edited.isEmpty()) {
            domain.getCommandStack().flush();
            return;
        }
        try {
            Rebase rebase = new Rebase(edited);
            if (rebase.isPossible()) {
                Sessions.change(domain, "Read the files", rebase::toDisk);
                domain.getCommandStack().flush();
                Sessions.change(domain, "Unsaved edits", rebase::toMerged);
                Notice.tell("The diagrams now have the text that was saved, and their own unsaved edits.");
                return;
            }
        } catch (IOException unreadable) {
            Notice.warn("A file of the diagrams cannot be read: " + unreadable.getMessage());
        }
        for (SemanticResource file : edited) {
            String copy = Copies.keepUnsaved(file.path(), file.unsaved().orElseThrow());
            handOver(file, file.path(), "the saved text clashes with them or has a syntax error. " + copy);
        }
        soon();
    }

    /** Any thread may do this. */
    static void handOver(SemanticResource file, Path to, String reason) {
        OpenTexts.takeOver(
                to,
                file.savedText(),
                file.handOver(),
                "The diagrams' unsaved edits to " + to.getFileName() + " are now in its text editor, because "
                        + reason);
    }

    private static void tell(Sirius session, SemanticResource file, String status) {
        session.call(
                "statusesChanged",
                List.of(Sirius.type("common.tools.api.resource.ResourceSyncClient$ResourceStatusChange")
                        .create(file, status(status), status("CHANGED"))
                        .value()));
    }

    static Object status(String name) {
        return Sirius.type("common.tools.api.resource.ResourceSetSync$ResourceStatus")
                .constant(name)
                .value();
    }
}
