package org.traccia.ui;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.notifications.NotificationPopup;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** News in a corner of the window. Unlike a dialog, it takes no keys from someone who is typing. Any thread may give it. */
public final class Notice {
    private static final int WIDTH = 360;
    /** In ms. */
    private static final int BRIEFLY = 8000;

    private static final int UNTIL_CLOSED = 0;

    private Notice() {}

    /** For what needs no answer. It goes away by itself. */
    public static void tell(String message) {
        show(message, BRIEFLY);
    }

    /** It stays until the user closes it, and is logged. */
    public static void warn(String message) {
        if (Platform.isRunning()) {
            ILog.of(Notice.class).warn(message);
        }
        show(message, UNTIL_CLOSED);
    }

    private static void show(String message, int time) {
        Studio.onUi(() -> NotificationPopup.forShell(
                        Studio.page().getWorkbenchWindow().getShell())
                .title("Traccia", true)
                .content(parent -> content(parent, message))
                .delay(time)
                .open());
    }

    private static Control content(Composite parent, String message) {
        GridLayoutFactory.fillDefaults().applyTo(parent);
        Label label = new Label(parent, SWT.WRAP);
        label.setText(Studio.literal(message));
        GridDataFactory.fillDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(label);
        return label;
    }
}
