package org.traccia.ui.editor;

import java.nio.file.Path;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ListDialog;
import org.eclipse.xtext.util.ITextRegion;
import org.traccia.core.text.Words;
import org.traccia.dsl.editing.EditRefused;
import org.traccia.dsl.editing.Occurrence;
import org.traccia.dsl.files.Revision;
import org.traccia.dsl.ide.Navigation;
import org.traccia.ui.model.Editing;

/** Lists the uses of the name at the cursor, and goes to one. */
public final class ReferencesHandler extends ModelHandler {
    private record Use(Path file, ITextRegion range, String label) {}

    @Override
    protected void execute(Editing editing, Shell shell) {
        int caret = editing.caret();
        ask(
                editing,
                shell,
                file -> Navigation.references(file, caret).stream()
                        .map(ReferencesHandler::use)
                        .toList(),
                uses -> {
                    if (uses.isEmpty()) {
                        throw new EditRefused("Put the cursor on a name first.");
                    }
                    ListDialog dialog = new ListDialog(shell);
                    dialog.setTitle("References");
                    dialog.setMessage("The name stands in " + Words.count(uses.size(), "place") + ":");
                    dialog.setContentProvider(ArrayContentProvider.getInstance());
                    dialog.setLabelProvider(LabelProvider.createTextProvider(use -> ((Use) use).label()));
                    dialog.setInput(uses);
                    dialog.setWidthInChars(110);
                    dialog.setHelpAvailable(false);
                    if (dialog.open() == Window.OK
                            && dialog.getResult().length > 0
                            && dialog.getResult()[0] instanceof Use chosen) {
                        Links.show(chosen.file(), chosen.range());
                    }
                });
    }

    private static Use use(Occurrence found) {
        Revision file = found.file();
        int offset = found.range().getOffset();
        String line = file.text()
                .substring(file.text().lastIndexOf('\n', offset) + 1)
                .lines()
                .findFirst()
                .orElseThrow();
        return new Use(
                Navigation.pathOf(file),
                found.range(),
                file.file().getFileName() + ":" + file.lineOf(offset) + "   " + line.strip());
    }
}
