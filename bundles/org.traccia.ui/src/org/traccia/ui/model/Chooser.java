package org.traccia.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A drop-down list of names, which tells only of the user's own choices. */
public final class Chooser {
    private final Combo combo;

    public Chooser(Composite parent, String caption, int width, Consumer<String> chosen) {
        new Label(parent, SWT.NONE).setText(caption);
        combo = new Combo(parent, SWT.READ_ONLY);
        combo.setEnabled(false);
        GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(combo);
        combo.addListener(SWT.Selection, event -> chosen.accept(combo.getText()));
    }

    public void show(List<String> names, Optional<String> current) {
        if (!names.equals(List.of(combo.getItems()))) {
            combo.setItems(names.toArray(String[]::new));
        }
        current.map(names::indexOf).filter(index -> index >= 0).ifPresentOrElse(combo::select, combo::deselectAll);
        combo.setEnabled(!names.isEmpty());
    }
}
