package org.traccia.simulation.blocking;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.traccia.core.line.Chainage;
import org.traccia.simulation.signalling.Claims;
import org.traccia.simulation.signalling.Lock;
import org.traccia.simulation.signalling.Rules;
import org.traccia.simulation.signalling.Timing;

/**
 * A train in a section of moving block: when it needs leave to run up to each spot, and when it has left the train
 * behind free to do so. Spots count from the section's start.
 */
final class Wake {
    /** The distance between two samples, in m. */
    private static final double SAMPLE = 25;

    /** In m. A train that stops at an end of the section needs nothing beyond that end. */
    private static final double INSIDE = 1e-3;

    private static final double TIE = 1e-4;

    /** The least interval between two departures, and the spot that sets it. */
    record Gap(double seconds, double spot) {
        Gap atLeast(double other, double at) {
            return other > seconds + TIE ? new Gap(other, at) : this;
        }
    }

    /** Both times rise along the section, so the ends of a slice bound the gap anywhere in it. */
    private record Slice(double from, double to, double needed, double freed) {
        double bound() {
            return freed - needed;
        }
    }

    private record Samples(double[] needed, double[] freed) {}

    private final Timing timing;
    private final Rules rules;
    private final double start;
    private final double length;
    private final double clear;

    /** When the train first asks for something beyond the section, and when the one behind may do so. */
    private final double asksBeyond;

    private final double givesTurn;
    private volatile Samples samples;

    /** Takes where the head is when the train gives the section back. */
    Wake(Claims claims, int step, Lock lock, double clear) {
        timing = claims.timing();
        rules = claims.step(step).rules();
        start = Chainage.snap(claims.signal(step) + lock.from());
        length = Chainage.snap(lock.to() - lock.from());
        this.clear = clear;
        int beyond = step + 1;
        asksBeyond = beyond < claims.size() ? claims.askTime(beyond) : Double.POSITIVE_INFINITY;
        givesTurn = timing.reaches(clear);
    }

    double length() {
        return length;
    }

    double needs(double spot) {
        double target = start + Math.max(Math.min(spot, length - INSIDE), Math.min(INSIDE, length / 2));
        double point =
                Math.max(timing.course().approach(spot == 0 ? start : target).brakePoint(), timing.earliestAsk(target));
        return timing.leaves(point) - rules.setup();
    }

    double frees(double spot) {
        double head = start + spot + rules.margin() + timing.run().train().length();
        return timing.reaches(Math.min(head, clear)) + rules.release();
    }

    /** Samples the section, and then halves the slices that could hide the most, a number of times at most. */
    Gap gapBefore(Wake follower, int effort) {
        double[] freed = samples().freed;
        double[] needed = follower.samples().needed;
        Gap worst = new Gap(freed[0] - needed[0], 0);
        for (int i = 1; i < freed.length; i++) {
            worst = worst.atLeast(freed[i] - needed[i], spot(i));
        }
        Queue<Slice> slices =
                new PriorityQueue<>(Comparator.comparingDouble(Slice::bound).reversed());
        for (int i = 1; i < freed.length; i++) {
            if (freed[i] - needed[i - 1] > worst.seconds + TIE) {
                slices.add(new Slice(spot(i - 1), spot(i), needed[i - 1], freed[i]));
            }
        }
        for (int i = 0; i < effort && !slices.isEmpty() && slices.peek().bound() > worst.seconds + TIE; i++) {
            Slice slice = slices.remove();
            double middle = (slice.from + slice.to) / 2;
            double need = follower.needs(middle);
            double free = frees(middle);
            worst = worst.atLeast(free - need, middle);
            if (slice.to - slice.from > INSIDE / 10) {
                slices.add(new Slice(slice.from, middle, slice.needed, free));
                slices.add(new Slice(middle, slice.to, need, slice.freed));
            }
        }
        return worst.atLeast(givesTurn - follower.asksBeyond, length);
    }

    boolean isLike(Wake other, double later, double tolerance) {
        return DoubleStream.of(
                        needs(0) - other.needs(0),
                        needs(length) - other.needs(length),
                        frees(0) - other.frees(0),
                        givesTurn - other.givesTurn,
                        asksBeyond == other.asksBeyond ? later : asksBeyond - other.asksBeyond)
                .allMatch(difference -> Math.abs(difference - later) <= tolerance);
    }

    private double spot(int sample) {
        return Math.min(length, sample * SAMPLE);
    }

    private Samples samples() {
        if (samples == null) {
            int count = (int) Math.ceil(length / SAMPLE) + 1;
            samples = new Samples(
                    IntStream.range(0, count).mapToDouble(i -> needs(spot(i))).toArray(),
                    IntStream.range(0, count).mapToDouble(i -> frees(spot(i))).toArray());
        }
        return samples;
    }
}
