package org.traccia.exchange.gtfs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out the hops of trips. The many trips that go the same way share theirs. */
final class Courses {
    private static final int TRIPS_THAT_SHOW_THE_UNIT = 1000;
    private static final int SHAPES_THAT_SHOW_A_HABIT = 5;
    /** In m. A point of a shape this near to a station stands for that station. */
    private static final double AT_A_STATION = 500;

    private record Key(String shape, List<Station> stations, List<Double> travelled) {}

    private final Shapes shapes;
    /** The one that fits most of the feed's trips comes first. */
    private final List<DistanceUnit> units;

    private final Map<Key, List<Hop>> courses = new HashMap<>();

    Courses(Feed feed, Collection<Trip> trips) {
        shapes = new Shapes(feed);
        List<Trip> sample = trips.stream()
                .filter(Trip::hasDistances)
                .limit(TRIPS_THAT_SHOW_THE_UNIT)
                .toList();
        units = Stream.of(DistanceUnit.values())
                .sorted(Comparator.comparingLong(unit ->
                        -sample.stream().filter(trip -> unit.fits(trip.calls())).count()))
                .toList();
    }

    /** Says that the course of a trip may soon be asked for. */
    void expect(Trip trip) {
        shapes.expect(trip.shape());
    }

    /** One fewer than the trip has calls. */
    List<Hop> of(Trip trip) {
        List<Double> travelled = trip.hasDistances()
                ? trip.calls().stream().map(Trip.Call::travelled).toList()
                : List.of();
        return courses.computeIfAbsent(new Key(trip.shape(), trip.stations(), travelled), key -> hops(trip));
    }

    /** That of a trip's {@code shape_dist_traveled}; absent if it has none, or none that fits its stations. */
    Optional<DistanceUnit> unitOf(Trip trip) {
        return units.stream().filter(unit -> unit.fits(trip.calls())).findFirst();
    }

    /** Some feeds only join each trip's stops by straight lines. Such shapes say nothing of the way between. */
    boolean areAllSketched() {
        List<Boolean> sketched = courses.values().stream()
                .flatMap(hops ->
                        hops.stream().filter(hop -> hop.path().isPresent()).limit(1))
                .map(Hop::sketched)
                .toList();
        return sketched.size() >= SHAPES_THAT_SHOW_A_HABIT && !sketched.contains(false);
    }

    private List<Hop> hops(Trip trip) {
        List<Trip.Call> calls = trip.calls();
        Optional<ShapeFit> fit = shapes.get(trip.shape()).map(shape -> ShapeFit.of(trip.stations(), shape));
        List<Optional<Polyline>> paths = IntStream.range(0, calls.size() - 1)
                .mapToObj(i -> fit.flatMap(found -> found.pathAfter(i)))
                .toList();
        boolean sketched =
                paths.stream().flatMap(Optional::stream).noneMatch(path -> path.hasPointsWithin(AT_A_STATION));
        Optional<DistanceUnit> unit = unitOf(trip);
        List<Hop> hops = new ArrayList<>();
        for (int i = 0; i < paths.size(); i++) {
            double length = calls.get(i + 1).travelled() - calls.get(i).travelled();
            hops.add(new Hop(
                    calls.get(i).station(),
                    calls.get(i + 1).station(),
                    paths.get(i),
                    unit.isPresent() && length > 0
                            ? OptionalDouble.of(unit.get().toMetres(length))
                            : OptionalDouble.empty(),
                    sketched));
        }
        return hops;
    }
}
