package org.traccia.ui.editor;

import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.traccia.dsl.files.Revision;
import org.traccia.ui.Studio;
import org.traccia.ui.model.Editing;

/** A command on the model in the active editor. */
public abstract class ModelHandler extends AbstractHandler {
    @Override
    public final Object execute(ExecutionEvent event) {
        Editing.in(HandlerUtil.getActiveEditor(event))
                .ifPresent(editing -> execute(editing, HandlerUtil.getActiveShell(event)));
        return null;
    }

    protected abstract void execute(Editing editing, Shell shell);

    /**
     * Works something out and uses it, before the next key is read: that key may be meant for a dialog, or for the new text.
     * A refusal is shown to the user.
     */
    protected static <T> void ask(Editing editing, Shell shell, Function<Revision, T> question, Consumer<T> use) {
        try {
            use.accept(question.apply(editing.model().parse()));
        } catch (RuntimeException failure) {
            MessageDialog.openWarning(shell, "Traccia", Studio.literal(Studio.explain(failure)));
        }
    }
}
