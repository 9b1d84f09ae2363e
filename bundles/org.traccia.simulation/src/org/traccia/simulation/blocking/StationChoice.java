package org.traccia.simulation.blocking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.traccia.network.Leg;
import org.traccia.network.TrackGraph;
import org.traccia.network.Way;
import org.traccia.network.Yard;
import org.traccia.simulation.signalling.Claims;
import org.traccia.simulation.signalling.Path;
import org.traccia.simulation.signalling.Rules;
import org.traccia.simulation.signalling.Step;

/**
 * Gives trains their tracks at the stations that are points. On single track every train needs one. Elsewhere a train
 * takes a loop if it asks for one, or if another passes it there. Where none is free, it takes the least contested.
 */
final class StationChoice {
    private static final int[] NONE = new int[0];

    /** A train at a station. Its step is negative where it could take no track there. */
    private record Visit(int train, int step, Leg leg, double arrival, double departure) {}

    /** What the trains of one path have in common at a station. */
    private record Call(Yard yard, int step, Leg leg, double arrival, double departure) {}

    private record Request(Visit visit, int[] tracks, double from) {}

    private final TrackGraph graph;
    private final List<Wish> trains;
    private final double period;
    private final int[][] chosen;

    StationChoice(TrackGraph graph, List<Wish> trains, double period) {
        this.graph = graph;
        this.trains = trains;
        this.period = period;
        chosen = new int[trains.size()][];
        Arrays.fill(chosen, NONE);
    }

    /** Returns a track for each step of each train. */
    int[][] choose() {
        Map<Path, List<Call>> calls = new HashMap<>();
        Map<Yard, List<Visit>> visits = new LinkedHashMap<>();
        for (int train = 0; train < trains.size(); train++) {
            Wish wish = trains.get(train);
            for (Call call : calls.computeIfAbsent(wish.path(), this::calls)) {
                if (wish.tracks().isEmpty()) {
                    visits.computeIfAbsent(call.yard, yard -> new ArrayList<>())
                            .add(new Visit(
                                    train,
                                    call.step,
                                    call.leg,
                                    wish.departure() + call.arrival,
                                    wish.departure() + call.departure));
                } else if (call.step >= 0 && wish.tracks().get().containsKey(call.yard)) {
                    give(train, call.step, wish.tracks().get().get(call.yard));
                }
            }
        }
        Bookings bookings = new Bookings(graph, period);
        visits.forEach((yard, all) -> requests(yard, all).forEach(request -> assign(request, bookings)));
        return chosen;
    }

    private List<Call> calls(Path path) {
        Claims claims = path.claims();
        Map<Double, Integer> steps = new HashMap<>();
        IntStream.range(0, claims.size())
                .filter(i -> claims.step(i).station().isPresent())
                .forEach(i -> steps.put(claims.signal(i), i));
        List<Call> calls = new ArrayList<>();
        for (Way.Passing passing : path.way().passings()) {
            double at = passing.distance();
            graph.yard(passing.name())
                    .ifPresent(yard -> calls.add(new Call(
                            yard,
                            steps.getOrDefault(at, -1),
                            passing.leg(),
                            path.timing().reaches(at),
                            path.timing().leaves(at))));
        }
        return calls;
    }

    /** The trains with the fewest tracks to choose from come first. */
    private List<Request> requests(Yard yard, List<Visit> visits) {
        Set<Visit> passed = yard.single() ? Set.of() : passed(visits);
        List<Request> requests = new ArrayList<>();
        for (Visit visit : visits) {
            if (visit.step >= 0) {
                Claims claims = trains.get(visit.train).path().claims();
                Step.Station station = claims.step(visit.step).station().orElseThrow();
                int call = claims.callsBefore(visit.step);
                boolean stops = claims.timing().callsAt(claims.signal(visit.step));
                if (yard.single()
                        || stops
                                && (passed.contains(visit)
                                        || claims.timing()
                                                .plan()
                                                .calls()
                                                .get(call)
                                                .inLoop())) {
                    requests.add(new Request(
                            visit,
                            tracks(station, stops),
                            trains.get(visit.train).departure() + claims.askTime(visit.step)));
                }
            }
        }
        requests.sort(Comparator.comparingInt((Request request) -> request.tracks.length)
                .thenComparingDouble(request -> Math.rint(request.from * 1e6)));
        return requests;
    }

    /** A train that stops needs a track that holds it, if there is one. */
    private static int[] tracks(Step.Station station, boolean stops) {
        return stops && station.yard().fits(station.trainLength())
                ? Arrays.stream(station.choices()).filter(station::holds).toArray()
                : station.forPassing();
    }

    /** The visits during which another train comes and goes on the same running track. */
    private Set<Visit> passed(List<Visit> visits) {
        Set<Visit> passed = new HashSet<>();
        for (List<Visit> onOneTrack :
                visits.stream().collect(Collectors.groupingBy(Visit::leg)).values()) {
            List<Visit> latestFirst = onOneTrack.stream()
                    .sorted(Comparator.comparingDouble((Visit visit) -> visit.arrival - shift(visit))
                            .reversed())
                    .toList();
            double firstToLeave = period
                    + onOneTrack.stream()
                            .mapToDouble(visit -> visit.departure - shift(visit))
                            .min()
                            .orElseThrow();
            for (Visit visit : latestFirst) {
                double leaves = visit.departure - shift(visit);
                if (firstToLeave < leaves - Rules.TOUCH) {
                    passed.add(visit);
                }
                firstToLeave = Math.min(firstToLeave, leaves);
            }
        }
        return passed;
    }

    private double shift(Visit visit) {
        return period == Double.POSITIVE_INFINITY ? 0 : Math.floor(visit.arrival / period) * period;
    }

    private void assign(Request request, Bookings bookings) {
        Visit visit = request.visit;
        Wish wish = trains.get(visit.train);
        Slot best = null;
        int track = Step.THROUGH;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < request.tracks.length && least > 0; i++) {
            Slot slot = Stairs.onTrack(wish.path().claims(), visit.step, request.tracks[i]);
            double overlap = bookings.overlap(slot, wish.departure(), visit.train);
            if (overlap < least - Rules.TOUCH) {
                best = slot;
                track = request.tracks[i];
                least = overlap;
            }
        }
        bookings.add(best, wish.departure(), visit.train);
        give(visit.train, visit.step, track);
    }

    private void give(int train, int step, int track) {
        if (chosen[train] == NONE) {
            chosen[train] = new int[trains.get(train).path().claims().size()];
            Arrays.fill(chosen[train], Step.THROUGH);
        }
        chosen[train][step] = track;
    }
}
