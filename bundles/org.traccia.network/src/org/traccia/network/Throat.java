package org.traccia.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.traccia.core.line.Direction;
import org.traccia.core.line.Line;
import org.traccia.core.line.Span;

/**
 * The switches and crossings at one spot or stretch of a line. Tracks end on its near side and begin on its far side,
 * each at a position across the line. Two connections exclude each other where they share a track or cross.
 */
final class Throat {
    /**
     * A track at a throat.
     *
     * @param leg on the near side as it leads to the throat, and on the far side as it leads away
     * @param across to the right, as seen from the near side
     */
    record Port(Leg leg, double across) {
        /** 1 where trains usually go from the near side to the far one, -1 for the reverse, and 0 for both. */
        int flow() {
            return leg.track()
                    .use()
                    .usual()
                    .map(usual -> usual == leg.direction() ? 1 : -1)
                    .orElse(0);
        }

        /** 0 for the first running track of each direction, 1 for the next, and -1 for a middle one. */
        int rank() {
            Track.Use use = leg.track().use();
            return use.number() > 2 && use.usual().isEmpty() ? -1 : (use.number() - 1) / 2;
        }

        boolean suits(Port other) {
            return flow() * other.flow() >= 0;
        }

        /** From a position in its line's terms to one as seen in a direction. */
        Port facing(Direction direction) {
            return new Port(leg, direction.sign() * across);
        }

        /** The same track, seen from its other end. */
        Port opposite() {
            return new Port(leg.reversed(), -across);
        }
    }

    /**
     * A way through.
     *
     * @param line on which it lies, over {@code span}, in {@code direction} from the near side
     */
    record Connection(Port near, Port far, Line line, Span span, Direction direction, double speed, boolean flying) {
        boolean crosses(Connection other) {
            return !flying && !other.flying && (near.across - other.near.across) * (far.across - other.far.across) < 0;
        }
    }

    private record Pair(Port near, Port far, double speed) {}

    private final Works works;
    private final Line line;
    private final Span span;
    private final String place;
    private final List<Pair> pairs = new ArrayList<>();
    private final List<Connection> connections = new ArrayList<>();
    private int numbered;

    /** Takes the station or junction to which it belongs, if any. */
    Throat(Works works, Line line, Span span, String place) {
        this.works = works;
        this.line = line;
        this.span = span;
        this.place = place;
    }

    /** Each running track goes on as its like. One that has none goes into the first track of its direction. */
    void joinLanes(List<Port> near, List<Port> far) {
        for (Port one : near) {
            for (Port other : far) {
                if (one.suits(other)
                        && (one.rank() == other.rank()
                                || other.rank() == 0 && lacksItsLike(one, far)
                                || one.rank() == 0 && lacksItsLike(other, near))) {
                    join(one, other, Double.POSITIVE_INFINITY);
                }
            }
        }
    }

    /** Adds a connection on the throat's own line. */
    void join(Port near, Port far, double speed) {
        pairs.add(new Pair(near, far, speed));
    }

    void add(Connection connection) {
        connections.add(connection);
    }

    /** Makes the tracks and their sections. The direction leads from the near side to the far one. */
    void lay(Direction direction) {
        pairs.forEach(pair -> add(new Connection(pair.near, pair.far, line, span, direction, pair.speed, false)));
        List<List<Section>> held = connections.stream()
                .<List<Section>>map(each -> new ArrayList<>())
                .toList();
        share(Connection::near, held);
        share(Connection::far, held);
        for (int i = 0; i < connections.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (connections.get(i).crosses(connections.get(j))) {
                    Section crossing = section("crossing");
                    held.get(i).add(crossing);
                    held.get(j).add(crossing);
                }
            }
        }
        for (int i = 0; i < connections.size(); i++) {
            lay(connections.get(i), held.get(i));
        }
    }

    private static boolean lacksItsLike(Port port, List<Port> others) {
        return others.stream().noneMatch(other -> other.rank() == port.rank() && other.suits(port));
    }

    private void share(Function<Connection, Port> end, List<List<Section>> held) {
        Map<Port, List<Integer>> users = new LinkedHashMap<>();
        for (int i = 0; i < connections.size(); i++) {
            users.computeIfAbsent(end.apply(connections.get(i)), port -> new ArrayList<>())
                    .add(i);
        }
        for (List<Integer> shared : users.values()) {
            if (shared.size() > 1) {
                Section turnout = section("switch");
                shared.forEach(i -> held.get(i).add(turnout));
            }
        }
    }

    private Section section(String kind) {
        String where = works.qualified(line, line.chainage().labelAt(span.from()));
        String name = (place.isEmpty() ? "" : place + " ") + kind + " " + ++numbered + " at " + where;
        return works.section(Section.Kind.SWITCH, name, line, span, place);
    }

    private void lay(Connection way, List<Section> held) {
        if (held.isEmpty() && way.span.length() == 0) {
            Track.link(way.near.leg(), way.far.leg());
            return;
        }
        Track.Use near = way.near.leg().track().use();
        Track track = works.track(
                way.line,
                way.span,
                new Track.Use(
                        Track.Role.CONNECTION,
                        "",
                        near.number(),
                        near.lanes(),
                        Optional.empty(),
                        near.across(),
                        way.speed));
        track.add(Track.Part.on(
                way.line,
                way.span,
                place.isEmpty() ? "switches" : place,
                held.isEmpty() ? List.of(section("track")) : held));
        works.places(way.line, way.span).stream()
                .filter(each -> each.distance() > way.span.from() && each.distance() < way.span.to())
                .forEach(each -> track.add(new Track.Mark(each, Optional.empty(), List.of())));
        Leg leg = new Leg(track, way.direction);
        Track.link(way.near.leg(), leg);
        Track.link(leg, way.far.leg());
    }
}
