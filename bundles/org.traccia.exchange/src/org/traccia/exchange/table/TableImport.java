package org.traccia.exchange.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.TableOptions;
import org.traccia.exchange.draft.Draft;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.sheet.Cell;
import org.traccia.exchange.sheet.DelimitedText;
import org.traccia.exchange.sheet.Sheet;
import org.traccia.exchange.source.Decoding;

/** Reads the tables of all sheets together: stations first, since the other tables may name them. */
public final class TableImport {
    private final TableOptions options;
    private final Draft draft;
    private final List<Table> tables = new ArrayList<>();

    /** Finds the tables. A workbook may have sheets of notes, but a file with no table at all is a mistake. */
    public TableImport(List<Sheet> sheets, TableOptions options, Draft draft) {
        this.options = options;
        this.draft = draft;
        List<Headings> all = headings(sheets, options);
        ColumnChoices.check(options.columns(), all);
        Remarks remarks = draft.remarks();
        for (Headings headings : all) {
            List<Table> found = TableFinder.in(headings, remarks);
            if (found.isEmpty() && headings.sheet().tab().isEmpty()) {
                throw NoTable.refusal(headings);
            }
            if (found.isEmpty()) {
                remarks.leftOut(NoTable.why(headings));
            }
            headings.layout()
                    .ifPresent(layout -> remarks.assumed(headings.sheet().place()
                            + " has no headings, and is taken to have the columns of " + layout.title() + "."));
            tables.addAll(found);
        }
        if (tables.isEmpty() && !all.isEmpty()) {
            throw NoTable.refusal(all.stream()
                    .max(Comparator.comparing(headings -> headings.sheet().rows().stream()
                            .flatMap(row -> row.filled().stream())
                            .filter(Outline::isNumber)
                            .count()))
                    .orElseThrow());
        }
    }

    public static Sheet readText(Path file, TableOptions options, Decoding decoding) {
        return new DelimitedText(file, decoding)
                .read(sample -> TableFinder.sense(new Headings(sample, options.columns(), false)));
    }

    static List<Headings> headings(List<Sheet> sheets, TableOptions options) {
        return sheets.stream()
                .map(sheet -> new Headings(sheet, options.columns(), sheets.size() == 1))
                .toList();
    }

    /** The lines that the tables name, those with the most data first. */
    public List<String> lines() {
        return new LineChoice(tables.stream().filter(table -> !isTimed(table)).toList(), draft.remarks()).lines();
    }

    /** With a station, a timetable gives the arrivals there instead of its trains. */
    public void read(Optional<String> station) {
        if (station.isPresent() && tables.stream().noneMatch(TableImport::isTimed)) {
            throw new ExchangeException(
                    "A station applies only to a GTFS feed or a table of times, and no source is one.");
        }
        options.line().ifPresent(new LineChoice(tables, draft.remarks())::keep);
        List<Table> filled =
                tables.stream().filter(table -> !table.rows().isEmpty()).toList();
        List<Table> timed = filled.stream().filter(TableImport::isTimed).toList();
        List<Table> rest = filled.stream()
                .filter(table -> !timed.contains(table))
                .sorted(Comparator.comparing(table -> !table.header().namesLines()))
                .toList();
        TableLines lines = new TableLines(draft, options.line());
        for (Table table : rest) {
            if (table.header().describesPlaces() && !table.header().has(Role.TO)) {
                PlaceTable places = new PlaceTable(table, draft.remarks());
                lines.of(table).forEach((line, rows) -> places.read(rows, line));
            } else if (!table.header().describesStretches()) {
                throw table.misfit();
            }
        }
        for (Table table : rest) {
            if (table.header().describesStretches()) {
                StretchTable stretches = new StretchTable(table, draft.remarks());
                lines.of(table).forEach((line, rows) -> stretches.read(rows, line));
            }
        }
        timed.forEach(table -> readTimes(table, station, lines));
        filled.forEach(Table::finish);
    }

    private static boolean isTimed(Table table) {
        return table.header().describesTimes() || !Workings.trainColumns(table).isEmpty();
    }

    private void readTimes(Table table, Optional<String> station, TableLines lines) {
        table.column(Role.DATE).ifPresent(heading -> {
            List<Cell> days = table.cells(heading.column());
            days.stream()
                    .filter(day -> !day.text().equals(days.get(0).text()))
                    .findFirst()
                    .ifPresent(other -> {
                        throw other.refusal(
                                "This is another day than in " + days.get(0).address()
                                        + ". Import one day at a time, or put date and time in one cell.");
                    });
        });
        List<Working> workings = new MidnightMarks(draft.remarks()).without(new Workings(table).read());
        if (workings.isEmpty()) {
            new ArrivalTable(table, draft).read(station);
        } else if (station.isPresent()) {
            new ArrivalTable(table, draft).read(workings, station.get());
        } else {
            new TimetableTable(table, draft).read(workings, lines);
        }
    }
}
