package org.traccia.simulation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.traccia.core.line.Direction;
import org.traccia.core.line.Span;
import org.traccia.network.Track;
import org.traccia.network.Way;
import org.traccia.simulation.blocking.Parts;

/**
 * The method of UIC leaflet 406 on one part of a railway. Trains are pushed together in their order, with their paths
 * unchanged, and the first is repeated at the end.
 *
 * @param span on the line on which the part begins
 * @param direction absent where trains run both ways
 * @param time from the first train to its repetition
 */
public record Compression(String name, Span span, Optional<Direction> direction, int trains, double time) {
    /**
     * Compresses each junction, and each part of the running tracks, that trains enter in a period. A track is cut
     * only where the trains on it in that period start, end, join, leave, cross or overtake.
     */
    public static List<Compression> of(BlockingTimes plan, double from, double to) {
        Parts parts = new Parts(plan.timetable().plan(), from, to);
        Stream<Compression> tracks = parts.ofTheTracks().stream()
                .sorted(Comparator.comparing(
                                (Parts.Part part) -> part.leg().track().line().name())
                        .thenComparingDouble(part -> span(part).from())
                        .thenComparingInt(part -> part.leg().track().use().number()))
                .map(part -> of(name(part), part));
        Stream<Compression> junctions = plan.timetable().railway().graph().infrastructure().junctions().stream()
                .flatMap(junction -> parts.at(junction.place()).map(part -> of(junction.place(), part)).stream());
        return Stream.concat(tracks, junctions).toList();
    }

    /** Compresses the switches and tracks of one place. Absent if no train passes it in the period. */
    public static Optional<Compression> at(BlockingTimes plan, String place, double from, double to) {
        return new Parts(plan.timetable().plan(), from, to).at(place).map(part -> of(place, part));
    }

    private static Compression of(String name, Parts.Part part) {
        Optional<Direction> direction = Optional.of(part.leg().direction()).filter(own -> part.oneWay());
        return new Compression(name, span(part), direction, part.trains(), part.time());
    }

    private static Span span(Parts.Part part) {
        return BlockingTimes.onLine(part.way(), part.along());
    }

    private static String name(Parts.Part part) {
        String start = label(part.way(), part.along().from(), -1);
        String end = label(part.way(), part.along().to(), 1);
        Track.Use use = part.leg().track().use();
        String track = use.number() > 2 ? ", track " + use.number() : use.name().isEmpty() ? "" : " by " + use.name();
        if (part.oneWay()) {
            return start + " → " + end + track;
        }
        return (part.leg().direction() == Direction.FORWARD ? start + " – " + end : end + " – " + start) + track;
    }

    /** The place at one end of a part, or that whose switches it ends at, or else a chainage. */
    private static String label(Way way, double at, int outward) {
        Optional<String> place = way.passings().stream()
                .filter(passing -> passing.marked() == at || passing.distance() == at)
                .map(Way.Passing::name)
                .findFirst();
        int leg = way.legAt(outward > 0 ? Math.nextDown(at) : at);
        return place.or(() -> way.pieces().stream()
                        .filter(piece -> (outward > 0 ? piece.from() : piece.to()) == at)
                        .map(piece -> piece.part().sections().get(0).place())
                        .filter(name -> !name.isEmpty())
                        .findFirst())
                .orElseGet(() -> way.legs().get(leg).track().line().chainage().labelAt(way.onLine(leg, at)));
    }
}
