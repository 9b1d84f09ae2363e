package org.traccia.ui.editor;

import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.traccia.dsl.editing.EditRefused;
import org.traccia.dsl.editing.Occurrences;
import org.traccia.dsl.ide.Navigation;
import org.traccia.model.rail.Named;
import org.traccia.ui.model.Editing;
import org.traccia.ui.model.Patches;

/** Renames what the cursor is on, in every file. */
public final class RenameHandler extends ModelHandler {
    @Override
    protected void execute(Editing editing, Shell shell) {
        int caret = editing.caret();
        ask(
                editing,
                shell,
                file -> Occurrences.namedAt(file, caret)
                        .map(Named::getName)
                        .orElseThrow(() -> new EditRefused("Put the cursor on a name first.")),
                old -> {
                    InputDialog dialog = new InputDialog(
                            shell,
                            "Rename",
                            "New name, here and in every file that uses it:",
                            old,
                            name -> name.isBlank() ? "" : null);
                    if (dialog.open() == Window.OK && !dialog.getValue().equals(old)) {
                        ask(
                                editing,
                                shell,
                                file -> Navigation.rename(file, caret, dialog.getValue()),
                                patch -> Patches.apply(patch, editing.page()));
                    }
                });
    }
}
