package org.traccia.analysis.reading;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.traccia.core.line.Direction;
import org.traccia.core.line.Line;
import org.traccia.core.line.Place;
import org.traccia.core.text.Words;
import org.traccia.model.query.Networks;
import org.traccia.model.query.Quantities;
import org.traccia.model.query.Variants;
import org.traccia.model.rail.Branching;
import org.traccia.model.rail.Fork;
import org.traccia.model.rail.Joint;
import org.traccia.model.rail.Network;
import org.traccia.model.rail.Track;
import org.traccia.network.Infrastructure;
import org.traccia.network.Junction;
import org.traccia.network.Node;
import org.traccia.network.PlainTrack;
import org.traccia.network.Side;

/** Makes the infrastructure of a network and its bases. */
final class NetworkReader {
    private final Network network;
    private final Lines lines;

    NetworkReader(Network network, Lines lines) {
        this.network = network;
        this.lines = lines;
    }

    Infrastructure read() {
        Side keep = nearest(Network::getKeep)
                .map(choice -> LayoutReader.side(choice.getSide()))
                .orElse(Side.LEFT);
        return new Infrastructure(
                network.getName(),
                Networks.lines(network).stream()
                        .map(lines::of)
                        .map(known -> new LayoutReader(known.layout()).layout(signalled(known.line()), keep))
                        .toList(),
                Networks.junctions(network).values().stream()
                        .map(this::junction)
                        .toList(),
                Networks.tracks(network).stream().map(this::plainTrack).toList(),
                Networks.nodes(network).stream().map(NetworkReader::node).toList());
    }

    /** Records what the network itself says. */
    void trace(Trace trace) {
        nearest(Network::getKeep)
                .ifPresentOrElse(
                        choice -> trace.given(choice, "keep", choice.getSide().getLiteral()),
                        () -> trace.fallback(network, "keep", "left"));
        nearest(Network::getSignalling)
                .ifPresent(system -> trace.given(system, "signalling", LineInputs.values(system)));
        Networks.junctions(network).forEach((place, versions) -> {
            Branching branching = Variants.nearest(versions, org.traccia.model.rail.Junction::getLeaves)
                    .orElseThrow();
            String name = "junction " + place;
            trace.given(
                    branching,
                    name,
                    branching.getBranch().getName() + " leaves "
                            + branching.getMain().getName()
                            + " towards " + branching.getTowards().getName() + " on the "
                            + branching.getSide().getLiteral()
                            + (isFlyover(versions) ? ", by a flyover" : ", on the level"));
            Variants.nearest(versions, org.traccia.model.rail.Junction::getLength)
                    .ifPresentOrElse(
                            length -> trace.given(length, name + " length"),
                            () -> trace.fallback(network, name + " length", "0 m"));
            Variants.nearest(versions, org.traccia.model.rail.Junction::getSpeed)
                    .ifPresentOrElse(
                            speed -> trace.given(speed, name + " speed"),
                            () -> trace.fallback(network, name + " speed", "that of the lines"));
        });
        List<org.traccia.model.rail.Node> nodes = Networks.nodes(network);
        if (!nodes.isEmpty()) {
            trace.given(
                    network,
                    "plain form",
                    Words.count(Networks.tracks(network).size(), "track") + " and "
                            + Words.count(nodes.size(), "node"));
        }
    }

    private <T> Optional<T> nearest(Function<Network, T> property) {
        return Variants.nearest(Variants.lineage(network), property);
    }

    private Line signalled(Line line) {
        return nearest(Network::getSignalling)
                .map(LineReader::signalling)
                .map(usual -> new Line(
                        line.name(),
                        line.chainage(),
                        line.places(),
                        line.alignment(),
                        line.startAltitude(),
                        line.tracks(),
                        line.tunnels(),
                        line.signalling().map(own -> own.or(() -> Optional.of(usual))),
                        line.blocks(),
                        line.substations()))
                .orElse(line);
    }

    private PlainTrack plainTrack(Track track) {
        KnownLine known = lines.of(track);
        return new LayoutReader(known.layout()).plainTrack(signalled(known.line()), track);
    }

    private Junction junction(List<org.traccia.model.rail.Junction> versions) {
        Branching branching = Variants.nearest(versions, org.traccia.model.rail.Junction::getLeaves)
                .orElseThrow();
        KnownLine main =
                lines.of(Networks.memberFor(network, branching.getMain()).orElseThrow());
        Place place = main.place(versions.get(0).getPlace());
        return new Junction(
                place.name(),
                main.line().name(),
                Networks.memberFor(network, branching.getBranch()).orElseThrow().getName(),
                Direction.of(
                        place.distance(), main.place(branching.getTowards()).distance()),
                LayoutReader.side(branching.getSide()),
                Variants.nearest(versions, org.traccia.model.rail.Junction::getLength)
                        .map(Quantities::si)
                        .orElse(0.0),
                LayoutReader.speed(Variants.nearest(versions, org.traccia.model.rail.Junction::getSpeed)
                        .orElse(null)),
                isFlyover(versions));
    }

    private static boolean isFlyover(List<org.traccia.model.rail.Junction> versions) {
        return versions.stream()
                .filter(junction -> junction.isFlat() || junction.isFlyover())
                .limit(1)
                .anyMatch(org.traccia.model.rail.Junction::isFlyover);
    }

    private static Node node(org.traccia.model.rail.Node node) {
        List<Node.Move> moves = node instanceof Fork fork
                ? fork.getMoves().stream()
                        .map(move -> new Node.Move(
                                move.getOne().getName(),
                                move.getOther().getName(),
                                LayoutReader.speed(move.getSpeed())))
                        .toList()
                : List.of();
        Optional<Node.LineEnd> line = node instanceof Joint joint && joint.getPlace() != null
                ? Optional.of(new Node.LineEnd(
                        joint.getPlace().getName(), (int) joint.getTrack().getValue()))
                : Optional.empty();
        return new Node(node.getName(), moves, line);
    }
}
