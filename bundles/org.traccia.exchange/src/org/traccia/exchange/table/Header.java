package org.traccia.exchange.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.traccia.exchange.sheet.Cell;
import org.traccia.exchange.sheet.Row;

/** A row of headings, with what the rows just above and below add to it. */
record Header(Row row, List<Heading> headings) {
    /** The row above may hold headings that span both rows, or one such as "Chainage (km)" over "from" and "to". */
    static Header of(Row row, Optional<Row> above, Headings words) {
        List<Heading> own = headingsOf(row, words);
        if (own.size() < 2 || own.size() < row.filled().size() || above.isEmpty()) {
            return new Header(row, own);
        }
        List<Heading> upper = headingsOf(above.get(), words);
        List<Heading> all = new ArrayList<>();
        for (Heading heading : own) {
            boolean end = heading.role() == Role.FROM || heading.role() == Role.TO;
            all.add(upper.stream()
                    .filter(group -> end && heading.unit().isEmpty() && group.role() == Role.CHAINAGE)
                    .findFirst()
                    .map(heading::inUnitOf)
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

    boolean namesPlaces() {
        return has(Role.NAME, Role.CODE, Role.ABBREVIATION);
    }

    boolean namesLines() {
        return headings.stream().anyMatch(heading -> heading.role().isLine());
    }

    /** The headings with the best claim to a role. Several cannot be told apart. */
    List<Heading> candidates(Role role) {
        List<Heading> all =
                headings.stream().filter(heading -> heading.role() == role).toList();
        // Of two names the better will do, but a wrong choice between two columns of numbers would not show.
        boolean text = role.dimension().isEmpty() && !role.isTime();
        // Beside "from km", a plain "from" names a station, and beside "R (m)", a plain "curve" numbers it.
        boolean unitsFirst = (role == Role.FROM || role == Role.TO || role == Role.RADIUS)
                && all.stream().anyMatch(heading -> !heading.unit().isEmpty());
        ToIntFunction<Heading> claim = heading -> {
            int rank = heading.meaning().rank();
            if (text || rank == Meaning.CHOSEN) {
                return rank;
            }
            return (rank < Meaning.WEAK ? 0 : 1) + (unitsFirst && heading.unit().isEmpty() ? 2 : 0);
        };
        int best = all.stream().mapToInt(claim).min().orElse(0);
        return all.stream().filter(heading -> claim.applyAsInt(heading) == best).toList();
    }

    Optional<Heading> over(int column) {
        return headings.stream().filter(heading -> heading.column() == column).findFirst();
    }

    boolean describesPlaces() {
        return namesPlaces() && has(Role.CHAINAGE);
    }

    boolean describesStretches() {
        return has(Role.FROM, Role.CHAINAGE) && has(Role.GRADIENT, Role.SPEED, Role.RADIUS)
                || has(Role.FROM) && has(Role.TO) && has(Role.TRACKS);
    }

    boolean describesTimes() {
        return has(Role.ARRIVAL, Role.TIME) || has(Role.DEPARTURE) && has(Role.TRAIN) && namesPlaces();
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
                .allMatch(
                        cell -> isUnit(cell)
                                || cell.text()
                                        .matches(
                                                "(?i)[(\\[]?(h+[:.]mm([:.]ss)?|-|n\\.?|units?|unità|unité|einheit|unidad)[)\\]]?"));
    }

    Header withUnits(Row units) {
        return new Header(
                row,
                headings.stream()
                        .map(heading -> isUnit(units.cell(heading.column()))
                                ? heading.in(units.cell(heading.column()).text())
                                : heading)
                        .toList());
    }

    private static boolean isUnit(Cell cell) {
        return UnitSpellings.parse(cell.text()).isPresent()
                || Mileage.spelt(cell.text()).isPresent();
    }

    private static List<Heading> headingsOf(Row row, Headings words) {
        return row.filled().stream().flatMap(cell -> words.of(cell).stream()).toList();
    }
}
