package org.traccia.exchange.gtfs;

import java.util.ArrayList;
import java.util.HashSet;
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
        List<Train> there = day.trainsAt(Set.of(station));
        List<Train> calling = there.stream()
                .filter(train -> train.calls().stream().anyMatch(counts))
                .toList();
        if (calling.isEmpty()) {
            throw day.noService("No train calls at " + name);
        }
        if (calling.size() < there.size()) {
            remarks.leftOut(Words.count(there.size() - calling.size(), "trip")
                    + " on which nobody may board or alight at " + name + ".");
        }
        List<Train> trains = day.ofMainMode(calling, Set.of(station), "at " + name, remarks);
        TimetableDraft.requireWithinLimit(
                trains.stream().mapToLong(Train::count).sum(), station.origin());
        day.use(trains);
        List<Double> times = new ArrayList<>();
        Portions portions = new Portions();
        for (Train train : trains) {
            Set<String> counted = new HashSet<>();
            for (int i = 0; i < train.calls().size(); i++) {
                Trip.Call call = train.calls().get(i);
                if (!counts.test(call)) {
                    continue;
                }
                Trip trip = train.tripAt(i);
                if (!counted.add(trip.id())) {
                    remarks.leftOut("Some trips call at " + name + " more than once. Only their first calls count.");
                    continue;
                }
                if (!call.timed()) {
                    remarks.assumed("Some trips have no time at " + name + ". Theirs are interpolated by distance.");
                }
                train.requireForward(i - 1, i + 1);
                portions.add(train, i - 1, trip.id());
                portions.add(train, i, trip.id());
                for (Trip.Repeat run : trip.runs()) {
                    IntStream.range(0, run.count())
                            .forEach(n -> times.add((double) call.arrival() + trip.shift(run) + n * run.headway()));
                }
            }
        }
        portions.report(remarks);
        long starting = trains.stream()
                .filter(train -> train.calls().get(0).station() == station)
                .mapToLong(Train::count)
                .sum();
        long ending = trains.stream()
                .filter(train -> train.calls().get(train.calls().size() - 1).station() == station)
                .mapToLong(Train::count)
                .sum();
        if (starting > 0 && ending > 0) {
            remarks.warning(
                    "At " + name + ", " + Words.count(ending, "train") + " of the day end and " + starting
                            + " start. A set that turns round or lies over there counts twice, with nothing for its time between.");
        }
        return new ArrivalsDraft(
                name,
                times,
                true,
                "The " + times.size() + " trains that call, start or end at " + name + " on " + day.day() + ".",
                station.origin());
    }
}
