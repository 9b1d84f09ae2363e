package org.traccia.exchange.gtfs;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a feed says of a trip's way from one call to the next.
 *
 * @param path that part of its shape
 * @param travelled in m, by {@code shape_dist_traveled}
 * @param sketched whether the shape of the whole trip is no more than straight lines between its stations
 */
record Hop(Station from, Station to, Optional<Polyline> path, OptionalDouble travelled, boolean sketched) {
    /** Where a length comes from. */
    enum Measure {
        SHAPE,
        TRAVELLED,
        STRAIGHT
    }

    Measure measure() {
        if (travelled.isPresent() && (path.isEmpty() || sketched)) {
            return Measure.TRAVELLED;
        }
        return path.isPresent() ? Measure.SHAPE : Measure.STRAIGHT;
    }

    /** In m. */
    double length() {
        return measure() == Measure.TRAVELLED ? travelled.getAsDouble() : line().length();
    }

    /** Its path, or else a straight line. */
    Polyline line() {
        return path.orElseGet(() -> new Polyline(List.of(from.coordinate(), to.coordinate())));
    }
}
