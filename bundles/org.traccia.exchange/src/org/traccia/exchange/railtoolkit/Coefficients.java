package org.traccia.exchange.railtoolkit;

import org.traccia.core.units.Unit;
import org.traccia.exchange.draft.Statement;

/** The three resistance coefficients of a vehicle, in ‰ of its weight. What they mean depends on its type. */
record Coefficients(double base, double rolling, double air) {
    /** In km/h. */
    static final double HEAD_WIND = 15;

    static final double REFERENCE_SPEED = 100;

    /** Wende: {@code base} on the driven mass, {@code rolling} on the rest, and air with a head wind on both. */
    Force ofUnit(double driven, double carried) {
        return Force.constant(base * weight(driven) + rolling * weight(carried))
                .plus(Force.air(air * weight(driven + carried), HEAD_WIND));
    }

    /** Strahl: {@code base + air (V / 100)²}. */
    Force ofWagons(double mass) {
        return Force.constant(base * weight(mass)).plus(Force.air(air * weight(mass), 0));
    }

    /** Sauthoff: {@code base + rolling V / 100 + air ((V + 15) / 100)²}. */
    Force ofCoaches(double mass) {
        return new Force(base * weight(mass), rolling * weight(mass) / REFERENCE_SPEED, 0)
                .plus(Force.air(air * weight(mass), HEAD_WIND));
    }

    /** The force of 1 ‰, in N. */
    static double weight(double mass) {
        return Unit.NEWTON_PER_KILONEWTON.toSi(mass);
    }

    /** {@code constant + linear V + square V²} in N, with V in km/h. */
    record Force(double constant, double linear, double square) {
        static Force constant(double force) {
            return new Force(force, 0, 0);
        }

        static Force air(double atReference, double wind) {
            double square = atReference / (REFERENCE_SPEED * REFERENCE_SPEED);
            return new Force(square * wind * wind, 2 * square * wind, square);
        }

        Force plus(Force other) {
            return new Force(constant + other.constant, linear + other.linear, square + other.square);
        }

        Statement statement() {
            return Statement.resistance(constant, linear, square);
        }
    }
}
