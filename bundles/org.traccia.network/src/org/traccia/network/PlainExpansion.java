package org.traccia.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.traccia.core.StudyException;
import org.traccia.core.line.Direction;
import org.traccia.core.line.Line;
import org.traccia.core.line.Place;
import org.traccia.core.line.Span;

/** Lays plain tracks, and the switches, crossings and slips between them. */
final class PlainExpansion {
    private final Works works;

    /** The tracks that end at each node, as they lead there. */
    private final Map<String, List<Leg>> arriving = new HashMap<>();

    PlainExpansion(List<PlainTrack> tracks, Works works) {
        this.works = works;
        for (PlainTrack plain : tracks) {
            Track track = lay(plain);
            arriving.computeIfAbsent(plain.from(), node -> new ArrayList<>()).add(new Leg(track, Direction.BACKWARD));
            arriving.computeIfAbsent(plain.to(), node -> new ArrayList<>()).add(new Leg(track, Direction.FORWARD));
        }
    }

    /** Takes the running track of a line that leads to the node, if one does. */
    void join(Node node, Optional<Leg> lane) {
        List<Leg> legs = new ArrayList<>(arriving.getOrDefault(node.name(), List.of()));
        lane.ifPresent(legs::add);
        if (node.moves().isEmpty()) {
            if (legs.size() > 2) {
                throw new StudyException(legs.size() + " tracks meet at " + node.name() + ", which can join only two.");
            }
            if (legs.size() == 2) {
                Track.link(legs.get(0), legs.get(1).reversed());
            }
            return;
        }
        Leg first = leg(node, node.moves().get(0).one(), legs);
        Section section =
                works.section(Section.Kind.SWITCH, node.name(), first.track().line(), end(first), node.name());
        Comparator<String> byName = Comparator.naturalOrder();
        node.moves().stream()
                .map(move -> byName.compare(move.one(), move.other()) < 0
                        ? move
                        : new Node.Move(move.other(), move.one(), move.speed()))
                .sorted(Comparator.comparing(Node.Move::one).thenComparing(Node.Move::other))
                .forEach(move -> connect(leg(node, move.one(), legs), leg(node, move.other(), legs), move, section));
    }

    private void connect(Leg one, Leg other, Node.Move move, Section section) {
        Track track = works.track(
                one.track().line(),
                end(one),
                new Track.Use(Track.Role.CONNECTION, "", 0, 1, Optional.empty(), 0, move.speed()));
        List<Track.Part> parts = one.inOrder(one.track().parts());
        Track.Control control = new Track.Control(
                section.name(), parts.get(parts.size() - 1).forward().system());
        track.add(new Track.Part(track.span(), List.of(section), control, control));
        Leg through = new Leg(track, one.direction());
        Track.link(one, through);
        Track.link(through, other.reversed());
    }

    private static Span end(Leg leg) {
        double at = leg.reversed().entry();
        return new Span(at, at);
    }

    private static Leg leg(Node node, String track, List<Leg> legs) {
        return legs.stream()
                .filter(leg -> leg.track().use().name().equals(track))
                .findFirst()
                .orElseThrow(() -> new StudyException("Track " + track + " does not end at " + node.name() + "."));
    }

    private Track lay(PlainTrack plain) {
        Line line = plain.line();
        Optional<Direction> usual = plain.oneWay() ? Optional.of(Direction.FORWARD) : Optional.empty();
        Track track = works.track(
                line,
                line.span(),
                new Track.Use(Track.Role.PLAIN, line.name(), 0, 1, usual, 0, Double.POSITIVE_INFINITY));
        NavigableSet<Double> cuts = new TreeSet<>(List.of(0.0, line.span().to()));
        for (Direction direction : Direction.values()) {
            List<Double> signals = plain.signals().stream()
                    .filter(signal -> signal.direction() == direction)
                    .map(PlainTrack.Signal::distance)
                    .sorted()
                    .toList();
            track.addSignals(direction, signals);
            cuts.addAll(signals);
        }
        line.signalling()
                .within(line.span())
                .forEach(piece -> cuts.add(piece.span().from()));
        for (Place place : line.places()) {
            List<Layout.Platform> platforms = plain.platforms().stream()
                    .filter(platform -> platform.station().equals(place.name()))
                    .toList();
            boolean inside =
                    place.distance() > 0 && place.distance() < line.span().to();
            Span berth = inside ? new Span(cuts.lower(place.distance()), cuts.higher(place.distance())) : line.span();
            boolean station = place.kind() == Place.Kind.STATION && !platforms.isEmpty();
            track.add(new Track.Mark(place, station ? Optional.of(berth) : Optional.empty(), platforms));
        }
        int number = 0;
        for (double from : cuts.headSet(cuts.last())) {
            Span span = new Span(from, cuts.higher(from));
            String name = line.name() + (cuts.size() > 2 ? "/" + ++number : "");
            Track.Control control = new Track.Control(name, line.signalling().at(span.middle()));
            track.add(new Track.Part(
                    span, List.of(works.section(Section.Kind.TRACK, name, line, span, "")), control, control));
        }
        return track;
    }
}
