package org.traccia.simulation.blocking;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.traccia.core.line.Chainage;
import org.traccia.core.line.Direction;
import org.traccia.core.line.Span;
import org.traccia.network.Leg;
import org.traccia.network.Section;
import org.traccia.network.Track;
import org.traccia.network.Way;
import org.traccia.simulation.signalling.Path;
import org.traccia.simulation.signalling.Timing;

/**
 * Compresses the trains of a period, part by part. A track is cut only where the trains on it, or their order, change:
 * where they start, end, join, leave, cross or overtake.
 */
public final class Parts {
    /**
     * A part of the railway with its compressed time.
     *
     * @param way of a train that runs over all of it
     * @param along where it lies on that way
     * @param leg its first
     */
    public record Part(Way way, Span along, Leg leg, boolean oneWay, int trains, double time) {}

    /** A train on one of the days that the period touches. */
    private record Train(int number, Planned planned, double departure) {}

    /** Running track between two places or signals, by its section and where it begins on its line. */
    private record Spot(int section, double from) {}

    private record Stretch(Spot spot, Leg leg, Span along) {}

    /** The trains on a stretch, and the part that it has been found to belong to. */
    private static final class Traffic {
        private final List<Entry> entries = new ArrayList<>();
        private int[] order;
        private Traffic part = this;

        Traffic part() {
            while (part.part != part) {
                part = part.part;
            }
            return part;
        }
    }

    private record Entry(Train train, double time, Span along, Leg leg) {}

    private static final Comparator<Entry> IN_ORDER = Comparator.comparingDouble(
                    (Entry entry) -> Math.rint(entry.time * 1e6))
            .thenComparingInt(entry -> entry.train.number);

    private final Plan plan;
    private final double from;
    private final double to;
    private final List<Train> trains = new ArrayList<>();

    public Parts(Plan plan, double from, double to) {
        this.plan = plan;
        this.from = from;
        this.to = to;
        for (Planned train : plan.trains()) {
            double ends = train.departure() + train.stairs().last();
            double shift = plan.repeats() ? Math.ceil((from - ends) / plan.period()) * plan.period() : 0;
            for (; train.departure() + shift + train.stairs().first() < to; shift += plan.period()) {
                if (ends + shift >= from) {
                    trains.add(new Train(trains.size(), train, train.departure() + shift));
                }
            }
        }
    }

    /** The switches and tracks of one place, with the trains that pass it in the period. Absent if none does. */
    public Optional<Part> at(String place) {
        Set<Section> own = plan.graph().sectionsAt(place);
        Map<Stairs, List<Slot>> slots = new HashMap<>();
        List<Entry> entries = new ArrayList<>();
        for (Train train : trains) {
            Path path = train.planned.path();
            List<Slot> there = slots.computeIfAbsent(
                    train.planned.stairs(),
                    stairs -> stairs.slots().stream()
                            .filter(slot -> own.contains(slot.lock().section()))
                            .toList());
            if (!there.isEmpty()) {
                double at = path.way()
                        .passing(place)
                        .map(Way.Passing::distance)
                        .orElse(there.get(0).along().from());
                Leg leg = path.way().legs().get(path.way().legAt(at));
                entries.add(new Entry(train, train.departure + path.timing().reaches(at), new Span(at, at), leg));
            }
        }
        return compressed(entries, entry -> slots.get(entry.train.planned.stairs()));
    }

    /** The parts of the running tracks that trains enter in the period. */
    public List<Part> ofTheTracks() {
        Map<Path, List<Stretch>> stretches = new LinkedHashMap<>();
        Map<Spot, Traffic> traffic = new HashMap<>();
        for (Train train : trains) {
            Timing timing = train.planned.path().timing();
            for (Stretch stretch : stretches.computeIfAbsent(train.planned.path(), Parts::stretches)) {
                traffic.computeIfAbsent(stretch.spot, spot -> new Traffic())
                        .entries
                        .add(new Entry(
                                train,
                                train.departure + timing.leaves(stretch.along.middle()),
                                stretch.along,
                                stretch.leg));
            }
        }
        for (Traffic each : traffic.values()) {
            each.order = each.entries.stream()
                    .sorted(IN_ORDER)
                    .mapToInt(entry -> entry.train.number)
                    .toArray();
            each.entries.clear();
        }
        stretches
                .values()
                .forEach(way -> join(
                        way.stream().map(stretch -> traffic.get(stretch.spot)).toList()));
        Set<Traffic> parts = new LinkedHashSet<>();
        Map<Path, Map<Traffic, Stretch>> extents = new HashMap<>();
        for (Train train : trains) {
            Path path = train.planned.path();
            extents.computeIfAbsent(path, key -> extents(stretches.get(path), traffic))
                    .forEach((part, extent) -> {
                        parts.add(part);
                        part.entries.add(new Entry(
                                train,
                                train.departure + path.timing().leaves(extent.along.from()),
                                extent.along,
                                extent.leg));
                    });
        }
        return parts.stream()
                .flatMap(part -> compressed(part.entries, Parts::slotsWithin).stream())
                .filter(part -> !liesBesideALoop(part))
                .toList();
    }

