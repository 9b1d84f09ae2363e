package org.traccia.simulation.blocking;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;

/**
 * The least time between the departures of two trains that leaves the second unhindered behind the first.
 *
 * @param slot the follower's that sets it
 * @param at where on the follower's way, under moving block
 */
public record Separation(double seconds, Slot slot, OptionalDouble at) {
    private static final int EFFORT = 3000;
    private static final double TIE = 1e-4;

    /** Counts only some sections. Absent where the two share none of them. */
    public static Optional<Separation> between(Stairs leader, Stairs follower, IntPredicate sections) {
        Separation worst = null;
        for (Slot slot : follower.slots()) {
            for (Slot ahead :
                    sections.test(slot.lock().id()) ? leader.slotsOn(slot.lock().id()) : List.<Slot>of()) {
                Separation found = new Separation(ahead.to() - slot.from(), slot, OptionalDouble.empty());
                if (ahead.isFollowedBy(slot) && (worst == null || found.seconds > worst.seconds)) {
                    Wake.Gap gap =
                            ahead.wake().orElseThrow().gapBefore(slot.wake().orElseThrow(), EFFORT);
                    found = new Separation(
                            gap.seconds(), slot, OptionalDouble.of(slot.along().from() + gap.spot()));
                }
                worst = worst == null || found.seconds > worst.seconds + TIE ? found : worst;
            }
        }
        return Optional.ofNullable(worst);
    }
}
