package org.traccia.analysis.traffic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.traccia.analysis.reading.KnownRailway;
import org.traccia.core.StudyException;
import org.traccia.core.line.Line;
import org.traccia.core.line.Place;
import org.traccia.core.line.Span;
import org.traccia.core.result.Plot;
import org.traccia.model.rail.Along;
import org.traccia.network.TrackGraph;
import org.traccia.network.Way;
import org.traccia.network.WayRequest;
import org.traccia.network.Waypoint;

/** The places down the side of a graphic timetable, and where the way of any train lies along them. */
public final class Guide {
    private static final int MOST_CHOSEN = 4;

    /** A part of a train's way that runs along the guide, with the positions on the guide of its two ends. */
    record Stretch(Span onWay, double first, double last) {
        double position(double distance) {
            return first + (last - first) * (distance - onWay.from()) / onWay.length();
        }
    }

    private final String title;
    private final List<Plot.Mark> rows;
    private final Map<String, Double> positions = new HashMap<>();
    private final NavigableSet<Double> stations = new TreeSet<>();

    private Guide(String title, List<Plot.Mark> rows) {
        this.title = title;
        this.rows = rows;
        rows.forEach(row -> positions.putIfAbsent(row.label(), row.x()));
        rows.stream().filter(Plot.Mark::major).forEach(row -> stations.add(row.x()));
    }

    /** @throws StudyException if no way leads by those places */
    public static Guide along(Along chart, KnownRailway railway) {
        List<String> places = chart.getPlaces().stream()
                .map(place -> railway.place(place, "this chart"))
                .toList();
        return of(railway.graph()
                .way(WayRequest.between(places.get(0), places.get(places.size() - 1), true, 0)
                        .with(places.stream().map(Waypoint::passing).toList())));
    }

    /** A line is drawn whole. On a network, the longest ways are taken until every place that trains pass is on one. */
    static List<Guide> usual(TrackGraph graph, Stream<Way> ways) {
        if (graph.infrastructure().isOneLine()) {
            Line line = graph.infrastructure().lines().get(0).line();
            return List.of(new Guide(
                    "",
                    line.places().stream()
                            .map(place -> row(place, place.distance()))
                            .toList()));
        }
        Set<String> shown = new HashSet<>();
        List<Guide> guides = new ArrayList<>();
        for (Way way : ways.distinct()
                .sorted(Comparator.comparingDouble(each -> -Math.rint(each.length())))
                .toList()) {
            if (guides.size() < MOST_CHOSEN
                    && shown.addAll(
                            way.passings().stream().map(Way.Passing::name).toList())) {
                guides.add(of(way));
            }
        }
        return guides;
    }

    /** Empty for a whole line. */
    String title() {
        return title;
    }

    List<Plot.Mark> rows() {
        return rows;
    }

    Span span() {
        return Span.between(rows.get(0).x(), rows.get(rows.size() - 1).x());
    }

    /** A train runs along the guide between two places of both, unless either has a station of its own between them. */
    List<Stretch> stretchesOf(Way way) {
        List<Way.Passing> passings = way.passings().stream()
                .filter(passing ->
                        positions.containsKey(passing.name()) || passing.place().kind() == Place.Kind.STATION)
                .sorted(Comparator.comparingDouble(Way.Passing::marked))
                .toList();
        List<Stretch> stretches = new ArrayList<>();
        for (int i = 1; i < passings.size(); i++) {
            Way.Passing one = passings.get(i - 1);
            Way.Passing other = passings.get(i);
            if (one.marked() < other.marked() && areNeighbours(one.name(), other.name())) {
                Stretch between = new Stretch(
                        new Span(one.marked(), other.marked()), positions.get(one.name()), positions.get(other.name()));
                double from = one.distance() == 0 ? 0 : one.marked();
                double to = other.distance() == way.length() ? way.length() : other.marked();
                if (from < to) {
                    stretches.add(new Stretch(new Span(from, to), between.position(from), between.position(to)));
                }
            }
        }
        return stretches;
    }

    private boolean areNeighbours(String one, String other) {
        if (!positions.containsKey(one) || !positions.containsKey(other)) {
            return false;
        }
        Span between = Span.between(positions.get(one), positions.get(other));
        return stations.subSet(between.from(), false, between.to(), false).isEmpty();
    }

    private static Guide of(Way way) {
        List<Plot.Mark> rows = way.passings().stream()
                .map(passing -> row(passing.place(), passing.marked()))
                .sorted(Comparator.comparingDouble(Plot.Mark::x))
                .toList();
        return new Guide(rows.get(0).label() + " – " + rows.get(rows.size() - 1).label(), rows);
    }

    private static Plot.Mark row(Place place, double position) {
        return new Plot.Mark(position, place.name(), place.kind() == Place.Kind.STATION);
    }
}
