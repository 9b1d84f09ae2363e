package org.traccia.ui.editor;

import org.eclipse.swt.widgets.Shell;
import org.traccia.dsl.editing.EditRefused;
import org.traccia.dsl.editing.Patch;
import org.traccia.dsl.ide.Formatting;
import org.traccia.ui.model.Banner;
import org.traccia.ui.model.Editing;
import org.traccia.ui.model.Patches;

/** Formats the file. */
public final class FormatHandler extends ModelHandler {
    @Override
    protected void execute(Editing editing, Shell shell) {
        ask(
                editing,
                shell,
                file -> {
                    if (file.hasSyntaxErrors()) {
                        throw new EditRefused(Banner.behind(file) + " Mend it before you format the file.");
                    }
                    return Patch.of(file, Formatting.of(file));
                },
                patch -> Patches.apply(patch, editing.page()));
    }
}
