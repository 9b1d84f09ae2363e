package org.traccia.exchange.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.traccia.core.text.Words;
import org.traccia.core.units.Unit;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.TableOptions.Column;
import org.traccia.exchange.sheet.Cell;
import org.traccia.exchange.source.Texts;

/** Checks what a user has said of columns, so that no choice is passed over in silence. */
final class ColumnChoices {
    private ColumnChoices() {}

    static void check(List<Column> choices, List<Headings> sheets) {
        for (Column choice : choices) {
            if (!choice.role().equalsIgnoreCase(Column.UNUSED)
                    && Meaning.of(choice.role()).isEmpty()) {
                throw unknownRole(choice);
            }
            List<Cell> cells = sheets.stream()
                    .flatMap(sheet -> sheet.match(choice).stream())
                    .toList();
            if (cells.isEmpty()) {
                throw noSuchColumn(choice, sheets);
            }
            cells.forEach(cell -> requireOneUnit(choice, cell));
        }
    }

    private static ExchangeException unknownRole(Column choice) {
        List<String> roles = Stream.concat(
                        Stream.of("km"), Stream.of(Role.values()).map(Role::word))
                .toList();
        ExchangeException refusal = new ExchangeException(Texts.shown(choice.role())
                + " is not a heading that is known, so no column can be read as that. The roles are "
                + String.join(", ", roles) + " and " + Column.UNUSED + ". A unit may follow in brackets.");
        return Words.closest(choice.role(), roles)
                .filter(role -> Meaning.of(choice.heading()).isEmpty())
                .map(role -> new Column(role, choice.heading()))
                .or(() -> Meaning.of(choice.heading()).map(swapped -> new Column(choice.heading(), choice.role())))
                .map(meant ->
                        refusal.liftedBy(options -> options.without(choice).with(meant)))
                .orElse(refusal);
    }

    private static ExchangeException noSuchColumn(Column choice, List<Headings> sheets) {
        List<String> found = sheets.stream()
                .flatMap(sheet -> sheet.outline().header().stream())
                .flatMap(row -> row.filled().stream())
                .map(Cell::text)
                .distinct()
                .toList();
        Optional<Column> meant = Words.closest(choice.heading(), found).map(text -> new Column(choice.role(), text));
        return new ExchangeException("No table has the column " + Texts.shown(choice.heading()) + ". "
                        + (found.isEmpty()
                                ? "There are no headings, so name a column by its letter."
                                : "The headings are " + NoTable.listed(found) + "."))
                .liftedBy(options -> meant.map(options.without(choice)::with).orElse(options.without(choice)));
    }

    /** Who writes "km=Distance (m)" may mean only the role, and not the unit. */
    private static void requireOneUnit(Column choice, Cell heading) {
        Optional<Unit> said = UnitSpellings.parse(choice.role());
        Meaning.of(choice.role())
                .filter(meaning -> said.isPresent())
                .ifPresent(meaning -> Meaning.unitIn(heading.text(), meaning.role())
                        .filter(own -> !UnitSpellings.parse(own).equals(said))
                        .ifPresent(own -> {
                            throw heading.refusal("The heading " + heading.shown() + " has another unit than "
                                            + Texts.shown(choice.role())
                                            + ". If the heading is wrong, read the column as '"
                                            + meaning + "'.")
                                    .liftedBy(options -> options.with(
                                            new Column(meaning.role().in(own), choice.heading())));
                        }));
    }
}
