package org.traccia.simulation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.traccia.core.line.Span;

/** Finds where a timetable that repeats is best cut into days. */
final class Lull {
    private static final double SAME = 1e-6;

    private Lull() {}

    /**
     * The departure that ends the longest time with no train under way; if there is always one, that which ends the
     * longest gap between departures. Of equals, the first from the earliest departure on.
     */
    static double end(List<Span> trains, double period) {
        double first = trains.stream().mapToDouble(Span::from).min().orElse(0);
        List<Span> runs = trains.stream()
                .map(train -> {
                    double departure = into(train.from(), first, period);
                    return new Span(departure, departure + train.length());
                })
                .sorted(Comparator.comparingDouble(Span::from))
                .toList();
        return longest(runs, Span::to, period)
                .or(() -> longest(runs, Span::from, period))
                .orElse(first);
    }

    /** A time moved by whole periods into the one that begins at another. */
    static double into(double time, double start, double period) {
        return time - Math.floor((time - start + SAME) / period) * period;
    }

    private static Optional<Double> longest(List<Span> runs, ToDoubleFunction<Span> end, double period) {
        double busyUntil = runs.stream().mapToDouble(end).max().orElse(0) - period;
        double longest = 0;
        Optional<Double> best = Optional.empty();
        for (Span run : runs) {
            if (run.from() - busyUntil > longest + SAME) {
                longest = run.from() - busyUntil;
                best = Optional.of(run.from());
            }
            busyUntil = Math.max(busyUntil, end.applyAsDouble(run));
        }
        return best;
    }
}
