package org.traccia.exchange.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.traccia.exchange.sheet.Cell;
import org.traccia.exchange.sheet.Row;

/** A row of headings, with what the rows just above and below add to it. */
record Header(Row row, List<Heading> headings) {
    /** The row above may hold headings that span both rows, or one such as "Chainage (km)" over "from" and "to". */
    static Header of(Row row, Optional<Row> above) {
        List<Heading> own = headingsOf(row);
        if (own.size() < 2 || own.size() < row.filled().size() || above.isEmpty()) {
            return new Header(row, own);
        }
        List<Heading> upper = headingsOf(above.get());
        List<Heading> all = new ArrayList<>();
        for (Heading heading : own) {
            boolean end = heading.role() == Role.FROM || heading.role() == Role.TO;
            all.add(upper.stream()
                    .filter(group -> end && heading.unit().isEmpty() && group.role() == Role.CHAINAGE)
                    .findFirst()
                    .map(group -> heading.in(group.unit()))
                    .orElse(heading));
        }
        if (above.get().filled().size() > 1) {
            upper.stream()
                    .filter(heading -> row.cell(heading.column()).isEmpty())
                    .forEach(all::add);
        }
        return new Header(row, all);
    }

    boolean has(Role... anyOf) {
        return headings.stream().anyMatch(heading -> List.of(anyOf).contains(heading.role()));
    }

    boolean describesPlaces() {
        return has(Role.NAME, Role.CODE) && has(Role.CHAINAGE);
    }

    boolean describesStretches() {
        return has(Role.FROM, Role.CHAINAGE) && has(Role.GRADIENT, Role.SPEED, Role.RADIUS)
                || has(Role.FROM) && has(Role.TO) && has(Role.TRACKS);
    }

    boolean describesTimes() {
        return has(Role.ARRIVAL, Role.TIME) || has(Role.DEPARTURE) && has(Role.TRAIN) && has(Role.NAME, Role.CODE);
    }

    /** The cells that no role is known for. */
    List<Cell> others() {
        return row.filled().stream()
                .filter(cell -> headings.stream().noneMatch(heading -> heading.column() == cell.column()))
                .toList();
    }

    /** Whether a row holds nothing but units, or patterns such as hh:mm. */
    static boolean isUnits(Row next) {
        return next.filled().stream()
                .allMatch(cell -> UnitSpellings.parse(cell.text()).isPresent()
                        || cell.text().matches("(?i)[(\\[]?(h+[:.]mm([:.]ss)?|-|n\\.?|units?|unità)[)\\]]?"));
    }

    Header withUnits(Row units) {
        return new Header(
                row,
                headings.stream()
                        .map(heading -> UnitSpellings.parse(
                                                units.cell(heading.column()).text())
                                        .isPresent()
                                ? heading.in(units.cell(heading.column()).text())
                                : heading)
                        .toList());
    }

    private static List<Heading> headingsOf(Row row) {
        return row.filled().stream().flatMap(cell -> Heading.of(cell).stream()).toList();
    }
}
