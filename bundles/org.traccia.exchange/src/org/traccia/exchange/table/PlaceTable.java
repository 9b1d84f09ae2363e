package org.traccia.exchange.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.traccia.core.line.Chainage;
import org.traccia.core.line.Place;
import org.traccia.core.units.Dimension;
import org.traccia.core.units.Measure;
import org.traccia.core.units.Unit;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.draft.LineDraft;
import org.traccia.exchange.draft.PlaceDraft;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.sheet.Row;
import org.traccia.exchange.source.Texts;

/** A table with a row for each station. */
final class PlaceTable {
    private static final Term[] KINDS = {Term.STATION, Term.PART_OF_A_STATION, Term.HALT, Term.POINT};

    private final Table table;
    private final Remarks remarks;
    private final Optional<Heading> code;
    private final Optional<Heading> name;
    private final Optional<Heading> abbreviation;
    private final Optional<Heading> kind;
    private final NumberColumn chainage;
    private final Optional<NumberColumn> altitude;
    private final Optional<NumberColumn> tracks;
    private final boolean hasStretches;

    PlaceTable(Table table, Remarks remarks) {
        this.table = table;
        this.remarks = remarks;
        code = table.column(Role.CODE);
        name = code.isPresent() ? table.column(Role.NAME) : table.column(Role.NAME, Role.ABBREVIATION);
        abbreviation =
                code.isEmpty() && table.header().has(Role.NAME) ? table.column(Role.ABBREVIATION) : Optional.empty();
        kind = table.column(Role.KIND);
        chainage = new NumberColumn(
                table, table.column(Role.CHAINAGE).orElseThrow(), Dimension.LENGTH, Optional.empty(), remarks);
        altitude = table.column(Role.ALTITUDE)
                .map(heading -> new NumberColumn(table, heading, Dimension.LENGTH, table.usualLength(), remarks));
        tracks = table.column(Role.TRACKS)
                .map(heading -> new NumberColumn(table, heading, Dimension.NUMBER, Optional.of(Unit.NONE), remarks));
        hasStretches = table.header().describesStretches();
    }

    void read(List<Row> rows, LineDraft line) {
        List<PlaceDraft> places = new ArrayList<>();
        for (Row row : rows) {
            // Where the table also has gradients or limits, a row with no name only marks a change in them.
            boolean named = !text(row, code).isEmpty() || !text(row, name).isEmpty();
            if ((named
                            || !hasStretches
                                    && !table.leavesOut(row.cell(
                                            name.or(() -> code).orElseThrow().column())))
                    && !table.leavesOut(chainage.cell(row))) {
                places.add(place(row));
            }
        }
        places = distinct(places);
        if (table.isNetwork()) {
            places = new RepeatedPlaces(remarks).settled(places);
        }
        if (table.isUnordered()) {
            places.sort(Comparator.comparing(PlaceDraft::chainage));
        }
        for (int i = 2; i < places.size(); i++) {
            if ((places.get(i).chainage() - places.get(i - 1).chainage())
                            * (places.get(i - 1).chainage() - places.get(0).chainage())
                    < 0) {
                remarks.warning(places.get(i).origin() + ": The chainage turns back here, and the places are put in its"
                        + " order. If it jumps or restarts, add 'chainage' statements to the line.");
                break;
            }
        }
        Map<String, PlaceDraft> earlier = new HashMap<>();
        line.places().forEach(place -> earlier.put(place.name(), place));
        for (PlaceDraft place : places) {
            if (!earlier.containsKey(place.name()) || !place.addsNothingTo(earlier.get(place.name()))) {
                line.add(place);
            }
        }
    }

    private List<PlaceDraft> distinct(List<PlaceDraft> places) {
        Map<String, PlaceDraft> firsts = new HashMap<>();
        List<PlaceDraft> kept = new ArrayList<>();
        for (PlaceDraft place : places) {
            PlaceDraft first = firsts.computeIfAbsent(place.name(), key -> place);
            if (first != place && first.kind() == place.kind() && place.addsNothingTo(first)) {
                remarks.leftOut(table.sheet().place() + ": Rows that repeat another count once.");
            } else if (first != place && !table.isNetwork()) {
                throw new ExchangeException(
                        place.origin(),
                        "There is already a place '" + place.name() + "', from " + first.origin()
                                + ". Rename one, or give the table a column 'line'.");
            } else {
                kept.add(place);
            }
        }
        return kept;
    }

    private PlaceDraft place(Row row) {
        boolean coded = !text(row, code).isEmpty() || name.isEmpty();
        String its = Table.required(row, (coded ? code : name).orElseThrow()).text();
        Place.Kind itsKind = kind(row);
        OptionalDouble count = value(row, tracks);
        if (count.isPresent() && itsKind != Place.Kind.STATION) {
            remarks.leftOut(row.place() + ": " + its + " is not a station, so it has no 'tracks' of its own.");
            count = OptionalDouble.empty();
        }
        return new PlaceDraft(
                its,
                itsKind,
                Chainage.snap(chainage.required(row)),
                value(row, altitude),
                count,
                text(row, coded ? name : abbreviation),
                row.place());
    }

    /** A place of several kinds, such as "Hp Abzw", has the one that allows the most. */
    private Place.Kind kind(Row row) {
        String text = text(row, kind);
        List<Optional<Term>> parts = Stream.of(text.split("[ /+,]+"))
                .map(word -> Term.of(word, KINDS))
                .toList();
        Optional<Term> term = Texts.key(text).isEmpty()
                ? Optional.of(Term.STATION)
                : Term.of(text, KINDS)
                        .or(() -> parts.contains(Optional.empty())
                                ? Optional.empty()
                                : parts.stream().flatMap(Optional::stream).min(Comparator.naturalOrder()));
        if (term.isEmpty()) {
            remarks.assumed(row.sheet() + ": A place of the kind " + Texts.shown(text)
                    + " is written as a 'point', where trains neither cross nor overtake.");
        } else if (term.get() == Term.PART_OF_A_STATION) {
            remarks.assumed(row.sheet() + ": A place of the kind " + Texts.shown(text)
                    + " is a part of a station, and is written as a 'station' of its own.");
        }
        return switch (term.orElse(Term.POINT)) {
            case STATION, PART_OF_A_STATION -> Place.Kind.STATION;
            case HALT -> Place.Kind.HALT;
            default -> Place.Kind.POINT;
        };
    }

    private static String text(Row row, Optional<Heading> column) {
        return column.map(heading -> row.cell(heading.column()).text()).orElse("");
    }

    private static OptionalDouble value(Row row, Optional<NumberColumn> column) {
        return column.flatMap(numbers -> numbers.optional(row)).stream()
                .mapToDouble(Measure::si)
                .findFirst();
    }
}
