package org.traccia.exchange.gtfs;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Where stations lie along the way of one trip that links the two ends of a corridor. It reaches beyond the ends, so
 * that a train which calls on both sides of one is known to pass it.
 */
final class Axis {
    /** In m: how far from its shape a station of the trip itself may lie, and how far any other. */
    private static final double OWN_REACH = 500;

    private static final double OTHER_REACH = 300;
    /** Without a shape, a station may lie this share of a straight section's length beside it. */
    private static final double BULGE = 0.2;

    private final Map<Station, Double> distances = new LinkedHashMap<>();
    private final Set<Station> rejected = new HashSet<>();
    private final Polyline way;
    private final boolean shaped;

    /** Takes the stations of the trip, and its shape if it has one. */
    Axis(List<Station> stations, List<Coordinate> shape) {
        shaped = shape.size() > 1 && follows(stations, new Polyline(shape));
        way = shaped ? new Polyline(shape) : straight(stations);
    }

    /** Whether distances are along a shape, and not as the crow flies. */
    boolean isShaped() {
        return shaped;
    }

    Set<Station> stations() {
        return distances.keySet();
    }

    boolean has(Station station) {
        return distances.containsKey(station);
    }

    /** To the metre. */
    double distance(Station station) {
        return Math.rint(distances.get(station));
    }

    /** Adds the stations that other trips call at on the same way. */
    void complete(List<Trip> trips) {
        for (int known = 0; known < distances.size(); ) {
            known = distances.size();
            trips.forEach(this::addStationsOf);
        }
        if (!shaped) {
            straight(distances.keySet().stream()
                    .sorted(Comparator.comparing(distances::get))
                    .toList());
        }
    }

    private boolean follows(List<Station> stations, Polyline shape) {
        double from = 0;
        for (Station station : stations) {
            Polyline.Foot foot = shape.nearest(station.coordinate(), from, OWN_REACH);
            if (foot.aside() > OWN_REACH || !distances.isEmpty() && foot.along() < from + 1) {
                return false;
            }
            from = foot.along();
            distances.put(station, from);
        }
        return true;
    }

    private Polyline straight(List<Station> stations) {
        Polyline chords =
                new Polyline(stations.stream().map(Station::coordinate).toList());
        IntStream.range(0, stations.size()).forEach(i -> distances.put(stations.get(i), chords.distanceAt(i)));
        return chords;
    }

    /** Nearness to a shape is proof enough. Without one, a trip must also come back to the axis after the station. */
    private void addStationsOf(Trip trip) {
        List<Station> calls = trip.calls().stream().map(Trip.Call::station).toList();
        int[] known =
                IntStream.range(0, calls.size()).filter(i -> has(calls.get(i))).toArray();
        for (int i = 0; i < calls.size() && known.length > 0; i++) {
            Station station = calls.get(i);
            boolean adjacent = i > 0 && has(calls.get(i - 1)) || i + 1 < calls.size() && has(calls.get(i + 1));
            boolean between = known[0] < i && i < known[known.length - 1];
            if (has(station) || !adjacent || rejected.contains(station)) {
                continue;
            }
            Polyline.Foot foot = way.nearest(station.coordinate(), 0, 0);
            boolean free = distances.values().stream().allMatch(other -> Math.abs(other - foot.along()) > 1);
            if (free && foot.aside() <= Math.max(OTHER_REACH, between && !shaped ? BULGE * foot.segment() : 0)) {
                distances.put(station, foot.along());
            } else if (between || shaped) {
                rejected.add(station);
            }
        }
    }
}
