package org.traccia.network;

import java.util.Optional;
import org.traccia.core.line.Direction;

/** How running tracks are numbered and where they lie. */
final class Lanes {
    private Lanes() {}

    /**
     * Odd numbers lead towards the line's end, and even ones back. Further pairs lie outside the first, and an odd
     * last track lies in the middle and is used both ways.
     */
    static Track.Use use(int number, int lanes, Side keep) {
        boolean middle = number == lanes && lanes % 2 == 1;
        Direction usual = number % 2 == 1 ? Direction.FORWARD : Direction.BACKWARD;
        double outward = (number - 1) / 2 + (lanes % 2 == 1 ? 1 : 0.5);
        return new Track.Use(
                Track.Role.RUNNING,
                "",
                number,
                lanes,
                middle ? Optional.empty() : Optional.of(usual),
                middle ? 0 : keep.sign() * usual.sign() * outward,
                Double.POSITIVE_INFINITY);
    }
}
