package org.traccia.exchange.gtfs;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.traccia.core.line.Span;

/** Finds the stations on a guide's way: its own, and those that only other trains call at. Distances are in m. */
final class Survey {
    /** A station this near to the way is on it. */
    static final double BESIDE = 300;
    /** So is one where its own train's shape is this near, or less so between two calls on the way. */
    private static final double SAME_TRACKS = 100;
    /** Between two calls on the way, a station may lie beside it by this share of the gap that it falls into. */
    private static final double BULGE = 0.2;
    /** Further out than this, it may as well be on another line through the same valley. */
    private static final double WIDEST_BULGE = 1500;
    /** The sine of the widest angle at which a line is then taken to leave the straight one. */
    private static final double STEEPEST = 0.6;
    /** Two stations cannot have one chainage. */
    private static final double APART = 2;

    private final GuideWay way;
    private final Map<Station, Double> positions = new LinkedHashMap<>();
    private final TreeMap<Double, Station> order = new TreeMap<>();
    private final Set<Station> guessed = new LinkedHashSet<>();
    private final Map<Station, Set<List<Station>>> patterns = new HashMap<>();

    Survey(GuideWay way) {
        this.way = way;
        List<Station> own = stationsOf(way.hops());
        IntStream.range(0, own.size()).forEach(i -> put(own.get(i), way.positionOf(i)));
    }

    Map<Station, Double> positions() {
        return positions;
    }

    /** Those that are on the way only as far as their coordinates can tell. */
    Set<Station> guessed() {
        return guessed;
    }

    /** Returns whether it found a station. */
    boolean add(Collection<Train> trains) {
        int known = positions.size();
        List<List<Hop>> courses = trains.stream()
                .map(Train::hops)
                .distinct()
                .filter(hops -> !hops.isEmpty())
                .toList();
        for (List<Hop> course : courses) {
            List<Station> calls = stationsOf(course);
            calls.forEach(station ->
                    patterns.computeIfAbsent(station, key -> new HashSet<>()).add(calls));
        }
        courses.forEach(this::addStationsOf);
        return positions.size() > known;
    }

    /** Where the way is only a straight line, it is bent through the stations that have been found. */
    Map<Station, Double> distances() {
        Map<Station, Double> distances = new LinkedHashMap<>();
        double gained = 0;
        Optional<Station> before = Optional.empty();
        for (Station station : positions.keySet().stream()
                .sorted(Comparator.comparing(positions::get))
                .toList()) {
            double position = positions.get(station);
            if (before.isPresent() && way.hopAt(positions.get(before.get())).measure() == Hop.Measure.STRAIGHT) {
                gained += Math.max(
                        0,
                        before.get().coordinate().distanceTo(station.coordinate())
                                - (position - positions.get(before.get())));
            }
            distances.put(station, position + gained);
            before = Optional.of(station);
        }
        return distances;
    }

    private static List<Station> stationsOf(List<Hop> hops) {
        return Stream.concat(Stream.of(hops.get(0).from()), hops.stream().map(Hop::to))
                .toList();
    }

    private void addStationsOf(List<Hop> hops) {
        List<Station> calls = stationsOf(hops);
        IntStream.range(0, calls.size())
                .filter(i -> !positions.containsKey(calls.get(i)))
                .forEachOrdered(i -> addStation(hops, calls, i));
    }

    /** By the best evidence: the distances of its train, then its shape, and then where the station lies. */
    private void addStation(List<Hop> hops, List<Station> calls, int call) {
        Station station = calls.get(call);
        int before = knownCall(calls, call, -1);
        int after = knownCall(calls, call, 1);
        boolean between = before >= 0 && after < calls.size();
        if (between ? placeByDistance(station, hops.subList(before, after), call - before) : !station.isLocated()) {
            return;
        }
        boolean adjacent = before >= 0 && before == call - 1 || after < calls.size() && after == call + 1;
        Optional<Coordinate> onShape = onShape(hops, call);
        Optional<Polyline.Foot> near = onShape.flatMap(
                        spot -> way.nearest(spot, way.whole(), between ? Passages.SAME_LINE : SAME_TRACKS))
                .filter(foot -> way.hopAt(foot.along()).path().isPresent())
                .or(() -> adjacent ? way.nearest(station.coordinate(), way.whole(), BESIDE) : Optional.empty());
        if (near.isPresent()) {
            place(station, near.get().along(), between);
        } else if (between && (onShape.isEmpty() || !way.isShaped(span(calls.get(before), calls.get(after))))) {
            placeBeside(station, span(calls.get(before), calls.get(after)));
        }
    }

