package org.traccia.ui.model;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.traccia.dsl.files.Revision;
import org.traccia.ui.Studio;

/** A view of the model in the editor that is in front. */
public abstract class ModelView extends ViewPart {
    protected static final String NO_MODEL = "Open a .rail file.";

    private Optional<Editing> editing = Optional.empty();
    private LiveModel.Reader reader;
    private final ISelectionListener caret = (part, selection) ->
            editing.filter(current -> current.editor() == part).ifPresent(current -> caretMoved(current.caret()));
    private final IPartListener2 parts = new IPartListener2() {
        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
            followSoon();
        }

        @Override
        public void partActivated(IWorkbenchPartReference part) {
            followSoon();
        }

        @Override
        public void partClosed(IWorkbenchPartReference part) {
            followSoon();
        }

        @Override
        public void partInputChanged(IWorkbenchPartReference part) {
            followSoon();
        }
    };
    private Composite root;

    @Override
    public final void createPartControl(Composite parent) {
        root = parent;
        createContent(parent);
        cleared();
        getSite().getPage().addPartListener(parts);
        getSite().getPage().addPostSelectionListener(caret);
        followSoon();
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(parts);
        getSite().getPage().removePostSelectionListener(caret);
        editing.ifPresent(old -> old.model().unsubscribe(reader));
        editing = Optional.empty();
        super.dispose();
    }

    protected abstract void createContent(Composite parent);

    /** Forgets the last file. {@link #editing} already gives the next, if there is one. */
    protected abstract void cleared();

    /** Called on the model's thread. What it returns is run on the UI thread, if the file is still in front by then. */
    protected abstract Runnable read(Revision file, long version);

    /** Called on the UI thread in place of {@link #read} while the text has an error, with a sentence that says where. */
    protected abstract void fellBehind(String error);

    protected abstract void caretMoved(int offset);

    protected final Optional<Editing> editing() {
        return editing;
    }

    /** Has {@link #read} called again, because the user wants to see something else. */
    protected final void readAgain() {
        editing.ifPresent(current -> current.model().again(reader));
    }

    /** After a fault of our own, nothing is better than something old. */
    private Runnable readOrClear(Revision file, long version) {
        try {
            if (file.firstError().isPresent()) {
                String error = Banner.behind(file);
                return () -> fellBehind(error);
            }
            return read(file, version);
        } catch (RuntimeException e) {
            Studio.log(e);
            return this::cleared;
        }
    }

    private void followSoon() {
        Studio.onUi(root, () -> {
            Optional<Editing> next = Editing.in(getSite().getPage().getActiveEditor());
            if (!next.equals(editing)) {
                editing.ifPresent(old -> old.model().unsubscribe(reader));
                editing = next;
                cleared();
                reader = (file, version) -> {
                    Runnable show = readOrClear(file, version);
                    Studio.onUi(
                            root,
                            () -> next.filter(same -> editing.equals(next)
                                            && Editing.in(same.editor()).equals(next))
                                    .ifPresent(same -> show.run()));
                };
                next.ifPresent(current -> current.model().subscribe(reader));
            }
        });
    }
}
