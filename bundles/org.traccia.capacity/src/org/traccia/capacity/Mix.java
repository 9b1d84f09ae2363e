package org.traccia.capacity;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

/** The classes that share a track. Their shares add up to 1. */
public record Mix(List<Flow> flows) {
    public Mix {
        flows = List.copyOf(flows);
        if (Math.abs(flows.stream().mapToDouble(Flow::share).sum() - 1) > 1e-9) {
            throw new IllegalArgumentException("Shares must add up to 1");
        }
    }

    /** The mean of a value over the trains. */
    public double mean(ToDoubleFunction<Flow> value) {
        return flows.stream()
                .mapToDouble(flow -> flow.share() * value.applyAsDouble(flow))
                .sum();
    }

    /** The mean of a value of a leader and its follower, when trains come in random order. */
    public double meanOverPairs(ToDoubleBiFunction<Flow, Flow> value) {
        return mean(leader -> mean(follower -> value.applyAsDouble(leader, follower)));
    }

    /**
     * The mean time that a follower gains on its leader over a distance, when trains come in random order. Each gap
     * between two neighbouring paces counts for the pairs that have a leader above it and a follower below, so no pair
     * need be looked at.
     */
    double meanCatchUp(double distance) {
        List<Flow> slowestFirst =
                flows.stream().sorted(Comparator.comparingDouble(Flow::speed)).toList();
        double slower = 0;
        double mean = 0;
        for (int i = 1; i < slowestFirst.size(); i++) {
            slower += slowestFirst.get(i - 1).share();
            mean += slower * (1 - slower) * Succession.catchUp(slowestFirst.get(i - 1), slowestFirst.get(i), distance);
        }
        return mean;
    }

    /** The greatest value of any class, if it is known for all. */
    public OptionalDouble greatest(Function<Flow, OptionalDouble> value) {
        return flows.stream().allMatch(flow -> value.apply(flow).isPresent())
                ? flows.stream()
                        .mapToDouble(flow -> value.apply(flow).getAsDouble())
                        .max()
                : OptionalDouble.empty();
    }

    public boolean hasSpeeds() {
        return greatest(Flow::knownSpeed).isPresent();
    }

    public Flow slowest() {
        return flows.stream().min(Comparator.comparingDouble(Flow::speed)).orElseThrow();
    }

    public Flow fastest() {
        return flows.stream().max(Comparator.comparingDouble(Flow::speed)).orElseThrow();
    }

    public double meanSpeed() {
        return mean(Flow::speed);
    }

    /** The standard deviation of the trains' speeds. */
    public double speedDeviation() {
        double mean = meanSpeed();
        double deviation = Math.sqrt(mean(flow -> (flow.speed() - mean) * (flow.speed() - mean)));
        return deviation < 1e-9 ? 0 : deviation;
    }

    /** How many different speeds there are, to the nearest km/h. */
    public int speedLevels() {
        return (int) flows.stream()
                .mapToLong(flow -> Math.round(flow.speed() * 3.6))
                .distinct()
                .count();
    }
}
