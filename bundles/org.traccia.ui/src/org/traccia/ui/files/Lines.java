package org.traccia.ui.files;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.compare.rangedifferencer.IRangeComparator;
import org.eclipse.compare.rangedifferencer.RangeDifferencer;
import org.traccia.dsl.editing.TextEdit;

/** A text as lines, each with its line end. */
record Lines(List<String> all) implements IRangeComparator {
    /** New lines for those from one index up to another. */
    record Change(int from, int to, List<String> lines) {}

    static Lines of(String text) {
        return new Lines(text.isEmpty() ? List.of() : List.of(text.split("(?<=\n)")));
    }

    /** In order. */
    List<Change> changesTo(Lines other) {
        return Stream.of(RangeDifferencer.findDifferences(this, other))
                .map(found -> new Change(
                        found.leftStart(), found.leftEnd(), other.all.subList(found.rightStart(), found.rightEnd())))
                .toList();
    }

    /** They leave the other lines alone, and with them the cursor and the folds. */
    List<TextEdit> editsTo(Lines other) {
        int[] starts = new int[all.size() + 1];
        for (int line = 0; line < all.size(); line++) {
            starts[line + 1] = starts[line] + all.get(line).length();
        }
        return changesTo(other).stream()
                .map(change -> new TextEdit(
                        starts[change.from], starts[change.to] - starts[change.from], String.join("", change.lines)))
                .toList();
    }

    /** A stretch of these lines, after some changes within it. */
    String between(int from, int to, List<Change> changes) {
        StringBuilder text = new StringBuilder();
        int done = from;
        for (Change change : changes) {
            all.subList(done, change.from).forEach(text::append);
            change.lines.forEach(text::append);
            done = change.to;
        }
        all.subList(done, to).forEach(text::append);
        return text.toString();
    }

    @Override
    public int getRangeCount() {
        return all.size();
    }

    @Override
    public boolean rangesEqual(int index, IRangeComparator other, int otherIndex) {
        return all.get(index).equals(((Lines) other).all.get(otherIndex));
    }

    @Override
    public boolean skipRangeComparison(int length, int maxLength, IRangeComparator other) {
        return false;
    }
}
