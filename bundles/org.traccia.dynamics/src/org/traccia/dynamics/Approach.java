package org.traccia.dynamics;

import java.util.List;

/** How one train comes to a stand at a spot, such as a signal at danger. */
public final class Approach {
    /** The way is clear to the end. */
    public static final Approach CLEAR =
            new Approach(null, Double.POSITIVE_INFINITY, List.of(), List.of(), Double.POSITIVE_INFINITY);

    private final Course course;
    private final double target;
    private final List<Ceiling> pieces;
    private final List<CutOff> cutOffs;
    private final double start;
    private final double curveStart;

    /** NaN until it is asked for. Threads that race for it find the same. */
    private volatile double brakePoint;

    Approach(Course course, double target, List<Ceiling> pieces, List<CutOff> cutOffs, double brakePoint) {
        this.course = course;
        this.target = target;
        this.pieces = pieces;
        this.cutOffs = cutOffs;
        this.brakePoint = brakePoint;
        curveStart = pieces.isEmpty() ? target : pieces.get(0).start();
        start = cutOffs.isEmpty()
                ? curveStart
                : Math.min(curveStart, cutOffs.get(0).start());
    }

    public double target() {
        return target;
    }

    /** The last spot at which the unhindered train can still stop in time. It may lie before a flying start. */
    public double brakePoint() {
        if (Double.isNaN(brakePoint)) {
            brakePoint = course.brakePoint(this);
        }
        return brakePoint;
    }

    /** Before this spot, the target makes no difference at any speed. */
    public double start() {
        return start;
    }

    double curveStart() {
        return curveStart;
    }

    /** Whether a step brakes for the target. */
    boolean hinders(Step step) {
        return step.phase() == Phase.BRAKING && step.start() >= curveStart;
    }

    List<Ceiling> pieces() {
        return pieces;
    }

    List<CutOff> cutOffs() {
        return cutOffs;
    }
}
