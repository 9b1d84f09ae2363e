package org.traccia.exchange.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.traccia.core.units.Unit;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.TableOptions;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.sheet.Cell;
import org.traccia.exchange.sheet.Row;
import org.traccia.exchange.sheet.Sheet;

/** The rows under one header. It notes which columns are asked for, so that the rest can be listed as left out. */
final class Table {
    private final Headings headings;
    private final Header header;
    private final Remarks remarks;
    private final List<Row> rows = new ArrayList<>();
    private final Set<Integer> used = new HashSet<>();
    private final Set<String> lines = new HashSet<>();
    private String lastLine = "";
    private boolean mixed;

    Table(Headings headings, Header header, Remarks remarks) {
        this.headings = headings;
        this.header = header;
        this.remarks = remarks;
    }

    Sheet sheet() {
        return headings.sheet();
    }

    Header header() {
        return header;
    }

    List<Row> rows() {
        return rows;
    }

    void add(Row row) {
        Cell last = row.filled().get(row.filled().size() - 1);
        if (last.column() >= header.row().width()) {
            throw last.refusal("This row has more cells than the header in row "
                    + header.row().number() + ". A number or a name that holds the separator must be in quotes.");
        }
        Row whole = sheet().merged().isEmpty() ? row : new Unmerging(sheet().merged(), header, remarks).of(row);
        Optional<Cell> line =
                peek(Role.LINE_NUMBER, Role.LINE, Role.LINE_NAME).map(heading -> whole.cell(heading.column()));
        line.ifPresent(Table::requireNoError);
        if (line.filter(Cell::isEmpty).isPresent() && header.has(Role.LINE_NUMBER) && mixed) {
            remarks.leftOut(row.place() + ": The row names no line.");
            return;
        }
        line.map(Cell::text)
                .filter(name -> !name.isEmpty() && !name.equals(lastLine))
                .ifPresent(name -> {
                    mixed |= !lines.add(name);
                    lastLine = name;
                });
        rows.add(whole);
    }

    /** Drops all other rows. */
    void keep(List<Row> some) {
        rows.clear();
        rows.addAll(some);
    }

    /** Whether a text is merged over several of the table's columns, as the title of a section is. */
    boolean isAcross(Cell cell) {
        return sheet().merged()
                .over(cell.row(), cell.column())
                .filter(range -> !Outline.isNumber(cell)
                        && header.headings().stream()
                                        .filter(heading -> heading.column() >= cell.column()
                                                && heading.column() <= range.lastColumn())
                                        .count()
                                > 1)
                .isPresent();
    }

    /** Whether it lists lines. Such a table is a register, in which its user cannot mend a row. */
    boolean isNetwork() {
        return header.namesLines();
    }

    /** Whether the order of its rows means nothing. */
    boolean isUnordered() {
        return header.has(Role.LINE_NUMBER) || mixed;
    }

    /** Whether a row of a network's table must be passed over for want of this cell, which is then reported. */
    boolean leavesOut(Cell cell) {
        boolean lacking = isNetwork() && (NumberColumn.isBlank(cell) || Post.isLettered(cell));
        if (lacking) {
            remarks.leftOut(cell.place() + ": "
                    + (Post.isLettered(cell)
                            ? cell.shown() + " counts from a post with no chainage"
                            : "The cell is empty")
                    + ", so its row is not used.");
        }
        return lacking;
    }

    boolean isInMiles() {
        return header.headings().stream()
                .filter(heading -> heading.role().isPosition())
                .anyMatch(heading -> Mileage.spelt(heading.unit()).isPresent()
                        || UnitSpellings.parse(heading.unit())
                                .filter(unit -> unit == Unit.MILE || unit == Unit.FOOT)
                                .isPresent()
                        || Mileage.isSpeltOut(rows.get(0).cell(heading.column()).text()));
    }

    /** The unit of an altitude or a radius that has none. Beside miles, it may be feet as well as metres. */
    Optional<Unit> usualLength() {
        return isInMiles() ? Optional.empty() : Optional.of(Unit.METRE);
    }

