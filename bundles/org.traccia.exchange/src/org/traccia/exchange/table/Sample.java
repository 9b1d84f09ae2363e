package org.traccia.exchange.table;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.traccia.exchange.sheet.Cell;
import org.traccia.exchange.sheet.Row;

/** A rough look at the cells of a column, good enough for a guess that the user will check. */
final class Sample {
    private static final int MOST_ROWS = 5000;
    private static final int LONGEST_NAME = 60;
    private static final Pattern NUMBER =
            Pattern.compile("(-?\\d{1,9}(?:[.,]\\d+)?)(?: ?\\+ ?(-?\\d+)[.,\\d]*)?(?: ?[^\\d\\s:-]{1,6})?");

    private final int column;
    private final List<Cell> cells;
    private final double[] values;

    Sample(List<Row> rows, int column) {
        this.column = column;
        cells = rows.stream()
                .limit(MOST_ROWS)
                .map(row -> row.cell(column))
                .filter(cell -> !NumberColumn.isBlank(cell))
                .toList();
        values = cells.stream().flatMapToDouble(cell -> roughly(cell).stream()).toArray();
    }

    int column() {
        return column;
    }

    /** Whether nearly all of its cells pass a test. A few may be totals or notes. */
    boolean is(Predicate<Cell> test) {
        return !cells.isEmpty() && 5 * cells.stream().filter(test).count() >= 4L * cells.size() - 1;
    }

    boolean isNumbers() {
        return !isTimes() && values.length > 0 && 3 * values.length >= 2 * cells.size() || isPosts();
    }

    boolean isPosts() {
        return is(cell -> Post.isOne(cell.text()));
    }

    boolean isTimes() {
        return is(cell ->
                cell.kind() == Cell.Kind.DAYS || cell.text().matches(".*\\d[:h]\\d\\d.*") && TimeColumn.isClock(cell));
    }

    /** Such as 6.05, which may as well be a number. */
    boolean isDottedTimes() {
        return values.length > 0
                && cells.stream()
                        .allMatch(
                                cell -> TimeColumn.isBlank(cell) || cell.text().matches("[012]?\\d[.,][0-5]\\d"));
    }

    boolean isWords() {
        return !isNumbers()
                && is(cell -> cell.text().length() <= LONGEST_NAME
                        && 2 * cell.text().chars().filter(Character::isLetter).count()
                                > cell.text().length());
    }

    boolean all(DoublePredicate test) {
        return values.length > 0 && Arrays.stream(values).allMatch(test);
    }

    /** The share of its cells that differ. */
    double variety() {
        return cells.stream().map(Cell::text).distinct().count() / Math.max(1.0, cells.size());
    }

    double meanLength() {
        return cells.stream().mapToInt(cell -> cell.text().length()).average().orElse(0);
    }

    /** The share of its steps that go the way of most. */
    double order() {
        long rising = IntStream.range(1, values.length)
                .filter(i -> values[i] > values[i - 1])
                .count();
        long falling = IntStream.range(1, values.length)
                .filter(i -> values[i] < values[i - 1])
                .count();
        return Math.max(rising, falling) / Math.max(1.0, values.length - 1);
    }

    /** The share of its cells that another column has in another row, as the end of a stretch starts the next. */
    double leadsInto(Sample other) {
        Set<String> starts = new HashSet<>();
        Set<String> own = new HashSet<>();
        for (Cell cell : other.cells) {
            starts.add(cell.text());
            own.add(cell.row() + " " + cell.text());
        }
        return cells.stream()
                        .filter(cell -> starts.contains(cell.text()) && !own.contains(cell.row() + " " + cell.text()))
                        .count()
                / Math.max(1.0, cells.size() - 1);
    }

    /** The unit that its numbers most likely have in a role. */
    String likelyUnit(Role role, String heading) {
        String key = WordList.key(heading);
        if (role == Role.GRADIENT) {
            return likelySlope(key);
        }
        if (role == Role.SPEED) {
            return key.contains("mph") ? "mph" : "km/h";
        }
        if (key.contains("mile") || key.startsWith("lm")) {
            return likelyMileage(key);
        }
        if (key.contains("stationing") || is(cell -> cell.text().matches("\\d+\\+\\d\\d(\\.\\d+)?"))) {
            return "ft";
        }
        return role.isPosition() && (isPosts() || all(value -> Math.abs(value) < NumberColumn.LONGEST_LINE_KM))
                        || role == Role.LENGTH && all(value -> value < 50)
                ? "km"
                : "m";
    }

    /** Hardly a railway is steeper than 1 in 14, which is 70 ‰. */
    private String likelySlope(String key) {
        if (all(value -> Math.abs(value) < 0.07) && !all(value -> value == 0)) {
            return "m/m";
        }
        if (all(value -> value == 0 || Math.abs(value) >= 14) && !all(value -> Math.abs(value) <= 70)) {
            return "1 in";
        }
        return key.contains("grade") && all(value -> Math.abs(value) < 7) ? "percent" : "permille";
    }

    private String likelyMileage(String key) {
        if (key.contains("milepost") || all(value -> value == Math.rint(value))) {
            return "mi";
        }
        if (cells.stream().anyMatch(cell -> cell.text().matches(".*\\.\\d{3,4}"))) {
            return all(value -> Math.abs(value) % 1 < 0.176) ? "miles.yards" : "mi";
        }
        return all(value -> Math.abs(value) % 1 < 0.795) ? "miles.chains" : "mi";
    }

    private static OptionalDouble roughly(Cell cell) {
        Matcher number = NUMBER.matcher(cell.text().replace('\u2212', '-'));
        if (!number.matches()) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(Double.parseDouble(number.group(1).replace(',', '.'))
                + (number.group(2) == null ? 0 : Double.parseDouble(number.group(2)) / 1000));
    }
}
