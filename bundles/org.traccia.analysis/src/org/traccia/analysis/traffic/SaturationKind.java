package org.traccia.analysis.traffic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.traccia.analysis.reading.Calculation;
import org.traccia.analysis.reading.KnownLine;
import org.traccia.analysis.reading.Reading;
import org.traccia.analysis.reading.StudyKind;
import org.traccia.analysis.reading.Trace;
import org.traccia.analysis.reading.TrainReader;
import org.traccia.analysis.reading.Way;
import org.traccia.core.StudyException;
import org.traccia.core.line.Direction;
import org.traccia.core.line.Line;
import org.traccia.core.line.Place;
import org.traccia.core.line.Profile;
import org.traccia.core.line.Route;
import org.traccia.core.method.FigureSpec;
import org.traccia.core.method.MethodSpec;
import org.traccia.core.result.Formula;
import org.traccia.core.result.Note;
import org.traccia.core.result.StudyResult;
import org.traccia.core.result.Table;
import org.traccia.core.result.TimeChart;
import org.traccia.core.text.Numbers;
import org.traccia.core.train.Train;
import org.traccia.core.units.Physics;
import org.traccia.core.units.Unit;
import org.traccia.dynamics.Run;
import org.traccia.model.rail.RailPackage.Literals;
import org.traccia.model.rail.SaturationStudy;
import org.traccia.simulation.BlockingTimes;
import org.traccia.simulation.Operation;
import org.traccia.simulation.PlannedTrain;
import org.traccia.simulation.Saturation;
import org.traccia.simulation.Service;
import org.traccia.simulation.Timetable;

/** The {@code saturation} study. */
public final class SaturationKind implements StudyKind<SaturationStudy> {
    private static final FigureSpec ADDED = new FigureSpec("added", Unit.NONE, "Trains added, each way");
    private static final FigureSpec TOTAL =
            new FigureSpec("total", Unit.NONE, "With the timetable's trains on that way");
    private static final FigureSpec TIME = new FigureSpec("time.mean", Unit.SECOND, "Mean journey time of those added");
    /** In min. */
    private static final double USUAL_WAIT = 30;

    /** In s. */
    private static final double NOTICEABLE = 5;

    private static final Formula FORMULA = new Formula(
            "Saturation",
            List.of("gap between the blocking times of two trains ≥ buffer"),
            "The timetable repeats daily and does not move. Each new train takes the path that arrives first, and may wait in"
                    + " loops. Another order of choice might fit a few more.",
            "UIC leaflet 406, Capacity (2013)");

    @Override
    public Class<SaturationStudy> type() {
        return SaturationStudy.class;
    }

    @Override
    public List<FigureSpec> figures(List<MethodSpec> methods) {
        return List.of(ADDED, TOTAL, TIME, Conflicts.COUNT);
    }

    @Override
    public Calculation read(SaturationStudy study, Reading reading) {
        Trace trace = reading.trace();
        Schedule schedule = Schedule.of(study, reading, false);
        KnownLine line = schedule.line();
        List<Place> places = line.line().places();
        Way.Leg leg = new Way.Leg(
                line,
                study.getFrom() == null ? places.get(0) : line.place(study.getFrom()),
                study.getTo() == null ? places.get(places.size() - 1) : line.place(study.getTo()));
        trace.given(
                study,
                "trains to add",
                study.getTrain().getName() + " from " + leg.from().name() + " to "
                        + leg.to().name() + (study.isBothWays() ? " and back" : "")
                        + (study.isFlying() ? ", flying" : ""));
        Train train =
                Signals.withLength(new TrainReader(study.getTrain(), leg.route(study.getTrain()), trace).moving());
        Map<Direction, Profile<Double>> limits = new HashMap<>();
        for (Direction direction : Direction.values()) {
            limits.put(direction, line.speedLimits(study.getTrain(), direction));
        }
        List<Saturation.Candidate> candidates = (study.isBothWays() ? List.of(leg, leg.reversed()) : List.of(leg))
                .stream()
                        .map(each ->
                                candidate(line.line(), train, each, study.isFlying(), limits.get(each.direction())))
                        .toList();
        Saturation.Terms terms = terms(study, trace);
        return result ->
                report(new BlockingTimes(schedule.timetable(result)), candidates, terms, reading.progress(), result);
    }

    private static Saturation.Candidate candidate(
            Line line, Train train, Way.Leg leg, boolean flying, Profile<Double> limits) {
        Direction direction = leg.direction();
        return new Saturation.Candidate(train, leg.from(), leg.to(), flying, (from, to) -> {
            Route route = line.route(from, to);
            return new Service.Way(
                    route.with(route.alignment().withSpeedLimit(limits.seenFrom(from.distance(), direction))),
                    from.distance(),
                    direction);
        });
    }

    private static Saturation.Terms terms(SaturationStudy study, Trace trace) {
        Optional<Saturation.Period> closed =
                Optional.ofNullable(study.getMaintenance()).map(period -> Periods.read(period, "maintenance", trace));
        if (closed.isEmpty()) {
            trace.fallback(study, "maintenance", "none");
        }
        double opens = closed.map(period -> period.to() % Physics.DAY).orElse(0.0);
        if (study.getDepartures() == null) {
            trace.fallback(study, "departures", "24 h from " + Numbers.clock(opens));
        }
        return new Saturation.Terms(
                study.getDepartures() == null
                        ? new Saturation.Period(opens, opens + Physics.DAY)
                        : Periods.read(study.getDepartures(), "departures", trace),
                closed,
                trace.givenOr(study, Literals.SATURATION_STUDY__BUFFER, 0),
                trace.givenOr(study, Literals.SATURATION_STUDY__MAX_WAIT, USUAL_WAIT));
    }

