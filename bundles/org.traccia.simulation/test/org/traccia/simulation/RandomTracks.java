package org.traccia.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.traccia.core.line.Alignment;
import org.traccia.core.line.Chainage;
import org.traccia.core.line.Direction;
import org.traccia.core.line.Line;
import org.traccia.core.line.Place;
import org.traccia.core.line.Profile;
import org.traccia.core.line.Signalling;
import org.traccia.network.Node;
import org.traccia.network.PlainTrack;

/** Two seeded random routes of plain tracks, each with a passing place, which meet at a crossing or a slip. */
final class RandomTracks {
    private final Random random;
    private final Predicate<String> mirrors;
    private final Supplier<Signalling> systems;
    private final List<PlainTrack> tracks = new ArrayList<>();
    private final List<Node> nodes = new ArrayList<>();

    RandomTracks(Random random, Predicate<String> mirrors, Supplier<Signalling> systems) {
        this.random = random;
        this.mirrors = mirrors;
        this.systems = systems;
        for (String route : List.of("A", "B")) {
            lay(route + "1", route + "West", route + "In", route + "Start", 2000);
            lay(route + "2", route + "In", route + "Out", route + "Station", 700);
            lay(route + "3", route + "In", route + "Out", route + "Station", 700);
            lay(route + "4", route + "Out", "Diamond", "", 1200);
            lay(route + "5", "Diamond", route + "East", route + "End", 2000);
            double speed = random.nextInt(8, 25);
            node(
                    route + "In",
                    List.of(straight(route + "1", route + "2"), new Node.Move(route + "1", route + "3", speed)));
            node(
                    route + "Out",
                    List.of(straight(route + "4", route + "2"), new Node.Move(route + "4", route + "3", speed)));
        }
        node(
                "Diamond",
                List.of(
                                straight("A4", "A5"),
                                straight("B4", "B5"),
                                new Node.Move("A4", "B5", 12),
                                new Node.Move("B4", "A5", 12))
                        .subList(0, random.nextInt(2, 5)));
    }

    List<PlainTrack> tracks() {
        return tracks;
    }

    List<Node> nodes() {
        return nodes;
    }

    private static Node.Move straight(String one, String other) {
        return new Node.Move(one, other, Double.POSITIVE_INFINITY);
    }

    private void node(String name, List<Node.Move> moves) {
        nodes.add(new Node(name, moves, Optional.empty()));
    }

    private void lay(String name, String from, String to, String station, int usual) {
        boolean mirrored = mirrors.test(name);
        int length = usual + 50 * random.nextInt(-4, 8);
        DoubleUnaryOperator at = position -> mirrored ? length - position : position;
        List<PlainTrack.Signal> signals = new ArrayList<>();
        for (boolean away : new boolean[] {true, false}) {
            if (random.nextInt(8) > 0) {
                int before = 20 * random.nextInt(4);
                signals.add(new PlainTrack.Signal(
                        at.applyAsDouble(away ? length - before : before),
                        away != mirrored ? Direction.FORWARD : Direction.BACKWARD));
            }
        }
        double spot = at.applyAsDouble(station.endsWith("Start") ? 0 : station.endsWith("End") ? length : length / 2.0);
        List<Place> places = station.isEmpty()
                ? List.of()
                : List.of(new Place(station, Place.Kind.STATION, spot, spot, OptionalInt.empty()));
        Line line = new Line(
                name,
                Chainage.of(0, length),
                places,
                Alignment.level(random.nextInt(15, 40)),
                OptionalDouble.empty(),
                Profile.constant(Optional.of(1)),
                List.of(),
                Profile.constant(Optional.of(systems.get())),
                List.of(),
                List.of());
        tracks.add(new PlainTrack(line, mirrored ? to : from, mirrored ? from : to, false, signals, List.of()));
    }
}
