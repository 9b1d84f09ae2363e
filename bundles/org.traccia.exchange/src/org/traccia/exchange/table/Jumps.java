package org.traccia.exchange.table;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.traccia.core.text.Numbers;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.sheet.Row;
import org.traccia.exchange.source.Texts;

/** Finds where a table's own lengths show that its chainage jumps, which would make the line too long or too short. */
record Jumps(Table table, Heading lengths, Remarks remarks) {
    /** In m. Lengths along a track's own axis differ by less from those along the line's. */
    private static final double TOLERANCE = 20;

    private static final double SHARE = 0.01;

    /** Takes the distance between a row's chainages, in m. Only lengths in whole metres are compared. */
    void find(List<Row> rows, ToDoubleFunction<Row> span) {
        if (!List.of("", "m").contains(lengths.unit())) {
            return;
        }
        List<Row> measured =
                rows.stream().filter(row -> length(row).isPresent()).toList();
        List<Row> odd = measured.stream()
                .filter(row -> Math.abs(length(row).get() - span.applyAsDouble(row))
                        > Math.max(TOLERANCE, SHARE * span.applyAsDouble(row)))
                .toList();
        // Where most differ, the lengths are of something else, or in another unit.
        if (!odd.isEmpty() && 2 * odd.size() <= measured.size()) {
            remarks.warning(table.sheet().place() + ": The chainage seems to jump, since the length is "
                    + Texts.some(odd.stream()
                            .map(row -> length(row).get() + " m in row " + row.number() + " (not "
                                    + Numbers.plain(Math.rint(span.applyAsDouble(row))) + " m)")
                            .toList())
                    + ". The model goes by the chainage until you add 'chainage' statements.");
        }
    }

    private Optional<Integer> length(Row row) {
        return Optional.of(row.cell(lengths.column()).text())
                .filter(text -> text.matches("\\d{1,7}"))
                .map(Integer::valueOf);
    }
}
