package org.traccia.analysis.capacity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.traccia.analysis.journey.Itineraries;
import org.traccia.analysis.reading.Trace;
import org.traccia.analysis.reading.Way;
import org.traccia.core.line.Route;
import org.traccia.dynamics.Itinerary;
import org.traccia.model.query.Timetables;
import org.traccia.model.rail.Service;
import org.traccia.model.rail.TrainClass;

/** Makes a study's traffic of the services of a timetable. A service is taken to call at the same places on the way back. */
final class Services {
    /** Up to so many services are each a class of their own, under their own names. */
    private static final int MOST_APART = 100;

    /** All that the methods know of a service but its count. */
    private record Pattern(TrainClass train, Itinerary out, Itinerary back) {}

    private record Group(Pattern pattern, List<Service> services) {}

    private final Way.Leg leg;
    private final Trace trace;
    private final Map<TrainClass, TrafficClass.Routes> routes = new HashMap<>();

    Services(Way.Leg leg, Trace trace) {
        this.leg = leg;
        this.trace = trace;
    }

    /** Of many services, those of one train class that call alike are one class, which is run once. */
    List<TrafficClass> classes(List<Service> services, double total) {
        if (services.size() <= MOST_APART) {
            return services.stream()
                    .map(service -> read(new Group(pattern(service), List.of(service)), total))
                    .toList();
        }
        Map<Pattern, List<Service>> alike = new LinkedHashMap<>();
        services.forEach(service -> alike.computeIfAbsent(pattern(service), pattern -> new ArrayList<>())
                .add(service));
        List<Group> groups = new ArrayList<>();
        alike.forEach((pattern, members) -> groups.add(new Group(pattern, members)));
        if (groups.size() == 1) {
            // A method that needs two classes takes any two services, however many there are.
            Pattern only = groups.remove(0).pattern();
            groups.add(new Group(only, services.subList(0, 1)));
            groups.add(new Group(only, services.subList(1, services.size())));
        }
        return groups.stream().map(group -> read(group, total)).toList();
    }

    private Pattern pattern(Service service) {
        TrafficClass.Routes ways =
                routes.computeIfAbsent(service.getTrain(), train -> TrafficClass.Routes.of(train, leg));
        Function<Route, Itinerary> calling = route -> {
            List<Itinerary.Stop> calls =
                    service.getStops().isEmpty() ? List.of() : Itineraries.calls(service.getStops(), route, trace);
            return calls.isEmpty() ? Itinerary.FLYING : Itinerary.NON_STOP.calling(calls);
        };
        return new Pattern(service.getTrain(), calling.apply(ways.out()), calling.apply(ways.back()));
    }

    private TrafficClass read(Group group, double total) {
        Pattern pattern = group.pattern();
        TrafficClass.Routes ways = routes.get(pattern.train());
        return TrafficClass.read(
                group.services().stream().map(Service::getName).toList(),
                pattern.train(),
                group.services().stream().mapToLong(Timetables::trains).sum() / total,
                new TrafficClass.Course(ways.out(), pattern.out()),
                new TrafficClass.Course(ways.back(), pattern.back()),
                trace);
    }
}
