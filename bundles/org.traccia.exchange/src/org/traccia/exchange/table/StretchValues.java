package org.traccia.exchange.table;

import java.util.Optional;
import java.util.function.Function;
import org.traccia.core.units.Dimension;
import org.traccia.core.units.Measure;
import org.traccia.core.units.Unit;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.sheet.Cell;
import org.traccia.exchange.sheet.Row;

/** The speeds, gradients, radii or tracks of a table's rows. */
interface StretchValues {
    Cell cell(Row row);

    /** Absent where the row gives none. */
    Optional<Measure> value(Row row);

    /** The values of one column. */
    record Single(NumberColumn column, Function<Row, Optional<Measure>> reader) implements StretchValues {
        @Override
        public Cell cell(Row row) {
            return column.cell(row);
        }

        @Override
        public Optional<Measure> value(Row row) {
            return reader.apply(row);
        }
    }

    static StretchValues speeds(Table table, Heading heading, Remarks remarks) {
        Unit usual = table.isInMiles() ? Unit.MILE_PER_HOUR : Unit.KILOMETRE_PER_HOUR;
        NumberColumn column = new NumberColumn(table, heading, Dimension.SPEED, Optional.of(usual), remarks);
        return new Single(column, row -> column.top(row).or(() -> column.optional(row)));
    }

    /** The sign of a radius is the hand of the curve, and 0 is the custom for straight track. */
    static StretchValues radii(Table table, Heading heading, Remarks remarks) {
        NumberColumn column = new NumberColumn(table, heading, Dimension.LENGTH, table.usualLength(), remarks);
        return new Single(
                column,
                row -> column.cell(row).text().equals("∞")
                                || Term.STRAIGHT.isSaidBy(column.cell(row).text())
                        ? Optional.empty()
                        : column.optional(row)
                                .filter(radius -> radius.si() != 0)
                                .map(radius -> radius.unit().show(Math.abs(radius.si()))));
    }

    static StretchValues tracks(Table table, Heading heading, Remarks remarks) {
        NumberColumn column = new NumberColumn(table, heading, Dimension.NUMBER, Optional.of(Unit.NONE), remarks);
        return new Single(
                column,
                row -> Term.of(column.cell(row).text(), Term.SINGLE_TRACK, Term.DOUBLE_TRACK)
                        .map(term -> Unit.NONE.show(term == Term.SINGLE_TRACK ? 1 : 2))
                        .or(() -> column.optional(row)));
    }
}
