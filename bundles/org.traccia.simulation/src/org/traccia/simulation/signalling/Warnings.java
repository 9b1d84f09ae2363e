package org.traccia.simulation.signalling;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds where each signal's warning reaches a driver: at an earlier signal, or where the train would begin to brake. */
final class Warnings {
    static final double SAME_SPOT = 1e-6;

    /** In m. A signal that stands no more than this beyond the last spot for a warning still gives it. */
    private static final double IN_TIME = 1e-3;

    /** Those of the whole way, and the index among them of the first that the run covers. */
    private final List<Step> all;

    private final int offset;
    private final Step[] steps;
    private final double[] signals;
    private final Timing timing;
    private final double[] asks;
    private Optional<Lock> firstShort = Optional.empty();

    /** The signals of the present unbroken series of blocks. Before it, more stand as if its first blocks went on. */
    private final double[] series;

    private int known;
    private double spacing;

    Warnings(List<Step> all, int offset, Step[] steps, double[] signals, Timing timing) {
        this.all = all;
        this.offset = offset;
        this.steps = steps;
        this.signals = signals;
        this.timing = timing;
        series = new double[steps.length + 1];
        boolean amidBlocks = IntStream.iterate(offset - 1, i -> i >= 0, i -> i - 1)
                .mapToObj(i -> all.get(i).kind())
                .filter(kind -> kind == Step.Kind.ROUTE || kind == Step.Kind.GATE)
                .limit(1)
                .anyMatch(kind -> kind == Step.Kind.ROUTE);
        if (amidBlocks) {
            // The run starts from a stop, and the earlier signals of its series all lie behind that.
            series[known++] = 0;
            spacing = 1;
        }
        asks = new double[steps.length];
        Arrays.setAll(asks, i -> Math.max(warning(i), timing.earliestAsk(signals[i])));
        for (int i = asks.length - 2; i >= 0; i--) {
            asks[i] = Math.min(asks[i], asks[i + 1]);
        }
    }

    double[] asks() {
        return asks;
    }

    Optional<Lock> firstShort() {
        return firstShort;
    }

    private double warning(int index) {
        Step step = steps[index];
        Rules rules = step.rules();
        double braking = timing.course().approach(signals[index]).brakePoint();
        if (step.kind() == Step.Kind.GATE) {
            known = 0;
        } else if (step.kind() == Step.Kind.ROUTE) {
            spacing = known == 0 ? spacingFrom(index) : spacing;
            series[known++] = signals[index] + (offset + index == 0 ? step.locks()[0].from() : 0);
        }
        if (!rules.isLineside()) {
            return braking;
        }
        // With two aspects, each signal has a distant signal of its own, at the braking distance.
        boolean byEarlierSignal = step.kind() == Step.Kind.ROUTE && rules.aspects() > 2;
        return (byEarlierSignal ? warningSignal(index, braking + rules.sighting() + IN_TIME) : braking)
                - rules.sighting();
    }

    /** The signal that the aspects call for, or an earlier one if that does not stand by a spot. */
    private double warningSignal(int index, double latest) {
        double usual = signal(known - 1 - (steps[index].rules().aspects() - 2));
        if (usual <= latest) {
            return usual;
        }
        if (firstShort.isEmpty() && usual > timing.earliestAsk(series[known - 1])) {
            firstShort = Arrays.stream(steps[index].locks())
                    .filter(lock -> lock.listing().isPresent())
                    .max(Comparator.comparingDouble(lock -> lock.to() - lock.from()));
        }
        if (latest < series[0]) {
            return series[0] - Math.ceil((series[0] - latest) / spacing) * spacing;
        }
        int found = Arrays.binarySearch(series, 0, known, latest);
        return series[found >= 0 ? found : -found - 2];
    }

    private double signal(int number) {
        return number >= 0 ? series[number] : series[0] + number * spacing;
    }

    /** The longer of the first two blocks of a series. */
    private double spacingFrom(int first) {
        return all.subList(offset + first, all.size()).stream()
                .takeWhile(step -> step.kind() != Step.Kind.GATE)
                .filter(step -> step.kind() == Step.Kind.ROUTE)
                .limit(2)
                .mapToDouble(Warnings::blockLength)
                .max()
                .orElseThrow();
    }

    private static double blockLength(Step step) {
        double end = Arrays.stream(step.locks())
                .filter(lock -> !lock.isOverlap())
                .mapToDouble(Lock::to)
                .max()
                .orElseThrow();
        return Math.max(1, end - step.locks()[0].from());
    }
}
