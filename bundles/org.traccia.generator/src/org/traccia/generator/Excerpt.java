package org.traccia.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.traccia.core.result.Cell;
import org.traccia.core.result.Table;

/**
 * As much of a table as people are shown.
 *
 * @param extent a sentence that says how much that is, unless it is all
 */
public record Excerpt(Table table, Optional<String> extent) {
    private static final int MOST_COLUMNS = 100;

    public static Excerpt of(Table whole, int mostRows) {
        int columns = Math.min(MOST_COLUMNS, whole.columns().size());
        List<String> cuts = new ArrayList<>();
        if (whole.rows().size() > mostRows) {
            cuts.add(mostRows + " of " + whole.rows().size() + " rows");
        }
        if (whole.columns().size() > columns) {
            cuts.add(columns + " of " + whole.columns().size() + " columns");
        }
        List<List<Cell>> rows = whole.rows().stream()
                .limit(mostRows)
                .map(row -> List.copyOf(row.subList(0, columns)))
                .toList();
        return new Excerpt(
                new Table(whole.name(), whole.title(), whole.columns().subList(0, columns), rows),
                cuts.isEmpty() ? Optional.empty() : Optional.of("The first " + String.join(" and ", cuts) + "."));
    }
}
