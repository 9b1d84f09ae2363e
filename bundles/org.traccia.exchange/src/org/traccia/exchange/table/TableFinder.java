package org.traccia.exchange.table;

import java.util.ArrayList;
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

/** Finds the tables of a sheet, among its titles, notes and totals. */
final class TableFinder {
    private static final Pattern NOTE =
            Pattern.compile("(?i)([#*]|```|(notes?|nota|source|fonte|fuente|quelle|hinweis|remarque)\\s*:).*");
    private static final Pattern DECIMALS = Pattern.compile("\\d+[.,+]\\d+");
    /** How far below a lone heading its first time may be. */
    private static final int LOOK_AHEAD = 4;

    private final Headings headings;
    private final List<Row> rows;

    private TableFinder(Headings headings) {
        this.headings = headings;
        rows = headings.sheet().rows();
    }

    /**
     * Grows with the headings that are understood in any one row, and most if they make a header. Failing that, it grows
     * with the rows that are as wide as the header.
     */
    static long sense(Headings headings) {
        TableFinder finder = new TableFinder(headings);
        long understood = IntStream.range(0, finder.rows.size())
                .map(i -> finder.headerAt(i)
                        .map(header -> header.headings().size())
                        .orElse(0))
                .max()
                .orElse(0);
        Outline outline = headings.outline();
        int width = outline.header()
                .or(() -> outline.body().stream().findFirst())
                .map(Row::width)
                .orElse(0);
        long even = outline.body().stream().filter(row -> row.width() == width).count();
        return understood > 0 ? understood << Integer.SIZE : width > 1 ? even + 1 : 0;
    }

    /** Its index among the rows. */
    static Optional<Integer> firstHeader(Headings headings) {
        TableFinder finder = new TableFinder(headings);
        return IntStream.range(0, finder.rows.size())
                .filter(i -> finder.headerAt(i).isPresent())
                .boxed()
                .findFirst();
    }

    /** Each header starts a table, unless it only repeats the one before, as at the top of a page. */
    static List<Table> in(Headings headings, Remarks remarks) {
        return new TableFinder(headings).tables(remarks);
    }

