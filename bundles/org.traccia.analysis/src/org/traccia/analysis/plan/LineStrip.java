package org.traccia.analysis.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.traccia.analysis.plan.Draft.Key;
import org.traccia.analysis.plan.Draft.Point;
import org.traccia.core.line.Chainage;
import org.traccia.core.line.Direction;
import org.traccia.core.line.Line;
import org.traccia.core.line.Place;
import org.traccia.core.line.Span;
import org.traccia.core.result.TrackPlan;
import org.traccia.core.result.TrackPlan.Heading;
import org.traccia.core.result.TrackPlan.Rail;
import org.traccia.core.result.TrackPlan.Symbol;
import org.traccia.core.text.Words;
import org.traccia.network.Junction;
import org.traccia.network.Layout;
import org.traccia.network.Side;
import org.traccia.network.Track;
import org.traccia.network.TrackGraph;

/** One line from its start to its end. A branch is a stub beside it, and has a strip of its own. */
final class LineStrip {
    // The columns at one distance. Tracks of no length, which lie between two throats, take 2 to 5.
    private static final int BEFORE_THE_LINE = -1;
    private static final int END = 0;
    private static final int BRANCH_BACK = 1;
    private static final int BETWEEN = 2;
    private static final int BRANCH_ON = 6;
    private static final int START = 7;
    private static final int AFTER_THE_LINE = 8;

    private final TrackGraph graph;
    private final Line line;
    private final List<Track> tracks;
    private final boolean withSignals;
    private final Draft draft = new Draft();
    private final Map<Track, Double> levels = new HashMap<>();
    private final Map<Track, Integer> firstSlots = new HashMap<>();
    private final Map<String, Key> places = new HashMap<>();
    private final Map<Double, Key> switches = new TreeMap<>();
    private final Map<Span, Layout.Crossover> crossovers = new HashMap<>();
    private final Map<Double, List<Junction>> junctions;

    /** Takes the tracks of the line in order of their ids, without the connections. */
    LineStrip(TrackGraph graph, Layout layout, List<Track> tracks, boolean withSignals) {
        this.graph = graph;
        this.tracks = tracks;
        this.withSignals = withSignals;
        line = layout.line();
        layout.crossovers().forEach(each -> crossovers.put(each.span(), each));
        junctions = graph.infrastructure().junctions().stream()
                .filter(junction -> junction.main().equals(line.name()))
                .collect(Collectors.groupingBy(
                        junction -> line.place(junction.place()).orElseThrow().distance()));
    }

    TrackPlan.Strip strip() {
        findLevels();
        Map<List<Object>, Integer> earlier = new HashMap<>();
        for (Track track : tracks) {
            if (track.length() == 0) {
                int count = earlier.merge(List.of(track.span(), track.use().number()), 1, Integer::sum);
                firstSlots.put(track, BETWEEN + 2 * (count - 1));
            }
        }
        for (Track track : tracks) {
            lay(track);
            furnish(track);
            for (Direction direction : Direction.values()) {
                join(track, direction);
            }
        }
        post();
        return draft.finish("Line " + line.name());
    }

    /** The running tracks lie far enough apart for the loops between them. */
    private void findLevels() {
        Map<String, List<Track>> middles = tracks.stream()
                .filter(LineStrip::liesBetweenTheRunningTracks)
                .sorted(Comparator.comparingDouble(track -> track.use().across()))
                .collect(Collectors.groupingBy(
                        track -> track.parts().get(0).sections().get(0).place()));
        int most = middles.values().stream().mapToInt(List::size).max().orElse(0);
        for (Track track : tracks) {
            double across = track.use().across();
            levels.put(track, across + (track.use().lanes() % 2 == 0 ? Math.signum(across) * most / 2 : 0));
        }
        for (List<Track> loops : middles.values()) {
            for (int i = 0; i < loops.size(); i++) {
                levels.put(loops.get(i), i - (loops.size() - 1) / 2.0);
            }
        }
    }

    private static boolean liesBetweenTheRunningTracks(Track track) {
        return track.role() == Track.Role.LOOP && Math.abs(track.use().across()) < 0.5;
    }

    private Point end(Track track, Direction direction) {
        boolean forward = direction == Direction.FORWARD;
        int slot = track.length() == 0 ? firstSlots.get(track) + (forward ? 1 : 0) : forward ? END : START;
        return new Key(Tracks.exit(track, direction), slot).on(levels.get(track));
    }

    private Point at(Track track, double distance) {
        if (distance == track.span().to()) {
            return end(track, Direction.FORWARD);
        }
        return distance == track.span().from()
                ? end(track, Direction.BACKWARD)
                : new Key(distance, END).on(levels.get(track));
    }

    private void lay(Track track) {
        Track.Use use = track.use();
        boolean running = track.role() == Track.Role.RUNNING;
        String number = running && use.lanes() > 1 ? String.valueOf(use.number()) : "";
        List<Tracks.Link> before = Tracks.links(track, Direction.BACKWARD);
        boolean changed = !before.isEmpty()
                && before.stream()
                        .map(link -> link.to().track())
                        .noneMatch(other -> isOwn(other)
                                && other.role() == Track.Role.RUNNING
                                && other.use().lanes() == use.lanes());
        String name = Tracks.withSpeed(use.name() + " (" + use.number() + ")", use.speed());
        draft.rail(
                running
                        ? Rail.Kind.RUNNING
                        : track.role() == Track.Role.SIDING ? Rail.Kind.SIDING : Rail.Kind.SECONDARY,
                end(track, Direction.BACKWARD),
                end(track, Direction.FORWARD),
                use.usual().map(Tracks::heading).orElse(Heading.BOTH),
                running ? changed ? number : "" : name,
                number);
    }

