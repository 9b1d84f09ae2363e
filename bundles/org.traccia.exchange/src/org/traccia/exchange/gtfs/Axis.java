package org.traccia.exchange.gtfs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.traccia.core.line.Span;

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
    /** A train that passes stations on a way this many times the straight one has more likely taken a short cut. */
    private static final double MOST_WINDING = 2;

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

    /** Whether a train that calls at one station and next at another can be taken to follow the axis between them. */
    boolean links(Station one, Station other) {
        if (!has(one) || !has(other)) {
            return false;
        }
        Span between = Span.between(distances.get(one), distances.get(other));
        return between.length() <= MOST_WINDING * one.coordinate().distanceTo(other.coordinate())
                || distances.values().stream().noneMatch(at -> at > between.from() && at < between.to());
    }

    /** Adds the stations that trains go on to beyond the two ends of a corridor, on whichever branch. */
    void extend(List<Trip> trips, Station from, Station to) {
        Span corridor = Span.between(distances.get(from), distances.get(to));
        for (Trip trip : trips) {
            List<Station> calls = new ArrayList<>(
                    trip.calls().stream().map(Trip.Call::station).toList());
            for (int pass = 0; pass < 2; pass++) {
                for (int i = 2; i < calls.size(); i++) {
                    Station last = calls.get(i - 1);
                    if (!has(calls.get(i))
                            && links(calls.get(i - 2), last)
                            && calls.get(i).isLocated()) {
                        double at = distances.get(last);
                        double sense = Math.signum(at - distances.get(calls.get(i - 2)));
                        if (sense > 0 ? at >= corridor.to() : at <= corridor.from()) {
                            distances.put(
                                    calls.get(i),
                                    at
                                            + sense
                                                    * (1
                                                            + last.coordinate()
                                                                    .distanceTo(calls.get(i)
                                                                            .coordinate())));
                        }
                    }
                }
                Collections.reverse(calls);
            }
        }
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
