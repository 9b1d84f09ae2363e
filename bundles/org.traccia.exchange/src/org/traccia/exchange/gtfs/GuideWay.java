package org.traccia.exchange.gtfs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.traccia.core.line.Span;

/**
 * The way of the one train that a corridor follows. A position on it is the sum of the lengths of its hops, in m, which
 * is more than the length of what is drawn where a feed gives distances but no shape.
 */
final class GuideWay {
    /** Two measures of one way differ by at most this share, and some metres. */
    private static final double SAME_LENGTH = 0.15;

    private static final double SLACK = 1000;

    private final List<Hop> hops;
    private final Polyline drawn;
    /** For each call, its position, and how far along the drawn line it is. */
    private final double[] positions;

    private final double[] alongs;

    GuideWay(List<Hop> hops) {
        this.hops = hops;
        positions = new double[hops.size() + 1];
        int[] starts = new int[hops.size() + 1];
        List<Coordinate> points = new ArrayList<>();
        for (int i = 0; i < hops.size(); i++) {
            starts[i] = points.size();
            points.addAll(hops.get(i).line().points());
            positions[i + 1] = positions[i] + hops.get(i).length();
        }
        starts[hops.size()] = points.size() - 1;
        drawn = new Polyline(points);
        alongs = Arrays.stream(starts).mapToDouble(drawn::distanceAt).toArray();
    }

    static boolean isAsLong(double length, Span part) {
        return Math.abs(length - part.length()) <= SAME_LENGTH * part.length() + SLACK;
    }

    List<Hop> hops() {
        return hops;
    }

    Span whole() {
        return new Span(0, positions[hops.size()]);
    }

    double positionOf(int call) {
        return positions[call];
    }

    Hop hopAt(double position) {
        return hops.get(before(positions, position));
    }

    /** Those that a part of the way runs on. */
    List<Hop> hopsOn(Span part) {
        int first = before(positions, part.from());
        int last = before(positions, Math.max(part.from(), Math.nextDown(part.to())));
        return hops.subList(first, last + 1);
    }

    boolean isShaped(Span part) {
        return hopsOn(part).stream().allMatch(hop -> hop.path().isPresent());
    }

    boolean isMeasured(Span part) {
        return hopsOn(part).stream().allMatch(hop -> hop.measure() != Hop.Measure.STRAIGHT);
    }

    Coordinate pointAt(double position) {
        return drawn.pointAt(convert(position, positions, alongs));
    }

    /** The foot's {@code along} is a position. */
    Optional<Polyline.Foot> nearest(Coordinate spot, Span part, double reach) {
        Span searched = new Span(convert(part.from(), positions, alongs), convert(part.to(), positions, alongs));
        return drawn.nearest(spot, searched, reach)
                .map(foot -> new Polyline.Foot(convert(foot.along(), alongs, positions), foot.aside(), foot.segment()));
    }

    private static double convert(double value, double[] from, double[] to) {
        int i = before(from, value);
        return from[i + 1] == from[i]
                ? to[i]
                : to[i] + (value - from[i]) / (from[i + 1] - from[i]) * (to[i + 1] - to[i]);
    }

    private static int before(double[] marks, double value) {
        int found = Arrays.binarySearch(marks, value);
        return Math.max(0, Math.min(marks.length - 2, found >= 0 ? found : -found - 2));
    }
}
