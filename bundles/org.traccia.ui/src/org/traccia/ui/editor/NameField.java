package org.traccia.ui.editor;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;
import org.traccia.ui.Studio;

/**
 * Asks for a new name, under the cursor. It lies within the editor's own window, since the keys that are on their way to a dialog
 * are lost when it closes.
 */
final class NameField {
    private final StyledText text;
    private final Consumer<String> use;
    private final Composite box;
    private final Text field;
    private final Listener leave = event -> close();
    private boolean closed;

    private NameField(StyledText text, Consumer<String> use) {
        this.text = text;
        this.use = use;
        box = new Composite(text, SWT.BORDER);
        GridLayoutFactory.swtDefaults().applyTo(box);
        field = new Text(box, SWT.BORDER);
        GridDataFactory.fillDefaults().applyTo(field);
        new Label(box, SWT.NONE).setText("Enter renames it in every file. Esc cancels.");
    }

    /** Enter gives the name to its user. Escape, or a click in the text, gives none. */
    static void open(StyledText text, String old, Consumer<String> use) {
        Stream.of(text.getChildren())
                .map(child -> child.getData())
                .filter(NameField.class::isInstance)
                .forEach(other -> ((NameField) other).close());
        new NameField(text, use).show(old);
    }

    private void show(String old) {
        box.setData(this);
        place();
        field.setText(old);
        field.addListener(SWT.Traverse, this::traversed);
        // The editor's keys, such as Home and Ctrl+V, would act on the text behind the field.
        field.addListener(SWT.FocusIn, event -> bindKeys(false));
        field.addListener(SWT.FocusOut, event -> bindKeys(true));
        field.addListener(SWT.Dispose, event -> {
            if (!closed) {
                bindKeys(true);
            }
        });
        text.addListener(SWT.MouseDown, leave);
        field.setFocus();
        field.selectAll();
        bindKeys(false);
    }

    /** Above the line if there is no room below it. */
    private void place() {
        text.showSelection();
        Point cursor = text.getLocationAtOffset(text.getSelection().x);
        Point size = box.computeSize(SWT.DEFAULT, SWT.DEFAULT);
        Rectangle room = text.getClientArea();
        int below = cursor.y + text.getLineHeight();
        box.setBounds(
                Math.max(0, Math.min(cursor.x, room.width - size.x)),
                below + size.y <= room.height ? below : Math.max(0, cursor.y - size.y),
                size.x,
                size.y);
    }

    private void traversed(Event key) {
        boolean entered = key.detail == SWT.TRAVERSE_RETURN;
        if (entered || key.detail == SWT.TRAVERSE_ESCAPE) {
            // A traversal that leads nowhere uses up the key.
            key.detail = SWT.TRAVERSE_NONE;
            key.doit = true;
            String name = field.getText();
            close();
            if (entered && !name.isBlank()) {
                use.accept(name);
            }
        }
    }

    private void close() {
        if (!closed) {
            closed = true;
            text.removeListener(SWT.MouseDown, leave);
            text.forceFocus();
            box.setVisible(false);
            bindKeys(true);
            Studio.onUi(box, box::dispose);
        }
    }

    private static void bindKeys(boolean bound) {
        PlatformUI.getWorkbench().getService(IBindingService.class).setKeyFilterEnabled(bound);
    }
}
