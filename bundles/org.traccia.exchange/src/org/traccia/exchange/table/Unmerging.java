package org.traccia.exchange.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.sheet.Cell;
import org.traccia.exchange.sheet.MergedCells;
import org.traccia.exchange.sheet.Row;

/** Gives a row of a table the values of the merged ranges that it passes through. */
record Unmerging(MergedCells merged, Header header, Remarks remarks) {
    Row of(Row row) {
        List<Cell> more = new ArrayList<>();
        for (int column : columns()) {
            merged.over(row.number(), column)
                    .filter(range -> range.first().row() > header.row().number()
                            && !range.first().isEmpty()
                            && !repeatsLength(range, row)
                            && reaches(range, column))
                    .ifPresent(range -> more.add(range.at(row.number(), column)));
        }
        return row.with(more);
    }

    private List<Integer> columns() {
        return Stream.concat(
                        header.row().filled().stream().map(Cell::column),
                        header.headings().stream().map(Heading::column))
                .distinct()
                .toList();
    }

    /** A length is that of all its rows together, so it is not that of one that starts further on. */
    private boolean repeatsLength(MergedCells.Range range, Row row) {
        return header.over(range.first().column())
                        .filter(heading -> heading.role() == Role.LENGTH)
                        .isPresent()
                && header.headings().stream()
                        .anyMatch(heading -> heading.role().isPosition()
                                && !row.cell(heading.column()).isEmpty());
    }

    /** One time may be both arrival and departure, but no speed is also a radius. */
    private boolean reaches(MergedCells.Range range, int column) {
        Optional<Role> own = header.over(range.first().column()).map(Heading::role);
        Optional<Role> other = header.over(column).map(Heading::role);
        if (own.isEmpty()
                || own.equals(other)
                || other.isPresent() && own.get().isTime() && other.get().isTime()) {
            return true;
        }
        other.ifPresent(role ->
                remarks.warning(range.first().place() + ": " + range.first().shown()
                        + " is merged into the column for the " + role.word() + ", and counts only as the "
                        + own.get().word()
                        + "."));
        return false;
    }
}
