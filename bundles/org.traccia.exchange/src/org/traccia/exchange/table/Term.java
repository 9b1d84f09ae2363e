package org.traccia.exchange.table;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What the words in a cell may mean. They are listed in values.txt. */
enum Term {
    STATION,
    PART_OF_A_STATION,
    HALT,
    POINT,
    SINGLE_TRACK,
    DOUBLE_TRACK,
    STRAIGHT,
    LEVEL,
    CLIMBS,
    FALLS,
    UP_TO,
    BOTH_WAYS,
    RISING_CHAINAGE,
    FALLING_CHAINAGE,
    TOTAL;

    private static final int LONGEST = 40;
    private static final Map<Term, Set<String>> KEYS = new EnumMap<>(Term.class);

    static {
        for (WordList.Entry entry : WordList.read("values.txt")) {
            KEYS.computeIfAbsent(
                            valueOf(entry.meaning().toUpperCase(Locale.ROOT).replace(' ', '_')),
                            term -> new HashSet<>())
                    .add(entry.key());
        }
    }

    /** The first of some terms that a text means. */
    static Optional<Term> of(String text, Term... among) {
        String key = text.length() > LONGEST ? "" : WordList.key(text);
        return Stream.of(among).filter(term -> KEYS.get(term).contains(key)).findFirst();
    }

    boolean isSaidBy(String text) {
        return of(text, this).isPresent();
    }
}
