package org.traccia.analysis.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.traccia.analysis.journey.Itineraries;
import org.traccia.analysis.reading.KnownLine;
import org.traccia.analysis.reading.KnownRailway;
import org.traccia.analysis.reading.Lines;
import org.traccia.analysis.reading.Reading;
import org.traccia.analysis.reading.Routing;
import org.traccia.analysis.reading.Trace;
import org.traccia.analysis.reading.Way;
import org.traccia.core.StudyException;
import org.traccia.core.line.Place;
import org.traccia.core.line.Route;
import org.traccia.core.result.Note;
import org.traccia.core.result.StudyResult;
import org.traccia.core.text.Numbers;
import org.traccia.dynamics.Run;
import org.traccia.model.query.Names;
import org.traccia.model.query.Networks;
import org.traccia.model.query.Quantities;
import org.traccia.model.query.Timetables;
import org.traccia.model.rail.Network;
import org.traccia.model.rail.Stop;
import org.traccia.model.rail.Study;
import org.traccia.model.rail.TimeOfDay;
import org.traccia.model.rail.TrafficStudy;
import org.traccia.simulation.PlannedTrain;
import org.traccia.simulation.Service;
import org.traccia.simulation.Timetable;

/** A timetable that has been read. No train is run until it is asked for. */
public final class Schedule {
    /** In s. A planned time that the train misses by less than this is taken as rounded. */
    private static final double ROUNDING = 1;

    private static final double SUSPICIOUS_GAP = 12 * 3600;

    private record Entry(String name, Trains.Placed placed, Service.Plan plan, double[] departures) {
        Service service() {
            try {
                return placed.service(name, plan);
            } catch (StudyException e) {
                throw new StudyException("Service " + name + " cannot run. " + e.getMessage());
            }
        }
    }

    private final Trains trains;
    private final Trace trace;
    private final List<Entry> entries = new ArrayList<>();
    private final OptionalDouble period;

    private Schedule(org.traccia.model.rail.Timetable timetable, KnownRailway on, Trace trace, boolean metered) {
        this.trace = trace;
        trace.given(timetable, Names.kind(on.element().eClass()), on.element().getName());
        trains = new Trains(on, trace, metered);
        timetable.getServices().forEach(service -> entries.add(read(service)));
        period = Periods.of(timetable, trace);
    }

    /** The timetable of a study, on that study's railway. Takes whether the energy of the trains will be asked for. */
    public static Schedule of(Study study, Reading reading, boolean metered) {
        return new Schedule(
                Timetables.of(study).orElseThrow(),
                reading.lines().railway(Networks.of(study)),
                reading.trace(),
                metered);
    }

    /** Where a service runs on a line, which need not be that of its timetable. Absent if its way keeps off that line. */
    public static Optional<Way.Leg> legOf(org.traccia.model.rail.Service service, KnownLine line, Lines lines) {
        List<Place> places;
        if (((org.traccia.model.rail.Timetable) service.eContainer()).getLine() instanceof Network network) {
            KnownRailway railway = lines.railway(network);
            org.traccia.network.Way way = Routing.of(service).find(railway, 0);
            boolean used =
                    railway.along(way).stream().anyMatch(member -> Networks.areAkin(member.element(), line.element()));
            places = way.passings().stream()
                    .filter(passing -> used)
                    .flatMap(passing -> line.line().place(passing.name()).stream())
                    .toList();
            if (places.size() < 2) {
                return Optional.empty();
            }
        } else {
            places = List.of(place(service, service.getFrom(), line), place(service, service.getTo(), line));
        }
        Way.Leg leg = new Way.Leg(line, places.get(0), places.get(places.size() - 1));
        if (leg.from().distance() == leg.to().distance()) {
            throw new StudyException("Service " + service.getName() + " has no length on line "
                    + line.line().name() + ".");
        }
        return Optional.of(leg);
    }

    /** After which the trains repeat; absent where they run once. */
    public OptionalDouble period() {
        return period;
    }

    Trains trains() {
        return trains;
    }

    /** To be asked for once every train of the study has been placed. */
    Setting setting(TrafficStudy study) {
        return new Setting(study, trains.railway(), trains.ways(), trace);
    }

    Schedule needingTrains() {
        if (entries.isEmpty()) {
            throw new StudyException("The timetable has no 'service'.");
        }
        return this;
    }

    /** The earliest, as it was written. */
    double firstDeparture() {
        return entries.stream()
                .mapToDouble(entry -> entry.departures()[0])
                .min()
                .orElse(0);
    }

    /** When the trains that call, start or end at a station are there, if none hinders another. */
    public double[] arrivalsAt(String station) {
        DoubleStream.Builder times = DoubleStream.builder();
        for (Entry entry : entries) {
            Route route = entry.placed().route();
            route.places().stream()
                    .filter(place -> place.name().equals(station))
                    .mapToDouble(Place::distance)
                    .filter(at ->
                            (at == 0 || at == route.length()) && !entry.plan().flyingStart()
                                    || entry.plan().calls().stream().anyMatch(call -> call.distance() == at))
                    .map(at -> entry.service().unhindered().arrival(at))
                    .forEach(offset ->
                            DoubleStream.of(entry.departures()).forEach(departure -> times.add(departure + offset)));
        }
        return times.build().toArray();
    }

