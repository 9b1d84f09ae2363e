package org.traccia.simulation.signalling;

import java.util.List;
import java.util.Optional;
import org.traccia.core.StudyException;
import org.traccia.core.line.Chainage;
import org.traccia.dynamics.Approach;
import org.traccia.network.Section;

/** The steps of one run, each with its signal and the spot at which the train asks for it, so as not to be slowed. */
public final class Claims {
    private final Step[] steps;
    private final Timing timing;
    private final double[] signals;
    private final double[] asks;
    private final int[] callsBefore;
    private final double[] lineside;

    /** For each step, how many of the lineside signals are those of earlier steps. */
    private final int[] linesideBefore;

    /** Filled as trains are refused. Threads that race for an entry make equal ones. */
    private final Approach[] approaches;

    private final Optional<Lock> shortWarning;

    /** Takes all the steps of a way, those from one up to before another that the run covers, and where the signal of the
     * first of them stands.
     *
     * @throws StudyException if the train cannot stop at a signal
     */
    public Claims(List<Step> all, int from, int to, double first, Timing timing) {
        steps = all.subList(from, to).toArray(Step[]::new);
        this.timing = timing;
        int count = steps.length;
        signals = new double[count + 1];
        signals[0] = first;
        callsBefore = new int[count];
        for (int i = 0; i < count; i++) {
            signals[i + 1] = Chainage.snap(signals[i] + steps[i].length());
            callsBefore[i] =
                    timing.callsBefore(steps[i].kind() == Step.Kind.STATION ? signals[i] : Math.nextUp(signals[i]));
        }
        signals[count] = Double.POSITIVE_INFINITY;
        approaches = new Approach[count];
        Warnings warnings = new Warnings(all, from, steps, signals, timing);
        asks = warnings.asks();
        shortWarning = warnings.firstShort();
        linesideBefore = new int[count + 1];
        lineside = new double[count];
        for (int i = 0; i < count; i++) {
            lineside[linesideBefore[i]] = signals[i];
            linesideBefore[i + 1] = linesideBefore[i]
                    + (steps[i].kind() == Step.Kind.ROUTE && steps[i].rules().isLineside() ? 1 : 0);
        }
    }

    public Timing timing() {
        return timing;
    }

    public int size() {
        return steps.length;
    }

    public Step step(int index) {
        return steps[index];
    }

    /** Where the train stops without a step; infinite after the last. */
    public double signal(int index) {
        return signals[index];
    }

    public double ask(int index) {
        return asks[index];
    }

    /** How many calls the train has left when it asks for a step. It takes a station's track before it calls there. */
    public int callsBefore(int index) {
        return callsBefore[index];
    }

    /** When the unhindered train asks for a step. */
    public double askTime(int index) {
        return timing.call(callsBefore[index]) == asks[index]
                ? timing.reaches(asks[index])
                : timing.leaves(asks[index]);
    }

    /** Where the head is when the train gives back what a step took. */
    public double clear(int index, Lock lock) {
        return Chainage.snap(signals[index] + lock.clear());
    }

    public Approach approach(int index) {
        Approach known = approaches[index];
        if (known == null) {
            known = timing.course().approach(signals[index]);
            approaches[index] = known;
        }
        return known;
    }

    /** The first spot, from one on, at which the driver can see whether a step has been granted. */
    public double nextSight(int index, double from) {
        Rules rules = steps[index].rules();
        double signal = signals[index];
        if (rules.aspects() > 2) {
            for (int i = linesideBefore[index] - 1; i >= 0 && lineside[i] >= from - Warnings.SAME_SPOT; i--) {
                signal = lineside[i];
            }
        }
        return Math.max(from, signal - rules.sighting());
    }

    /** Whether a step may lead the train on to track that others use, from track that they need not. */
    public boolean merges(int index) {
        if (index == 0 || steps[index - 1].kind() == Step.Kind.STATION) {
            return true;
        }
        for (Lock lock : steps[index].locks()) {
            if (lock.section().kind() == Section.Kind.SWITCH && !lock.isOverlap()) {
                return true;
            }
        }
        return false;
    }

    /** The first block before which the aspects leave the train too little room to stop. */
    public Optional<Lock> shortWarning() {
        return shortWarning;
    }
}
