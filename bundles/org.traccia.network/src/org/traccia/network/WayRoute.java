package org.traccia.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import org.traccia.core.line.Alignment;
import org.traccia.core.line.Chainage;
import org.traccia.core.line.Direction;
import org.traccia.core.line.Line;
import org.traccia.core.line.Place;
import org.traccia.core.line.Profile;
import org.traccia.core.line.Route;
import org.traccia.core.line.Span;

/** Strings the alignments of the lines along a way together. */
final class WayRoute {
    /** In m. A switch of no length limits the speed over this much on either side. */
    private static final double HALF_A_SWITCH = 0.5;

    /** A part of the way on one line: where it starts on the way, and its two ends on the line. */
    private record Segment(double start, Line line, Direction direction, double from, double to) {}

    private final Way way;
    private final BiFunction<Line, Direction, Profile<Double>> limits;
    private final List<Segment> segments = new ArrayList<>();

    WayRoute(Way way, BiFunction<Line, Direction, Profile<Double>> limits) {
        this.way = way;
        this.limits = limits;
        for (int i = 0; i < way.legs().size(); i++) {
            Leg leg = way.legs().get(i);
            double from = Math.max(0, way.start(i));
            double to = Math.min(way.length(), way.start(i) + leg.track().length());
            if (Chainage.snap(to - from) > 0) {
                add(new Segment(from, leg.track().line(), leg.direction(), way.onLine(i, from), way.onLine(i, to)));
            }
        }
    }

    Route route() {
        Alignment alignment = alignment(0, segments.size());
        Profile.Builder<Double> speeds = Profile.builder(Double.POSITIVE_INFINITY);
        alignment.speedLimit().within(Span.EVERYWHERE).forEach(piece -> speeds.set(piece.span(), piece.value()));
        for (int i = 0; i < way.legs().size(); i++) {
            Track track = way.legs().get(i).track();
            double extra = track.length() == 0 ? HALF_A_SWITCH : 0;
            if (Double.isFinite(track.use().speed())) {
                speeds.update(
                        new Span(way.start(i) - extra, Chainage.snap(way.start(i) + track.length() + extra)),
                        limit -> Math.min(limit, track.use().speed()));
            }
        }
        Segment first = segments.get(0);
        double climbed = first.line.alignment().rise(new Span(0, first.from));
        Chainage chainage = chainage();
        return new Route(
                places(chainage),
                chainage,
                alignment.withSpeedLimit(speeds.build()),
                first.line.startAltitude().stream()
                        .map(altitude -> altitude + climbed)
                        .findFirst());
    }

    private void add(Segment next) {
        Segment last = segments.isEmpty() ? null : segments.get(segments.size() - 1);
        if (last != null && last.line == next.line && last.direction == next.direction && last.to == next.from) {
            segments.set(segments.size() - 1, new Segment(last.start, last.line, last.direction, last.from, next.to));
        } else {
            segments.add(next);
        }
    }

    /** By halves, so that a way of a thousand tracks is not copied a thousand times. */
    private Alignment alignment(int from, int to) {
        Segment first = segments.get(from);
        if (to - from == 1) {
            return first.line
                    .alignment()
                    .withSpeedLimit(limits.apply(first.line, first.direction))
                    .seenFrom(first.from, first.direction);
        }
        int middle = (from + to) >>> 1;
        return alignment(from, middle)
                .followedBy(Chainage.snap(segments.get(middle).start - first.start), alignment(middle, to));
    }

    private Chainage chainage() {
        boolean oneLine = way.graph().infrastructure().isOneLine();
        return new Chainage(segments.stream()
                .flatMap(segment -> segment.line.chainage().between(segment.from, segment.to).stretches().stream()
                        .map(stretch -> oneLine || !stretch.name().isEmpty()
                                ? stretch
                                : new Chainage.Stretch(stretch.first(), stretch.last(), segment.line.name())))
                .toList());
    }

    /** Of several places at an end, the one that was asked for comes outermost. */
    private List<Place> places(Chainage chainage) {
        String origin = way.request().map(request -> request.from().place()).orElse("");
        String destination = way.request().map(request -> request.to().place()).orElse("");
        List<Place> places =
                new ArrayList<>(way.passings().stream().map(Way.Passing::place).toList());
        places.sort(Comparator.comparingDouble(Place::distance)
                .thenComparingInt(
                        place -> place.name().equals(origin) ? -1 : place.name().equals(destination) ? 1 : 0));
        if (places.isEmpty() || places.get(0).distance() > 0) {
            places.add(0, spot(chainage, 0));
        }
        if (places.get(places.size() - 1).distance() < way.length()) {
            places.add(spot(chainage, way.length()));
        }
        return places;
    }

    private static Place spot(Chainage chainage, double distance) {
        return new Place(
                chainage.labelAt(distance), Place.Kind.POINT, distance, chainage.at(distance), OptionalInt.empty());
    }
}