    /** Runs each service alone, and adds to a result what stood out. */
    List<Service> services(StudyResult.Builder result) {
        List<Service> services = entries.stream().map(Entry::service).toList();
        services.forEach(service -> checkPlannedTimes(service, result));
        return services;
    }

    Timetable timetable(Setting setting, StudyResult.Builder result) {
        List<Service> services = services(result);
        List<PlannedTrain> planned = new ArrayList<>();
        for (int n = 0; n < entries.size(); n++) {
            double[] departures = entries.get(n).departures();
            for (int i = 0; i < departures.length; i++) {
                planned.add(new PlannedTrain(
                        entries.get(n).name() + (departures.length == 1 ? "" : " " + (i + 1)),
                        services.get(n),
                        departures[i]));
            }
        }
        return setting.timetable(planned, period, result);
    }

    private static Place place(
            org.traccia.model.rail.Service service, org.traccia.model.rail.Place place, KnownLine line) {
        return line.line()
                .place(place.getName())
                .orElseThrow(() -> new StudyException("Line " + line.line().name() + " has no place '" + place.getName()
                        + "', which service " + service.getName() + " needs."));
    }

    private Entry read(org.traccia.model.rail.Service service) {
        Routing routing = Routing.of(service);
        Trains.Placed placed = trains.place(service.getTrain(), routing);
        Route route = placed.route();
        double first = service.getDeparts().getTimes().get(0).getSeconds();
        double previous = first;
        List<Service.Call> calls = new ArrayList<>();
        for (Map.Entry<Double, Stop> call :
                Itineraries.stops(service.getStops(), route, trace).entrySet()) {
            Stop stop = call.getValue();
            previous = stop.getUntil() == null
                    ? previous
                    : planned(
                            service,
                            stop.getUntil(),
                            "leaves " + stop.getPlaces().get(0).getName(),
                            previous);
            calls.add(new Service.Call(
                    call.getKey(),
                    Quantities.valid(stop.getDwell()).orElse(0),
                    stop.getUntil() == null ? OptionalDouble.empty() : OptionalDouble.of(previous - first),
                    stop.isInLoop()));
            if (stop.isInLoop()) {
                checkLoop(service, placed.way(), call.getKey());
            }
        }

        OptionalDouble arrival = service.getArrives() == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(planned(service, service.getArrives(), "arrives", previous) - first);
        int priority = (int) Quantities.valid(service.getPriority()).orElse(0);
        double[] departures = Timetables.departures(service);
        trace.given(
                service,
                "service " + service.getName(),
                placed.train().name() + " from " + routing.text()
                        + (service.isFlying() ? ", flying" : "") + ", " + departures.length + " from "
                        + Numbers.clock(departures[0]) + " to " + Numbers.clock(departures[departures.length - 1])
                        + ", priority " + priority);
        return new Entry(
                service.getName(),
                placed,
                new Service.Plan(service.isFlying(), service.isFlying(), calls, arrival, priority),
                departures);
    }

    private void checkLoop(org.traccia.model.rail.Service service, org.traccia.network.Way way, double at) {
        List<org.traccia.network.Way.Passing> there = way.passings().stream()
                .filter(passing -> passing.distance() == at)
                .toList();
        boolean met = there.stream()
                .anyMatch(passing -> passing.leg().track().role().isBesideTheLine()
                        || way.graph()
                                .yard(passing.name())
                                .filter(yard -> yard.fits(way.trainLength()))
                                .isPresent());
        if (!met) {
            trace.add(Note.warning("Service " + service.getName() + " is to stop 'in loop' at "
                    + there.get(0).name() + ", which has no loop that holds it. It stands on the running track."));
        }
    }

    /** A time before the one that precedes it is on the next day. */
    private double planned(org.traccia.model.rail.Service service, TimeOfDay time, String event, double previous) {
        double seconds = Periods.notBefore(time.getSeconds(), previous);
        trace.given(time, "service " + service.getName() + " " + event, Numbers.clock(seconds));
        if (seconds > time.getSeconds() && seconds - previous > SUSPICIOUS_GAP) {
            trace.add(Note.warning(
                    "Service " + service.getName() + " " + event + " at " + Numbers.clock(time.getSeconds())
                            + ", which is before " + Numbers.clock(previous) + ", so that is taken as the next day."));
        }
        return seconds;
    }

    private static void checkPlannedTimes(Service service, StudyResult.Builder result) {
        Run run = service.unhindered();
        double missed = run.time() - service.due();
        for (Service.Call call : service.plan().calls()) {
            missed = Math.max(
                    missed, run.departure(call.distance()) - call.departure().orElse(Double.POSITIVE_INFINITY));
        }
        if (missed > ROUNDING) {
            result.add(Note.warning("Service " + service.name() + " misses its planned times by up to "
                    + Numbers.duration(missed) + " even when it runs alone."));
        }
    }
}
