package org.traccia.dsl.editing;

import java.util.Comparator;
import java.util.List;
import org.eclipse.xtext.util.ITextRegion;

/** New text for a range. The edits of one change do not overlap, and all count offsets in the old text. */
public record TextEdit(int offset, int length, String text) {
    public static TextEdit replace(ITextRegion range, String text) {
        return new TextEdit(range.getOffset(), range.getLength(), text);
    }

    public static TextEdit insert(int offset, String text) {
        return new TextEdit(offset, 0, text);
    }

    public static String apply(String text, List<TextEdit> edits) {
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (TextEdit edit : inOrder(edits)) {
            result.append(text, done, edit.offset).append(edit.text);
            done = edit.end();
        }
        return result.append(text, done, text.length()).toString();
    }

    /** Insertions at one spot keep their order, and come before a replacement that starts there. */
    public static List<TextEdit> inOrder(List<TextEdit> edits) {
        return edits.stream()
                .sorted(Comparator.comparingInt(TextEdit::offset).thenComparingInt(TextEdit::length))
                .toList();
    }

    public int end() {
        return offset + length;
    }
}