    private static void report(
            BlockingTimes plan,
            List<Saturation.Candidate> candidates,
            Saturation.Terms terms,
            Reading.ProgressSink progress,
            StudyResult.Builder result) {
        Timetable timetable = plan.timetable();
        Line line = timetable.railway().line();
        List<PlannedTrain> added = Saturation.of(plan, candidates, terms, count -> progress.step(count, 0));
        Saturation.Candidate first = candidates.get(0);
        Service.Way way = first.ways().apply(first.from(), first.to());
        int eachWay = added.size() / candidates.size();
        long existing = timetable.trains().stream()
                .map(train -> train.service().way())
                .filter(other -> shares(way, other))
                .count();
        result.answer(eachWay + " more trains of " + first.train().name() + " fit from "
                        + first.from().name() + " to " + first.to().name()
                        + (candidates.size() > 1 ? " and as many back" : "") + ", beside the " + existing
                        + " of the timetable.")
                .headline(ADDED.of(eachWay))
                .headline(TOTAL.of(eachWay + existing))
                .add(FORMULA)
                .add(paths(added));
        added.stream()
                .mapToDouble(train -> train.service().unhindered().time())
                .average()
                .ifPresent(time -> result.headline(TIME.of(time)));
        if (terms.buffer() == 0) {
            result.add(Note.info(
                    "With no 'buffer' the paths touch, so any delay spreads. This is a theoretical maximum."));
        }
        tryOut(timetable, added, result);
        Graph graph = new Graph(line).planned(plan);
        graph.planned(new BlockingTimes(Signals.timetable(
                line, added.subList(0, Math.min(added.size(), Graph.MOST_TRAINS + 1)), result)));
        terms.closed().ifPresent(closed -> {
            graph.mark(
                    "Maintenance",
                    TimeChart.Look.CLOSED,
                    "Maintenance",
                    Graph.box(line.span(), closed.from(), closed.to()));
            warnOfTrainsIn(closed, timetable, result);
        });
        result.add(Conflicts.report(plan, graph, result));
        graph.addTo(result, "The timetable with the paths added");
    }

    /** The paths keep clear of one another's blocking times, but the dispatcher's rules may still hold a train. */
    private static void tryOut(Timetable timetable, List<PlannedTrain> added, StudyResult.Builder result) {
        List<PlannedTrain> all = new ArrayList<>(timetable.trains());
        all.addAll(added);
        try {
            double lost = greatestDelay(new Timetable(timetable.railway(), all));
            if (lost > greatestDelay(timetable) + NOTICEABLE) {
                result.add(
                        Note.warning("When the day is simulated with these paths, trains hinder one another by up to "
                                + Numbers.duration(lost) + ". Fewer may fit: try a larger 'buffer'."));
            }
        } catch (StudyException e) {
            result.add(Note.warning("These paths could not be simulated. " + e.getMessage()));
        }
    }

    private static double greatestDelay(Timetable timetable) {
        return Operation.of(timetable).journeys().stream()
                .mapToDouble(Operation.Journey::delay)
                .max()
                .orElse(0);
    }

    private static boolean shares(Service.Way way, Service.Way other) {
        double start = way.onRoute(other.origin());
        return way.direction() == other.direction()
                && start < way.route().length()
                && start + other.route().length() > 1e-6;
    }

    private static void warnOfTrainsIn(Saturation.Period closed, Timetable timetable, StudyResult.Builder result) {
        timetable.trains().stream()
                .filter(train -> {
                    double since = train.departure()
                            - closed.from()
                            - Math.floor((train.departure() - closed.from()) / Physics.DAY) * Physics.DAY;
                    return since < closed.to() - closed.from()
                            || since + train.service().unhindered().time() > Physics.DAY;
                })
                .findFirst()
                .ifPresent(train -> result.add(Note.warning(
                        "The timetable has trains during the maintenance, the first of them " + train.name() + ".")));
    }

    private static Table paths(List<PlannedTrain> added) {
        return Table.of("paths", "Paths added", added)
                .text("train", "Train", PlannedTrain::name)
                .text(
                        "from",
                        "From",
                        train -> train.service().way().route().origin().name())
                .text("leaves", "Leaves", train -> Numbers.clock(train.departure()))
                .number("departure", "Departure", Unit.SECOND, PlannedTrain::departure)
                .number(
                        "arrival",
                        "Arrival",
                        Unit.SECOND,
                        train ->
                                train.departure() + train.service().unhindered().time())
                .text("waits", "Waits", SaturationKind::waits)
                .build();
    }

    private static String waits(PlannedTrain train) {
        Run run = train.service().unhindered();
        return run.route().places().stream()
                .filter(place -> place.kind() == Place.Kind.STATION
                        && run.departure(place.distance()) > run.arrival(place.distance()))
                .map(place ->
                        place.name() + " until " + Numbers.clock(train.departure() + run.departure(place.distance())))
                .collect(Collectors.joining(", "));
    }
}