    private static List<Stretch> stretches(Path path) {
        Way way = path.way();
        NavigableSet<Double> places =
                way.passings().stream().map(Way.Passing::marked).collect(Collectors.toCollection(TreeSet::new));
        List<Stretch> stretches = new ArrayList<>();
        for (Way.Piece piece : way.pieces()) {
            Track.Role role = piece.leg().track().role();
            double end = Math.min(way.length(), piece.to());
            double start = Math.max(0, piece.from());
            while ((role == Track.Role.RUNNING || role == Track.Role.PLAIN) && start < end) {
                double next = Math.min(end, Objects.requireNonNullElse(places.higher(start), end));
                Span span = piece.part().span();
                double onLine = piece.leg().direction() == Direction.FORWARD
                        ? span.from() + (start - piece.from())
                        : span.to() - (next - piece.from());
                Spot spot = new Spot(piece.part().sections().get(0).id(), Chainage.snap(onLine));
                stretches.add(new Stretch(spot, piece.leg(), new Span(start, next)));
                start = next;
            }
        }
        return stretches;
    }

    /** Trains that only fan out over a station's tracks, and come back in the same order, stay in one part. */
    private static void join(List<Traffic> way) {
        Deque<Integer> wider = new ArrayDeque<>();
        for (int i = 0; i < way.size(); i++) {
            Traffic here = way.get(i);
            while (!wider.isEmpty() && way.get(wider.peek()).order.length < here.order.length) {
                wider.pop();
            }
            if (!wider.isEmpty() && Arrays.equals(way.get(wider.peek()).order, here.order)) {
                int first = wider.pop();
                Traffic part = way.get(first).part();
                way.subList(first, i + 1).forEach(stretch -> stretch.part().part = part);
            }
            wider.push(i);
        }
    }

    private static Map<Traffic, Stretch> extents(List<Stretch> way, Map<Spot, Traffic> traffic) {
        Map<Traffic, Stretch> extents = new LinkedHashMap<>();
        for (Stretch stretch : way) {
            extents.merge(
                    traffic.get(stretch.spot).part(),
                    stretch,
                    (first, next) -> new Stretch(first.spot, first.leg, new Span(first.along.from(), next.along.to())));
        }
        return extents;
    }

    private static List<Slot> slotsWithin(Entry entry) {
        Stairs stairs = entry.train.planned.stairs();
        return stairs.slots().stream()
                .filter(slot ->
                        slot.along().length() > 0 || slot.lock().section().kind() == Section.Kind.STATION_TRACK
                                ? slot.along().overlaps(entry.along)
                                : entry.along.contains(slot.along().from()))
                .toList();
    }

    private Optional<Part> compressed(List<Entry> all, Function<Entry, List<Slot>> slots) {
        List<Entry> entries = all.stream()
                .filter(entry -> entry.time >= from - 1e-6 && entry.time < to - 1e-6)
                .sorted(IN_ORDER)
                .toList();
        if (entries.isEmpty()) {
            return Optional.empty();
        }
        Map<Stairs, List<Slot>> known = new HashMap<>();
        double time = Cycle.of(entries.stream()
                .map(entry -> known.computeIfAbsent(entry.train.planned.stairs(), stairs -> slots.apply(entry)))
                .toList());
        Entry longest =
                Collections.max(entries, Comparator.comparingDouble(entry -> Chainage.snap(entry.along.length())));
        boolean oneWay = entries.stream()
                .allMatch(entry -> entry.leg.track().use().usual().equals(Optional.of(entry.leg.direction())));
        return Optional.of(
                new Part(longest.train.planned.path().way(), longest.along, longest.leg, oneWay, entries.size(), time));
    }

    /** That track is the station's, and counts in a study of that place. */
    private boolean liesBesideALoop(Part part) {
        Way way = part.way;
        int leg = way.legAt(part.along.from());
        Span span = Span.between(way.onLine(leg, part.along.from()), way.onLine(leg, part.along.to()));
        return plan.graph().tracks().stream()
                .anyMatch(track -> track.role() == Track.Role.LOOP
                        && track.line() == part.leg.track().line()
                        && track.span().contains(span.from())
                        && track.span().contains(span.to()));
    }
}
