package org.traccia.exchange.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.draft.Draft;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.sheet.Cell;
import org.traccia.exchange.sheet.DelimitedText;
import org.traccia.exchange.sheet.Sheet;

/** Reads the tables of all sheets together: stations first, since the other tables may name them. */
public final class TableImport {
    private TableImport() {}

    public static Sheet readText(Path file) {
        return new DelimitedText(file).read(TableFinder::sense);
    }

    /** With a station, a timetable gives the arrivals there instead of its trains. */
    public static void read(List<Sheet> sheets, Optional<String> station, Draft draft) {
        List<Table> tables = find(sheets, draft.remarks());
        List<Table> timed = tables.stream()
                .filter(table -> table.header().describesTimes()
                        || !Workings.trainColumns(table).isEmpty())
                .toList();
        if (station.isPresent() && timed.isEmpty()) {
            throw new ExchangeException(
                    "A station applies only to a GTFS feed or a table of times, and no source is one.");
        }
        List<Table> rest = tables.stream()
                .filter(table -> !timed.contains(table))
                .sorted(Comparator.comparing(table -> !table.header().has(Role.LINE)))
                .toList();
        TableLines lines = new TableLines(draft);
        for (Table table : rest) {
            if (table.header().describesPlaces() && !table.header().has(Role.TO)) {
                PlaceTable places = new PlaceTable(table, draft.remarks());
                lines.of(table).forEach((line, rows) -> places.read(rows, line));
            } else if (!table.header().describesStretches()) {
                throw new ExchangeException(TableFinder.whyNone(table.sheet()));
            }
        }
        for (Table table : rest) {
            if (table.header().describesStretches()) {
                StretchTable stretches = new StretchTable(table, draft.remarks());
                lines.of(table).forEach((line, rows) -> stretches.read(rows, line));
            }
        }
        timed.forEach(table -> readTimes(table, station, lines, draft));
        tables.forEach(table -> table.reportUnused(draft.remarks()));
    }

    /** A workbook may have sheets of notes, but a file with no table at all is a mistake. */
    private static List<Table> find(List<Sheet> sheets, Remarks remarks) {
        List<Table> tables = new ArrayList<>();
        for (Sheet sheet : sheets) {
            List<Table> found = TableFinder.in(sheet, remarks);
            if (found.isEmpty() && sheet.tab().isEmpty()) {
                throw new ExchangeException(TableFinder.whyNone(sheet));
            }
            if (found.isEmpty()) {
                remarks.leftOut(TableFinder.whyNone(sheet));
            }
            tables.addAll(found);
        }
        return tables;
    }

    private static void readTimes(Table table, Optional<String> station, TableLines lines, Draft draft) {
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
        List<Working> workings = new Workings(table).read();
        if (workings.isEmpty()) {
            new ArrivalTable(table, draft).read(station);
        } else if (station.isPresent()) {
            new ArrivalTable(table, draft).read(workings, station.get());
        } else {
            new TimetableTable(table, draft).read(workings, lines);
        }
    }
}
