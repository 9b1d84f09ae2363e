package org.traccia.exchange.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.sheet.Cell;
import org.traccia.exchange.sheet.Row;
import org.traccia.exchange.sheet.Sheet;
import org.traccia.exchange.source.Texts;

/** Finds the tables of a sheet, among its titles, notes and totals. */
final class TableFinder {
    private static final Pattern TOTAL = Pattern.compile("(grand )?(totals?|total[ei]|sum|somma|subtotal)");
    private static final Pattern NOTE = Pattern.compile("(?i)([#*]|(notes?|nota|source|fonte)\\s*:).*");
    /** How far below a lone heading its first time may be. */
    private static final int LOOK_AHEAD = 4;

    private TableFinder() {}

    /** Grows with the headings that are understood in any one row, and most if they make a header. */
    static int sense(Sheet sheet) {
        List<Row> rows = sheet.rows();
        return IntStream.range(0, rows.size())
                .map(i -> (headerAt(rows, i).isPresent() ? 100 : 1)
                        * Header.of(rows.get(i), Optional.empty()).headings().size())
                .max()
                .orElse(0);
    }

    /** Each header starts a table, unless it only repeats the one before, as at the top of a page. */
    static List<Table> in(Sheet sheet, Remarks remarks) {
        List<Row> rows = sheet.rows();
        List<Table> tables = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Optional<Header> header = headerAt(rows, i);
            if (header.isPresent()) {
                boolean units = i + 1 < rows.size() && Header.isUnits(rows.get(i + 1));
                Header whole = units ? header.get().withUnits(rows.get(++i)) : header.get();
                if (tables.isEmpty()
                        || !repeats(whole, tables.get(tables.size() - 1).header())) {
                    tables.add(new Table(sheet, whole));
                }
            } else if (!tables.isEmpty()) {
                Table table = tables.get(tables.size() - 1);
                if (isAside(rows, i, table)) {
                    remarks.leftOut(rows.get(i).place() + ": "
                            + rows.get(i).filled().get(0).shown()
                            + " is taken to be a note or a total, and no row of the table.");
                } else {
                    table.add(rows.get(i));
                }
            }
        }
        List<Table> filled =
                tables.stream().filter(table -> !table.rows().isEmpty()).toList();
        if (filled.isEmpty() && !tables.isEmpty()) {
            throw new ExchangeException(
                    tables.get(0).header().row().place(), "These headings have no rows below them.");
        }
        if (!filled.isEmpty()) {
            reportRowsAbove(rows, tables.get(0).header().row(), remarks);
        }
        return filled;
    }

    /** Says what is wrong with the row that comes nearest to being a header. */
    static String whyNone(Sheet sheet) {
        Optional<Header> nearest = sheet.rows().stream()
                .map(row -> Header.of(row, Optional.empty()))
                .filter(header -> !header.headings().isEmpty())
                .max(Comparator.comparingInt(header -> header.headings().size()));
        return nearest.map(header -> header.row().place() + ": Of these headings, only "
                                + Texts.some(header.headings().stream()
                                        .map(heading -> heading.cell().shown())
                                        .toList())
                                + " can be used.")
                        .orElse(sheet.place() + ": No row of known headings was found.")
                + " A table needs 'station' and 'km'; or 'from km', 'to km' and a 'gradient', 'radius' or 'speed';"
                + " or 'arrival'; or 'train', 'station' and 'departure'.";
    }

    private static Optional<Header> headerAt(List<Row> rows, int i) {
        Row row = rows.get(i);
        Header header = Header.of(
                row,
                i > 0 && rows.get(i - 1).number() + 1 == row.number()
                        ? Optional.of(rows.get(i - 1))
                        : Optional.empty());
        if (header.headings().isEmpty() || row.filled().stream().anyMatch(TableFinder::isData)) {
            return Optional.empty();
        }
        Predicate<Cell> overTimes = heading -> rows.subList(i + 1, Math.min(rows.size(), i + 1 + LOOK_AHEAD)).stream()
                .map(below -> below.cell(heading.column()))
                .takeWhile(cell -> cell.isEmpty() || Heading.of(cell).isEmpty())
                .anyMatch(TimeColumn::looksLikeTime);
        // One word such as "Arrivals" may as well be a title.
        boolean times = header.describesTimes()
                && (header.headings().size() > 1
                        || overTimes.test(header.headings().get(0).cell()));
        // In a row of data, "station" is a kind of place, and a name follows it that is no train's.
        boolean matrix = header.headings().stream()
                        .anyMatch(heading -> heading.role() == Role.NAME
                                && header.others().stream().allMatch(other -> other.column() > heading.column()))
                && header.others().stream()
                        .limit(1)
                        .allMatch(other -> other.text().matches(".*\\d.*|a/p|a/d") || overTimes.test(other))
                && header.others().stream().anyMatch(overTimes);
        return Optional.of(header)
                .filter(found -> times || matrix || found.describesPlaces() || found.describesStretches());
    }

    /** A station may be called "A" or "Stop", but no heading is a time or has decimals. */
    private static boolean isData(Cell cell) {
        return TimeColumn.isClock(cell) || cell.text().matches("\\d+[.,+]\\d+");
    }

    private static boolean repeats(Header header, Header before) {
        Function<Header, List<String>> words = one -> one.row().filled().stream()
                .map(cell -> cell.column() + cell.text())
                .toList();
        Function<Header, List<String>> units =
                one -> one.headings().stream().map(Heading::unit).toList();
        return words.apply(header).equals(words.apply(before))
                && units.apply(header).equals(units.apply(before));
    }

    /** A total, a marked note, or a lone text that stands apart from the rows on both sides. */
    private static boolean isAside(List<Row> rows, int i, Table table) {
        Row row = rows.get(i);
        Cell first = row.filled().get(0);
        boolean lone = row.filled().size() == 1;
        if (TOTAL.matcher(Texts.key(first.text())).matches()
                || lone && NOTE.matcher(first.text()).matches() && !first.text().matches("#[A-Z/0]+[!?]?|#formula.*")) {
            return true;
        }
        boolean apart = rows.get(i - 1).number() + 1 < row.number()
                && (i + 1 == rows.size()
                        || rows.get(i + 1).filled().size() == 1
                        || headerAt(rows, i + 1).isPresent());
        return lone
                && apart
                && !table.rows().isEmpty()
                && Character.isLetter(first.text().charAt(0));
    }

    /** Titles are passed over in silence, but not a table whose headings were not understood. */
    private static void reportRowsAbove(List<Row> rows, Row header, Remarks remarks) {
        rows.stream()
                .filter(row -> row.number() < header.number())
                .filter(row -> row.filled().stream()
                                .filter(cell -> cell.text().matches("[-+\\d.,:]+"))
                                .count()
                        > 1)
                .findFirst()
                .ifPresent(row -> remarks.leftOut(
                        row.place() + ": This has numbers, but lies above the first known headings, in row "
                                + header.number() + "."));
    }
}
