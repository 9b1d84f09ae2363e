package org.traccia.ui.line;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;

/** Holds the keys that are typed on the canvas while a field for them is still on its way. */
final class TypeAhead {
    private final List<Character> keys = new ArrayList<>();
    private boolean waiting;

    void start() {
        keys.clear();
        waiting = true;
    }

    /** No field will come. */
    void cancel() {
        waiting = false;
    }

    /** Returns whether the key was held back. */
    boolean holds(Event key) {
        if (waiting && key.character != 0) {
            keys.add(key.character);
        }
        return waiting && key.character != SWT.ESC;
    }

    void replay(Text field) {
        for (char key : waiting ? keys : List.<Character>of()) {
            if (key == SWT.CR || key == SWT.ESC) {
                Event end = new Event();
                end.detail = key == SWT.CR ? SWT.TRAVERSE_RETURN : SWT.TRAVERSE_ESCAPE;
                field.notifyListeners(SWT.Traverse, end);
                break;
            }
            if (key == SWT.BS) {
                int end = field.getSelection().y;
                field.setSelection(Math.min(field.getSelection().x, Math.max(0, end - 1)), end);
                field.insert("");
            } else if (!Character.isISOControl(key)) {
                field.insert(String.valueOf(key));
            }
        }
        waiting = false;
    }
}
