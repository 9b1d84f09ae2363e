package org.traccia.exchange.source;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Bytes that are not Unicode. Their words tell which code page they are most likely in. */
final class LegacyText {
    private static final int MOST_WORDS = 2000;
    private static final int LONGEST_WORD = 100;

    /** A word that is not plain ASCII, with a character for each of its bytes. */
    record Word(String bytes, int line) {
        String in(Charset charset) {
            return new String(bytes.getBytes(StandardCharsets.ISO_8859_1), charset);
        }
    }

    private final List<Word> words = new ArrayList<>();
    private final Map<CodePage, List<Word>> misfits = new EnumMap<>(CodePage.class);

    LegacyText(byte[] bytes) {
        Set<String> seen = new HashSet<>();
        int line = 1;
        int start = 0;
        boolean plain = true;
        for (int i = 0; i <= bytes.length && words.size() < MOST_WORDS; i++) {
            int next = i < bytes.length ? bytes[i] : '\n';
            if (next < 0 || Character.isLetter(next)) {
                plain &= next > 0;
                continue;
            }
            if (!plain) {
                String word = new String(bytes, start, Math.min(i - start, LONGEST_WORD), StandardCharsets.ISO_8859_1);
                if (seen.add(word)) {
                    words.add(new Word(word, line));
                }
            }
            line += next == '\r' || next == '\n' && (i == 0 || bytes[i - 1] != '\r') ? 1 : 0;
            start = i + 1;
            plain = true;
        }
        for (CodePage page : CodePage.available()) {
            misfits.put(
                    page,
                    words.stream()
                            .filter(word -> !page.spells(word.in(page.charset())))
                            .toList());
        }
    }

    CodePage likeliest() {
        return misfits.keySet().stream()
                .min(Comparator.comparing(page -> misfits.get(page).size()))
                .orElseThrow();
    }

    /** Absent unless most words look right in it. */
    Optional<Charset> suggestion() {
        return Optional.of(likeliest())
                .filter(page -> 2 * misfits.get(page).size() <= words.size())
                .map(CodePage::charset);
    }

    /** Windows-1252 unless another fits better, or else the DOS code page if no other fits as well. */
    Optional<Charset> evident() {
        CodePage best = likeliest();
        if (suggestion().isEmpty()) {
            return Optional.empty();
        }
        if (readsAlike(best.charset(), CodePage.WESTERN.charset())) {
            return Optional.of(CodePage.WESTERN.charset());
        }
        boolean alone = misfits.keySet().stream()
                .filter(page -> misfits.get(page).size() == misfits.get(best).size())
                .allMatch(page -> readsAlike(page.charset(), best.charset()));
        return Optional.of(best.charset()).filter(charset -> best == CodePage.WESTERN_DOS && alone);
    }

    /** Whether a charset gives other words than the evident one, and fewer that look right. */
    boolean speaksAgainst(Charset charset) {
        return evident().filter(other -> !readsAlike(other, charset)).isPresent()
                && misfits.keySet().stream()
                        .filter(page -> readsAlike(page.charset(), charset))
                        .anyMatch(page -> misfits.get(page).size()
                                > misfits.get(likeliest()).size());
    }

    /** The word by which a user can best judge a reading: one that looks wrong, or else one with letters. */
    Word sample(Charset charset) {
        return misfits.keySet().stream()
                .filter(page -> page.charset().equals(charset))
                .flatMap(page -> misfits.get(page).stream())
                .findFirst()
                .or(() ->
                        words.stream().filter(word -> word.bytes().length() > 2).findFirst())
                .orElseGet(() -> words.get(0));
    }

    private boolean readsAlike(Charset one, Charset other) {
        return words.stream().allMatch(word -> word.in(one).equals(word.in(other)));
    }
}
