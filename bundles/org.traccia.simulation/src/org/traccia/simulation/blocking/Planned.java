package org.traccia.simulation.blocking;

import org.traccia.simulation.signalling.Path;

/** One train as it is planned: its path, its station tracks and so its blocking times. */
public record Planned(String name, Path path, double departure, Stairs stairs) {
    public int priority() {
        return path.timing().plan().priority();
    }
}
