package org.traccia.exchange.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.sheet.Cell;
import org.traccia.exchange.sheet.Row;
import org.traccia.exchange.sheet.Sheet;

/** The rows under one header. It notes which columns are asked for, so that the rest can be listed as left out. */
final class Table {
    private final Sheet sheet;
    private final Header header;
    private final List<Row> rows = new ArrayList<>();
    private final Set<Integer> used = new HashSet<>();

    Table(Sheet sheet, Header header) {
        this.sheet = sheet;
        this.header = header;
    }

    Sheet sheet() {
        return sheet;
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
        rows.add(row);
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
            List<Heading> found = header.headings().stream()
                    .filter(heading -> heading.role() == role)
                    .toList();
            if (found.size() > 1) {
                throw found.get(1)
                        .cell()
                        .refusal(found.get(1).cell().shown() + " and "
                                + found.get(0).cell().shown() + ", in "
                                + found.get(0).cell().address() + ", both give the " + role.word()
                                + ". Rename the one not to use.");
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

    void reportUnused(Remarks remarks) {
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
