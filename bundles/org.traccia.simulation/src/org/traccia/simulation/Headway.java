package org.traccia.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.traccia.core.StudyException;
import org.traccia.network.Way;
import org.traccia.simulation.blocking.Separation;
import org.traccia.simulation.blocking.Slot;
import org.traccia.simulation.blocking.Stairs;
import org.traccia.simulation.signalling.Path;

/**
 * The least interval that leaves a follower unhindered, with both trains on their usual tracks. It is 0 for two that
 * share no track.
 *
 * @param where the block that sets it or, under moving block, the spot; empty where the two share nothing
 */
public record Headway(Service leader, Service follower, double seconds, String where) {
    /**
     * Every ordered pair of the trains' services. The interval is between the two heads at the first place on the
     * follower's way that both pass, which for trains with the same way is the origin.
     *
     * @throws StudyException if they run where there is no signalling
     */
    public static List<Headway> matrix(Timetable timetable) {
        return matrix(
                timetable,
                timetable.trains().stream().map(PlannedTrain::service).toList(),
                Optional.empty());
    }

    /** Every ordered pair of some services. With a place, only its switches and tracks count, and the heads pass there. */
    public static List<Headway> matrix(Timetable timetable, List<Service> services, Optional<String> place) {
        IntPredicate sections = timetable.railway().sectionsAt(place);
        Map<Service, Stairs> stairs = new HashMap<>();
        services.forEach(service -> stairs.computeIfAbsent(
                service,
                key -> Stairs.through(timetable.routing(service).usual().claims())));
        List<Headway> matrix = new ArrayList<>();
        for (Service leader : services) {
            for (Service follower : services) {
                matrix.add(Separation.between(stairs.get(leader), stairs.get(follower), sections)
                        .map(least -> new Headway(
                                leader,
                                follower,
                                least.seconds()
                                        + lead(
                                                timetable.routing(leader).usual(),
                                                timetable.routing(follower).usual(),
                                                least,
                                                place),
                                least.at().isPresent()
                                        ? follower.way()
                                                .route()
                                                .label(least.at().getAsDouble())
                                        : timetable.nameOf(least.slot().lock())))
                        .orElse(new Headway(leader, follower, 0, "")));
            }
        }
        return matrix;
    }

    /** One train of each service and then the first again, each as soon after those before it as it can be. */
    public static List<PlannedTrain> inTurn(Timetable timetable, List<Service> services, Optional<String> place) {
        IntPredicate sections = timetable.railway().sectionsAt(place);
        List<PlannedTrain> trains = new ArrayList<>();
        List<Stairs> stairs = new ArrayList<>();
        for (int i = 0; i <= services.size(); i++) {
            Service service = services.get(i % services.size());
            Stairs own = Stairs.through(timetable.routing(service).usual().claims());
            double departure = IntStream.range(0, i)
                    .mapToDouble(ahead -> Separation.between(stairs.get(ahead), own, sections)
                            .map(least -> trains.get(ahead).departure() + least.seconds())
                            .orElse(0.0))
                    .reduce(0, Math::max);
            trains.add(new PlannedTrain(service.name(), service, departure));
            stairs.add(own);
        }
        return trains;
    }

    /** How much longer the follower takes to the spot of reference than the leader. */
    private static double lead(Path leader, Path follower, Separation least, Optional<String> place) {
        Optional<String> common = Stream.concat(
                        place.stream(), follower.way().passings().stream().map(Way.Passing::name))
                .filter(name -> leader.way().passing(name).isPresent()
                        && follower.way().passing(name).isPresent())
                .findFirst();
        if (common.isPresent()) {
            return passes(follower, common.get()) - passes(leader, common.get());
        }
        Slot own = least.slot();
        Slot ahead = Stairs.through(leader.claims()).slotsOn(own.lock().id()).get(0);
        return follower.timing().reaches(own.along().from())
                - leader.timing().reaches(ahead.along().from());
    }

    private static double passes(Path path, String place) {
        return path.timing().reaches(path.way().passing(place).orElseThrow().distance());
    }
}
