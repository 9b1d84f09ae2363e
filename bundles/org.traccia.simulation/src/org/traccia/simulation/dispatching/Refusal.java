package org.traccia.simulation.dispatching;

import java.util.ArrayList;
import java.util.List;
import org.traccia.simulation.signalling.Lock;

/** A train's wait for one step. */
final class Refusal {
    final double since;

    /** The sections at which it is listed as waiting. */
    final List<Lock> listed = new ArrayList<>(2);

    /** What it would take for choice. */
    Lock[] wanted;

    Verdict verdict = Verdict.GRANTED;
    double retryAt = Double.POSITIVE_INFINITY;

    /** Null unless it waits for a train of higher priority. */
    Precedence.Rival awaited;

    boolean gaveUp;

    Refusal(double since) {
        this.since = since;
    }

    /** Whether it waits for nothing but free track. */
    boolean waitsForTrack() {
        return verdict.reason() == Verdict.Reason.SOON_FREE || verdict.reason() == Verdict.Reason.OCCUPIED;
    }
}
