package org.traccia.simulation.blocking;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.traccia.core.line.Span;
import org.traccia.simulation.signalling.Lock;

/** The time for which an unhindered train holds one section, counted from its departure. */
public final class Slot {
    /** How often the spots that could hide a longer gap under moving block are halved. */
    private static final int USUAL_EFFORT = 60;

    private final Lock lock;
    private final int firstStep;
    private final int lastStep;
    private final Span along;
    private final double from;
    private final double to;

    /** Present under moving block. */
    private final Optional<Wake> wake;

    private final Map<Slot, Double> gaps;

    Slot(Lock lock, int firstStep, int lastStep, Span along, double from, double to, Optional<Wake> wake) {
        this.lock = lock;
        this.firstStep = firstStep;
        this.lastStep = lastStep;
        this.along = along;
        this.from = from;
        this.to = to;
        this.wake = wake;
        gaps = wake.isPresent() ? new ConcurrentHashMap<>() : Map.of();
    }

    /** A stay on a section, from one time to another. */
    public static Slot stay(Lock lock, double from, double to) {
        return new Slot(lock, 0, 0, new Span(0, 0), from, to, Optional.empty());
    }

    public Lock lock() {
        return lock;
    }

    /** The step that takes the section. */
    public int firstStep() {
        return firstStep;
    }

    /** The last step that needs it. */
    public int lastStep() {
        return lastStep;
    }

    /** The part of the way that it stands for. */
    public Span along() {
        return along;
    }

    public double from() {
        return from;
    }

    public double to() {
        return to;
    }

    /** How long after this train another must depart, to use the section after it. */
    public double gapBefore(Slot follower) {
        if (!isFollowedBy(follower)) {
            return to - follower.from;
        }
        return gaps.computeIfAbsent(
                follower,
                key -> wake.orElseThrow()
                        .gapBefore(follower.wake.orElseThrow(), USUAL_EFFORT)
                        .seconds());
    }

    /** By how much one of two trains would have to move. The other departs some seconds after this one. */
    public double overlap(Slot other, double later) {
        double whole = Math.min(to - other.from - later, other.to + later - from);
        return whole <= 0 ? whole : Math.min(gapBefore(other) - later, other.gapBefore(this) + later);
    }

    /** Whether it is another slot's like, some seconds later. */
    public boolean isLike(Slot other, double later, double tolerance) {
        return lock.equals(other.lock)
                && Math.abs(from - other.from - later) <= tolerance
                && Math.abs(to - other.to - later) <= tolerance
                && (wake.isEmpty() || wake.get().isLike(other.wake.orElseThrow(), later, tolerance));
    }

    boolean isFollowedBy(Slot other) {
        return wake.isPresent() && other.wake.isPresent() && lock.sharesWith(other.lock);
    }

    Optional<Wake> wake() {
        return wake;
    }
}