    private List<Table> tables(Remarks remarks) {
        List<Table> tables = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Optional<Table> last = tables.isEmpty() ? Optional.empty() : Optional.of(tables.get(tables.size() - 1));
            Optional<Header> header = headerAt(i);
            if (header.isPresent() && (last.isEmpty() || !continues(last.get(), header.get(), i))) {
                boolean units = i + 1 < rows.size() && Header.isUnits(rows.get(i + 1));
                Header whole = units ? header.get().withUnits(rows.get(++i)) : header.get();
                if (last.isEmpty() || !repeats(whole, last.get().header())) {
                    tables.add(new Table(headings, whole, remarks));
                }
            } else if (last.isPresent() && isAside(i, last.get())) {
                remarks.leftOut(rows.get(i).place() + ": "
                        + rows.get(i).filled().get(0).shown()
                        + " is taken to be a note or a total, and no row of the table.");
            } else if (last.isPresent()) {
                last.get().add(rows.get(i));
            }
        }
        List<Table> filled =
                tables.stream().filter(table -> !table.rows().isEmpty()).toList();
        if (filled.isEmpty() && !tables.isEmpty()) {
            throw new ExchangeException(
                    tables.get(0).header().row().place(), "These headings have no rows below them.");
        }
        if (!filled.isEmpty()) {
            reportRowsAbove(tables.get(0).header().row(), remarks);
        }
        return filled;
    }

    private Optional<Header> headerAt(int i) {
        Row row = rows.get(i);
        if (row.filled().stream().anyMatch(cell -> isData(cell) && !headings.isChosen(cell))) {
            return Optional.empty();
        }
        Header header = Header.of(row, followsAtOnce(i) ? Optional.of(rows.get(i - 1)) : Optional.empty(), headings);
        if (header.headings().isEmpty()) {
            return Optional.empty();
        }
        Predicate<Cell> overTimes = heading -> isOver(heading, i, TimeColumn::looksLikeTime);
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
                        .allMatch(other -> other.text().matches(".*\\d.*|a/p|a/d|an/ab") || overTimes.test(other))
                && header.others().stream()
                        .anyMatch(other -> overTimes.test(other)
                                && Workings.mayBeTrain(other, isOver(other, i, TimeColumn::isCertain)));
        return Optional.of(header)
                .filter(found -> times || matrix || found.describesPlaces() || found.describesStretches());
    }

    private boolean isOver(Cell heading, int i, Predicate<Cell> test) {
        return rows.subList(i + 1, Math.min(rows.size(), i + 1 + LOOK_AHEAD)).stream()
                .map(below -> below.cell(heading.column()))
                .takeWhile(cell -> cell.isEmpty() || headings.of(cell).isEmpty())
                .anyMatch(test);
    }

    private boolean followsAtOnce(int i) {
        return i > 0 && rows.get(i - 1).number() + 1 == rows.get(i).number();
    }

    /**
     * Whether what looks like a header is a row of the table above, with a kind of place or a name that is also a heading.
     * Such a row has a number where the table has numbers. So may a printed timetable's header, but that stands apart or
     * over times that can be nothing else.
     */
    private boolean continues(Table table, Header header, int i) {
        Header above = table.header();
        boolean fits = above.headings().stream()
                .anyMatch(heading -> heading.role().dimension().isPresent()
                        && Outline.isNumber(header.row().cell(heading.column())));
        Predicate<Role> namesUnder = role -> header.headings().stream()
                .anyMatch(heading -> heading.role() == Role.NAME
                        && above.over(heading.column())
                                .filter(upper -> upper.role() == role)
                                .isPresent());
        boolean timetable = header.others().stream().anyMatch(other -> isOver(other, i, TimeColumn::isCertain))
                || !followsAtOnce(i) && namesUnder.test(Role.NAME) && !namesUnder.test(Role.KIND);
        return fits && (!timetable || above.describesTimes() && followsAtOnce(i));
    }

    /** A station may be called "A" or "Stop", but no heading is a time or has decimals. */
    private static boolean isData(Cell cell) {
        return DECIMALS.matcher(cell.text()).matches() || Post.isOne(cell.text()) || TimeColumn.isClock(cell);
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

    /** A total, a marked note, a text across the table, or a lone text that stands apart from the rows on both sides. */
    private boolean isAside(int i, Table table) {
        Row row = rows.get(i);
        Cell first = row.filled().get(0);
        boolean lone = row.filled().size() == 1 && first.kind() != Cell.Kind.ERROR;
        if (Term.TOTAL.isSaidBy(first.text()) && !namesAPlace(row, first, table.header())
                || lone && (NOTE.matcher(first.text()).matches() || table.isAcross(first))) {
            return true;
        }
        return lone
                && !followsAtOnce(i)
                && (i + 1 == rows.size()
                        || rows.get(i + 1).filled().size() == 1
                        || headerAt(i + 1).isPresent())
                && !table.rows().isEmpty()
                && Character.isLetter(first.text().charAt(0));
    }

    /** A total has no station, so beside one, "Somme" is a district or a line. */
    private static boolean namesAPlace(Row row, Cell word, Header header) {
        return header.candidates(Role.NAME).stream()
                        .filter(heading -> heading.column() != word.column())
                        .anyMatch(heading -> row.cell(heading.column()).text().matches("\\p{Lu}\\D*"))
                && header.candidates(Role.CHAINAGE).stream()
                        .anyMatch(heading -> Outline.isNumber(row.cell(heading.column())));
    }

    /** Titles are passed over in silence, but not a table whose headings were not understood. */
    private void reportRowsAbove(Row header, Remarks remarks) {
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
