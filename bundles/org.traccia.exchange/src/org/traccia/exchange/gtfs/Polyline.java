package org.traccia.exchange.gtfs;

import java.util.List;

/** A way over the ground, through two points or more. */
final class Polyline {
    /** In m. Once the way has left a spot this far behind, a later pass belongs to a loop. */
    private static final double LEFT_BEHIND = 2000;

    private final List<Coordinate> points;
    private final double[] distances;

    /**
     * The spot of the way that is nearest to another, in m.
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

    double distanceAt(int point) {
        return distances[point];
    }

    /** Looks from a distance on, and takes the first pass that comes within reach. */
    Foot nearest(Coordinate spot, double from, double reach) {
        Foot best = new Foot(from, Double.POSITIVE_INFINITY, 0);
        for (int i = 1; i < distances.length; i++) {
            double length = distances[i] - distances[i - 1];
            if (distances[i] < from || length == 0) {
                continue;
            }
            Coordinate.Offset way = points.get(i - 1).to(points.get(i));
            Coordinate.Offset off = points.get(i - 1).to(spot);
            double share =
                    Math.max(0, Math.min(1, (way.east() * off.east() + way.north() * off.north()) / (length * length)));
            double aside =
                    new Coordinate.Offset(off.east() - share * way.east(), off.north() - share * way.north()).length();
            if (aside < best.aside()) {
                best = new Foot(distances[i - 1] + share * length, aside, length);
            } else if (best.aside() <= reach && aside > LEFT_BEHIND) {
                break;
            }
        }
        return best;
    }
}
