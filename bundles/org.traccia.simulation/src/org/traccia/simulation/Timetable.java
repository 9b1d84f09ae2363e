package org.traccia.simulation;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.traccia.core.StudyException;
import org.traccia.core.line.Span;
import org.traccia.core.units.Physics;
import org.traccia.network.Leg;
import org.traccia.network.Section;
import org.traccia.network.Way;
import org.traccia.simulation.blocking.Plan;
import org.traccia.simulation.blocking.Wish;
import org.traccia.simulation.dispatching.Rulebook;
import org.traccia.simulation.signalling.Lock;
import org.traccia.simulation.signalling.Path;
import org.traccia.simulation.signalling.Routing;

/** Trains on a railway, each with the tracks that are planned for it. It never changes. */
public final class Timetable {
    /** In s. A timetable that spans more than this is no day's. */
    private static final double LONGEST_DAY = 36 * 3600;

    private static final double ONCE = Double.POSITIVE_INFINITY;

    /** The signals before a block leave the trains of a service too little room to stop, so one more warns them. */
    public record ShortWarning(Service service, String block) {}

    /** A train, and by how much it has been moved to make one day of them all. */
    private record Entry(PlannedTrain train, double moved) {}

    private final Railway railway;
    private final List<Entry> entries;
    private final Map<Service, Routing> routings = new ConcurrentHashMap<>();
    private final Plan plan;
    private final List<PlannedTrain> trains;
    private final boolean bothWays;
    private volatile Rulebook rulebook;

    /**
     * Lays the paths of trains that repeat as {@link #usualPeriod} says. They are simulated at the times given, and
     * those that leave together rank in the order given.
     *
     * @throws StudyException if a service runs where there is no signalling, or cannot stop at a signal
     */
    public Timetable(Railway railway, List<PlannedTrain> trains) {
        this(
                railway,
                trains.stream()
                        .sorted(Comparator.comparingDouble(PlannedTrain::departure))
                        .map(train -> new Entry(train, 0))
                        .toList(),
                usualPeriod(trains).orElse(ONCE));
    }

    private Timetable(Railway railway, List<Entry> entries, double period) {
        this.railway = railway;
        this.entries = entries;
        plan = Plan.of(
                railway.graph(),
                entries.stream()
                        .map(Entry::train)
                        .map(train -> new Wish(
                                train.name(),
                                routing(train.service()).usual(),
                                train.departure(),
                                train.service().stationTracks()))
                        .toList(),
                period);
        Map<Path, Service> diverted = new HashMap<>();
        trains = IntStream.range(0, entries.size())
                .mapToObj(i -> asPlanned(i, diverted))
                .toList();
        bothWays = routings.values().stream()
                        .map(routing -> routing.usual().way())
                        .distinct()
                        .flatMap(way -> way.legs().stream())
                        .map(Leg::direction)
                        .distinct()
                        .count()
                > 1;
    }

    /**
     * Lays the paths of trains that repeat after a period, or else run once. Their day then starts in its longest lull,
     * and earlier trains move to its end. Trains that leave together rank by priority, and then by name.
     *
     * @throws StudyException if a service runs where there is no signalling, or cannot stop at a signal
     */
    public static Timetable of(Railway railway, List<PlannedTrain> trains, OptionalDouble period) {
        // Trains that a search has fitted in must leave the day of the others, and so their tracks, as it was.
        List<PlannedTrain> own = trains.stream()
                .filter(train -> train.service().stationTracks().isEmpty())
                .toList();
        double start = period.isEmpty()
                ? 0
                : endOfLull(
                        (own.isEmpty() ? trains : own)
                                .stream()
                                        .map(train -> new Span(
                                                train.departure(),
                                                train.departure()
                                                        + train.service()
                                                                .unhindered()
                                                                .time()))
                                        .toList(),
                        period.getAsDouble());
        List<Entry> entries = trains.stream()
                .map(train -> {
                    double time = period.isEmpty()
                            ? train.departure()
                            : Lull.into(train.departure(), start, period.getAsDouble());
                    return new Entry(new PlannedTrain(train.name(), train.service(), time), time - train.departure());
                })
                .sorted(Comparator.comparingDouble((Entry entry) -> Math.rint(entry.train.departure() * 1e6))
                        .thenComparingInt(entry -> -entry.train.service().plan().priority())
                        .thenComparing(entry -> entry.train.name()))
                .toList();
        return new Timetable(railway, entries, period.orElse(ONCE));
    }

