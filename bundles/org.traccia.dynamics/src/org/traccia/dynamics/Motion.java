package org.traccia.dynamics;

/**
 * Motion over an interval of time, as the quintic that matches distance, speed and acceleration at both ends.
 * It is exact for constant acceleration. Its argument is the fraction of the interval that has passed.
 */
record Motion(double duration, double speed, double acceleration, double c3, double c4, double c5) {
    static Motion uniform(double duration, double speed, double acceleration) {
        return new Motion(duration, speed, acceleration, 0, 0, 0);
    }

    static Motion matching(double duration, double length, double v0, double a0, double v1, double a1) {
        double ds = length / duration - v0 - a0 * duration / 2;
        double dv = v1 - v0 - a0 * duration;
        double da = (a1 - a0) * duration;
        return new Motion(
                duration, v0, a0, 10 * ds - 4 * dv + da / 2, -15 * ds + 7 * dv - da, 6 * ds - 3 * dv + da / 2);
    }

    double distanceAt(double u) {
        return duration * u * (speed + u * (acceleration * duration / 2 + u * (c3 + u * (c4 + u * c5))));
    }

    double speedAt(double u) {
        return speed + u * (acceleration * duration + u * (3 * c3 + u * (4 * c4 + u * 5 * c5)));
    }

    double accelerationAt(double u) {
        return acceleration + u * (6 * c3 + u * (12 * c4 + u * 20 * c5)) / duration;
    }

    /** When a distance has been run, given a fraction by which it has. */
    double fractionAt(double distance, double passed) {
        if (acceleration == 0 && c3 == 0 && c4 == 0 && c5 == 0 && speed > 0) {
            return Math.min(passed, distance / (duration * speed));
        }
        double squared = speed * speed + 2 * acceleration * distance;
        double even = 2 * distance / (duration * (speed + Math.sqrt(squared > 0 ? squared : 0)));
        double u = even < passed ? even : passed;
        if (c3 == 0 && c4 == 0 && c5 == 0) {
            return u;
        }
        // From there, Newton's method needs two or three steps, but only while the train keeps moving.
        for (int i = 0; i < 6; i++) {
            double correction = (distanceAt(u) - distance) / (duration * speedAt(u));
            u -= correction;
            if (!(u > 0 && u <= passed)) {
                break;
            }
            if (Math.abs(correction) < 1e-8 * u) {
                return u;
            }
        }
        return distanceAt(passed) <= distance ? passed : Roots.rising(x -> distanceAt(x) - distance, 0, passed);
    }

    /** The same motion, ending early. */
    Motion until(double u) {
        return new Motion(duration * u, speed, acceleration, c3 * u * u, c4 * u * u * u, c5 * u * u * u * u);
    }
}
