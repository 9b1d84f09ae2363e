package org.traccia.exchange.gtfs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.traccia.core.text.Numbers;

/** One trip, or several that a set runs through in a row. Each is equal only to itself. */
final class Train {
    private final List<Trip> trips;
    private final List<Trip.Call> calls;
    private final Courses courses;
    private Optional<List<Hop>> hops = Optional.empty();

    Train(List<Trip> trips, Courses courses) {
        this.trips = List.copyOf(trips);
        this.courses = courses;
        trips.forEach(trip -> trip.interpolate(() -> courses.of(trip)));
        calls = new ArrayList<>(first().calls());
        for (Trip next : trips.subList(1, trips.size())) {
            calls.set(calls.size() - 1, calls.get(calls.size() - 1).and(next.first()));
            calls.addAll(next.calls().subList(1, next.calls().size()));
        }
    }

    List<Trip> trips() {
        return trips;
    }

    Trip first() {
        return trips.get(0);
    }

    Mode mode() {
        return first().route().mode();
    }

    /** Where one trip ends and the next starts, there is one call. */
    List<Trip.Call> calls() {
        return calls;
    }

    List<Station> stations() {
        return calls.stream().map(Trip.Call::station).toList();
    }

    /** From each call to the next. */
    List<Hop> hops() {
        if (hops.isEmpty()) {
            hops = Optional.of(
                    trips.size() == 1
                            ? courses.of(first())
                            : trips.stream()
                                    .flatMap(trip -> courses.of(trip).stream())
                                    .toList());
        }
        return hops.get();
    }

    /** The trip as which it leaves a call, or ends there. */
    Trip tripAt(int call) {
        int left = call;
        for (Trip trip : trips) {
            left -= trip.calls().size() - 1;
            if (left < 0) {
                return trip;
            }
        }
        return trips.get(trips.size() - 1);
    }

    /** How often it runs in the day. */
    long count() {
        return first().runs().stream().mapToLong(Trip.Repeat::count).sum();
    }

    /** How its times go back between its arrival at one call and its departure from another, if they do. */
    Optional<String> stepBack(int from, int to) {
        int before = calls.get(from).arrival();
        for (Trip.Call call : calls.subList(from, to + 1)) {
            if (call.arrival() < before || call.departure() < call.arrival()) {
                boolean arriving = call.arrival() < before;
                return Optional.of("goes back in time at " + call.station().name() + ", from "
                        + Numbers.clock(arriving ? before : call.arrival()) + " to "
                        + Numbers.clock(arriving ? call.arrival() : call.departure()));
            }
            before = call.departure();
        }
        return Optional.empty();
    }

    /** For the calls whose times are used. A slip far from them, as at the edge of a time zone, stops no import. */
    void requireForward(int from, int to) {
        stepBack(Math.max(0, from), Math.min(calls.size() - 1, to)).ifPresent(cause -> {
            throw tripAt(Math.max(0, from)).refusal(cause);
        });
    }
}
