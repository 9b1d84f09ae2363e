package org.traccia.dsl.ide.server;

import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.xtext.util.ITextRegion;

/** Converts between offsets and the protocol's lines and characters, which are units of UTF-16. */
final class Positions {
    private final int[] lineStarts;
    private final String text;

    Positions(String text) {
        this.text = text;
        lineStarts = IntStream.concat(
                        IntStream.of(0),
                        Pattern.compile("\r\n|\r|\n").matcher(text).results().mapToInt(MatchResult::end))
                .toArray();
    }

    /** A position past the end of its line, or of the text, means that end. */
    int offset(Position position) {
        int line = position.getLine();
        if (line < 0 || line >= lineStarts.length) {
            return line < 0 ? 0 : text.length();
        }
        return lineStarts[line] + Math.max(0, Math.min(position.getCharacter(), lineEnd(line) - lineStarts[line]));
    }

    /** The protocol has no position within a line end of two characters, or past the text. */
    Position position(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        int line = found >= 0 ? found : -found - 2;
        return new Position(line, Math.min(offset, lineEnd(line)) - lineStarts[line]);
    }

    /** The offset at which a line's text ends. */
    int lineEnd(int line) {
        if (line + 1 == lineStarts.length) {
            return text.length();
        }
        return lineStarts[line + 1] - (text.startsWith("\r\n", lineStarts[line + 1] - 2) ? 2 : 1);
    }

    Range range(int offset, int length) {
        return new Range(position(offset), position(offset + length));
    }

    Range range(ITextRegion region) {
        return range(region.getOffset(), region.getLength());
    }
}
