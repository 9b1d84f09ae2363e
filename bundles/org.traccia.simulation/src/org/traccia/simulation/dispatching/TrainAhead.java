package org.traccia.simulation.dispatching;

import java.util.Optional;
import org.traccia.network.Section;
import org.traccia.simulation.signalling.Rules;

/**
 * How far a train may run under moving block. The authority holds until the next update, so it is for where the tail
 * ahead will be known to be by then.
 *
 * @param speed of the train ahead, when it was last seen
 * @param steadyUntil until when the updates will show that same speed, unless that train changes
 * @param interval the time until the next update
 */
public record TrainAhead(
        Claimant leader, Section section, double target, double speed, double steadyUntil, double interval) {
    /** The limits, in s, to the time between two updates of an authority. */
    private static final double QUICKEST = 0.5;

    private static final double SLOWEST = 2;

    /** A train that has left a section stays in the way for the time that the signalling takes to notice. */
    public static Optional<TrainAhead> of(Claimant train, double now) {
        Hold nearest = null;
        boolean alone = true;
        for (int i = 0; i < train.following.size(); i++) {
            Hold hold = train.following.get(i);
            Hold ahead = hold.ahead;
            double seen = seen(hold.rules, now);

            if (ahead.leftAt <= seen) {
                hold.ahead = null;
                train.following.remove(i--);
            } else {
                double behind = ahead.owner.path().way().trainLength() + ahead.start - hold.start;
                // No train counts on the motion of a tail that has not even passed its own head.
                boolean alongside =
                        seen > now && position(ahead.owner, now + Rules.TOUCH) - behind < position(train, now);
                double tail = position(ahead.owner, alongside ? now : seen) - behind;
                hold.reach = Math.max(hold.reach, tail - hold.rules.margin());
                alone &= nearest == null || nearest.ahead.owner == ahead.owner && nearest.rules.equals(hold.rules);
                nearest = nearest == null || hold.reach < nearest.reach ? hold : nearest;
            }
        }
        return nearest == null ? Optional.empty() : Optional.of(behind(nearest, alone, now));
    }

    /** Takes whether one train under one set of rules is all that limits this one. */
    private static TrainAhead behind(Hold hold, boolean alone, double now) {
        Progress leader = hold.ahead.owner.progress();
        double seen = seen(hold.rules, now);
        double speed = leader.isHeldOutside() ? 0 : leader.trip().speedAt(seen);
        double until = leader.isHeldOutside()
                ? Double.POSITIVE_INFINITY
                : leader.trip().steadyUntil(seen);
        return new TrainAhead(
                hold.ahead.owner,
                hold.lock.section(),
                hold.reach,
                speed,
                alone || speed == 0 ? Math.min(until, hold.ahead.leftAt) + (now - seen) : now,
                interval(hold.rules));
    }

    private static double position(Claimant train, double moment) {
        Progress progress = train.progress();
        return progress.isHeldOutside() ? progress.passed() : progress.trip().distanceAt(moment);
    }

    private static double seen(Rules rules, double now) {
        return now + interval(rules) - rules.setup() - rules.release();
    }

    private static double interval(Rules rules) {
        return Math.max(QUICKEST, Math.min(SLOWEST, rules.setup() + rules.release()));
    }
}
