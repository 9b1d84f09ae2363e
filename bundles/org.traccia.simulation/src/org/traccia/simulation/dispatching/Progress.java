package org.traccia.simulation.dispatching;

import org.traccia.dynamics.Trip;

/** How far a train has come, as its driver reports it. */
public interface Progress {
    /** The last spot of note that the head has reached. */
    double passed();

    /** The calls that the train has left. */
    int callsDone();

    /** Against the unhindered run, where the train is or once it leaves the call at which it stands. */
    double lateness(double now);

    boolean isDwelling();

    /** Whether it waits before a flying start, because it could not stop on the line. */
    boolean isHeldOutside();

    /** Its motion under its present authority, unless it is held outside. */
    Trip trip();

    /** Has the train give back what it has cleared since it last acted, and act when it next clears anything. */
    void catchUp(double now);

    /** Has the train act at a time, or earlier. */
    void wake(double time);
}
