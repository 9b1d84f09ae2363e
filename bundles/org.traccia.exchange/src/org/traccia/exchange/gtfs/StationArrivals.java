package org.traccia.exchange.gtfs;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.traccia.core.text.Words;
import org.traccia.exchange.draft.ArrivalsDraft;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.draft.TimetableDraft;

/** The arrivals at a station on one day of service: one for each train that calls, starts or ends there. */
final class StationArrivals {
    private StationArrivals() {}

    static ArrivalsDraft of(ServiceDay day, Station station, Remarks remarks) {
        String name = day.stations().label(station);
        Predicate<Trip.Call> counts = call -> call.station() == station && call.stops();
        List<Trip> there = day.tripsAt(Set.of(station));
        List<Trip> calling = there.stream()
                .filter(trip -> trip.calls().stream().anyMatch(counts))
                .toList();
        if (calling.isEmpty()) {
            throw day.noService("No train calls at " + name);
        }
        if (calling.size() < there.size()) {
            remarks.leftOut(Words.count(there.size() - calling.size(), "trip")
                    + " on which nobody may board or alight at " + name + ".");
        }
        List<Trip> trips = day.ofMainMode(calling, Set.of(station), "at " + name, remarks);
        TimetableDraft.requireWithinLimit(trips.stream().mapToLong(Trip::trains).sum(), station.origin());
        List<Double> times = new ArrayList<>();
        for (Trip trip : trips) {
            List<Trip.Call> calls = trip.calls().stream().filter(counts).toList();
            if (calls.size() > 1) {
                remarks.leftOut("Some trips call at " + name + " more than once. Only their first calls count.");
            }
            if (!calls.get(0).timed()) {
                remarks.assumed("Some trips have no time at " + name + ". Theirs are interpolated by distance.");
            }
            for (Trip.Repeat run : trip.runs()) {
                IntStream.range(0, run.count())
                        .forEach(n -> times.add((double) calls.get(0).arrival() + trip.shift(run) + n * run.headway()));
            }
        }
        long starting = trips.stream()
                .filter(trip -> trip.calls().get(0).station() == station)
                .mapToLong(Trip::trains)
                .sum();
        long ending = trips.stream()
                .filter(trip -> trip.calls().get(trip.calls().size() - 1).station() == station)
                .mapToLong(Trip::trains)
                .sum();
        if (starting > 0 && ending > 0) {
            remarks.warning("At " + name + ", " + Words.count(ending, "train") + " of the day end and " + starting
                    + " start. A set that turns round there counts twice, and its time between the two is not known.");
        }
        return new ArrivalsDraft(
                name,
                times,
                true,
                "The " + times.size() + " trains that call, start or end at " + name + " on " + day.day() + ".",
                station.origin());
    }
}
