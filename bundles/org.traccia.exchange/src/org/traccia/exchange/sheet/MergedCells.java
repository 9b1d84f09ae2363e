package org.traccia.exchange.sheet;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** The merged ranges of a sheet. Each is one cell, whose value is that at its top left. */
public final class MergedCells {
    private final Map<Integer, NavigableMap<Integer, Range>> byColumn = new HashMap<>();

    /** A range, by its top left cell and its last row and column. */
    public record Range(Cell first, int lastRow, int lastColumn) {
        /** Its value, as a cell further down or to the right. */
        public Cell at(int row, int column) {
            return first.at(row, column);
        }
    }

    void add(Range range) {
        for (int column = range.first().column(); column <= range.lastColumn(); column++) {
            byColumn.computeIfAbsent(column, key -> new TreeMap<>())
                    .put(range.first().row(), range);
        }
    }

    public boolean isEmpty() {
        return byColumn.isEmpty();
    }

    public Optional<Range> over(int row, int column) {
        return Optional.ofNullable(byColumn.get(column))
                .map(ranges -> ranges.floorEntry(row))
                .map(Map.Entry::getValue)
                .filter(range -> row <= range.lastRow());
    }

    /** Whether a cell lies under a range, where its own value cannot be seen. */
    boolean hides(Cell cell) {
        return over(cell.row(), cell.column())
                .filter(range -> !range.first().equals(cell))
                .isPresent();
    }
}
