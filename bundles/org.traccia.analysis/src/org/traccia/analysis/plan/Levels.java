package org.traccia.analysis.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.traccia.analysis.plan.Web.Edge;
import org.traccia.analysis.plan.Web.Knot;

/**
 * Puts plain tracks on levels. The model does not say on which side a track lies. So the fastest move through each
 * node runs straight, and any other track takes the nearest level that is free.
 */
final class Levels {
    /** Tracks that run straight on into one another, and the knots that lie on their level. */
    private record Chain(List<Edge> edges, List<Knot> knots) {
        Knot left() {
            return edges.get(0).left;
        }

        Knot right() {
            return edges.get(edges.size() - 1).right;
        }

        /** In half layers. It stops short of a knot that is on another level. */
        int from() {
            return 2 * left().layer + (knots.contains(left()) ? 0 : 1);
        }

        int to() {
            return 2 * right().layer - (knots.contains(right()) ? 0 : 1);
        }

        /** Whether it could be a crossover, with no level of its own. */
        boolean isBare() {
            return knots.isEmpty()
                    && edges.get(0).track.signals().isEmpty()
                    && edges.get(0).track.line().places().isEmpty();
        }
    }

    private record Straight(Edge in, Edge out, double speed, int written) {}

    private final Map<Knot, Optional<Straight>> straights = new HashMap<>();
    private final Map<Knot, Integer> ofKnots = new HashMap<>();
    private final Map<Edge, Integer> ofEdges = new HashMap<>();
    private final Map<Integer, List<Chain>> taken = new HashMap<>();

    Levels(List<Edge> edges) {
        List<Chain> chains = edges.stream()
                .filter(edge ->
                        straight(edge.left).filter(move -> move.out == edge).isEmpty())
                .map(this::chain)
                .sorted(Comparator.comparingInt(chain -> chain.from() - chain.to()))
                .toList();
        Set<Chain> waiting = new LinkedHashSet<>(
                chains.stream().filter(chain -> !chain.isBare()).toList());
        while (!waiting.isEmpty()) {
            Chain next = waiting.stream()
                    .filter(chain -> neighbours(chain).findAny().isPresent())
                    .findFirst()
                    .orElse(waiting.iterator().next());
            waiting.remove(next);
            place(next);
        }
        for (Chain chain : chains) {
            if (chain.isBare()
                    && (Math.abs(of(chain.left()) - of(chain.right())) != 1
                            || chain.right().layer - chain.left().layer > 1)) {
                place(chain);
            }
        }
    }

    int of(Knot knot) {
        return ofKnots.get(knot);
    }

    /** Absent for a crossover, which slants from one of its knots to the other. */
    OptionalInt of(Edge edge) {
        return ofEdges.containsKey(edge) ? OptionalInt.of(ofEdges.get(edge)) : OptionalInt.empty();
    }

    private Optional<Straight> straight(Knot knot) {
        return straights.computeIfAbsent(
                knot,
                key -> knot.arriving.stream()
                        .flatMap(in -> knot.leaving.stream()
                                .flatMap(out -> Web.speed(knot.node, in.name(), out.name())
                                        .map(speed -> new Straight(in, out, speed, written(knot, in, out)))
                                        .stream()))
                        .min(Comparator.comparingDouble((Straight move) -> -move.speed)
                                .thenComparingInt(Straight::written)));
    }

    private static int written(Knot knot, Edge in, Edge out) {
        Set<String> names = Set.of(in.name(), out.name());
        return (int) knot.node.moves().stream()
                .takeWhile(move -> !(names.contains(move.one()) && names.contains(move.other())))
                .count();
    }

    private Chain chain(Edge first) {
        Chain chain = new Chain(new ArrayList<>(List.of(first)), new ArrayList<>());
        Edge last = first;
        while (straight(last.right).isPresent() && straight(last.right).get().in == last) {
            chain.knots.add(last.right);
            last = straight(last.right).get().out;
            chain.edges.add(last);
        }
        for (Map.Entry<Knot, Edge> end : List.of(Map.entry(first.left, first), Map.entry(last.right, last))) {
            if (straight(end.getKey()).isEmpty()
                    && edgesAt(end.getKey()).findFirst().orElseThrow() == end.getValue()) {
                chain.knots.add(end.getKey());
            }
        }
        return chain;
    }

    private static Stream<Edge> edgesAt(Knot knot) {
        return Stream.concat(knot.arriving.stream(), knot.leaving.stream());
    }

    /** The levels of the knots that it is tied to, as far as they are known. */
    private Stream<Integer> neighbours(Chain chain) {
        return Stream.concat(
                        Stream.of(chain.left(), chain.right()),
                        chain.knots.stream().flatMap(Levels::edgesAt).flatMap(edge -> Stream.of(edge.left, edge.right)))
                .filter(ofKnots::containsKey)
                .map(ofKnots::get);
    }

    private void place(Chain chain) {
        double near = neighbours(chain).mapToInt(Integer::intValue).average().orElse(0);
        double wanted = near
                - 0.25
                        * (across(chain.left(), chain.edges.get(0))
                                + across(chain.right(), chain.edges.get(chain.edges.size() - 1)));
        int reach = taken.size() + 2;
        int level = IntStream.rangeClosed((int) near - reach, (int) near + reach)
                .filter(each -> isFree(chain, each))
                .boxed()
                .min(Comparator.comparingDouble((Integer each) -> Math.abs(each - wanted))
                        .thenComparing(Comparator.reverseOrder()))
                .orElseThrow();
        taken.computeIfAbsent(level, key -> new ArrayList<>()).add(chain);
        chain.knots.forEach(knot -> ofKnots.put(knot, level));
        chain.edges.forEach(edge -> ofEdges.put(edge, level));
    }

    /** On which side of a crossing the track lies that this one leads to. They should be on opposite sides. */
    private int across(Knot knot, Edge edge) {
        return !ofKnots.containsKey(knot)
                ? 0
                : Integer.signum(edgesAt(knot)
                        .filter(other -> ofEdges.containsKey(other)
                                && Web.speed(knot.node, edge.name(), other.name())
                                        .isPresent())
                        .mapToInt(other -> ofEdges.get(other) - of(knot))
                        .sum());
    }

    private boolean isFree(Chain chain, int level) {
        return taken.getOrDefault(level, List.of()).stream()
                .noneMatch(other -> other.from() <= chain.to() + 1 && chain.from() <= other.to() + 1);
    }
}
