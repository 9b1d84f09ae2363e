package org.traccia.simulation.dispatching;

import org.traccia.simulation.signalling.Lock;
import org.traccia.simulation.signalling.Passage;

/** One of the things that a train could be granted as its next step: a node of its passage, and a station's track. */
record Choice(int node, int track) {
    Lock[] locks(Passage passage) {
        return passage.step(node).locks(track);
    }
}
