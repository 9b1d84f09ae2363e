package org.traccia.ui.results;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;
import org.traccia.ui.Studio;
import org.traccia.ui.editor.ModelHandler;
import org.traccia.ui.model.Editing;

/** Writes the report, and opens it in the browser. */
public final class ReportHandler extends ModelHandler {
    @Override
    protected void execute(Editing editing, Shell shell) {
        new ReportJob(
                        editing.model(),
                        page -> Studio.onUi(shell, () -> {
                            if (!Program.launch(page.toString())) {
                                MessageDialog.openInformation(
                                        shell, "Report", Studio.literal("No browser was found. The report is " + page));
                            }
                        }),
                        reason -> Studio.onUi(
                                shell, () -> MessageDialog.openWarning(shell, "Report", Studio.literal(reason))))
                .schedule();
    }
}
