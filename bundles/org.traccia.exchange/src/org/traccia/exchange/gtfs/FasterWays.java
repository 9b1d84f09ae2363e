package org.traccia.exchange.gtfs;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Tells by its running time whether a train that has no shape skips a corridor's stations on a faster line, such as a
 * high-speed one. That line must be known from other trains, which call on it.
 */
final class FasterWays {
    /** A time under this share of another is of a different line, and not only of fewer stops. */
    private static final double MUCH_FASTER = 0.7;
    /** As shares of the way between two stations: how far from one a call is near it, and how far from the middle. */
    private static final double NEAR = 0.1;

    private static final double MIDWAY = 0.25;

    private record Ends(Station one, Station other) {}

    /** In s, the best times of the trains that call between two stations: off the axis, and only on it. */
    private final Map<Ends, Integer> off = new HashMap<>();

    private final Map<Ends, Integer> on = new HashMap<>();
    private final Axis axis;
    private final List<Train> trains;

    FasterWays(Axis axis, List<Train> trains) {
        this.axis = axis;
        this.trains = trains;
        for (Train train : trains) {
            List<Trip.Call> calls = train.calls();
            int[] known = IntStream.range(0, calls.size())
                    .filter(i -> axis.has(calls.get(i).station()))
                    .toArray();
            for (int n = 1; n < known.length; n++) {
                if (known[n] > known[n - 1] + 1) {
                    addAround(calls, known, n);
                }
            }
        }
    }

    boolean isTaken(Trip.Call one, Trip.Call next) {
        Ends ends = new Ends(one.station(), next.station());
        if (!off.containsKey(ends)) {
            return false;
        }
        int byAxis = on.computeIfAbsent(ends, this::bestOnAxis);
        int time = next.arrival() - one.departure();
        return byAxis < Integer.MAX_VALUE
                && Math.max(time, off.get(ends)) < MUCH_FASTER * byAxis
                && time > MUCH_FASTER * off.get(ends);
    }

    /** Counts in both directions, between the two last calls on the axis before an excursion and the two first after. */
    private void addAround(List<Trip.Call> calls, int[] known, int after) {
        for (int start = Math.max(0, after - 2); start < after; start++) {
            for (int end = after; end < Math.min(known.length, after + 2); end++) {
                Trip.Call one = calls.get(known[start]);
                Trip.Call other = calls.get(known[end]);
                off.merge(new Ends(one.station(), other.station()), other.arrival() - one.departure(), Math::min);
                off.merge(new Ends(other.station(), one.station()), other.arrival() - one.departure(), Math::min);
            }
        }
    }

    /**
     * Of the trains that are known to follow the axis, because they call on it midway. A call just outside one end would
     * show nothing, as both lines may pass it. It does for that end, though.
     */
    private int bestOnAxis(Ends ends) {
        int best = Integer.MAX_VALUE;
        for (Train train : trains) {
            List<Trip.Call> calls = train.calls();
            double[] shares = calls.stream()
                    .mapToDouble(call -> share(call.station(), ends))
                    .toArray();
            int one = nearest(shares, 0);
            int other = nearest(shares, 1);
            int start = Math.min(one, other);
            int end = Math.max(one, other);
            if (start >= 0
                    && Arrays.stream(shares, start, end).noneMatch(Double::isNaN)
                    && Arrays.stream(shares, start, end).anyMatch(share -> Math.abs(share - 0.5) < MIDWAY)) {
                best = Math.min(
                        best, calls.get(end).arrival() - calls.get(start).departure());
            }
        }
        return best;
    }

    /** Of the way from one end to the other; NaN off the axis. */
    private double share(Station station, Ends ends) {
        double start = axis.chainage(ends.one());
        return axis.has(station)
                ? (axis.chainage(station) - start) / (axis.chainage(ends.other()) - start)
                : Double.NaN;
    }

    /** -1 if no call is near. */
    private static int nearest(double[] shares, double wanted) {
        return IntStream.range(0, shares.length)
                .filter(i -> Math.abs(shares[i] - wanted) < NEAR)
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(shares[i] - wanted)))
                .orElse(-1);
    }
}
