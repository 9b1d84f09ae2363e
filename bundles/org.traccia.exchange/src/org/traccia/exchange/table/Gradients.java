package org.traccia.exchange.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
    private static final int LONGEST = 50;

    /** A number with a word before or after it. */
    private static final Pattern WORDED = Pattern.compile("(?:(\\p{L}+):? )?([-+\u2212]?\\d.*?)(?: ?(\\p{L}+))?");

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
        Heading own =
                falls.isPresent() ? climbs.get() : table.column(Role.GRADIENT).orElseThrow();
        column = numbers(table, own, remarks);
        senses = table.header().row().filled().stream()
                .filter(heading -> !table.isRefused(heading) && holdsSenses(table, heading.column()))
                .map(Cell::column)
                .findFirst();
        senses.ifPresent(table::use);
        if (falls.isEmpty()
                && senses.isEmpty()
                && says(own.cell(), Term.FALLS)
                && new Sample(table.rows(), own.column()).all(value -> value >= 0)) {
            remarks.assumed(own.cell().place() + ": " + own.cell().shown() + " may mean a fall, but its values have no"
                    + " sign, and are taken as climbs. Give each fall a minus.");
        }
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
        Optional<Measure> value = withItsWord(row);
        Optional<Measure> fall = falls.flatMap(down -> down.optional(row));
        if (fall.isPresent() && (fall.get().si() != 0 || value.isEmpty())) {
            if (value.filter(climb -> climb.si() != 0).isPresent()) {
                throw column.cell(row).refusal("The line cannot both climb and fall here. Empty one of the two cells.");
            }
            return fall.map(Gradients::downwards);
        }
        boolean down = senses.flatMap(words -> sense(row.cell(words).text())).equals(Optional.of(Term.FALLS));
        return down ? value.map(Gradients::downwards) : value;
    }

    /** As in "1 in 80 F" or "pente 5". */
    private Optional<Measure> withItsWord(Row row) {
        Cell cell = column.cell(row);
        Matcher parts = WORDED.matcher(cell.text());
        if (cell.text().length() > LONGEST || !parts.matches()) {
            return column.optional(row);
        }
        boolean leads = parts.group(1) != null;
        Optional<Term> sense = Optional.ofNullable(parts.group(leads ? 1 : 3)).flatMap(Gradients::sense);
        if (sense.isEmpty()) {
            return column.optional(row);
        }
        String number = leads ? cell.text().substring(parts.start(2)) : parts.group(2);
        Optional<Measure> value = column.optional(
                row.with(List.of(new Cell(cell.sheet(), cell.row(), cell.column(), number, cell.kind()))));
        return sense.get() == Term.FALLS ? value.map(Gradients::downwards) : value;
    }

    /** British tables have R for rising and F for falling. */
    private static Optional<Term> sense(String word) {
        return switch (word) {
            case "R" -> Optional.of(Term.CLIMBS);
            case "F" -> Optional.of(Term.FALLS);
            default -> Term.of(word, Term.CLIMBS, Term.FALLS);
        };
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
        // One of the two letters alone may stand for anything.
        Set<String> texts = table.cells(column).stream().map(Cell::text).collect(Collectors.toSet());
        if (texts.containsAll(Set.of("R", "F"))) {
            return texts.stream().allMatch(text -> text.matches("[RFL-]") || Term.LEVEL.isSaidBy(text));
        }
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
