package org.traccia.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.traccia.core.StudyException;
import org.traccia.core.line.Direction;
import org.traccia.core.line.Place;
import org.traccia.core.line.Span;
import org.traccia.core.text.Words;

/** Expands the lines of a railway, and joins them to one another and to its plain tracks. */
final class Expansion {
    /** One end of a line, with its running tracks as they lead there. */
    private record End(LineExpansion line, Direction direction) {
        List<Throat.Port> ports() {
            return line.portsAtEnd(direction);
        }

        Place place() {
            List<Place> places = line.line().places();
            return places.get(direction == Direction.FORWARD ? places.size() - 1 : 0);
        }

        /** Chainage may go on beyond the last place. */
        boolean isAtItsPlace() {
            return place().distance()
                    == (direction == Direction.FORWARD ? line.line().span().to() : 0);
        }
    }

    private final Infrastructure railway;
    private final Works works;
    private final Map<String, LineExpansion> lines = new LinkedHashMap<>();

    Expansion(Infrastructure railway, Works works) {
        this.railway = railway;
        this.works = works;
    }

    void run() {
        railway.lines().forEach(layout -> lines.put(layout.line().name(), new LineExpansion(layout, works)));
        for (Junction junction : railway.junctions()) {
            line(junction, junction.main()).leadsTo(junction);
            line(junction, junction.branch()).startsFrom(junction);
        }
        lines.values().forEach(LineExpansion::layTracks);
        lines.values().forEach(line -> line.laySwitches(name -> lines.get(name)));
        Map<String, List<End>> ends = openEnds();
        PlainExpansion plain = new PlainExpansion(railway.tracks(), works);
        for (Node node : railway.nodes()) {
            plain.join(node, node.line().map(end -> lane(node, end, ends.getOrDefault(end.place(), List.of()))));
        }
        ends.forEach(this::join);
    }

    private LineExpansion line(Junction junction, String name) {
        if (!lines.containsKey(name)) {
            throw new StudyException("Junction " + junction.place() + " needs line " + name
                    + ", which is not in network " + railway.name() + ".");
        }
        return lines.get(name);
    }

    private Map<String, List<End>> openEnds() {
        Map<String, List<End>> ends = new TreeMap<>();
        for (LineExpansion line : lines.values()) {
            for (Direction direction : Direction.values()) {
                End end = new End(line, direction);
                if (!line.line().places().isEmpty()
                        && end.isAtItsPlace()
                        && !end.ports().isEmpty()) {
                    ends.computeIfAbsent(end.place().name(), name -> new ArrayList<>())
                            .add(end);
                }
            }
        }
        return ends;
    }

    private static Leg lane(Node node, Node.LineEnd wanted, List<End> ends) {
        if (ends.size() != 1) {
            throw new StudyException("Joint " + node.name() + " needs one line with an open end at " + wanted.place()
                    + ", but there are " + ends.size() + ".");
        }
        return ends.get(0).ports().stream()
                .map(Throat.Port::leg)
                .filter(leg -> leg.track().use().number() == wanted.track())
                .findFirst()
                .orElseThrow(() -> new StudyException(
                        "Line " + ends.get(0).line().line().name() + " has no track " + wanted.track() + " at "
                                + wanted.place() + ", which joint " + node.name() + " needs."));
    }

    /** Two lines that end at one place go on into each other. */
    private void join(String place, List<End> ends) {
        if (ends.size() > 2) {
            throw new StudyException("Lines "
                    + Words.and(
                            ends.stream().map(end -> end.line().line().name()).toList()) + " all end at " + place
                    + ". Let one run through it, and join the others by a 'junction'.");
        }
        if (ends.size() == 2) {
            End one = ends.get(0);
            double at = one.place().distance();
            Throat throat = new Throat(works, one.line().line(), new Span(at, at), place);
            throat.joinLanes(
                    one.ports().stream()
                            .map(port -> port.facing(one.direction()))
                            .toList(),
                    ends.get(1).ports().stream()
                            .map(port -> port.facing(ends.get(1).direction()).opposite())
                            .toList());
            throat.lay(one.direction());
        }
    }
}
