package org.traccia.exchange.gtfs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.traccia.core.line.Span;

/**
 * Where stations lie along the way of one train that links the two ends of a corridor. It reaches beyond the ends, so
 * that a train which calls on both sides of one is known to pass it.
 */
final class Axis {
    /** A train that passes stations on a way this many times the straight one has more likely taken a short cut. */
    private static final double MOST_WINDING = 2;
    /** In degrees. So has one that would turn more sharply than this to pass an end of the corridor. */
    private static final double SHARPEST_TURN = 85;

    private final GuideWay way;
    private final Station from;
    private final Station to;
    private final Survey survey;
    private final Map<Station, Double> distances;

    /** Takes a way to find the trains that call at any of some stations. */
    Axis(GuideWay way, Station from, Station to, Function<Set<Station>, List<Train>> trainsAt) {
        this.way = way;
        this.from = from;
        this.to = to;
        survey = new Survey(way);
        List<Train> trains;
        do {
            trains = trainsAt.apply(survey.positions().keySet());
        } while (survey.add(trains));
        distances = survey.distances();
        trains.stream().map(Train::stations).distinct().forEach(this::extend);
    }

    GuideWay way() {
        return way;
    }

    Set<Station> stations() {
        return distances.keySet();
    }

    /** From one end of the corridor to the other. */
    List<Station> corridor() {
        return stations().stream()
                .filter(this::isOnCorridor)
                .sorted(Comparator.comparing(this::chainage))
                .toList();
    }

    /** Those of the corridor that are on it only as far as their coordinates can tell. */
    List<Station> guessed() {
        return corridor().stream().filter(survey.guessed()::contains).toList();
    }

    boolean has(Station station) {
        return distances.containsKey(station);
    }

    boolean isOnCorridor(Station station) {
        return has(station) && chainage(station) >= 0 && chainage(station) <= chainage(to);
    }

    boolean isEnd(Station station) {
        return station == from || station == to;
    }

    /** From the corridor's start, to the metre. */
    double chainage(Station station) {
        double start = Math.rint(distances.get(from));
        return (Math.rint(distances.get(station)) - start) * Math.signum(Math.rint(distances.get(to)) - start) + 0.0;
    }

    /** On the guide's way; absent for a station off it, or beyond it. */
    Optional<Double> position(Station station) {
        return Optional.ofNullable(survey.positions().get(station));
    }

    Optional<Span> partBetween(Station one, Station other) {
        return position(one).flatMap(start -> position(other).map(end -> Span.between(start, end)));
    }

    /** The part of the guide's way that is the corridor. */
    Span part() {
        return partBetween(from, to).orElseThrow();
    }

    /** Whether the corridor has a station strictly between two of the axis. */
    boolean skipsStations(Station one, Station other) {
        Span between = Span.between(distances.get(one), distances.get(other));
        return distances.entrySet().stream()
                .anyMatch(at ->
                        at.getValue() > between.from() && at.getValue() < between.to() && isOnCorridor(at.getKey()));
    }

    /** Whether, by where they lie, a train that calls at one station and next at another may follow the axis. */
    boolean links(Station one, Station other) {
        if (!has(one) || !has(other)) {
            return false;
        }
        Span between = Span.between(distances.get(one), distances.get(other));
        for (Station end : List.of(from, to)) {
            double at = distances.get(end);
            if (at > between.from() && at < between.to() && end.angleBetween(one, other) < SHARPEST_TURN) {
                return false;
            }
        }
        return between.length() <= MOST_WINDING * one.coordinate().distanceTo(other.coordinate())
                || distances.values().stream().noneMatch(at -> at > between.from() && at < between.to());
    }

    /** Adds the stations that a train goes on to beyond the two ends of the corridor, on whichever branch. */
    private void extend(List<Station> stations) {
        Span corridor = Span.between(distances.get(from), distances.get(to));
        List<Station> calls = new ArrayList<>(stations);
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 2; i < calls.size(); i++) {
                Station last = calls.get(i - 1);
                Station next = calls.get(i);
                if (!has(next) && next.isLocated() && links(calls.get(i - 2), last)) {
                    double at = distances.get(last);
                    double sense = Math.signum(at - distances.get(calls.get(i - 2)));
                    if (sense > 0 ? at >= corridor.to() : at <= corridor.from()) {
                        distances.put(next, at + sense * (1 + last.coordinate().distanceTo(next.coordinate())));
                    }
                }
            }
            Collections.reverse(calls);
        }
    }
}
