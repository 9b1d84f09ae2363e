package org.traccia.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.traccia.core.Limits;
import org.traccia.core.StudyException;
import org.traccia.core.line.Place;
import org.traccia.core.train.Train;
import org.traccia.core.units.Physics;

/**
 * Fits more trains round a timetable that repeats daily and does not move. Each takes the path that arrives first,
 * and may wait in loops on the way. Choosing one by one may miss a denser packing, so the count is a lower bound.
 */
public final class Saturation {
    /** In s. Later starts are tried in these steps, in case they find a loop free. */
    private static final double START_STEP = 60;
    /** In s. A train that stops to wait stands for at least this long. */
    private static final double SHORTEST_WAIT = 30;

    /**
     * A kind of train to add.
     *
     * @param ways its way between any two places
     */
    public record Candidate(
            Train train, Place from, Place to, boolean flying, BiFunction<Place, Place, Service.Way> ways) {}

    /** A period of time. */
    public record Period(double from, double to) {}

    /**
     * The terms on which trains are added.
     *
     * @param departures when they may leave; a day at most
     * @param closed when the whole line is closed, every day
     * @param buffer kept free before and after every blocking time
     * @param longestWait at any one station
     */
    public record Terms(Period departures, Optional<Period> closed, double buffer, double longestWait) {}

    /** A part of a path from rest to rest, with the times at which it cannot start. */
    private record Leg(Stairs stairs, Intervals barred) {
        double time() {
            return stairs.path().service().unhindered().time();
        }
    }

    /** The earliest way found to a stop: the stop before it, when the train left that, and when it arrived. */
    private record Label(Label before, int stop, double departure, double arrival) {}

    /** A candidate, the places at which it may stand, and the legs from each to each later one. */
    private static final class Flow {
        private final Candidate candidate;
        private final List<Place> stops = new ArrayList<>();
        private final List<List<Optional<Leg>>> legs = new ArrayList<>();
        private double earliest;

        Flow(Candidate candidate) {
            this.candidate = candidate;
        }
    }

    private final Railway railway;
    private final Terms terms;
    private final List<Flow> flows = new ArrayList<>();
    private final Map<String, List<Period>> waits = new HashMap<>();
    /** When each place to wait on single track is kept, by its resource. */
    private final Map<Integer, List<Period>> places = new HashMap<>();

    private Saturation(Railway railway, Terms terms) {
        this.railway = railway;
        this.terms = terms;
    }

    /**
     * Adds one train of each candidate in turn, for as long as all of them fit.
     *
     * @return the trains added, each with a service of its own that has its waits as planned times
     * @throws StudyException if a candidate cannot run at all
     */
    public static List<PlannedTrain> of(BlockingTimes plan, List<Candidate> candidates, Terms terms) {
        return of(plan, candidates, terms, added -> {});
    }

    /** The same, with a listener that hears how many trains have been added so far. It may throw to end the search. */
    public static List<PlannedTrain> of(
            BlockingTimes plan, List<Candidate> candidates, Terms terms, IntConsumer progress) {
        Saturation search = new Saturation(plan.timetable().railway(), terms);
        candidates.forEach(search::prepare);
        for (int i = 0; i < plan.timetable().trains().size(); i++) {
            Stairs stairs = plan.stairs(i);
            search.book(stairs.withWaitingPlaces(), plan.departure(i));
            for (Place place : stairs.path().service().way().route().places()) {
                if (stairs.asides().contains(place.distance())) {
                    search.bookWait(
                            place,
                            plan.departure(i) + stairs.path().reaches(place.distance()),
                            plan.departure(i) + stairs.path().leaves(place.distance()));
                }
            }
        }
        List<PlannedTrain> added = new ArrayList<>();
        while (added.size() < Limits.TRAINS) {
            progress.accept(added.size());
            List<PlannedTrain> round = new ArrayList<>();
            for (Flow flow : search.flows) {
                Optional<Label> path = search.bestPath(flow);
                if (path.isEmpty()) {
                    return added;
                }
                round.add(search.take(flow, path.get(), added.size() + round.size() + 1));
            }
            added.addAll(round);
        }
        throw new StudyException("More than " + Limits.TRAINS + " trains would fit, which is the limit.");
    }

