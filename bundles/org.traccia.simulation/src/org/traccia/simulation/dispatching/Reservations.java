package org.traccia.simulation.dispatching;

import org.traccia.network.Yard;
import org.traccia.simulation.signalling.Lock;

/** Hears what the trains of a day were granted. A train is known by its place in the plan. */
public interface Reservations {
    /** Whether it wants to hear of each block, which has a cost. */
    default boolean listsBlocks() {
        return false;
    }

    /** A block has been given back. Takes the signal from which its distances count. */
    default void reserved(int train, Lock.Listing block, double signal, double from, double to) {}

    /** A train has been given a track of a station that is a point. */
    default void routed(int train, Yard yard, int track, double now) {}
}
