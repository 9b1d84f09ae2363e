package org.traccia.dsl.ide.completion;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.traccia.dsl.syntax.Token;

/**
 * What has been typed of the word that is to be completed.
 *
 * @param offset where it starts
 */
public record Prefix(int offset, String text) {
    /** Absent within a comment, a number or a time. */
    public static Optional<Prefix> at(String text, int cursor) {
        List<Token> tokens = Token.scan(text.substring(0, cursor));
        int start = cursor;
        for (int i = tokens.size() - 1; i >= 0 && tokens.get(i).end() == start; i--) {
            Token token = tokens.get(i);
            if (token.isLineComment() || Character.isDigit(token.text().charAt(0)) && start == cursor) {
                return Optional.empty();
            }
            if (!token.isWord()
                    && !token.opensQuotes()
                    && !Set.of(".", "/", "%", "‰").contains(token.text())) {
                break;
            }
            start = token.offset();
        }
        int lineStart = text.lastIndexOf('\n', cursor - 1) + 1;
        for (Token token : tokens) {
            if (token.text().startsWith("/*") && !token.isComment()) {
                return Optional.empty();
            }
            if (token.offset() >= lineStart && token.opensQuotes() && !token.isString()) {
                start = Math.min(start, token.offset());
            }
        }
        return Optional.of(new Prefix(start, text.substring(start, cursor)));
    }

    /** The end of what a proposal replaces: the cursor or, within quotes, the closing quote if there is one. */
    public int replacedUpTo(String whole) {
        int cursor = offset + text.length();
        if (!text.startsWith("\"")) {
            return cursor;
        }
        Token quoted = Token.scan(whole.substring(offset).lines().findFirst().orElseThrow())
                .get(0);
        return quoted.isString() ? Math.max(cursor, offset + quoted.end()) : cursor;
    }

    boolean starts(String candidate) {
        String typed = folded(text);
        return folded(candidate).startsWith(typed);
    }

    /** So "Paolo" finds "Torino San Paolo", and "speed" finds "max speed". */
    public boolean startsAWordOf(String candidate) {
        return Pattern.compile("(^|[ .'_-])" + Pattern.quote(folded(text)))
                .matcher(folded(candidate))
                .find();
    }

    /** Without quotes, case or accents. */
    private static String folded(String word) {
        return Normalizer.normalize(word, Normalizer.Form.NFD)
                .replaceAll("[\"\\p{M}]", "")
                .toLowerCase(Locale.ROOT);
    }
}
