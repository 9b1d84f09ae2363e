package org.traccia.exchange.gtfs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.traccia.core.line.Span;

/** Where the stations of a trip lie along its shape. */
final class ShapeFit {
    /** In m: how far from its shape a station usually lies at most, and how far a badly placed one may. */
    private static final double REACH = 500;

    private static final double FARTHEST = 2000;

    private final Polyline shape;
    /** By the number of the call. */
    private final TreeMap<Integer, Double> places = new TreeMap<>();

    private ShapeFit(List<Station> stations, Polyline shape) {
        this.shape = shape;
        for (int i = 0; i < stations.size(); i++) {
            place(i, stations.get(i), REACH);
        }
        for (int i = 0; i < stations.size() && !places.isEmpty(); i++) {
            if (!places.containsKey(i)) {
                place(i, stations.get(i), FARTHEST);
            }
        }
    }

    /** Some feeds give the trips of both directions one shape. */
    static ShapeFit of(List<Station> stations, Polyline shape) {
        ShapeFit forward = new ShapeFit(stations, shape);
        if (forward.places.size() == stations.size()) {
            return forward;
        }
        ShapeFit backward = new ShapeFit(stations, shape.reversed());
        return backward.places.size() > forward.places.size() ? backward : forward;
    }

    /** From a call to the next. Absent unless the shape passes both. */
    Optional<Polyline> pathAfter(int call) {
        return places.containsKey(call) && places.containsKey(call + 1)
                ? Optional.of(shape.part(places.get(call), places.get(call + 1)))
                : Optional.empty();
    }

    private void place(int call, Station station, double reach) {
        Optional<Double> before = Optional.ofNullable(places.floorEntry(call)).map(Map.Entry::getValue);
        Optional<Double> after = Optional.ofNullable(places.ceilingEntry(call)).map(Map.Entry::getValue);
        Span free = new Span(before.orElse(0.0), after.orElse(shape.length()));
        if (station.isLocated()) {
            // A far station that is nearest to an end of the shape is beyond it, and not beside it.
            shape.firstPass(station.coordinate(), free, reach)
                    .filter(foot -> foot.along() >= free.from() + 1 || before.isEmpty() && foot.aside() <= REACH)
                    .filter(foot -> foot.along() <= free.to() - 1 || after.isEmpty() && foot.aside() <= REACH)
                    .ifPresent(foot -> places.put(call, foot.along()));
        }
    }
}
