package org.traccia.ui.files;

import java.util.List;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.TextSelection;
import org.eclipse.ui.texteditor.ITextEditor;
import org.traccia.dsl.editing.TextEdit;

/** Where someone was typing, so that the next key still lands there after lines have come and gone above. */
record Cursor(ITextEditor editor, ITextSelection selection) {
    Cursor(ITextEditor editor) {
        this(editor, (ITextSelection) editor.getSelectionProvider().getSelection());
    }

    void restore(String before, String after) {
        List<TextEdit> edits = Lines.of(before).editsTo(Lines.of(after));
        int start = moved(selection.getOffset(), edits);
        int end = moved(selection.getOffset() + selection.getLength(), edits);
        // A selection over new text would have the next key remove it.
        editor.getSelectionProvider()
                .setSelection(new TextSelection(start, end - start == selection.getLength() ? end - start : 0));
    }

    private static int moved(int offset, List<TextEdit> edits) {
        int shift = 0;
        for (TextEdit edit : edits) {
            if (edit.end() <= offset) {
                shift += edit.text().length() - edit.length();
            } else if (edit.offset() < offset) {
                return shift + Math.min(offset, edit.offset() + edit.text().length());
            }
        }
        return offset + shift;
    }
}
