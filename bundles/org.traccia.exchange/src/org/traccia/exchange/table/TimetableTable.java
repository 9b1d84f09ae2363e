package org.traccia.exchange.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.traccia.core.line.Chainage;
import org.traccia.core.line.Place;
import org.traccia.core.text.Words;
import org.traccia.core.units.Dimension;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.draft.Draft;
import org.traccia.exchange.draft.LineDraft;
import org.traccia.exchange.draft.PlaceDraft;
import org.traccia.exchange.draft.TimetableDraft;
import org.traccia.exchange.draft.TripDraft;
import org.traccia.exchange.sheet.Cell;
import org.traccia.exchange.sheet.Row;

/** Lays a table's trains on a line, whose stations come from the table itself or from another source. */
final class TimetableTable {
    private final Table table;
    private final Draft draft;
    private final Optional<NumberColumn> chainage;

    TimetableTable(Table table, Draft draft) {
        this.table = table;
        this.draft = draft;
        chainage = table.column(Role.CHAINAGE)
                .filter(heading -> table.header().namesPlaces())
                .map(heading -> new NumberColumn(table, heading, Dimension.LENGTH, Optional.empty(), draft.remarks()));
    }

    void read(List<Working> workings, TableLines lines) {
        List<Cell> stations = workings.stream()
                .flatMap(working -> working.visits().stream())
                .map(Visit::station)
                .toList();
        Set<String> names = stations.stream().map(Cell::text).collect(Collectors.toSet());
        Function<LineDraft, Long> known = line ->
                names.stream().filter(name -> line.place(name).isPresent()).count();
        LineDraft line = draft.lines().stream()
                .filter(candidate -> known.apply(candidate) > 0)
                .max(Comparator.comparing(known))
                .orElseGet(() -> lines.only(table));
        chainage.ifPresent(column -> addStations(column, line));
        Map<String, PlaceDraft> places = new HashMap<>();
        stations.forEach(cell -> places.computeIfAbsent(cell.text(), name -> place(cell, line)));
        List<TripDraft> trips = new ArrayList<>();
        for (Working working : workings) {
            if (working.visits().size() < 2) {
                draft.remarks()
                        .leftOut(table.sheet().place() + ": Train " + working.name() + " has fewer than two calls.");
            } else {
                trips.add(working.on(visit -> places.get(visit.station().text())));
            }
        }
        if (trips.isEmpty()) {
            throw new ExchangeException(
                    table.header().row().place(), "No train of this timetable calls at two stations.");
        }
        draft.add(new TimetableDraft(table.sheet().tab().orElse(table.sheet().stem()), line, trips));
    }

    /** Stations at which no train calls belong to the line as well. */
    private void addStations(NumberColumn column, LineDraft line) {
        Heading station = table.column(Role.NAME, Role.CODE, Role.ABBREVIATION).orElseThrow();
        for (Row row : table.rows()) {
            String name = row.cell(station.column()).text();
            column.optional(row).filter(at -> !name.isEmpty()).ifPresent(at -> {
                Optional<PlaceDraft> earlier = line.place(name);
                if (earlier.isEmpty()) {
                    line.add(PlaceDraft.of(
                            name, Place.Kind.STATION, at.si(), column.cell(row).place()));
                } else if (Math.abs(earlier.get().chainage() - at.si()) > 1) {
                    throw column.cell(row)
                            .refusal(name + " is at " + Chainage.label(at.si()) + " here, but at "
                                    + Chainage.label(earlier.get().chainage()) + " in "
                                    + earlier.get().origin() + ".");
                }
            });
        }
    }

    private PlaceDraft place(Cell station, LineDraft line) {
        PlaceDraft found = line.place(station.text())
                .orElseThrow(() -> station.refusal("No chainage is known for " + station.shown() + "."
                        + Words.didYouMean(
                                station.text(),
                                line.places().stream().map(PlaceDraft::name).toList())
                        + " Give it in a column 'km', or in a table of stations that you import with this one."));
        if (!List.of(found.name(), found.alias()).contains(station.text())) {
            draft.remarks().assumed(station.place() + ": " + station.shown() + " is taken to be " + found.name() + ".");
        }
        return found;
    }
}