    /** Whether the user has said that a column is not to be used. */
    boolean isRefused(Cell heading) {
        return headings.isChosen(heading) && headings.of(heading).isEmpty();
    }

    /** A refusal that would be lifted if a column had another heading. */
    ExchangeException reading(Cell heading, String as, ExchangeException refusal) {
        TableOptions.Column choice = headings.choice(as, Optional.of(header.row()), heading.column());
        return refusal.liftedBy(options -> options.with(choice));
    }

    /** The refusal for a header that has some of the headings of a table, but no whole set. */
    ExchangeException misfit() {
        if (header.describesPlaces()) {
            Cell end = header.candidates(Role.TO).get(0).cell();
            return reading(
                    end,
                    TableOptions.Column.UNUSED,
                    end.refusal(end.shown() + " gives the end of a stretch, but the table has no 'gradient', 'radius'"
                            + " or 'speed'. A table of stations has no such column."));
        }
        return NoTable.refusal(headings);
    }

    /** The column with the first of these roles that the table has. */
    Optional<Heading> column(Role... roles) {
        Optional<Heading> found = peek(roles);
        found.ifPresent(heading -> use(heading.column()));
        return found;
    }

    /** The same, for a look at a column that may yet be left out. */
    Optional<Heading> peek(Role... roles) {
        for (Role role : roles) {
            List<Heading> found = header.candidates(role);
            if (found.size() > 1) {
                Cell first = found.get(0).cell();
                Cell second = found.get(1).cell();
                throw reading(
                        second,
                        TableOptions.Column.UNUSED,
                        second.refusal(second.shown() + " and " + first.shown() + ", in " + first.address()
                                + ", both give the " + role.word() + ". Choose one, or rename the other."));
            }
            if (!found.isEmpty()) {
                return Optional.of(found.get(0));
            }
        }
        return Optional.empty();
    }

    void use(int column) {
        used.add(column);
    }

    /** The cells of a column that are not empty. */
    List<Cell> cells(int column) {
        return rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** The rows by their text in a column. An empty cell repeats the one above, as merged cells do. */
    Map<String, List<Row>> groupedBy(Heading heading) {
        Map<String, List<Row>> groups = new LinkedHashMap<>();
        String name = required(rows.get(0), heading).text();
        for (Row row : rows) {
            name = row.cell(heading.column()).isEmpty()
                    ? name
                    : row.cell(heading.column()).text();
            groups.computeIfAbsent(name, key -> new ArrayList<>()).add(row);
        }
        return groups;
    }

    static Cell required(Row row, Heading heading) {
        Cell cell = row.cell(heading.column());
        if (cell.isEmpty()) {
            throw cell.refusal("The cell is empty, but every row needs its "
                    + heading.cell().shown() + ".");
        }
        return cell;
    }

    private static void requireNoError(Cell cell) {
        if (cell.kind() == Cell.Kind.ERROR) {
            throw cell.refusal("The cell holds the error " + cell.shown() + ". Mend it, or delete the row.");
        }
    }

    /** Refuses an error that was taken for a text, and lists the columns that were not asked for. */
    void finish() {
        Stream.concat(Stream.of(header.row()), rows.stream())
                .flatMap(row -> row.filled().stream())
                .filter(cell -> used.contains(cell.column()))
                .forEach(Table::requireNoError);
        Map<Integer, Cell> firsts = new TreeMap<>();
        rows.forEach(row -> row.filled().stream()
                .filter(cell -> !used.contains(cell.column()))
                .forEach(cell -> firsts.putIfAbsent(cell.column(), cell)));
        firsts.forEach((column, first) -> {
            Cell heading = header.row().cell(column);
            remarks.leftOut(
                    heading.isEmpty()
                            ? first.place() + ": This column has no heading."
                            : heading.place() + ": The column " + heading.shown() + " is not used.");
        });
    }
}
