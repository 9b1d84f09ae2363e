package org.traccia.exchange.gtfs;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.traccia.core.units.Physics;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.source.Texts;

/**
 * A trip of the chosen day.
 *
 * @param number the one that passengers know it by; may be empty
 * @param shape may be empty
 * @param block may be empty
 * @param calls in the order of travel and at the times of its first train, once {@link #settle} has run
 * @param repeats from frequencies.txt, in order; none for a trip that runs once
 */
record Trip(
        String id,
        String number,
        Route route,
        String shape,
        String block,
        List<Call> calls,
        List<Repeat> repeats,
        String origin) {
    /** A row of routes.txt. */
    record Route(String id, String name, Mode mode) {}

    /**
     * A row of stop_times.txt.
     *
     * @param timed false where the feed leaves the times out, so that they are interpolated
     * @param stops false where nobody may board or alight
     * @param travelled its {@code shape_dist_traveled}, in the feed's unit, or else NaN
     */
    record Call(
            long sequence,
            Station station,
            int arrival,
            int departure,
            boolean timed,
            boolean stops,
            double travelled) {
        Call at(int newArrival, int newDeparture) {
            return new Call(sequence, station, newArrival, newDeparture, timed, stops, travelled);
        }

        boolean isMeasured() {
            return !Double.isNaN(travelled);
        }

        /** This and the next at the same station, as one. */
        Call and(Call later) {
            return new Call(
                    sequence,
                    station,
                    (timed ? this : later).arrival,
                    (later.timed ? later : this).departure,
                    timed || later.timed,
                    stops || later.stops,
                    travelled);
        }
    }

    /** So many trains, the first of which leaves its first stop at {@code start}. */
    record Repeat(int start, int headway, int count) {}

    /** The trip's own times, as one train, or else its frequencies. */
    List<Repeat> runs() {
        return repeats.isEmpty() ? List.of(new Repeat(first().departure(), 0, 1)) : repeats;
    }

    /** What to add to the times of the calls, for the first train of a run. */
    int shift(Repeat run) {
        return run.start() - first().departure();
    }

    Call first() {
        return calls.get(0);
    }

    Call last() {
        return calls.get(calls.size() - 1);
    }

    List<Station> stations() {
        return calls.stream().map(Call::station).toList();
    }

    boolean hasDistances() {
        return calls.stream().anyMatch(Call::isMeasured);
    }

    /** Puts the calls in order, and joins calls at two platforms of one station. */
    void settle() {
        calls.sort(Comparator.comparingLong(Call::sequence));
        if (!first().timed() || !last().timed()) {
            throw refusal("has no time at its first or its last stop");
        }
        int known = first().arrival();
        for (int i = 0; i < calls.size(); i++) {
            Call call = calls.get(i);
            if (i > 0 && call.sequence() == calls.get(i - 1).sequence()) {
                throw refusal("has the 'stop_sequence' " + call.sequence() + " twice");
            }
            if (call.timed()) {
                int arrival = unwrapped(known, call.arrival());
                known = unwrapped(arrival, call.departure());
                if (arrival != call.arrival() || known != call.departure()) {
                    calls.set(i, call.at(arrival, known));
                }
            }
        }
        for (int i = calls.size() - 1; i > 0; i--) {
            if (calls.get(i - 1).station() == calls.get(i).station()) {
                calls.set(i - 1, calls.get(i - 1).and(calls.remove(i)));
            }
        }
        int shift = shift(runs().get(0));
        if (shift != 0) {
            calls.replaceAll(call -> call.at(call.arrival() + shift, call.departure() + shift));
        }
    }

    /** Fills in missing times by distance. It asks for the trip's hops only if it needs them. */
    void interpolate(Supplier<List<Hop>> hops) {
        int known = 0;
        for (int i = 1; i < calls.size(); i++) {
            if (calls.get(i).timed()) {
                if (i > known + 1) {
                    interpolate(known, lengths(known, i, hops));
                }
                known = i;
            }
        }
    }

    ExchangeException refusal(String cause) {
        return new ExchangeException(origin, "In stop_times.txt, the trip " + Texts.shown(id) + " " + cause + ".");
    }

    /** Some feeds start again from 00:00 in the middle of a trip, though GTFS says to go on past 24:00. */
    private static int unwrapped(int before, int time) {
        return time < before - Physics.DAY / 2 ? time + (int) Physics.DAY : time;
    }

    /** Only their shares count, so those of {@code shape_dist_traveled} need no unit. */
    private double[] lengths(int from, int to, Supplier<List<Hop>> hops) {
        double[] given = IntStream.range(from, to)
                .mapToDouble(i -> calls.get(i + 1).travelled() - calls.get(i).travelled())
                .toArray();
        return DoubleStream.of(given).allMatch(length -> length > 0)
                ? given
                : hops.get().subList(from, to).stream().mapToDouble(Hop::length).toArray();
    }

    private void interpolate(int from, double[] lengths) {
        int start = calls.get(from).departure();
        int duration = calls.get(from + lengths.length).arrival() - start;
        double whole = Math.max(Double.MIN_NORMAL, DoubleStream.of(lengths).sum());
        double done = 0;
        for (int i = 1; i < lengths.length; i++) {
            done += lengths[i - 1];
            int time = start + (int) Math.round(duration * (done / whole));
            calls.set(from + i, calls.get(from + i).at(time, time));
        }
    }
}