    /** Where a train's own shape has one of its calls. */
    private static Optional<Coordinate> onShape(List<Hop> hops, int call) {
        Optional<Polyline> in = call > 0 ? hops.get(call - 1).path() : Optional.empty();
        Optional<Polyline> out = call < hops.size() ? hops.get(call).path() : Optional.empty();
        return in.map(path -> path.pointAt(path.length())).or(() -> out.map(path -> path.pointAt(0)));
    }

    private int knownCall(List<Station> calls, int from, int step) {
        int at = from + step;
        while (at >= 0 && at < calls.size() && !positions.containsKey(calls.get(at))) {
            at += step;
        }
        return at;
    }

    /** Where the way has a length but no shape, a train that takes as many metres over it is on it. Returns whether the lengths settle the matter. */
    private boolean placeByDistance(Station station, List<Hop> hops, int hopsBefore) {
        Station start = hops.get(0).from();
        Station end = hops.get(hops.size() - 1).to();
        Span part = span(start, end);
        if (way.isShaped(part)
                || !way.isMeasured(part)
                || hops.stream().anyMatch(hop -> hop.measure() == Hop.Measure.STRAIGHT)) {
            return false;
        }
        double length = hops.stream().mapToDouble(Hop::length).sum();
        double share = hops.stream().limit(hopsBefore).mapToDouble(Hop::length).sum() / length;
        double position = positions.get(start) + share * (positions.get(end) - positions.get(start));
        // A way that winds can stray from its straight line by as much as it is longer.
        Hop there = way.hopAt(position);
        double reach = Math.max(WIDEST_BULGE, there.length() - there.line().length());
        if (GuideWay.isAsLong(length, part) && way.pointAt(position).distanceTo(station.coordinate()) <= reach) {
            place(station, position, true);
        }
        return positions.containsKey(station) || !GuideWay.isAsLong(length, part);
    }

    /** Far from a straight line, a station must share trains with both neighbours, or two lines would be mixed. */
    private void placeBeside(Station station, Span part) {
        double position = way.nearest(station.coordinate(), part, Double.POSITIVE_INFINITY)
                .orElseThrow()
                .along();
        if (position <= part.from() + APART || position >= part.to() - APART) {
            return;
        }
        Station before = order.floorEntry(position).getValue();
        Station after = order.higherEntry(position).getValue();
        boolean shaped = way.hopAt(position).path().isPresent();
        Polyline chord = new Polyline(List.of(before.coordinate(), after.coordinate()));
        double aside = shaped
                ? way.pointAt(position).distanceTo(station.coordinate())
                : chord.nearest(station.coordinate(), new Span(0, chord.length()), Double.POSITIVE_INFINITY)
                        .orElseThrow()
                        .aside();
        boolean inLine = !shaped
                && Stream.of(before, after)
                        .allMatch(neighbour -> shareTrains(station, neighbour)
                                && aside <= STEEPEST * neighbour.coordinate().distanceTo(station.coordinate()));
        if (aside <= Math.max(BESIDE, BULGE * chord.length()) && (aside <= WIDEST_BULGE || inLine)) {
            place(station, position, true);
            guessed.add(station);
        }
    }

    private boolean shareTrains(Station one, Station other) {
        return !Collections.disjoint(patterns.get(one), patterns.getOrDefault(other, Set.of()));
    }

    /** One that no train runs through is left out if another has its place, as those beyond the way's ends do. */
    private void place(Station station, double position, boolean runThrough) {
        double step = position < way.whole().length() / 2 ? APART : -APART;
        double free = position;
        while (runThrough && isTaken(free)) {
            free += step;
        }
        if (!isTaken(free)) {
            put(station, free);
        }
    }

    private boolean isTaken(double position) {
        return !order.subMap(position - APART, false, position + APART, false).isEmpty();
    }

    private void put(Station station, double position) {
        positions.put(station, position);
        order.put(position, station);
    }

    private Span span(Station one, Station other) {
        return Span.between(positions.get(one), positions.get(other));
    }
}
