package org.traccia.dsl.ide.server;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/**
 * A text that is open in the editor.
 *
 * @param uri as the editor spells it
 */
record Document(String uri, int version, String text) {
    Path path() {
        return Uris.pathOf(uri);
    }

    /** Each change is to the text that the one before it left. One with no range is the whole text. */
    Document changed(int newVersion, List<TextDocumentContentChangeEvent> changes) {
        String result = text;
        for (TextDocumentContentChangeEvent change : changes) {
            if (change.getRange() == null) {
                result = change.getText();
            } else {
                Positions positions = new Positions(result);
                int start = positions.offset(change.getRange().getStart());
                int end = positions.offset(change.getRange().getEnd());
                result = result.substring(0, Math.min(start, end))
                        + change.getText()
                        + result.substring(Math.max(start, end));
            }
        }
        return new Document(uri, newVersion, result);
    }
}
