package org.traccia.simulation.saturation;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;

/** The added trains of one kind, over each of the ways that they could take. The way that arrives first gets the next. */
public final class Flows {
    /** A path, with the index of the flow that found it. */
    public record Taken(int flow, Flow.Found found) {}

    /** No path of a flow arrives before this, since booking only ever takes room away. */
    private record Bound(int flow, double arrival) {}

    private static final Comparator<Bound> EARLIEST = Comparator.comparingDouble(
                    (Bound bound) -> Math.rint(bound.arrival * 1e3))
            .thenComparingInt(Bound::flow);

    private final List<Flow> flows;
    private final Queue<Bound> bounds = new PriorityQueue<>(EARLIEST);

    public Flows(List<Flow> flows) {
        this.flows = flows;
        IntStream.range(0, flows.size()).forEach(i -> bounds.add(new Bound(i, Double.NEGATIVE_INFINITY)));
    }

    /** Finds the next path, and books it. */
    public Optional<Taken> take() {
        Map<Integer, Sweep.Trace> current = new HashMap<>();
        while (!bounds.isEmpty() && !current.containsKey(bounds.peek().flow)) {
            int flow = bounds.remove().flow;
            flows.get(flow).find().ifPresent(trace -> {
                current.put(flow, trace);
                bounds.add(new Bound(flow, trace.arrival()));
            });
        }
        if (bounds.isEmpty()) {
            return Optional.empty();
        }
        int best = bounds.peek().flow;
        Flow.Found found = flows.get(best).book(current.get(best));
        flows.forEach(flow -> flow.keepUpWith(found.departure()));
        return Optional.of(new Taken(best, found));
    }
}
