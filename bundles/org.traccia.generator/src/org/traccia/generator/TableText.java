package org.traccia.generator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.traccia.core.result.Cell;
import org.traccia.core.result.Table;
import org.traccia.core.text.Numbers;
import org.traccia.core.units.Unit;

/** Rounds the cells of a table for people. A column has one number of decimals, so that its points line up. */
public final class TableText {
    private final List<Optional<DoubleFunction<String>>> formats = new ArrayList<>();

    /** Goes by the first so many rows. */
    public TableText(Table table, int rows) {
        for (int i = 0; i < table.columns().size(); i++) {
            int column = i;
            double[] values = table.rows().stream()
                    .limit(rows)
                    .map(row -> row.get(column))
                    .filter(Cell.Value.class::isInstance)
                    .mapToDouble(cell -> ((Cell.Value) cell).value())
                    .toArray();
            formats.add(
                    values.length == 0
                            ? Optional.empty()
                            : Optional.of(format(table.columns().get(i).unit(), values)));
        }
    }

    /** With a minus sign in place of the hyphen. */
    public static String minus(String number) {
        return number.replace('-', '−');
    }

    public boolean isNumeric(int column) {
        return formats.get(column).isPresent();
    }

    public String of(Cell cell, int column) {
        if (cell instanceof Cell.Value number) {
            return minus(formats.get(column).orElse(Numbers::rounded).apply(number.value()));
        }
        return cell instanceof Cell.Text text ? text.text() : "–";
    }

    /** A column with no unit may mix magnitudes. */
    private static DoubleFunction<String> format(Unit unit, double[] values) {
        if (unit == Unit.NONE || Arrays.stream(values).allMatch(value -> Math.abs(value - Math.rint(value)) < 1e-9)) {
            return Numbers::rounded;
        }
        double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
        int decimals = unit == Unit.KILOMETRE
                ? 3
                : Math.max(unit == Unit.SECOND ? 1 : 0, Math.min(3, Numbers.decimalsFor(largest)));
        return value -> Numbers.fixed(value, decimals);
    }
}
