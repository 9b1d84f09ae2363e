package org.traccia.analysis.along;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.traccia.core.line.Direction;
import org.traccia.core.line.Span;
import org.traccia.network.Track;
import org.traccia.network.TrackGraph;

/**
 * What a line has beside its running tracks. Positions across it are in tracks to the right of its middle, as seen
 * towards its end.
 *
 * @param running how far the running tracks reach, which is not into a terminus; absent where that is not known
 */
public record Trackside(
        List<SideTrack> tracks, List<Platform> platforms, List<Span> crossovers, Optional<Span> running) {
    public static final Trackside NONE = new Trackside(List.of(), List.of(), List.of(), Optional.empty());

    /** A loop, a bay or a siding. An end that does not join the line has a buffer stop. */
    public record SideTrack(String name, Span span, double across, boolean joinsAtStart, boolean joinsAtEnd) {}

    /** It lies beside the track at a position across the line. */
    public record Platform(String name, Span span, double across) {}

    /** Takes the graph of one line. */
    public static Trackside of(TrackGraph graph) {
        List<SideTrack> tracks = new ArrayList<>();
        List<Platform> platforms = new ArrayList<>();
        for (Track track : graph.tracks()) {
            double across = track.use().across();
            if (track.role().isBesideTheLine()) {
                tracks.add(new SideTrack(
                        track.use().name(),
                        track.span(),
                        across,
                        !track.next(Direction.BACKWARD).isEmpty(),
                        !track.next(Direction.FORWARD).isEmpty()));
            }
            track.marks().stream()
                    .flatMap(mark -> mark.platforms().stream())
                    .forEach(platform -> platforms.add(new Platform(platform.name(), platform.span(), across)));
        }
        return new Trackside(
                List.copyOf(tracks),
                List.copyOf(platforms),
                graph.infrastructure().lines().stream()
                        .flatMap(line -> line.crossovers().stream())
                        .map(crossover -> crossover.span())
                        .toList(),
                graph.tracks().stream()
                        .filter(track -> track.role() == Track.Role.RUNNING)
                        .map(Track::span)
                        .reduce((one, other) ->
                                new Span(Math.min(one.from(), other.from()), Math.max(one.to(), other.to()))));
    }
}
