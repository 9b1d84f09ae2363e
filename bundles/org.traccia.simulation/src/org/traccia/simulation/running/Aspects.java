package org.traccia.simulation.running;

import org.traccia.dynamics.Approach;
import org.traccia.dynamics.Trip;
import org.traccia.simulation.dispatching.Claimant;
import org.traccia.simulation.signalling.Claims;
import org.traccia.simulation.signalling.Rules;

/** What a driver knows of the signals ahead. One who has been warned learns of a change only on sighting a signal. */
final class Aspects {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    /** In s. A signal that clears this soon after the driver first looks at it has not warned anyone. */
    private static final double GRACE = 2 * Rules.TOUCH;

    private static final double SAME_SPOT = 1e-6;

    private final Claimant train;

    /** The step before which the driver expects to stop; negative if there is none. */
    private int warnedOf = -1;

    private double warnedAt;
    private double nextLook = NEVER;
    private boolean heldOutside;

    Aspects(Claimant train) {
        this.train = train;
    }

    /** The train has been refused its next step. */
    void refused(double passed, double now) {
        if (warnedOf < 0) {
            warnedOf = train.granted();
            warnedAt = now;
            heldOutside = passed < 0 && train.claims().approach(warnedOf).brakePoint() < 0;
        }
    }

    /** Lets the driver see what has been granted since the warning, if a signal or the radio shows it. */
    void look(Trip trip, double passed, double now) {
        if (warnedOf < 0 || warnedOf == train.granted()) {
            return;
        }
        Claims claims = train.claims();
        if (!heldOutside && claims.step(warnedOf).rules().isLineside() && now > warnedAt + GRACE && passed < nextLook) {
            double head = Math.max(passed, trip.distanceAt(now));
            nextLook = claims.nextSight(warnedOf, head);
            if (nextLook > head + SAME_SPOT) {
                return;
            }
        }
        if (heldOutside) {
            trip.postpone(now - passed / claims.timing().course().entrySpeed());
        }
        warnedOf = -1;
        nextLook = NEVER;
        heldOutside = false;
        if (train.isRefused()) {
            refused(passed, now);
        }
    }

    /** A flying train that is refused something for which it could not stop on the line waits before it. */
    boolean isHeldOutside() {
        return heldOutside;
    }

    Approach authority() {
        return warnedOf < 0 ? Approach.CLEAR : train.claims().approach(warnedOf);
    }

    /** Where the driver will next see a signal that has cleared, or else stop. */
    double nextSpot() {
        return warnedOf < 0 ? NEVER : Math.min(nextLook, train.claims().signal(warnedOf));
    }
}
