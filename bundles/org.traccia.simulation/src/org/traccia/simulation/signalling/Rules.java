package org.traccia.simulation.signalling;

import org.traccia.core.line.Signalling;

/**
 * A signalling system with every value filled in. What it does not give is 0, and there are three aspects.
 *
 * @param sighting how far before a signal the driver reads it; infinite where the authority comes by radio
 */
public record Rules(boolean moving, int aspects, double sighting, double margin, double setup, double release) {
    public static final int USUAL_ASPECTS = 3;

    /** In s. Blocking times that overlap by less than this just touch. */
    public static final double TOUCH = 0.01;

    static Rules of(Signalling system) {
        return new Rules(
                system.kind() == Signalling.Kind.MOVING_BLOCK,
                system.aspects().orElse(USUAL_ASPECTS),
                system.kind() == Signalling.Kind.FIXED_BLOCK ? system.sighting().orElse(0) : Double.POSITIVE_INFINITY,
                system.margin().orElse(0),
                system.setup().orElse(0),
                system.release().orElse(0));
    }

    public boolean isLineside() {
        return sighting < Double.POSITIVE_INFINITY;
    }
}