    private void furnish(Track track) {
        for (Track.Mark mark : track.marks()) {
            Point spot = at(track, mark.place().distance());
            places.putIfAbsent(mark.place().name(), spot.key());
            for (Layout.Platform platform : mark.platforms()) {
                draft.rail(
                        Rail.Kind.PLATFORM,
                        at(track, platform.span().from()),
                        at(track, platform.span().to()),
                        platform.name());
            }
        }
        if (withSignals) {
            Tracks.signals(track)
                    .forEach(signal -> draft.symbol(
                            Symbol.Kind.SIGNAL, at(track, signal.distance()), Tracks.heading(signal.direction()), ""));
        }
    }

    private void join(Track track, Direction direction) {
        Point end = end(track, direction);
        List<Tracks.Link> links = Tracks.links(track, direction);
        if (links.size() > 1 || links.isEmpty() && track.role().isBesideTheLine()) {
            Symbol.Kind kind = links.isEmpty() ? Symbol.Kind.BUFFER_STOP : Symbol.Kind.SWITCH;
            draft.symbol(kind, end, Tracks.heading(direction), "");
            switches.putIfAbsent(end.key().position(), end.key());
        }
        List<String> beyond = new ArrayList<>();
        for (Tracks.Link link : links) {
            Track other = link.to().track();
            Optional<Junction> junction = junctions.getOrDefault(end.key().position(), List.of()).stream()
                    .filter(each -> each.towards() == direction
                            && each.branch().equals(other.line().name()))
                    .findFirst();
            if (junction.isPresent()) {
                branch(junction.get(), end, link);
            } else if (!isOwn(other)) {
                beyond.add(Tracks.reference(other));
            } else if (direction == Direction.FORWARD) {
                connect(track, other);
            }
        }
        if (!beyond.isEmpty()) {
            Key key = direction == Direction.FORWARD
                    ? new Key(line.span().to(), AFTER_THE_LINE)
                    : new Key(0, BEFORE_THE_LINE);
            draft.rail(Rail.Kind.ELSEWHERE, end, key.on(end.level()), String.join(", ", beyond));
        }
    }

    private void connect(Track one, Track other) {
        boolean through = one.role() == Track.Role.RUNNING
                && other.role() == Track.Role.RUNNING
                && (one.use().lanes() != other.use().lanes()
                        || one.use().number() == other.use().number());
        boolean siding = one.role() == Track.Role.SIDING || other.role() == Track.Role.SIDING;
        draft.rail(
                through ? Rail.Kind.RUNNING : siding ? Rail.Kind.SIDING : Rail.Kind.SECONDARY,
                end(one, Direction.FORWARD),
                end(other, Direction.BACKWARD),
                "");
    }

    /** The tracks of the branch lie outside all of this line's, in the order in which the graph joins them. */
    private void branch(Junction junction, Point from, Tracks.Link link) {
        int sign = junction.towards().sign();
        int side = sign * (junction.side() == Side.LEFT ? -1 : 1);
        double far = Chainage.snap(from.key().position() + sign * junction.length());
        Span span = Span.between(from.key().position(), far);
        double outermost = tracks.stream()
                .filter(track ->
                        track.span().from() <= span.to() && track.span().to() >= span.from())
                .mapToDouble(track -> side * levels.get(track))
                .max()
                .orElse(0);
        Track.Use use = link.to().track().use();
        int turn = sign * link.to().direction().sign();
        double level = side * (outermost + 1 + (use.lanes() - 1) / 2.0) + turn * use.across();
        Point root = new Key(far, sign > 0 ? BRANCH_ON : BRANCH_BACK).on(level);
        draft.rail(junction.flyover() ? Rail.Kind.FLYOVER : Rail.Kind.SECONDARY, from, root, "");
        draft.rail(
                Rail.Kind.ELSEWHERE,
                root,
                new Key(far, sign > 0 ? START : END).on(level),
                use.usual()
                        .map(usual -> usual.sign() * turn > 0 ? Heading.RIGHT : Heading.LEFT)
                        .orElse(Heading.BOTH),
                Tracks.reference(link.to().track()),
                "");
    }

    private void post() {
        Set<Double> named = new HashSet<>();
        for (Place place : line.places()) {
            named.add(place.distance());
            Key key = places.getOrDefault(place.name(), new Key(place.distance(), END));
            draft.post(key, place.name(), remark(place), line.chainage().labelAt(place.distance()));
        }
        crossovers.forEach((span, crossover) ->
                draft.post(new Key(span.middle(), END), "", Tracks.withSpeed(crossover.name(), crossover.speed()), ""));
        switches.forEach((distance, key) -> {
            if (!named.contains(distance)) {
                draft.post(key, "", "", line.chainage().labelAt(distance));
            }
        });
    }

    private String remark(Place place) {
        List<String> parts = new ArrayList<>();
        junctions.getOrDefault(place.distance(), List.of()).stream()
                .filter(junction -> junction.place().equals(place.name()))
                .forEach(junction -> parts.add(
                        Tracks.withSpeed(junction.flyover() ? "flying junction" : "flat junction", junction.speed())));
        graph.yard(place.name())
                .ifPresent(yard -> parts.add(
                        Words.count(yard.firstNumber() - 1 + yard.tracks().size(), "track")));
        if (place.kind() == Place.Kind.HALT) {
            parts.add("halt");
        }
        return String.join(", ", parts);
    }

    private boolean isOwn(Track track) {
        return levels.containsKey(track);
    }
}
