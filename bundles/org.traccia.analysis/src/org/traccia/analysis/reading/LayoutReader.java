package org.traccia.analysis.reading;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.traccia.core.line.Direction;
import org.traccia.core.line.Line;
import org.traccia.model.query.LineLayout;
import org.traccia.model.query.Quantities;
import org.traccia.model.query.StationLayout;
import org.traccia.model.query.Variants;
import org.traccia.model.rail.Bay;
import org.traccia.model.rail.Loop;
import org.traccia.model.rail.Place;
import org.traccia.model.rail.Platform;
import org.traccia.model.rail.Quantity;
import org.traccia.model.rail.SideTrack;
import org.traccia.network.Layout;
import org.traccia.network.PlainTrack;
import org.traccia.network.Side;
import org.traccia.network.Track;

/** Reads what lies beside the running tracks of a line, or along a plain track. */
final class LayoutReader {
    private final LineLayout layout;

    LayoutReader(LineLayout layout) {
        this.layout = layout;
    }

    static Side side(org.traccia.model.rail.Side side) {
        return side == org.traccia.model.rail.Side.LEFT ? Side.LEFT : Side.RIGHT;
    }

    static double speed(Quantity limit) {
        return Quantities.valid(limit).orElse(Double.POSITIVE_INFINITY);
    }

    /** Takes the side that trains keep to where the line does not say. */
    Layout layout(Line line, Side keep) {
        List<Layout.SideTrack> sideTracks = layout.places().stream()
                .flatMap(place -> StationLayout.of(layout.versions(place)).sideTracks().stream())
                .map(this::sideTrack)
                .toList();
        List<Layout.Crossover> crossovers = layout.crossovers().stream()
                .map(each -> new Layout.Crossover(
                        each.getName(),
                        layout.span(each).orElseThrow(),
                        speed(each.getSpeed()),
                        each.isFacing() || !each.isTrailing(),
                        each.isTrailing() || !each.isFacing()))
                .sorted(Comparator.comparing(Layout.Crossover::name))
                .toList();
        Side own = Variants.nearest(layout.lineage(), org.traccia.model.rail.Line::getKeep)
                .map(choice -> side(choice.getSide()))
                .orElse(keep);
        return new Layout(line, own, sideTracks, platforms(), crossovers);
    }

    PlainTrack plainTrack(Line line, org.traccia.model.rail.Track track) {
        List<PlainTrack.Signal> signals = track.getSignals().stream()
                .map(signal -> new PlainTrack.Signal(
                        layout.distance(signal.getPosition()).orElseThrow(),
                        signal.getTowards() == track.getTo() ? Direction.FORWARD : Direction.BACKWARD))
                .toList();
        return new PlainTrack(
                line, track.getFrom().getName(), track.getTo().getName(), track.isOneWay(), signals, platforms());
    }

    /** The running tracks, loops and bays of a station that is laid out. A terminus has only its bays. */
    OptionalInt tracksAt(Place station, int running) {
        StationLayout own = StationLayout.of(layout.versions(station));
        if (own.isEmpty()) {
            return OptionalInt.empty();
        }
        List<Layout.SideTrack> tracks =
                own.sideTracks().stream().map(this::sideTrack).toList();
        double length = layout.chainage().orElseThrow().length();
        return OptionalInt.of((tracks.stream().anyMatch(track -> track.endsALineOf(length)) ? 0 : running)
                + (int) tracks.stream()
                        .filter(track -> track.role() != Track.Role.SIDING)
                        .count());
    }

    private Layout.SideTrack sideTrack(SideTrack track) {
        return new Layout.SideTrack(
                track.getName(),
                ((Place) track.eContainer()).getName(),
                track instanceof Loop ? Track.Role.LOOP : track instanceof Bay ? Track.Role.BAY : Track.Role.SIDING,
                layout.distance(track.getFrom()).orElseThrow(),
                layout.distance(track.getTo()).orElseThrow(),
                layout.direction(track),
                Optional.ofNullable(track.getSide()).map(choice -> side(choice.getSide())),
                speed(track.getSpeed()));
    }

    private List<Layout.Platform> platforms() {
        return layout.places().stream()
                .flatMap(place -> StationLayout.of(layout.versions(place)).platforms().stream())
                .map(this::platform)
                .toList();
    }

    private Layout.Platform platform(Platform platform) {
        return new Layout.Platform(
                platform.getName(),
                ((Place) platform.eContainer()).getName(),
                layout.span(platform).orElseThrow(),
                Optional.ofNullable(platform.getBeside()).map(SideTrack::getName),
                layout.direction(platform));
    }
}
