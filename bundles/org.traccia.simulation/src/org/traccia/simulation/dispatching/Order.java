package org.traccia.simulation.dispatching;

import java.util.Optional;
import org.traccia.simulation.signalling.Path;

/**
 * For each section, the order in which the trains can take it so that all get out. A train that is next wherever it
 * asks can always be let go, and some train always is next.
 */
interface Order {
    /** Whether a train is to make a choice now, on a path that has it. */
    boolean isNext(Claimant train, Path path, Choice choice);

    /** A train that was next has made its choice. */
    void advance(Claimant train, Path path, Choice choice);

    /** What a train is to choose next, if the order knows. */
    Optional<Choice> choiceOf(Claimant train);

    /** The index of the train that is next on a section; negative if none is. */
    int first(int section);
}
