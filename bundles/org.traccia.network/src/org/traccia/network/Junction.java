package org.traccia.network;

import org.traccia.core.line.Direction;

/**
 * A branch that leaves a main line at a place of both, which is an end of the branch.
 *
 * @param towards the direction on the main line of the trains that can take the branch
 * @param side on which the branch leaves, as they see it
 * @param length of the switches beyond the place, on both lines
 * @param speed for trains that take the branch; infinite where only the lines' limits hold
 */
public record Junction(
        String place,
        String main,
        String branch,
        Direction towards,
        Side side,
        double length,
        double speed,
        boolean flyover) {}
