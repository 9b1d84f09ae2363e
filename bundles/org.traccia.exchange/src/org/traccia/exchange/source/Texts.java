package org.traccia.exchange.source;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.traccia.core.text.Words;

/** Tidies the texts that sources hold. */
public final class Texts {
    private static final Pattern COLOUR_CODE = Pattern.compile("\u001B\\[[0-9;]*m");
    private static final Pattern INVISIBLE = Pattern.compile("[\u00AD\u200B\u200E\u200F\u202A-\u202E\u2060\uFEFF]");
    private static final Pattern SPACE = Pattern.compile("[\\p{Z}\\p{Cc}\\p{Cs}\uFFFE\uFFFF]+");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern NO_MARK = Pattern.compile("\\P{No}+");
    private static final int MOST_SHOWN = 60;
    private static final int MOST_LISTED = 5;

    private Texts() {}

    /** On one line, with plain single spaces, and with each accent in one form. */
    public static String tidy(String text) {
        if (isPlain(text)) {
            return text;
        }
        String visible =
                INVISIBLE.matcher(COLOUR_CODE.matcher(text).replaceAll("")).replaceAll("");
        return Normalizer.normalize(SPACE.matcher(visible).replaceAll(" ").strip(), Normalizer.Form.NFC);
    }

    /** Most texts are, and a large feed has a million of them. */
    private static boolean isPlain(String text) {
        char before = ' ';
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next < ' ' || next > '~' || next == ' ' && before == ' ') {
                return false;
            }
            before = next;
        }
        return before != ' ';
    }

    /** With wide digits and signs as plain ones. A footnote's mark stays, so that 14² does not become 142. */
    public static String narrow(String text) {
        if (isPlain(text)) {
            return text;
        }
        return NO_MARK.matcher(text)
                .replaceAll(run -> Matcher.quoteReplacement(Normalizer.normalize(run.group(), Normalizer.Form.NFKC)));
    }

    /** For comparing: only the words, in lower case and without accents. */
    public static String key(String text) {
        String bare =
                ACCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
        return PUNCTUATION
                .matcher(bare.toLowerCase(Locale.ROOT))
                .replaceAll(" ")
                .strip();
    }

    /** In quotes, and short enough for a message. */
    public static String shown(String text) {
        return "'" + (text.length() > MOST_SHOWN ? text.substring(0, MOST_SHOWN) + "…" : text) + "'";
    }

    /** "a, b and c", or the first few "and 7 more". */
    public static String some(Collection<String> items) {
        return items.size() <= MOST_LISTED + 1
                ? Words.and(items)
                : items.stream().limit(MOST_LISTED).collect(Collectors.joining(", ")) + " and "
                        + (items.size() - MOST_LISTED) + " more";
    }
}
