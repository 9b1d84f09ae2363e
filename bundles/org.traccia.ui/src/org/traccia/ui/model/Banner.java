package org.traccia.ui.model;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.traccia.dsl.files.Revision;
import org.traccia.ui.Studio;

/** A line of text above a view's content. An alert is set off by colour, so that old figures are not taken for current. */
public final class Banner {
    private static final Color ALERT_PAPER = new Color(255, 240, 194);
    private static final Color ALERT_INK = new Color(31, 41, 51);

    private final CLabel label;

    public Banner(Composite parent) {
        label = new CLabel(parent, SWT.NONE);
        label.setMargins(4, 1, 4, 1);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .applyTo(label);
    }

    /** What to say while a view shows an earlier state. */
    public static String behind(Revision file) {
        return "The text has an error on line "
                + file.lineOf(file.firstError().orElseThrow().offset()) + ".";
    }

    public void say(String text) {
        show(text, label.getParent().getBackground(), label.getParent().getForeground());
    }

    public void alert(String text) {
        show(text, ALERT_PAPER, ALERT_INK);
    }

    private void show(String text, Color paper, Color ink) {
        label.setBackground(paper);
        label.setForeground(ink);
        label.setText(Studio.literal(text));
        label.setToolTipText(text.isEmpty() ? null : Studio.literal(text));
    }
}
