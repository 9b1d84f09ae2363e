package org.traccia.simulation.blocking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The trains of a plan on each section. Only one section is listed at a time, so the memory stays small. */
public final class Uses {
    /** A train's slot, with its departure moved by whole periods. */
    public record Use(int train, Slot slot, double departure) {
        double from() {
            return departure + slot.from();
        }
    }

    private record Kind(Slot slot, List<Integer> trains) {}

    private final Plan plan;
    private final Map<Integer, List<Kind>> kinds = new TreeMap<>();

    public Uses(Plan plan) {
        this.plan = plan;
        Map<Stairs, List<Integer>> trains = new LinkedHashMap<>();
        for (int i = 0; i < plan.trains().size(); i++) {
            trains.computeIfAbsent(plan.trains().get(i).stairs(), stairs -> new ArrayList<>())
                    .add(i);
        }
        trains.forEach((stairs, own) -> stairs.slots()
                .forEach(slot -> kinds.computeIfAbsent(slot.lock().id(), id -> new ArrayList<>())
                        .add(new Kind(slot, own))));
    }

    /** The sections that any train uses. */
    public Set<Integer> sections() {
        return kinds.keySet();
    }

    /** In the order in which they take the section, within one period unless that is infinite. */
    public List<Use> on(int section, double period) {
        List<Use> uses = new ArrayList<>();
        for (Kind kind : kinds.get(section)) {
            for (int train : kind.trains) {
                double departure = plan.trains().get(train).departure();
                double shift = period == Double.POSITIVE_INFINITY
                        ? 0
                        : Math.floor((departure + kind.slot.from()) / period) * period;
                uses.add(new Use(train, kind.slot, departure - shift));
            }
        }
        uses.sort(Comparator.comparingDouble(Use::from).thenComparingInt(Use::train));
        return uses;
    }
}
