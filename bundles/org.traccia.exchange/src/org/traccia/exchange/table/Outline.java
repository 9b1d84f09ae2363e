package org.traccia.exchange.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.traccia.exchange.sheet.Cell;
import org.traccia.exchange.sheet.Row;

/**
 * Where the first table of a sheet lies, judged by its shape and not by its words.
 *
 * @param header absent if the table has none
 * @param body its rows, and all that follow
 */
record Outline(Optional<Row> header, List<Row> body) {
    private static final int SAMPLE_ROWS = 200;
    private static final Pattern NUMBER = Pattern.compile("[-+\u2212]?\\d[-+\\d.,:/ ]*");

    static Outline of(List<Row> rows) {
        List<Row> sample = rows.subList(0, Math.min(rows.size(), SAMPLE_ROWS));
        int usual = sample.stream()
                .mapToInt(row -> row.filled().size())
                .sorted()
                .skip(sample.size() * 3L / 4)
                .findFirst()
                .orElse(0);
        int first = IntStream.range(0, sample.size())
                .filter(i -> 3 * sample.get(i).filled().size() > 2 * usual && isData(sample, i))
                .findFirst()
                .orElse(sample.size());
        return IntStream.range(0, first)
                .filter(i -> 2 * sample.get(i).filled().size() > usual && !isData(sample, i))
                .filter(i -> i == 0 || !Header.isUnits(sample.get(i)))
                .boxed()
                .max(Comparator.<Integer, Integer>comparing(
                                i -> sample.get(i).filled().size())
                        .thenComparing(i -> first < sample.size() ? i : -i))
                .map(i -> under(rows, i))
                .orElseGet(() ->
                        new Outline(Optional.empty(), rows.subList(first < sample.size() ? first : 0, rows.size())));
    }

    static Outline under(List<Row> rows, int header) {
        return new Outline(Optional.of(rows.get(header)), rows.subList(header + 1, rows.size()));
    }

    static boolean isNumber(Cell cell) {
        return cell.kind() == Cell.Kind.DAYS || NUMBER.matcher(cell.text()).matches() || Post.isOne(cell.text());
    }

    /** How many columns there are. */
    int width() {
        return 1
                + Math.max(
                        header.map(Row::lastColumn).orElse(-1),
                        body.stream()
                                .limit(SAMPLE_ROWS)
                                .mapToInt(Row::lastColumn)
                                .max()
                                .orElse(-1));
    }

    String heading(int column) {
        return header.map(row -> row.cell(column).text()).orElse("");
    }

    /** A number over a time of day is that of a train. */
    private static boolean isData(List<Row> rows, int i) {
        List<Cell> numbers =
                rows.get(i).filled().stream().filter(Outline::isNumber).toList();
        return numbers.stream().anyMatch(TimeColumn::isClock)
                || !numbers.isEmpty()
                        && (i + 1 == rows.size()
                                || numbers.stream()
                                        .noneMatch(cell -> rows.get(i + 1)
                                                .cell(cell.column())
                                                .text()
                                                .contains(":")))
                        && !numbers.stream()
                                .allMatch(cell -> headsDottedTimes(
                                        cell.text(), new Sample(rows.subList(i + 1, rows.size()), cell.column())));
    }

    /** Where times are written as 6.05, only a number that is far larger is surely none of its column's values. */
    static boolean headsDottedTimes(String heading, Sample below) {
        return heading.matches("\\d{3,6}") && below.isDottedTimes();
    }
}
