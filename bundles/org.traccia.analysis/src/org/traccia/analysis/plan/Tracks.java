package org.traccia.analysis.plan;

import java.util.ArrayList;
import java.util.List;
import org.traccia.core.line.Direction;
import org.traccia.core.result.TrackPlan.Heading;
import org.traccia.core.units.Unit;
import org.traccia.network.Leg;
import org.traccia.network.PlainTrack;
import org.traccia.network.Track;

/** What a plan asks of any track. */
final class Tracks {
    /** Where a train can go on to, and the speed of the switches on the way. */
    record Link(Leg to, double speed) {}

    private Tracks() {}

    static List<Link> links(Track track, Direction direction) {
        return track.next(direction).stream()
                .map(leg -> leg.track().role() == Track.Role.CONNECTION
                        ? new Link(
                                leg.track().next(leg.direction()).get(0),
                                leg.track().use().speed())
                        : new Link(leg, Double.POSITIVE_INFINITY))
                .toList();
    }

    static double exit(Track track, Direction direction) {
        return direction == Direction.FORWARD ? track.span().to() : track.span().from();
    }

    /** On a line, those for the usual direction. On a plain track, all. */
    static List<PlainTrack.Signal> signals(Track track) {
        List<PlainTrack.Signal> signals = new ArrayList<>();
        for (Direction direction : Direction.values()) {
            for (double at : track.signals(direction)) {
                if (track.role() == Track.Role.PLAIN
                        || track.use().usual().orElse(direction) == direction
                                && guardsSomething(track, direction, at)) {
                    signals.add(new PlainTrack.Signal(at, direction));
                }
            }
        }
        return signals;
    }

    /** One at a dead end does not. One at a switch counts for the track before the switch. */
    private static boolean guardsSomething(Track track, Direction direction, double at) {
        Direction back = direction == Direction.FORWARD ? Direction.BACKWARD : Direction.FORWARD;
        if (at == exit(track, direction)) {
            return !track.next(direction).isEmpty();
        }
        return at != exit(track, back)
                || links(track, back).stream()
                        .map(link -> link.to().track())
                        .noneMatch(before -> before.line() == track.line()
                                && before.role() == Track.Role.RUNNING
                                && before.signals(direction).contains(at));
    }

    static Heading heading(Direction direction) {
        return direction == Direction.FORWARD ? Heading.RIGHT : Heading.LEFT;
    }

    /** As another part of the plan refers to it. */
    static String reference(Track track) {
        return track.line().name()
                + (track.use().lanes() > 1 ? " " + track.use().number() : "");
    }

    static String withSpeed(String label, double speed) {
        return Double.isInfinite(speed)
                ? label
                : (label.isEmpty() ? "" : label + ", ")
                        + Unit.KILOMETRE_PER_HOUR.show(speed).rounded();
    }
}
