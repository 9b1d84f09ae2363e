package org.traccia.exchange.gtfs;

import java.util.Comparator;
import java.util.List;
import org.traccia.core.text.Numbers;
import org.traccia.core.units.Physics;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.source.Texts;

/**
 * A trip of the chosen day.
 *
 * @param number the one that passengers know it by; may be empty
 * @param shape may be empty
 * @param calls in the order of travel, once {@link #settle} has run
 * @param repeats from frequencies.txt; none for a trip that runs once
 */
record Trip(
        String id, String number, Route route, String shape, List<Call> calls, List<Repeat> repeats, String origin) {
    /** A row of routes.txt. */
    record Route(String id, String name, Mode mode) {}

    /**
     * A row of stop_times.txt.
     *
     * @param timed false where the feed leaves the times out, so that they are interpolated
     * @param stops false where nobody may board or alight
     */
    record Call(long sequence, Station station, int arrival, int departure, boolean timed, boolean stops) {
        Call at(int newArrival, int newDeparture) {
            return new Call(sequence, station, newArrival, newDeparture, timed, stops);
        }
    }

    /** So many trains, the first of which leaves its first stop at {@code start}. */
    record Repeat(int start, int headway, int count) {}

    /** The trip's own times, as one train, or else its frequencies. */
    List<Repeat> runs() {
        return repeats.isEmpty() ? List.of(new Repeat(calls.get(0).departure(), 0, 1)) : repeats;
    }

    /** What to add to the times of the calls, for the first train of a run. */
    int shift(Repeat run) {
        return run.start() - calls.get(0).departure();
    }

    long trains() {
        return runs().stream().mapToLong(Repeat::count).sum();
    }

    boolean callsAt(Station station) {
        return calls.stream().anyMatch(call -> call.station() == station);
    }

    /** Puts the calls in order, fills in missing times, and joins calls at two platforms of one station. */
    void settle() {
        calls.sort(Comparator.comparingLong(Call::sequence));
        if (!calls.get(0).timed() || !calls.get(calls.size() - 1).timed()) {
            throw refusal("has no time at its first or its last stop");
        }
        int known = 0;
        for (int i = 1; i < calls.size(); i++) {
            if (calls.get(i).sequence() == calls.get(i - 1).sequence()) {
                throw refusal("has the 'stop_sequence' " + calls.get(i).sequence() + " twice");
            }
            if (calls.get(i).timed()) {
                calls.set(i, after(calls.get(known).departure(), calls.get(i)));
                interpolate(known, i);
                known = i;
            }
        }
        for (int i = calls.size() - 1; i > 0; i--) {
            Call before = calls.get(i - 1);
            if (before.station() == calls.get(i).station()) {
                Call later = calls.remove(i);
                calls.set(
                        i - 1,
                        new Call(
                                before.sequence(),
                                before.station(),
                                before.arrival(),
                                later.departure(),
                                before.timed(),
                                before.stops() || later.stops()));
            }
        }
    }

    /** Some feeds start again from 00:00 in the middle of a trip, though GTFS says to go on past 24:00. */
    private Call after(int before, Call call) {
        int arrival = notBefore(before, call.arrival(), call);
        return call.at(arrival, notBefore(arrival, call.departure(), call));
    }

    private int notBefore(int before, int time, Call call) {
        int later = time < before - Physics.DAY / 2 ? time + (int) Physics.DAY : time;
        if (later < before) {
            throw refusal("goes back in time at " + call.station().name() + ", from " + Numbers.clock(before) + " to "
                    + Numbers.clock(time));
        }
        return later;
    }

    /** By the straight distances between the stops. */
    private void interpolate(int from, int to) {
        if (to > from + 1) {
            Polyline way = new Polyline(calls.subList(from, to + 1).stream()
                    .map(call -> call.station().coordinate())
                    .toList());
            int start = calls.get(from).departure();
            double pace = (calls.get(to).arrival() - start) / Math.max(1, way.distanceAt(to - from));
            for (int i = from + 1; i < to; i++) {
                int time = start + (int) Math.round(pace * way.distanceAt(i - from));
                calls.set(i, calls.get(i).at(time, time));
            }
        }
    }

    private ExchangeException refusal(String cause) {
        return new ExchangeException(origin, "In stop_times.txt, the trip " + Texts.shown(id) + " " + cause + ".");
    }
}
