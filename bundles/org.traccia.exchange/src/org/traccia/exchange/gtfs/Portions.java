package org.traccia.exchange.gtfs;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.source.Texts;

/** Finds trips that may run coupled. Their times alone do not prove it, so they stay two trains, with a warning. */
final class Portions {
    private record Run(Station from, int departure, Station to, int arrival) {}

    private final Map<Run, String> first = new HashMap<>();
    private final Set<String> pairs = new LinkedHashSet<>();

    /** Takes the hop of a train after one of its calls, if it has one. */
    void add(Train train, int call, String name) {
        if (call >= 0 && call + 1 < train.calls().size()) {
            Trip.Call one = train.calls().get(call);
            Trip.Call next = train.calls().get(call + 1);
            String other =
                    first.putIfAbsent(new Run(one.station(), one.departure(), next.station(), next.arrival()), name);
            if (other != null && !other.equals(name)) {
                pairs.add(name + " with " + other);
            }
        }
    }

    void report(Remarks remarks) {
        if (!pairs.isEmpty()) {
            remarks.warning(
                    "Some trips have the same times from one station to the next, and may be coupled portions of"
                            + " one train. Each counts as a train. They are " + Texts.some(pairs) + ".");
        }
    }
}
