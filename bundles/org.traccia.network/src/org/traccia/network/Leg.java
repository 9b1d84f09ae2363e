package org.traccia.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.traccia.core.line.Chainage;
import org.traccia.core.line.Direction;

/** A track in one direction, which is that of its line. */
public record Leg(Track track, Direction direction) {
    /** The distance on the line at which a train enters it. */
    public double entry() {
        return direction == Direction.FORWARD
                ? track.span().from()
                : track.span().to();
    }

    /** How far from its entry a distance on the line lies. */
    public double offset(double distance) {
        return Chainage.snap(direction.sign() * (distance - entry()));
    }

    Leg reversed() {
        return new Leg(track, direction == Direction.FORWARD ? Direction.BACKWARD : Direction.FORWARD);
    }

    int id() {
        return 2 * track.id() + direction.ordinal();
    }

    /** Whether trains do not usually run this way. */
    boolean isWrongWay() {
        return track.use().usual().orElse(direction) != direction;
    }

    /** Its places, in the order in which they are passed. */
    List<Track.Mark> marks() {
        return inOrder(track.marks());
    }

    <T> List<T> inOrder(List<T> forward) {
        if (direction == Direction.FORWARD) {
            return forward;
        }
        List<T> backward = new ArrayList<>(forward);
        Collections.reverse(backward);
        return backward;
    }
}
