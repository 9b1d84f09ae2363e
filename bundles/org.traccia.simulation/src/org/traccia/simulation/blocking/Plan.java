package org.traccia.simulation.blocking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.traccia.network.TrackGraph;
import org.traccia.simulation.signalling.Claims;

/**
 * Trains with the tracks that are planned for them.
 *
 * @param trains in order of departure, priority and name, which is the order that breaks every tie
 * @param period after which they repeat; infinite where they run once
 */
public record Plan(TrackGraph graph, List<Planned> trains, double period) {
    private record Variant(Claims claims, List<Integer> tracks) {}

    /** Takes the trains in order. */
    public static Plan of(TrackGraph graph, List<Wish> wishes, double period) {
        List<Wish> routed = new LoopChoice(graph, wishes, period).choose();
        int[][] tracks = new StationChoice(graph, routed, period).choose();
        Map<Variant, Stairs> known = new HashMap<>();
        Map<Stairs.Shared, Slot> shared = new HashMap<>();
        List<Planned> trains = new ArrayList<>();
        for (int i = 0; i < routed.size(); i++) {
            Wish wish = routed.get(i);
            int[] own = tracks[i];
            Stairs stairs = known.computeIfAbsent(
                    new Variant(wish.path().claims(), Arrays.stream(own).boxed().toList()),
                    variant -> new Stairs(variant.claims, own, shared));
            trains.add(new Planned(wish.name(), wish.path(), wish.departure(), stairs));
        }
        return new Plan(graph, List.copyOf(trains), period);
    }

    public boolean repeats() {
        return period < Double.POSITIVE_INFINITY;
    }
}