    /** A day, unless the departures span more than 36 h, or those of one service span a day or more. */
    public static OptionalDouble usualPeriod(List<PlannedTrain> trains) {
        Map<Service, DoubleSummaryStatistics> spans = trains.stream()
                .filter(train -> train.service().stationTracks().isEmpty())
                .collect(Collectors.groupingBy(
                        PlannedTrain::service, Collectors.summarizingDouble(PlannedTrain::departure)));
        return periodOf(spans.values().stream()
                .map(times -> new Span(times.getMin(), times.getMax()))
                .toList());
    }

    /** The same, from the first and the last departure of each service. */
    public static OptionalDouble periodOf(List<Span> services) {
        double first = services.stream().mapToDouble(Span::from).min().orElse(0);
        boolean daily =
                services.stream().allMatch(span -> span.to() - first <= LONGEST_DAY && span.length() < Physics.DAY);
        return daily ? OptionalDouble.of(Physics.DAY) : OptionalDouble.empty();
    }

    /** The start of the one of some repeating times that ends the longest lull between them. */
    public static double endOfLull(List<Span> times, double period) {
        return Lull.end(times, period);
    }

    public Railway railway() {
        return railway;
    }

    /** In order of departure. One that is planned over a loop or another track has a service for that way. */
    public List<PlannedTrain> trains() {
        return trains;
    }

    /** After which the trains repeat; absent where they run once. */
    public OptionalDouble period() {
        return plan.repeats() ? OptionalDouble.of(plan.period()) : OptionalDouble.empty();
    }

    /** How much later than it was given a train leaves, which is a whole number of periods. */
    public double movedBy(int train) {
        return entries.get(train).moved;
    }

    /** The tracks that are planned for a train. */
    public Way way(int train) {
        return plan.trains().get(train).path().way();
    }

    public List<ShortWarning> shortWarnings() {
        return entries.stream()
                .map(entry -> entry.train.service())
                .distinct()
                .flatMap(service -> routing(service).usual().claims().shortWarning().stream()
                        .map(lock -> new ShortWarning(
                                service, lock.listing().orElseThrow().name())))
                .toList();
    }

    Plan plan() {
        return plan;
    }

    Routing routing(Service service) {
        return routings.computeIfAbsent(
                service,
                key -> new Routing(railway.passage(service.tracksOn(railway)), service.timing(), service.routes()));
    }

    /** Threads that race for it make equal ones. */
    Rulebook rulebook() {
        if (rulebook == null) {
            rulebook = new Rulebook(plan);
        }
        return rulebook;
    }

    String nameOf(Section section) {
        return named(section.name(), section);
    }

    String nameOf(Lock lock) {
        return lock.listing().map(this::nameOf).orElseGet(() -> nameOf(lock.section()));
    }

    String nameOf(Lock.Listing block) {
        return named(block.name(), block.last());
    }

    /** The two tracks have blocks of the same name, so where both are in use, the name tells the direction. */
    private String named(String name, Section section) {
        return bothWays && !section.towards().isEmpty() ? name + " towards " + section.towards() : name;
    }

    private PlannedTrain asPlanned(int index, Map<Path, Service> diverted) {
        PlannedTrain train = entries.get(index).train;
        Path path = plan.trains().get(index).path();
        if (path.branches().isEmpty()) {
            return train;
        }
        Service usual = train.service();
        Service service = diverted.computeIfAbsent(
                path, key -> new Service(usual.name(), path.way(), path.timing(), usual.routes(), Optional.empty()));
        return new PlannedTrain(train.name(), service, train.departure());
    }
}
