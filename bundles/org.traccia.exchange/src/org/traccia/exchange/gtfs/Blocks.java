package org.traccia.exchange.gtfs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.traccia.core.text.Words;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.source.Texts;

/** Joins the trips that one set runs in a row into trains, where it runs through. */
final class Blocks {
    /** In s. A set that waits longer between two trips lies over. */
    private static final int LONGEST_WAIT = 15 * 60;

    /** The values of {@code transfer_type} by which one vehicle runs both trips. */
    private static final int IN_SEAT = 4;

    private static final int REBOARD = 5;
    /** In m: how much of each shape shows in which direction it leaves a station. */
    private static final double THROAT = 300;
    /** In degrees. Ways out of a station that are closer than this leave by the same end, as far as each can show. */
    private static final double BY_SHAPES = 75;

    private static final double BY_STATIONS = 45;

    private final Courses courses;
    /** By the id of a trip. The set may yet turn back between the two. */
    private final Map<String, Trip> next = new HashMap<>();

    private final Map<String, Trip> previous = new HashMap<>();
    private final Set<String> overlapping = new HashSet<>();
    private final List<String> brokenLinks = new ArrayList<>();
    private final Map<String, Train> trains = new HashMap<>();

    /** Takes the trips of the day whose calls are sound, and a test of any trip's id. */
    Blocks(Feed feed, Collection<Trip> trips, Predicate<String> exists, Courses courses) {
        this.courses = courses;
        Map<String, Trip> byId = new HashMap<>();
        Map<String, List<Trip>> blocks = new LinkedHashMap<>();
        for (Trip trip : trips) {
            byId.put(trip.id(), trip);
            if (!trip.block().isEmpty()) {
                blocks.computeIfAbsent(trip.block(), id -> new ArrayList<>()).add(trip);
            }
        }
        // Where transfers.txt and a block disagree, GTFS has the former win.
        Set<String> linked = new HashSet<>();
        feed.readIfThere("transfers.txt", row -> {
            List<String> ids = List.of(row.optional("from_trip_id"), row.optional("to_trip_id"));
            if (!ids.equals(List.of("", "")) && row.optionalCode("transfer_type", REBOARD) >= IN_SEAT) {
                if (!ids.stream().allMatch(exists)) {
                    brokenLinks.add(row.place());
                } else if (byId.keySet().containsAll(ids)) {
                    linked.add(ids.get(0));
                    link(byId.get(ids.get(0)), byId.get(ids.get(1)));
                }
            }
        });
        blocks.forEach((id, block) -> {
            block.sort(Comparator.comparingInt(trip -> trip.first().departure()));
            if (IntStream.range(1, block.size()).anyMatch(i -> waitBetween(block.get(i - 1), block.get(i)) < 0)) {
                overlapping.add(id);
                return;
            }
            IntStream.range(1, block.size())
                    .filter(i -> !linked.contains(block.get(i - 1).id()))
                    .forEach(i -> link(block.get(i - 1), block.get(i)));
        });
    }

    /** The trains that run some trips, each once. */
    List<Train> trainsOf(List<Trip> trips) {
        Set<String> expected = new HashSet<>();
        for (Trip trip : trips) {
            if (!trains.containsKey(trip.id()) && !expected.contains(trip.id())) {
                for (Trip each : chain(trip, (one, other) -> true)) {
                    expected.add(each.id());
                    courses.expect(each);
                }
            }
        }
        return trips.stream().map(this::trainOf).distinct().toList();
    }

    /** Takes the trains that the model has. */
    void report(Collection<Train> used, Remarks remarks) {
        List<Trip> run = used.stream().flatMap(train -> train.trips().stream()).toList();
        if (run.size() > used.size()) {
            remarks.assumed("Trips that one set runs in a row are one train, unless it turns back or waits over "
                    + LONGEST_WAIT / 60 + " min. So " + run.size() + " trips make " + Words.count(used.size(), "train")
                    + ".");
        }
        List<String> unsound = run.stream()
                .map(Trip::block)
                .filter(overlapping::contains)
                .distinct()
                .toList();
        if (!unsound.isEmpty()) {
            remarks.warning("The blocks " + Texts.some(unsound) + " have trips that run at once, so they are not the"
                    + " work of one set. Each of their trips counts as a train.");
        }
        if (!brokenLinks.isEmpty()) {
            remarks.leftOut(Words.count(brokenLinks.size(), "link")
                    + " to a trip that trips.txt does not have, first in " + brokenLinks.get(0) + ".");
        }
    }

    private Train trainOf(Trip trip) {
        if (!trains.containsKey(trip.id())) {
            Train train = new Train(chain(trip, (one, other) -> !turnsBack(one, other)), courses);
            train.trips().forEach(each -> trains.put(each.id(), train));
        }
        return trains.get(trip.id());
    }

    private List<Trip> chain(Trip trip, BiPredicate<Trip, Trip> joined) {
        Deque<Trip> chain = new ArrayDeque<>(List.of(trip));
        for (Trip at = previous.get(trip.id());
                at != null && joined.test(at, chain.getFirst());
                at = previous.get(at.id())) {
            chain.addFirst(at);
        }
        for (Trip at = next.get(trip.id()); at != null && joined.test(chain.getLast(), at); at = next.get(at.id())) {
            chain.addLast(at);
        }
        return List.copyOf(chain);
    }

    /** Where a train splits or two join, only one pair of trips is linked, and the other portion ends or starts. */
    private void link(Trip one, Trip other) {
        int wait = waitBetween(one, other);
        if (one.calls().size() > 1
                && other.calls().size() > 1
                && one.last().station() == other.first().station()
                && one.route().mode() == other.route().mode()
                && wait >= 0
                && wait <= LONGEST_WAIT
                && one.first().departure() < other.first().departure()
                && rhythm(one).equals(rhythm(other))
                && !next.containsKey(one.id())
                && !previous.containsKey(other.id())) {
            next.put(one.id(), other);
            previous.put(other.id(), one);
        }
    }

    private static int waitBetween(Trip one, Trip other) {
        return other.first().departure() - one.last().arrival();
    }

    /** Its runs, counted from the first. */
    private static List<Trip.Repeat> rhythm(Trip trip) {
        return trip.runs().stream()
                .map(run -> new Trip.Repeat(trip.shift(run), run.count() > 1 ? run.headway() : 0, run.count()))
                .toList();
    }

    private boolean turnsBack(Trip in, Trip out) {
        List<Station> came = in.stations();
        List<Station> goes = out.stations();
        Station here = goes.get(0);
        Station behind = came.get(came.size() - 2);
        Station ahead = goes.get(1);
        List<Hop> arriving = courses.of(in);
        Hop last = arriving.get(arriving.size() - 1);
        Hop first = courses.of(out).get(0);
        if (last.path().isPresent() && first.path().isPresent() && !(last.sketched() && first.sketched())) {
            return heading(last.line().reversed()).angleTo(heading(first.line())) < BY_SHAPES;
        }
        int[] retraced = goes.stream()
                .filter(station -> station != here)
                .mapToInt(came::lastIndexOf)
                .filter(call -> call >= 0)
                .limit(2)
                .toArray();
        if (behind == ahead || retraced.length == 2) {
            // On a ring, a train meets the stations of its last trip again, but in the same order.
            return behind == ahead || retraced[1] < retraced[0];
        }
        return here.isLocated()
                && behind.isLocated()
                && ahead.isLocated()
                && here.angleBetween(behind, ahead) < BY_STATIONS;
    }

    private static Coordinate.Offset heading(Polyline path) {
        return path.pointAt(0).to(path.pointAt(THROAT));
    }
}
