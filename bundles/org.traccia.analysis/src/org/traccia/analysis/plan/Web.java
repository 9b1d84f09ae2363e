package org.traccia.analysis.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.traccia.network.Node;
import org.traccia.network.PlainTrack;

/**
 * Plain tracks that hang together, turned so that every move leads straight on from left to right. A ring, a
 * triangle or a turning loop allows no such order, so one of its tracks is cut loose from its node.
 */
final class Web {
    /** A node, or a loose end that refers to one. */
    static final class Knot {
        final Node node;
        final boolean loose;
        final List<Edge> arriving = new ArrayList<>();
        final List<Edge> leaving = new ArrayList<>();
        int layer;

        private Knot(Node node, boolean loose) {
            this.node = node;
            this.loose = loose;
        }
    }

    /** A track, which is turned if its start lies on the right. */
    static final class Edge {
        final PlainTrack track;
        final boolean turned;
        Knot left;
        Knot right;

        private Edge(PlainTrack track, boolean turned) {
            this.track = track;
            this.turned = turned;
        }

        String name() {
            return track.line().name();
        }

        private boolean arrivesAt(String node) {
            return (turned ? track.from() : track.to()).equals(node);
        }
    }

    private final Map<String, Node> nodes;
    private final Map<String, List<PlainTrack>> ending;
    private final Map<String, Edge> edges = new LinkedHashMap<>();
    private final Map<String, Knot> knots = new LinkedHashMap<>();

    /** Takes no more than a number of the tracks that can be reached from the first, the nearest before the others. */
    Web(PlainTrack first, Map<String, Node> nodes, Map<String, List<PlainTrack>> ending, int most) {
        this.nodes = nodes;
        this.ending = ending;
        turn(first, most);
        edges.values().forEach(this::tie);
        cutRings();
        findLayers();
    }

    List<Edge> edges() {
        return List.copyOf(edges.values());
    }

    /** The speed between two tracks at a node; absent if no train can pass from one to the other. */
    static Optional<Double> speed(Node node, String one, String other) {
        return node.moves().isEmpty()
                ? Optional.of(Double.POSITIVE_INFINITY)
                : node.moves().stream()
                        .filter(move -> move.one().equals(one) && move.other().equals(other)
                                || move.one().equals(other) && move.other().equals(one))
                        .map(Node.Move::speed)
                        .findFirst();
    }

    /** The tracks that only cross those already turned wait, since any way round suits them. */
    private void turn(PlainTrack first, int most) {
        Deque<Edge> joined = new ArrayDeque<>();
        Deque<Edge> crossing = new ArrayDeque<>(List.of(new Edge(first, false)));
        while (edges.size() < most && !(joined.isEmpty() && crossing.isEmpty())) {
            Edge edge = joined.isEmpty() ? crossing.poll() : joined.poll();
            if (edges.putIfAbsent(edge.name(), edge) == null) {
                for (String node : List.of(edge.track.from(), edge.track.to())) {
                    for (PlainTrack other : ending.get(node)) {
                        if (speed(nodes.get(node), edge.name(), other.line().name())
                                .isPresent()) {
                            joined.add(new Edge(
                                    other, edge.arrivesAt(node) == other.to().equals(node)));
                        } else {
                            crossing.add(new Edge(other, false));
                        }
                    }
                }
            }
        }
    }

    private void tie(Edge edge) {
        edge.left = knot(edge, edge.turned ? edge.track.to() : edge.track.from());
        edge.right = knot(edge, edge.turned ? edge.track.from() : edge.track.to());
        edge.left.leaving.add(edge);
        edge.right.arriving.add(edge);
    }

    private Knot knot(Edge edge, String name) {
        Knot knot = knots.computeIfAbsent(name, key -> new Knot(nodes.get(name), false));
        boolean doublesBack = (edge.arrivesAt(name) ? knot.arriving : knot.leaving)
                .stream()
                        .anyMatch(other ->
                                speed(knot.node, edge.name(), other.name()).isPresent());
        return doublesBack ? new Knot(knot.node, true) : knot;
    }

    private void cutRings() {
        Map<Knot, Boolean> open = new HashMap<>();
        knots.values().stream()
                .sorted(Comparator.comparing(knot -> !knot.arriving.isEmpty()))
                .forEach(knot -> cutRings(knot, open));
    }

    private void cutRings(Knot knot, Map<Knot, Boolean> open) {
        if (open.putIfAbsent(knot, true) != null) {
            return;
        }
        for (Edge edge : knot.leaving) {
            if (open.getOrDefault(edge.right, false)) {
                edge.right.arriving.remove(edge);
                edge.right = new Knot(edge.right.node, true);
                edge.right.arriving.add(edge);
            } else {
                cutRings(edge.right, open);
            }
        }
        open.put(knot, false);
    }

    /** Each knot lies as far left as it can. Then those with fewer tracks behind them than ahead close up. */
    private void findLayers() {
        List<Knot> order = new ArrayList<>();
        Set<Knot> done = new HashSet<>();
        edges.values().forEach(edge -> findLayer(edge.right, done, order));
        for (int i = order.size() - 1; i >= 0; i--) {
            Knot knot = order.get(i);
            if (knot.arriving.size() < knot.leaving.size()) {
                knot.layer = knot.leaving.stream()
                                .mapToInt(edge -> edge.right.layer)
                                .min()
                                .orElseThrow()
                        - 1;
            }
        }
    }

    private static void findLayer(Knot knot, Set<Knot> done, List<Knot> order) {
        if (done.add(knot)) {
            for (Edge edge : knot.arriving) {
                findLayer(edge.left, done, order);
                knot.layer = Math.max(knot.layer, edge.left.layer + 1);
            }
            order.add(knot);
        }
    }
}
