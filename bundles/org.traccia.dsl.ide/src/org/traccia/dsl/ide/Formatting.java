package org.traccia.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import org.traccia.dsl.editing.TextEdit;
import org.traccia.dsl.files.Revision;
import org.traccia.dsl.formatting.RailFormatter;

/** Formats by many small edits, so that the cursor, the folds and the markers stay where they are. */
public final class Formatting {
    private Formatting() {}

    /** None for a text with syntax errors. */
    public static List<TextEdit> of(Revision file) {
        String before = file.text();
        String after = file.files().service(RailFormatter.class).format(before);
        List<TextEdit> edits = new ArrayList<>();
        int old = 0;
        int fresh = 0;
        // The two texts differ only in their runs of white space.
        while (old < before.length() || fresh < after.length()) {
            int oldEnd = skipSpace(before, old);
            int freshEnd = skipSpace(after, fresh);
            if (!before.substring(old, oldEnd).equals(after.substring(fresh, freshEnd))) {
                edits.add(new TextEdit(old, oldEnd - old, after.substring(fresh, freshEnd)));
            }
            old = Math.min(before.length(), oldEnd + 1);
            fresh = Math.min(after.length(), freshEnd + 1);
        }
        return TextEdit.apply(before, edits).equals(after) ? edits : List.of(new TextEdit(0, before.length(), after));
    }

    private static int skipSpace(String text, int from) {
        int at = from;
        while (at < text.length()
                && (Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at)))) {
            at++;
        }
        return at;
    }
}
