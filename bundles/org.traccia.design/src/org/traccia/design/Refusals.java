package org.traccia.design;

import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;
import org.traccia.dsl.editing.EditRefused;

/** Tells the user why something was not done. Sirius itself would only log it. */
public final class Refusals {
    private Refusals() {}

    /** Runs an edit. With no workbench to show a refusal in, it is thrown on. */
    public static void shownFor(Runnable edit) {
        try {
            edit.run();
        } catch (EditRefused refusal) {
            if (!show(refusal.getMessage())) {
                throw refusal;
            }
        }
    }

    /** Returns whether there is a workbench. The message does not hold up whoever sends it. */
    public static boolean show(String message) {
        if (Platform.isRunning() && PlatformUI.isWorkbenchRunning()) {
            StatusManager.getManager()
                    .handle(new Status(IStatus.WARNING, DesignPlugin.ID, message), StatusManager.SHOW);
            return true;
        }
        return false;
    }
}
