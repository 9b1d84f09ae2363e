package org.traccia.network;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.traccia.core.line.Direction;
import org.traccia.core.line.Line;
import org.traccia.core.line.Span;

/** A line with the tracks that it has beside its running tracks. Positions are distances on the line. */
public record Layout(
        Line line, Side keep, List<SideTrack> sideTracks, List<Platform> platforms, List<Crossover> crossovers) {
    public Layout {
        sideTracks = sideTracks.stream()
                .sorted(Comparator.comparing(SideTrack::station).thenComparing(SideTrack::name))
                .toList();
        platforms =
                platforms.stream().sorted(Comparator.comparing(Platform::name)).toList();
        crossovers = List.copyOf(crossovers);
    }

    /** A line whose stations are points. */
    public static Layout of(Line line) {
        return new Layout(line, Side.LEFT, List.of(), List.of(), List.of());
    }

    /**
     * A loop, a bay or a siding.
     *
     * @param from where a bay or a siding leaves the line
     * @param towards the only direction in which a loop is used
     * @param side as seen on the way from {@code from} to {@code to}
     * @param speed over all of it, turnouts included; infinite where only the line's holds
     */
    public record SideTrack(
            String name,
            String station,
            Track.Role role,
            double from,
            double to,
            Optional<Direction> towards,
            Optional<Side> side,
            double speed) {
        /** Whether it is a bay of a terminus, on a line of some length. */
        public boolean endsALineOf(double length) {
            return role == Track.Role.BAY && (to == 0 || to == length);
        }

        Span span() {
            return Span.between(from, to);
        }

        Direction sense() {
            return Direction.of(from, to);
        }
    }

    /**
     * A platform.
     *
     * @param beside a side track of its station; without one it serves the running tracks
     * @param towards the direction of the running track that it serves; without one it serves them all
     */
    public record Platform(
            String name, String station, Span span, Optional<String> beside, Optional<Direction> towards) {}

    /** A facing crossover lets a train leave its usual track, and a trailing one lets it come back. */
    public record Crossover(String name, Span span, double speed, boolean facing, boolean trailing) {}
}
