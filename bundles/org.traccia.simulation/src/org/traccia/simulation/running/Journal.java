package org.traccia.simulation.running;

import org.traccia.dynamics.Trip;
import org.traccia.network.Section;
import org.traccia.simulation.dispatching.Reservations;
import org.traccia.simulation.signalling.Path;

/** Hears what happens on a day. A train is known by its place in the plan. */
public interface Journal extends Reservations {
    /** The trip is the train's whole journey. Its times and the planned departure count from the day's first. */
    default void arrived(int train, Path path, Trip trip, double departure) {}

    /** The train has given back all that it held. */
    default void gone(int train, double departure) {}

    /** A train has lost time through another, most of it while it waited for a section. */
    default void delayed(int train, int cause, Section section, double seconds) {}
}
