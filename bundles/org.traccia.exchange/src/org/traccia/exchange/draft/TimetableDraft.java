package org.traccia.exchange.draft;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.traccia.core.Limits;
import org.traccia.exchange.ExchangeException;

/** The trains on one line. */
public record TimetableDraft(String name, LineDraft line, List<TripDraft> trips) {
    public TimetableDraft {
        requireWithinLimit(
                trips.stream().mapToLong(TripDraft::count).sum(), trips.get(0).origin());
    }

    public static void requireWithinLimit(long trains, String place) {
        if (trains > Limits.TRAINS) {
            throw new ExchangeException(place, "There are more trains than the limit of " + Limits.TRAINS + ".");
        }
    }

    Statement declaration(String uniqueName) {
        Statement timetable = Statement.declaring("timetable", uniqueName, "on " + Statement.name(line.name()));
        NameSet names = new NameSet();
        Map<String, String> written = new HashMap<>();
        trips.stream()
                .sorted(Comparator.comparingDouble(trip -> trip.first().departure()))
                .forEach(trip -> timetable.add(trip.statement(
                        names.claim(trip.name()), each -> written.computeIfAbsent(each, Statement::name))));
        return timetable;
    }

    /** An occupancy study draws the trains as planned, where a simulation would let assumed signals delay them. */
    Statement study(String studyName, String timetableName) {
        return Statement.declaring("occupancy", studyName, "")
                .note("The graphic timetable has the source's departure times. The occupancy and the conflicts do not"
                        + " come from the source.")
                .note("They rest on assumed signals, on stations without loops, and on trains that run flat out"
                        + " between their stops.")
                .add("timetable " + Statement.name(timetableName));
    }
}
