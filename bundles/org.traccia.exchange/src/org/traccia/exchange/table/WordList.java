package org.traccia.exchange.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.traccia.exchange.source.Texts;

/** Reads a list of words that lies beside this class. The top of each file explains its form. */
final class WordList {
    /**
     * One way to write a meaning.
     *
     * @param key as {@link WordList#key} gives it
     * @param language counts from 0, in the order of the file
     * @param weak whether it stands after the semicolon
     */
    record Entry(String meaning, String key, int language, boolean weak) {}

    private WordList() {}

    static List<Entry> read(String resource) {
        List<Entry> entries = new ArrayList<>();
        int language = -1;
        for (String line : text(resource).lines().toList()) {
            if (line.startsWith("[")) {
                language++;
            } else if (!line.isBlank() && !line.startsWith("#")) {
                String[] sides = line.split("=", 2);
                String[] tiers = sides[1].split(";");
                for (int tier = 0; tier < tiers.length; tier++) {
                    for (String key : keys(tiers[tier])) {
                        entries.add(new Entry(sides[0].strip(), key, language, tier > 0));
                    }
                }
            }
        }
        return entries;
    }

    /** Only the letters and digits, in lower case and without accents. */
    static String key(String words) {
        return Texts.key(words.replaceAll("[º°]", "").replace("ß", "ss")).replace(" ", "");
    }

    private static List<String> keys(String list) {
        return Stream.of(list.toLowerCase(Locale.ROOT).split(","))
                .flatMap(words -> Stream.of(
                        words, words.replace("ä", "ae").replace("ö", "oe").replace("ü", "ue")))
                .map(WordList::key)
                .filter(key -> !key.isEmpty())
                .distinct()
                .toList();
    }

    private static String text(String resource) {
        try (InputStream in = WordList.class.getResourceAsStream(resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
