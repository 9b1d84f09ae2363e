package org.traccia.exchange.table;

import java.util.List;
import org.traccia.core.units.Unit;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.sheet.Cell;

/** Warns of a column of chainages whose numbers look like those of another unit than its heading gives. */
record DoubtfulChainage(Table table, Heading heading, Remarks remarks) {
    void check(Unit unit) {
        if (heading.meaning().implied() || heading.meaning().rank() == Meaning.CHOSEN) {
            return;
        }
        List<String> texts =
                table.cells(heading.column()).stream().map(Cell::text).toList();
        Cell cell = heading.cell();
        if (unit == Unit.KILOMETRE
                && texts.stream().allMatch(text -> text.matches("-?\\d{1,9}"))
                && texts.stream().anyMatch(text -> Integer.parseInt(text) > NumberColumn.LONGEST_LINE_KM)) {
            remarks.warning(cell.place() + ": " + cell.shown() + " is read in km, but its numbers look like metres."
                    + " If they are, read the column as '" + heading.role().in("m") + "'.");
        }
        // No fraction reaches the 80 chains of a mile.
        if (unit == Unit.MILE
                && texts.stream().allMatch(text -> text.matches("-?\\d+(\\.[0-7]\\d?)?"))
                && texts.stream().anyMatch(text -> text.matches(".*\\.\\d[1-9]"))) {
            remarks.warning(cell.place() + ": " + cell.shown() + " is read in decimal miles, but its numbers may be"
                    + " miles and chains. If they are, read the column as '"
                    + heading.role().in("miles.chains") + "'.");
        }
    }
}