    private void prepare(Candidate candidate) {
        Flow flow = new Flow(candidate);
        Service.Way whole = candidate.ways().apply(candidate.from(), candidate.to());
        flow.stops.add(candidate.from());
        railway.passingPlaces(candidate.train().length()).stream()
                .filter(place -> terms.longestWait() > 0
                        && whole.onRoute(place.distance()) > 0
                        && whole.onRoute(place.distance()) < whole.route().length())
                .sorted(Comparator.comparingDouble(place -> whole.onRoute(place.distance())))
                .forEach(flow.stops::add);
        flow.stops.add(candidate.to());
        for (int to = 0; to < flow.stops.size(); to++) {
            List<Optional<Leg>> arriving = new ArrayList<>();
            for (int from = 0; from < to; from++) {
                arriving.add(leg(flow, from, to));
            }
            flow.legs.add(arriving);
        }
        flow.earliest = terms.departures().from();
        flows.add(flow);
    }

    /** Absent where the train could not start again from a station, or not stop at one. */
    private Optional<Leg> leg(Flow flow, int from, int to) {
        Candidate candidate = flow.candidate;
        boolean last = to == flow.stops.size() - 1;
        Service.Plan plan = new Service.Plan(
                candidate.flying() && from == 0, candidate.flying() && last, List.of(), OptionalDouble.empty(), 0);
        try {
            Service service = new Service(
                    "", candidate.train(), candidate.ways().apply(flow.stops.get(from), flow.stops.get(to)), plan);
            Leg leg = new Leg(
                    Stairs.of(railway, new PathBuilder(railway, service).build(), Set.of())
                            .withWaitingPlaces(),
                    new Intervals());
            terms.closed()
                    .ifPresent(closed -> bar(
                            leg,
                            closed.from() - leg.stairs().last(),
                            closed.to() - leg.stairs().first()));
            return Optional.of(leg);
        } catch (StudyException e) {
            if (from == 0 && last) {
                throw e;
            }
            return Optional.empty();
        }
    }

    private void book(Stairs stairs, double departure) {
        stairs.steps().stream()
                .filter(step -> step.resource() < 0)
                .forEach(step -> places.computeIfAbsent(step.resource(), key -> new ArrayList<>())
                        .addAll(daily(departure + step.from(), departure + step.to())));
        for (Flow flow : flows) {
            flow.legs.forEach(
                    arriving -> arriving.forEach(leg -> leg.ifPresent(found -> book(stairs, departure, found))));
        }
    }

    /** Neighbouring steps bar nearly the same times, so they are joined before they are stored. */
    private void book(Stairs stairs, double departure, Leg leg) {
        double[] open = {Double.NaN, Double.NaN};
        stairs.contested(leg.stairs(), (own, other) -> {
            double from = departure + own.from() - other.to() - terms.buffer();
            double to = departure + own.to() - other.from() + terms.buffer();
            boolean joins = from < open[1] && to > open[0];
            if (!joins && open[0] < open[1]) {
                bar(leg, open[0], open[1]);
            }
            open[0] = joins ? Math.min(open[0], from) : from;
            open[1] = joins ? Math.max(open[1], to) : to;
        });
        if (open[0] < open[1]) {
            bar(leg, open[0], open[1]);
        }
    }

    private void bar(Leg leg, double from, double to) {
        daily(from, to).forEach(period -> leg.barred().add(period.from(), period.to()));
    }

    private void bookWait(Place place, double from, double to) {
        waits.computeIfAbsent(place.name(), name -> new ArrayList<>()).addAll(daily(from, to));
    }

    /** A period on each day on which an added train may be under way. */
    private List<Period> daily(double from, double to) {
        double shift = Math.floor((from - terms.departures().from()) / Physics.DAY) * Physics.DAY;
        return IntStream.rangeClosed(-1, 2)
                .mapToObj(day -> new Period(from - shift + day * Physics.DAY, to - shift + day * Physics.DAY))
                .toList();
    }

    private Optional<Label> bestPath(Flow flow) {
        double quickest =
                flow.legs.get(flow.stops.size() - 1).get(0).orElseThrow().time();
        Optional<Label> best = Optional.empty();
        for (double start = flow.earliest;
                start < terms.departures().to()
                        && (best.isEmpty() || start + quickest < best.get().arrival());
                start += START_STEP) {
            Optional<Label> path = firstToArrive(flow, start);
            // Of two paths that arrive together, the later start waits less.
            if (path.isPresent()
                    && (best.isEmpty() || path.get().arrival() <= best.get().arrival())) {
                best = path;
            }
        }
        return best;
    }

