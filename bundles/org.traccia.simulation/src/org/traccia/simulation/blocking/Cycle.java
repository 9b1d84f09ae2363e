package org.traccia.simulation.blocking;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Pushes trains together in their order, again and again, and finds how long one round of them takes. */
final class Cycle {
    private static final int MOST_ROUNDS = 24;
    private static final double SETTLED = 1e-7;

    private record Latest(Slot slot, double departure) {}

    private Cycle() {}

    /**
     * Takes the slots of each train that count. Where every train shares track with the first, this is the time from
     * that train to its repetition. Where some do not, it is the time of the slowest chain of trains.
     */
    static double of(List<List<Slot>> trains) {
        Map<Integer, Latest> latest = new HashMap<>();
        double[][] departures = new double[MOST_ROUNDS][];
        double before = Double.NaN;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            departures[round] = new double[trains.size()];
            for (int i = 0; i < trains.size(); i++) {
                departures[round][i] = place(trains.get(i), latest);
            }
            double time = round == 0 ? Double.NaN : longest(departures[round - 1], departures[round]);
            if (Math.abs(time - before) <= SETTLED * Math.max(1, time)) {
                return time;
            }
            before = time;
        }
        // The chain takes several rounds to come back to its first train. Twelve is a multiple of the likely numbers.
        return longest(departures[MOST_ROUNDS - 13], departures[MOST_ROUNDS - 1]) / 12;
    }

    private static double place(List<Slot> slots, Map<Integer, Latest> latest) {
        double departure = Double.NEGATIVE_INFINITY;
        for (Slot slot : slots) {
            Latest before = latest.get(slot.lock().id());
            departure =
                    before == null ? departure : Math.max(departure, before.departure + before.slot.gapBefore(slot));
        }
        departure = Double.isFinite(departure) ? departure : 0;
        for (Slot slot : slots) {
            latest.put(slot.lock().id(), new Latest(slot, departure));
        }
        return departure;
    }

    private static double longest(double[] earlier, double[] later) {
        return IntStream.range(0, later.length)
                .mapToDouble(i -> later[i] - earlier[i])
                .max()
                .orElse(0);
    }
}
