package org.traccia.core.result;

import java.util.ArrayList;
import java.util.LinkedList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.traccia.core.units.Unit;

/**
 * A table of a result.
 *
 * @param name its key in {@code results.json}
 * @param rows which may be millions: go through them, and do not collect them
 */
public record Table(String name, String title, List<Column> columns, List<List<Cell>> rows) {
    private static final int MOST_CELLS_HELD = 10_000;

    /** A column, with its key and the heading that people read. */
    public record Column(String name, String label, Unit unit) {}

    public Table {
        columns = List.copyOf(columns);
        if (!(rows instanceof Rows<?>)) {
            rows = rows.stream().<List<Cell>>map(List::copyOf).toList();
        }
    }

    /**
     * Starts a table with a row for each item. One of more than 10,000 cells holds none of them, but makes each row
     * whenever it is asked for. So the list may be a computed one, and neither its items nor what the columns make of
     * them may change afterwards.
     */
    public static <T> Builder<T> of(String name, String title, List<T> items) {
        return new Builder<>(name, title, items);
    }

    /** Builds a table column by column, from SI values. */
    public static final class Builder<T> {
        private final String name;
        private final String title;
        private final List<T> items;
        private final List<Column> columns = new ArrayList<>();
        private final List<Function<T, Cell>> cells = new ArrayList<>();

        private Builder(String name, String title, List<T> items) {
            this.name = name;
            this.title = title;
            this.items = items;
        }

        public Builder<T> text(String column, String label, Function<T, String> text) {
            columns.add(new Column(column, label, Unit.NONE));
            cells.add(item -> new Cell.Text(text.apply(item)));
            return this;
        }

        public Builder<T> number(String column, String label, Unit unit, ToDoubleFunction<T> si) {
            columns.add(new Column(column, label, unit));
            cells.add(item -> value(unit, si.applyAsDouble(item)));
            return this;
        }

        public Builder<T> optional(String column, String label, Unit unit, Function<T, OptionalDouble> si) {
            columns.add(new Column(column, label, unit));
            cells.add(si.andThen(value -> value.isEmpty() ? Cell.EMPTY : value(unit, value.getAsDouble())));
            return this;
        }

        private static Cell value(Unit unit, double si) {
            return new Cell.Value(unit.show(si).value());
        }

        /**
         * Makes the table.
         *
         * @throws org.traccia.core.StudyException if a value is not finite, however long the table is
         */
        public Table build() {
            // The lists that callers fill and use again hold their items anyway, so a copy costs little.
            boolean filled = items instanceof ArrayList<?> || items instanceof LinkedList<?>;
            Rows<T> rows = new Rows<>(filled ? new ArrayList<>(items) : items, cells);
            if ((long) items.size() * columns.size() <= MOST_CELLS_HELD) {
                return new Table(name, title, columns, List.copyOf(rows));
            }
            rows.check();
            return new Table(name, title, columns, rows);
        }
    }
}
