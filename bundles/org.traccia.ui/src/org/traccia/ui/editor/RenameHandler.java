package org.traccia.ui.editor;

import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.traccia.dsl.editing.EditRefused;
import org.traccia.dsl.editing.Occurrences;
import org.traccia.dsl.editing.Patch;
import org.traccia.dsl.files.Revision;
import org.traccia.dsl.ide.Navigation;
import org.traccia.model.rail.Named;
import org.traccia.ui.model.Editing;
import org.traccia.ui.model.Patches;

/** Renames what the cursor is on, in every file. */
public final class RenameHandler extends ModelHandler {
    @Override
    protected void execute(Editing editing, Shell shell) {
        editing.page().activate(editing.editor());
        int caret = editing.caret();
        String text = editing.model().document().get();
        ask(
                editing,
                shell,
                file -> Occurrences.namedAt(file, caret)
                        .map(Named::getName)
                        .orElseThrow(() -> new EditRefused("Put the cursor on a name first.")),
                old -> NameField.open((StyledText) editing.editor().getAdapter(Control.class), old, name -> {
                    if (!name.equals(old)) {
                        ask(
                                editing,
                                shell,
                                file -> rename(editing, file, text, caret, name),
                                patch -> Patches.apply(patch, editing.page()));
                    }
                }));
    }

    private static Patch rename(Editing editing, Revision file, String seen, int caret, String name) {
        if (!editing.model().document().get().equals(seen)) {
            throw new EditRefused("The text has changed meanwhile. Try again.");
        }
        return Navigation.rename(file, caret, name);
    }
}
