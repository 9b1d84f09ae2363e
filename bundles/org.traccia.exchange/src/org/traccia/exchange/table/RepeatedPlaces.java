package org.traccia.exchange.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.traccia.core.line.Chainage;
import org.traccia.core.line.Place;
import org.traccia.exchange.draft.NameSet;
import org.traccia.exchange.draft.PlaceDraft;
import org.traccia.exchange.draft.Remarks;

/** Settles the places that a network's table lists twice on one line, or two to a spot. A model can have neither. */
record RepeatedPlaces(Remarks remarks) {
    /** In m. Entries of one name that lie this near are the platforms or the yards of one station. */
    private static final double ONE_STATION = 2000;

    List<PlaceDraft> settled(List<PlaceDraft> places) {
        Map<String, List<PlaceDraft>> namesakes = new HashMap<>();
        Map<Double, PlaceDraft> stations = new HashMap<>();
        NameSet names = new NameSet();
        List<PlaceDraft> kept = new ArrayList<>();
        for (PlaceDraft place : places) {
            List<PlaceDraft> earlier = namesakes.computeIfAbsent(place.name(), name -> new ArrayList<>());
            List<PlaceDraft> near = earlier.stream()
                    .filter(other -> Math.abs(other.chainage() - place.chainage()) <= ONE_STATION)
                    .toList();
            if (!near.isEmpty()) {
                remarks.leftOut(place.origin() + ": " + place.name() + " is listed again, at "
                        + Chainage.label(place.chainage()) + ". It stays at "
                        + Chainage.label(near.get(0).chainage()) + ", as in "
                        + near.get(0).origin() + ".");
                continue;
            }
            earlier.add(place);
            String name = names.claim(place.name());
            if (!name.equals(place.name())) {
                remarks.warning(place.origin() + ": " + place.name() + " is also at "
                        + Chainage.label(earlier.get(0).chainage()) + ", so here it is called " + name
                        + ". If the chainage restarts, add 'chainage' statements to the line.");
            }
            boolean second = place.kind() == Place.Kind.STATION
                    && stations.putIfAbsent(Chainage.snap(place.chainage()), place) != null;
            if (second) {
                remarks.assumed(place.origin() + ": " + name + " is at the same spot as "
                        + stations.get(Chainage.snap(place.chainage())).name() + ", and is written as a 'halt'.");
            }
            kept.add(second ? place.named(name).asHalt() : place.named(name));
        }
        return kept;
    }
}