    private Optional<Label> firstToArrive(Flow flow, double start) {
        Label[] labels = new Label[flow.stops.size()];
        labels[0] = new Label(null, 0, start, start);
        for (int to = 1; to < labels.length; to++) {
            for (int from = 0; from < to; from++) {
                Optional<Leg> leg = flow.legs.get(to).get(from);
                if (labels[from] != null && leg.isPresent()) {
                    double there = labels[from].arrival();
                    double departure = leg.get().barred().firstFree(from == 0 ? there : there + SHORTEST_WAIT);
                    double arrival = departure + leg.get().time();
                    if ((labels[to] == null || arrival < labels[to].arrival())
                            && (from == 0
                                    ? departure < terms.departures().to()
                                    : mayWait(flow, from, there, departure))) {
                        labels[to] = new Label(labels[from], to, departure, arrival);
                    }
                }
            }
        }
        return Optional.ofNullable(labels[labels.length - 1]);
    }

    /** Trains that wait at a station are taken to use its longest loops. Two minutes cover running in and out. */
    private boolean mayWait(Flow flow, int stop, double from, double to) {
        if (to - from > terms.longestWait()) {
            return false;
        }
        Place place = flow.stops.get(stop);
        Railway.Yard yard = railway.yards().stream()
                .filter(each -> each.place().equals(place))
                .findFirst()
                .orElseThrow();
        if (yard.single()) {
            return keptPlaces(flow, stop).stream()
                    .allMatch(kept -> places.getOrDefault(kept, List.of()).stream()
                            .noneMatch(use -> use.from() < to + clearing(flow, stop) && use.to() > from));
        }
        long loops = Math.min(
                yard.loops(),
                yard.lengths().stream()
                        .filter(length -> length >= flow.candidate.train().length())
                        .count());
        return waits.getOrDefault(place.name(), List.of()).stream()
                        .filter(wait -> wait.from() < to + 120 && wait.to() > from - 120)
                        .count()
                < loops;
    }

    /** The places to wait that a train keeps at a stop on single track. */
    private static List<Integer> keptPlaces(Flow flow, int stop) {
        Stairs arriving = flow.legs.get(stop).stream()
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow()
                .stairs();
        List<Stage> stages = arriving.path().stages();
        return stages.isEmpty() ? List.of() : arriving.placesOf(stages.get(stages.size() - 1));
    }

    /** How long the tail takes to leave a stop. */
    private static double clearing(Flow flow, int stop) {
        Path leaving = flow.legs.stream()
                .skip(stop + 1L)
                .flatMap(arriving -> arriving.get(stop).stream())
                .findFirst()
                .orElseThrow()
                .stairs()
                .path();
        return leaving.reaches(leaving.trainLength());
    }

    private PlannedTrain take(Flow flow, Label last, int number) {
        List<Label> path = new ArrayList<>();
        for (Label label = last; label.before() != null; label = label.before()) {
            path.add(0, label);
        }
        Candidate candidate = flow.candidate;
        Service.Way way = candidate.ways().apply(candidate.from(), candidate.to());
        double departure = path.get(0).departure();
        List<Service.Call> calls = new ArrayList<>();
        for (Label label : path) {
            int from = label.before().stop();
            if (from > 0) {
                bookWait(flow.stops.get(from), label.before().arrival(), label.departure());
                calls.add(new Service.Call(
                        way.onRoute(flow.stops.get(from).distance()),
                        0,
                        OptionalDouble.of(label.departure() - departure),
                        true));
            }
        }
        flow.earliest = departure;
        String name = "Extra " + candidate.train().name();
        Service service = new Service(name, candidate.train(), way, Service.Plan.of(candidate.flying(), calls));
        Set<Double> stops = calls.stream().map(Service.Call::distance).collect(Collectors.toSet());
        book(
                Stairs.of(railway, new PathBuilder(railway, service).build(), stops)
                        .withWaitingPlaces(),
                departure);
        return new PlannedTrain(name + " " + number, service, departure);
    }
}
