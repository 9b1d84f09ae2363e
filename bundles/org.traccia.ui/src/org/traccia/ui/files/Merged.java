package org.traccia.ui.files;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.traccia.ui.files.Lines.Change;

/**
 * One text with the changes that two sides made to it. It goes by whole lines, because a number from one side and a unit from the
 * other would make a value that nobody wrote.
 *
 * @param clashes whether both changed the same lines. Then both versions stand between marks, which are a syntax error
 */
public record Merged(String text, boolean clashes) {
    public static final String ADVICE =
            "Both versions are in the text, between <<<<<<< and >>>>>>>. Keep the one that you want.";

    /** A text, and what to call it in a mark. */
    public record Side(String name, String text) {}

    private record Step(Change change, boolean ours) {}

    public static Merged of(String base, Side ours, Side theirs) {
        if (ours.text.equals(base) || ours.text.equals(theirs.text)) {
            return new Merged(theirs.text, false);
        }
        if (theirs.text.equals(base)) {
            return new Merged(ours.text, false);
        }
        // The line ends are ours, unless only they changed them.
        String end = lineEnd(lineEnd(ours.text).equals(lineEnd(base)) ? theirs.text : ours.text);
        Lines common = lines(base);
        Deque<Step> steps = new ArrayDeque<>(Stream.concat(steps(common, ours, true), steps(common, theirs, false))
                .sorted(Comparator.comparingInt((Step step) -> step.change.from())
                        .thenComparingInt(step -> step.change.to()))
                .toList());
        StringBuilder text = new StringBuilder();
        boolean clashes = false;
        int done = 0;
        while (!steps.isEmpty()) {
            List<Step> group = overlapping(steps);
            int from = group.get(0).change.from();
            int to = group.stream().mapToInt(step -> step.change.to()).max().orElseThrow();
            String one = common.between(from, to, changes(group, true));
            String other = common.between(from, to, changes(group, false));
            text.append(common.between(done, from, List.of()));
            if (group.size() == 1 || one.equals(other)) {
                text.append(group.get(0).ours ? one : other);
            } else if (from == to) {
                text.append(one).append(other);
            } else {
                clashes = true;
                text.append(
                        "<<<<<<< " + ours.name + "\n" + one + "=======\n" + other + ">>>>>>> " + theirs.name + "\n");
            }
            done = to;
        }
        text.append(common.between(done, common.all().size(), List.of()));
        return new Merged(text.substring(0, Math.max(0, text.length() - 1)).replace("\n", end), clashes);
    }

    /** Takes the next step, with those that touch its lines or insert at the same spot. */
    private static List<Step> overlapping(Deque<Step> steps) {
        List<Step> group = new ArrayList<>(List.of(steps.remove()));
        int to = group.get(0).change.to();
        while (!steps.isEmpty()
                && (steps.peek().change.from() < to
                        || steps.peek().change.to() == group.get(0).change.from())) {
            to = Math.max(to, steps.peek().change.to());
            group.add(steps.remove());
        }
        return group;
    }

    private static Stream<Step> steps(Lines common, Side side, boolean ours) {
        return common.changesTo(lines(side.text)).stream().map(change -> new Step(change, ours));
    }

    private static List<Change> changes(List<Step> group, boolean ours) {
        return group.stream()
                .filter(step -> step.ours == ours)
                .map(Step::change)
                .toList();
    }

    /** The last line gets an end too, so that it is like any other. */
    private static Lines lines(String text) {
        return Lines.of(text.replace("\r\n", "\n") + "\n");
    }

    private static String lineEnd(String text) {
        return text.contains("\r\n") ? "\r\n" : "\n";
    }
}
