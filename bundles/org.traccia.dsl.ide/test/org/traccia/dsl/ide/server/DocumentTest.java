package org.traccia.dsl.ide.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentTest {
    private static TextDocumentContentChangeEvent change(int line, int from, int lastLine, int to, String text) {
        return new TextDocumentContentChangeEvent(
                new Range(new Position(line, from), new Position(lastLine, to)), text);
    }

    private static String changed(String text, TextDocumentContentChangeEvent... changes) {
        return new Document("untitled:1", 0, text).changed(1, List.of(changes)).text();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void aRangePastAnEndMeansThatEnd(String end) {
        String text = "ab" + end + "cd";
        assertEquals("aX" + end + "cd", changed(text, change(0, 1, 0, Integer.MAX_VALUE, "X")));
        assertEquals("abX" + end + "cd", changed(text, change(0, 3, 0, 3, "X")));
        assertEquals("ab" + end + "cX", changed(text, change(1, 1, 2, 0, "X")));
        assertEquals(text + "X", changed(text, change(7, 7, 9, 9, "X")));
        assertEquals("Xb" + end + "cd", changed(text, change(-1, 5, 0, 1, "X")));
        assertEquals("aXd", changed(text, change(1, 1, 0, 1, "X")));
        assertEquals("X", changed("", change(0, 0, 1, 0, "X")));
    }

    @Test
    void changesFollowOneAnotherInUnitsOfUtf16() {
        assertEquals(
                "🚉X\u2028\nY",
                changed(
                        "gone",
                        new TextDocumentContentChangeEvent("🚉a\u2028b"),
                        change(0, 2, 0, 3, "X"),
                        change(0, 4, 0, 4, "\n"),
                        change(1, 0, 1, 1, "Y")));
    }

    @Test
    void noPositionLiesWithinALineEnd() {
        assertEquals(new Position(0, 2), new Positions("ab\r\ncd").position(3));
    }

    @ParameterizedTest
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Its paths start with a drive")
    @CsvSource({
        "file:///a/b%20c.rail, /a/b c.rail",
        "FILE://LocalHost/a/b c.rail, /a/b c.rail",
        "file:/a/./x/../%5bb].rail, /a/[b].rail",
        "file:///a/b+c%2B.rail, /a/b+c+.rail",
        "file:///a/100% #1?.rail, /a/100% #1?.rail",
        "file:///a/%2520.rail, /a/%20.rail"
    })
    void aUriNeedNotBeEncoded(String uri, String path) {
        assertEquals(Path.of(path), Uris.pathOf(uri));
    }

    @Test
    void documentsWithNoFileStayApart() {
        assertNotEquals(Uris.pathOf("untitled:é"), Uris.pathOf("untitled:è"));
        assertEquals(Optional.empty(), Uris.fileOf("git:/a/b.rail"));
        assertEquals(Optional.empty(), Uris.fileOf("file:///a/%00.rail"));
    }
}
