package org.traccia.analysis.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.traccia.analysis.plan.Draft.Key;
import org.traccia.analysis.plan.Draft.Point;
import org.traccia.analysis.plan.Web.Edge;
import org.traccia.analysis.plan.Web.Knot;
import org.traccia.core.line.Direction;
import org.traccia.core.line.Place;
import org.traccia.core.result.TrackPlan;
import org.traccia.core.result.TrackPlan.Heading;
import org.traccia.core.result.TrackPlan.Rail;
import org.traccia.core.result.TrackPlan.Symbol;
import org.traccia.network.Layout;
import org.traccia.network.Node;
import org.traccia.network.PlainTrack;
import org.traccia.network.Track;
import org.traccia.network.TrackGraph;

/** A strip for each group of plain tracks that hang together. */
final class PlainStrips {
    private static final int MOST_TRACKS = 400;
    private static final int TRACKS_AT_A_CROSSING = 4;

    // The columns of a layer, about its knots in 0. What stands along a track comes after the last.
    private static final int BEFORE = -1;
    private static final int AFTER = 1;

    private final Map<String, List<Track>> laid;
    private final Set<String> bufferStops;
    private final boolean withSignals;
    private final Map<String, List<PlainTrack>> ending = new HashMap<>();
    private final List<TrackPlan.Strip> strips = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();

    /** Takes the tracks of the graph by the name of their line. */
    PlainStrips(TrackGraph graph, Map<String, List<Track>> laid, Set<String> bufferStops, boolean withSignals) {
        this.bufferStops = bufferStops;
        this.laid = laid;
        this.withSignals = withSignals;
        List<PlainTrack> tracks = graph.infrastructure().tracks();
        Map<String, Node> nodes =
                graph.infrastructure().nodes().stream().collect(Collectors.toMap(Node::name, node -> node));
        for (PlainTrack track : tracks) {
            List.of(track.from(), track.to())
                    .forEach(node -> ending.computeIfAbsent(node, key -> new ArrayList<>())
                            .add(track));
        }
        Set<String> shown = new HashSet<>();
        for (PlainTrack track : tracks) {
            if (shown.size() < MOST_TRACKS && !shown.contains(track.line().name())) {
                List<Edge> edges = new Web(track, nodes, ending, MOST_TRACKS - shown.size()).edges();
                edges.forEach(edge -> shown.add(edge.name()));
                notes.add(
                        "The model does not say on which side a plain track lies. Plain tracks meet only at a named node.");
                strips.add(strip(edges));
            }
        }
        if (shown.size() < tracks.size()) {
            notes.add("Only " + shown.size() + " of the " + tracks.size() + " plain tracks are shown.");
        }
    }

