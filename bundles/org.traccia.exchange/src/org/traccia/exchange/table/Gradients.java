package org.traccia.exchange.table;

import java.util.Optional;
import java.util.stream.Stream;
import org.traccia.core.units.Dimension;
import org.traccia.core.units.Measure;
import org.traccia.core.units.Unit;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.sheet.Cell;
import org.traccia.exchange.sheet.Row;

/** Reads gradients, whose sign may stand in the number, in a word beside it, or in which of two columns it is. */
final class Gradients implements StretchValues {
    private static final Measure LEVEL = Unit.PERMILLE.show(0);

    private final NumberColumn column;
    private final Optional<NumberColumn> falls;
    private final Optional<Integer> senses;

    Gradients(Table table, Remarks remarks) {
        Optional<Heading> climbs = table.header().headings().stream()
                .filter(heading -> heading.role() == Role.GRADIENT && says(heading.cell(), Term.CLIMBS))
                .findFirst();
        falls = climbs.flatMap(up -> table.header().row().filled().stream()
                .filter(cell -> says(cell, Term.FALLS) && !table.isRefused(cell))
                .findFirst()
                .map(cell -> {
                    table.use(up.column());
                    table.use(cell.column());
                    Meaning own = up.meaning()
                            .in(Meaning.unitIn(cell.text(), Role.GRADIENT).orElse(up.unit()));
                    return numbers(table, new Heading(cell, own), remarks);
                }));
        column = numbers(
                table,
                falls.isPresent() ? climbs.get() : table.column(Role.GRADIENT).orElseThrow(),
                remarks);
        senses = table.header().row().filled().stream()
                .filter(heading -> !table.isRefused(heading) && holdsSenses(table, heading.column()))
                .map(Cell::column)
                .findFirst();
        senses.ifPresent(table::use);
    }

    @Override
    public Cell cell(Row row) {
        return falls.map(down -> down.cell(row))
                .filter(cell -> NumberColumn.isBlank(column.cell(row)))
                .or(() -> senses.map(row::cell)
                        .filter(cell -> NumberColumn.isBlank(column.cell(row)) && Term.LEVEL.isSaidBy(cell.text())))
                .orElse(column.cell(row));
    }

    @Override
    public Optional<Measure> value(Row row) {
        if (Term.LEVEL.isSaidBy(cell(row).text())) {
            return Optional.of(LEVEL);
        }
        Optional<Measure> value = column.optional(row);
        Optional<Measure> fall = falls.flatMap(down -> down.optional(row));
        if (fall.isPresent() && (fall.get().si() != 0 || value.isEmpty())) {
            if (value.filter(climb -> climb.si() != 0).isPresent()) {
                throw column.cell(row).refusal("The line cannot both climb and fall here. Empty one of the two cells.");
            }
            return fall.map(Gradients::downwards);
        }
        boolean down = senses.filter(
                        sense -> Term.FALLS.isSaidBy(row.cell(sense).text()))
                .isPresent();
        return down ? value.map(Gradients::downwards) : value;
    }

    private static Measure downwards(Measure gradient) {
        return gradient.unit().show(0 - Math.abs(gradient.si()));
    }

    /** "Up" and "down" under the heading "direction" are those of trains, and not of the track. */
    private static boolean holdsSenses(Table table, int column) {
        boolean ofTrains = table.header()
                        .over(column)
                        .filter(heading -> heading.role() == Role.DIRECTION)
                        .isPresent()
                && table.cells(column).stream().anyMatch(cell -> cell.text().matches("(?i)up|down"));
        Sample sample = new Sample(table.rows(), column);
        return !ofTrains
                && sample.is(cell -> Term.of(cell.text(), Term.CLIMBS, Term.FALLS, Term.LEVEL)
                        .isPresent())
                && table.cells(column).stream()
                        .anyMatch(cell ->
                                Stream.of(Term.CLIMBS, Term.FALLS).anyMatch(term -> term.isSaidBy(cell.text())));
    }

    private static boolean says(Cell heading, Term term) {
        return term.isSaidBy(Meaning.wordsOf(heading.text(), Role.GRADIENT));
    }

    private static NumberColumn numbers(Table table, Heading heading, Remarks remarks) {
        return new NumberColumn(table, heading, Dimension.RATIO, Optional.empty(), remarks);
    }
}
