package org.traccia.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.traccia.ui.files.Merged;

class MergedTest {
    @Test
    void changesToNeighbouringLinesAreBothKept() {
        assertEquals(clean("A\nB\nc\n"), merged("a\nb\nc\n", "A\nb\nc\n", "a\nB\nc\n"));
        assertEquals(clean("a\nx\nB\n"), merged("a\nb\n", "a\nB\n", "a\nx\nb\n"));
        assertEquals(clean("B\n"), merged("a\nb\n", "b\n", "a\nB\n"));
    }

    @Test
    void twoInsertionsAtOneSpotFollowEachOtherAndTheSameChangeCountsOnce() {
        assertEquals(clean("a\nx\ny"), merged("a", "a\nx", "a\ny"));
        assertEquals(clean("A\nb\nx\nc\nD\n"), merged("a\nb\nc\nd\n", "A\nb\nx\nc\nd\n", "a\nb\nx\nc\nD\n"));
    }

    @Test
    void aNumberAndAUnitFromTwoSidesAreNotPutTogether() {
        assertEquals(
                new Merged("a\n<<<<<<< ours\n12 km\n=======\n10 mi\n>>>>>>> theirs\n", true),
                merged("a\n10 km\n", "a\n12 km\n", "a\n10 mi\n"));
    }

    @Test
    void aChangeWithinWhatTheOtherSideRemovedClashes() {
        assertEquals(
                new Merged("<<<<<<< ours\n=======\na\nx\nb\n>>>>>>> theirs\nc\n", true),
                merged("a\nb\nc\n", "c\n", "a\nx\nb\nc\n"));
    }

    @Test
    void newLineEndsAreAChangeThatClashesWithNone() {
        assertEquals(clean("A\r\nb\r\n"), merged("a\nb\n", "A\nb\n", "a\r\nb\r\n"));
        assertEquals(clean("A\r\nB\r\n"), merged("a\r\nb\r\n", "A\r\nb\r\n", "a\r\nB\r\n"));
    }

    @Test
    void noNewLineOfEitherSideIsEverLostAndNoRemovedOneComesBackUnmarked() {
        Random random = new Random(1);
        List<String> base =
                IntStream.range(0, 8).mapToObj(line -> "base " + line).toList();
        for (int trial = 0; trial < 2000; trial++) {
            List<String> ours = changed(base, "ours ", random);
            List<String> theirs = changed(base, "theirs ", random);
            Merged merged = merged(text(base), text(ours), text(theirs));
            List<String> lines = merged.text().lines().toList();
            for (List<String> side : List.of(ours, theirs)) {
                side.stream()
                        .filter(line -> !base.contains(line) || ours.contains(line) && theirs.contains(line))
                        .forEach(line -> assertTrue(lines.contains(line), merged.text()));
                base.stream()
                        .filter(line -> !side.contains(line) && !merged.clashes())
                        .forEach(line -> assertFalse(lines.contains(line), merged.text()));
            }
        }
    }

    private static List<String> changed(List<String> base, String name, Random random) {
        List<String> lines = new ArrayList<>(base);
        for (int change = 0; change < 3; change++) {
            if (random.nextBoolean()) {
                lines.remove(random.nextInt(lines.size()));
            }
            if (random.nextBoolean()) {
                lines.add(random.nextInt(lines.size() + 1), name + change);
            }
        }
        return lines;
    }

    private static String text(List<String> lines) {
        return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    }

    private static Merged clean(String text) {
        return new Merged(text, false);
    }

    private static Merged merged(String base, String ours, String theirs) {
        return Merged.of(base, new Merged.Side("ours", ours), new Merged.Side("theirs", theirs));
    }
}
