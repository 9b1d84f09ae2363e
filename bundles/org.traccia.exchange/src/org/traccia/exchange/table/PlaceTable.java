package org.traccia.exchange.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.traccia.core.line.Place;
import org.traccia.core.units.Dimension;
import org.traccia.core.units.Measure;
import org.traccia.core.units.Unit;
import org.traccia.exchange.draft.LineDraft;
import org.traccia.exchange.draft.PlaceDraft;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.sheet.Row;
import org.traccia.exchange.source.Texts;

/** A table with a row for each station. */
final class PlaceTable {
    private static final Set<String> STATIONS = Set.of(
            "",
            "station",
            "terminus",
            "passing loop",
            "loop",
            "stazione",
            "stazione di testa",
            "posto di movimento",
            "pm");
    private static final Set<String> HALTS = Set.of("halt", "stop", "fermata");
    private static final Set<String> POINTS = Set.of("point", "junction", "punto", "bivio");

    private final Remarks remarks;
    private final Optional<Heading> code;
    private final Optional<Heading> name;
    private final Optional<Heading> kind;
    private final NumberColumn chainage;
    private final Optional<NumberColumn> altitude;
    private final Optional<NumberColumn> tracks;
    private final boolean hasStretches;

    PlaceTable(Table table, Remarks remarks) {
        this.remarks = remarks;
        code = table.column(Role.CODE);
        name = table.column(Role.NAME);
        kind = table.column(Role.KIND);
        chainage = new NumberColumn(
                table, table.column(Role.CHAINAGE).orElseThrow(), Dimension.LENGTH, Optional.empty(), remarks);
        altitude = table.column(Role.ALTITUDE)
                .map(heading -> new NumberColumn(table, heading, Dimension.LENGTH, Optional.of(Unit.METRE), remarks));
        tracks = table.column(Role.TRACKS)
                .map(heading -> new NumberColumn(table, heading, Dimension.NUMBER, Optional.of(Unit.NONE), remarks));
        hasStretches = table.header().describesStretches();
    }

    void read(List<Row> rows, LineDraft line) {
        List<PlaceDraft> places = new ArrayList<>();
        for (Row row : rows) {
            // Where the table also has gradients or limits, a row with no name only marks a change in them.
            if (!text(row, code).isEmpty() || !text(row, name).isEmpty() || !hasStretches) {
                places.add(place(row));
            }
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
                chainage.required(row),
                value(row, altitude),
                count,
                coded ? text(row, name) : "",
                row.place());
    }

    private Place.Kind kind(Row row) {
        String word = Texts.key(text(row, kind));
        if (STATIONS.contains(word) || HALTS.contains(word)) {
            return STATIONS.contains(word) ? Place.Kind.STATION : Place.Kind.HALT;
        }
        if (!POINTS.contains(word)) {
            remarks.assumed(row.sheet() + ": A place of the kind " + Texts.shown(text(row, kind))
                    + " is written as a 'point', where trains neither cross nor overtake.");
        }
        return Place.Kind.POINT;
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