    List<TrackPlan.Strip> strips() {
        return strips;
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    private TrackPlan.Strip strip(List<Edge> edges) {
        Draft draft = new Draft();
        Levels levels = new Levels(edges);
        Set<Knot> knots = new LinkedHashSet<>();
        for (Edge edge : edges) {
            lay(edge, levels, draft);
            knots.addAll(List.of(edge.left, edge.right));
        }
        knots.forEach(knot -> mark(knot, point(knot, levels), draft));
        return draft.finish("Plain tracks");
    }

    private static Point point(Knot knot, Levels levels) {
        return new Key(knot.layer, 0).on(levels.of(knot));
    }

    private void lay(Edge edge, Levels levels, Draft draft) {
        Point left = point(edge.left, levels);
        Point right = point(edge.right, levels);
        Heading heading = edge.track.oneWay() ? heading(edge, Direction.FORWARD) : Heading.BOTH;
        OptionalInt level = levels.of(edge);
        if (level.isEmpty()) {
            draft.rail(Rail.Kind.RUNNING, left, right, heading, edge.name(), "");
            return;
        }
        Point from = left.level() == level.getAsInt() ? left : new Key(edge.left.layer, AFTER).on(level.getAsInt());
        Point to = right.level() == level.getAsInt() ? right : new Key(edge.right.layer, BEFORE).on(level.getAsInt());
        draft.rail(Rail.Kind.RUNNING, left, from, "");
        draft.rail(Rail.Kind.RUNNING, from, to, heading, edge.name(), "");
        draft.rail(Rail.Kind.RUNNING, to, right, "");
        furnish(edge, level.getAsInt(), draft);
    }

    private void furnish(Edge edge, int level, Draft draft) {
        PlainTrack track = edge.track;
        List<PlainTrack.Signal> signals = withSignals ? track.signals() : List.of();
        Set<String> served =
                track.platforms().stream().map(Layout.Platform::station).collect(Collectors.toSet());
        List<Place> places = track.line().places().stream()
                .filter(place -> !served.contains(place.name()))
                .toList();
        NavigableSet<Double> spots = new TreeSet<>();
        signals.forEach(signal -> spots.add(signal.distance()));
        places.forEach(place -> spots.add(place.distance()));
        track.platforms()
                .forEach(platform -> spots.addAll(
                        List.of(platform.span().from(), platform.span().to())));
        Map<Double, Integer> slots = new HashMap<>();
        (edge.turned ? spots.descendingSet() : spots).forEach(spot -> slots.put(spot, AFTER + 1 + slots.size()));
        DoubleFunction<Point> at = distance -> new Key(edge.left.layer, slots.get(distance)).on(level);
        signals.forEach(signal ->
                draft.symbol(Symbol.Kind.SIGNAL, at.apply(signal.distance()), heading(edge, signal.direction()), ""));
        places.forEach(
                place -> draft.symbol(Symbol.Kind.PLACE, at.apply(place.distance()), Heading.BOTH, place.name()));
        track.platforms()
                .forEach(platform -> draft.rail(
                        Rail.Kind.PLATFORM,
                        at.apply(platform.span().from()),
                        at.apply(platform.span().to()),
                        platform.station() + " " + platform.name()));
    }

    private static Heading heading(Edge edge, Direction direction) {
        return edge.turned == (direction == Direction.FORWARD) ? Heading.LEFT : Heading.RIGHT;
    }

    private void mark(Knot knot, Point at, Draft draft) {
        Node node = knot.node;
        List<PlainTrack> tracks = ending.get(node.name());
        boolean first = knot.arriving.isEmpty();
        Point beyond = new Key(knot.layer, first ? BEFORE : AFTER).on(at.level());
        if (knot.loose) {
            draft.rail(Rail.Kind.ELSEWHERE, at, beyond, "to " + node.name());
            return;
        }
        draft.symbol(kind(node, tracks.size()), at, first ? Heading.LEFT : Heading.RIGHT, node.name());
        if (node.line().isPresent()) {
            PlainTrack own = tracks.get(0);
            Tracks.links(
                            laid.get(own.line().name()).get(0),
                            own.to().equals(node.name()) ? Direction.FORWARD : Direction.BACKWARD)
                    .forEach(link -> draft.rail(
                            Rail.Kind.ELSEWHERE,
                            at,
                            beyond,
                            Tracks.reference(link.to().track())));
        }
        boolean whole = knot.arriving.size() + knot.leaving.size() == tracks.size();
        if (!node.moves().isEmpty()
                && (!whole
                        || kind(node, tracks.size()) == Symbol.Kind.SLIP
                        || node.moves().stream().anyMatch(move -> Double.isFinite(move.speed())))) {
            notes.add(node.name() + ": "
                    + node.moves().stream()
                            .map(move -> move.one() + " to " + move.other()
                                    + (Double.isFinite(move.speed())
                                            ? " at " + Tracks.withSpeed("", move.speed())
                                            : ""))
                            .collect(Collectors.joining("; "))
                    + ".");
        }
    }

    private Symbol.Kind kind(Node node, int tracks) {
        List<Node.Move> moves = node.moves();
        if (moves.isEmpty()) {
            return bufferStops.contains(node.name()) ? Symbol.Kind.BUFFER_STOP : Symbol.Kind.JOINT;
        }
        if (tracks == TRACKS_AT_A_CROSSING && moves.size() == 2) {
            return Symbol.Kind.CROSSING;
        }
        boolean fromOne = List.of(moves.get(0).one(), moves.get(0).other()).stream()
                .anyMatch(toe -> moves.stream()
                        .allMatch(move -> move.one().equals(toe) || move.other().equals(toe)));
        return fromOne ? Symbol.Kind.SWITCH : Symbol.Kind.SLIP;
    }
}
