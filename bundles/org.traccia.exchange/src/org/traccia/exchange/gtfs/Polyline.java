package org.traccia.exchange.gtfs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.traccia.core.line.Span;

/** A way over the ground, through two points or more. Distances are in m. */
final class Polyline {
    /** Once the way has left a spot this far behind, a later pass belongs to a loop. */
    private static final double LEFT_BEHIND = 2000;
    /** Distances on a plane are not quite those on the Earth, so a search leaps only this share of what it could. */
    private static final double LEAP = 0.9;

    private final List<Coordinate> points;
    private final double[] distances;

    /**
     * The spot of the way that is nearest to another.
     *
     * @param segment the length of the straight piece on which it lies
     */
    record Foot(double along, double aside, double segment) {}

    Polyline(List<Coordinate> points) {
        this.points = points;
        distances = new double[points.size()];
        for (int i = 1; i < distances.length; i++) {
            distances[i] = distances[i - 1] + points.get(i - 1).distanceTo(points.get(i));
        }
    }

    List<Coordinate> points() {
        return points;
    }

    double length() {
        return distances[distances.length - 1];
    }

    double distanceAt(int point) {
        return distances[point];
    }

    Polyline reversed() {
        List<Coordinate> back = new ArrayList<>(points);
        Collections.reverse(back);
        return new Polyline(back);
    }

    /** Beyond an end, it is that end. */
    Coordinate pointAt(double along) {
        int end = endOfSegment(along);
        double length = distances[end] - distances[end - 1];
        double share = length == 0 ? 0 : (along - distances[end - 1]) / length;
        return points.get(end - 1).towards(points.get(end), Math.max(0, Math.min(1, share)));
    }

    Polyline part(double from, double to) {
        List<Coordinate> within = new ArrayList<>(List.of(pointAt(from)));
        within.addAll(points.subList(endOfSegment(from), endOfSegment(to)));
        within.add(pointAt(to));
        return new Polyline(within);
    }

    /** Even distances along the way, from its start to its end, at most a step apart. */
    DoubleStream every(double step) {
        int steps = (int) Math.max(1, Math.ceil(length() / step));
        return IntStream.rangeClosed(0, steps).mapToDouble(i -> length() * i / steps);
    }

    /** Whether it has a point further than a margin from both of its ends. */
    boolean hasPointsWithin(double margin) {
        return Arrays.stream(distances).anyMatch(along -> along > margin && along < length() - margin);
    }

    /** Absent if that part of the way does not come within reach. */
    Optional<Foot> nearest(Coordinate spot, Span part, double reach) {
        return search(spot, part, reach, false);
    }

    /** The same, on the first pass that comes within reach. */
    Optional<Foot> firstPass(Coordinate spot, Span part, double reach) {
        return search(spot, part, reach, true);
    }

    private Optional<Foot> search(Coordinate spot, Span part, double reach, boolean first) {
        Optional<Foot> best = Optional.empty();
        double bound = reach;
        for (int i = endOfSegment(part.from()); i < distances.length && distances[i - 1] <= part.to(); ) {
            Foot foot = foot(spot, i, part);
            if (foot.aside() < bound) {
                best = Optional.of(foot);
                bound = foot.aside();
            } else if (first && best.isPresent() && foot.aside() > LEFT_BEHIND) {
                break;
            }
            // The way cannot come nearer faster than it goes.
            i = Math.max(i + 1, endOfSegment(distances[i] + LEAP * Math.max(0, foot.aside() - bound)));
        }
        return best;
    }

    private Foot foot(Coordinate spot, int end, Span part) {
        double start = distances[end - 1];
        double length = distances[end] - start;
        Coordinate.Offset off = points.get(end - 1).to(spot);
        if (length == 0) {
            return new Foot(start, off.length(), 0);
        }
        Coordinate.Offset way = points.get(end - 1).to(points.get(end));
        double along = Math.max(
                Math.max(start, part.from()),
                Math.min(Math.min(distances[end], part.to()), start + way.dot(off) / length));
        double share = (along - start) / length;
        return new Foot(
                along,
                new Coordinate.Offset(off.east() - share * way.east(), off.north() - share * way.north()).length(),
                length);
    }

    private int endOfSegment(double along) {
        int found = Arrays.binarySearch(distances, along);
        return Math.max(1, Math.min(distances.length - 1, found >= 0 ? found : -found - 1));
    }
}
