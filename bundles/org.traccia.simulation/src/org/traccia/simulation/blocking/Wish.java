package org.traccia.simulation.blocking;

import java.util.Map;
import java.util.Optional;
import org.traccia.network.Yard;
import org.traccia.simulation.signalling.Path;

/**
 * A train for which tracks are to be planned.
 *
 * @param tracks by station, where they have been chosen already; such a train is planned round, and moves no other
 */
public record Wish(String name, Path path, double departure, Optional<Map<Yard, Integer>> tracks) {
    Wish on(Path other) {
        return new Wish(name, other, departure, tracks);
    }
}
