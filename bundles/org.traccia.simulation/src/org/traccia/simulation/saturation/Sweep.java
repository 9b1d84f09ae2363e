package org.traccia.simulation.saturation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.traccia.network.Section;
import org.traccia.simulation.blocking.Slot;

/** One pass along the way, which carries all the times at which a train could be at each step and at each halt. */
final class Sweep {
    /** In s. A train that stops to wait stands for at least this long. */
    private static final double SHORTEST_WAIT = 30;

    /** Some steps of a stint that starts at a time. */
    record Run(Stint stint, int from, int to, double start) {}

    /** A stand at a halt. The slots count from the arrival. */
    record Wait(int halt, int track, double arrival, double departure, List<Slot> slots) {}

    /** A path, with its waits in order. */
    record Trace(double departure, double arrival, List<Run> runs, List<Wait> waits, Optional<Section> limit) {}

    /** The times at which a train can arrive at a halt by one stint. A finish has the piece that it is. */
    private record Arrival(Stint stint, Optional<Stints.Piece> finish, Times times) {}

    private final Stints stints;
    private final List<Halt> halts;
    private final Room room;

    /** For each step, the through run's starts with which a train comes to it, without and with those that join there. */
    private final List<Times> carried = new ArrayList<>();

    private final List<Times> joined = new ArrayList<>();
    private final Map<Integer, List<Integer>> joining = new HashMap<>();
    private final Map<Integer, Times> started = new HashMap<>();
    private final List<Times> departures = new ArrayList<>();
    private final List<List<Arrival>> arrivals = new ArrayList<>();

    /** Takes the times at which the train may leave, and the latest start of a through run that is of any interest. */
    Sweep(Stints stints, List<Halt> halts, Room room, Times first, double latest) {
        this.stints = stints;
        this.halts = halts;
        this.room = room;
        for (int halt = 0; halt < halts.size(); halt++) {
            arrivals.add(halt == 0 ? List.of() : arrive(halt));
            Times leaves = halt == 0 ? first : leave(halt);
            departures.add(leaves.upTo(latest
                    + (halt == 0
                            ? 0
                            : stints.through().timing().reaches(halts.get(halt).distance()))));
            int own = halt;
            stints.start(halt).ifPresent(start -> {
                started.put(
                        own,
                        over(start.stint(), 0, start.to(), departures.get(own))
                                .later(start.lag())
                                .upTo(latest));
                joining.computeIfAbsent(start.joint(), step -> new ArrayList<>())
                        .add(own);
            });
        }
    }

    /** The path that arrives first, by a time at the latest. Of several, that with the fewest and shortest waits. */
    Optional<Trace> best(double latest) {
        int last = halts.size() - 1;
        Times all = arrivals.get(last).stream()
                .map(Arrival::times)
                .reduce(Times.NONE, Times::or)
                .upTo(latest);
        if (all.isEmpty()) {
            return Optional.empty();
        }
        Times.Interval first = all.intervals().get(0);
        Arrival arrival = arrivals.get(last).stream()
                .filter(each -> each.times.contains(first.from()))
                .findFirst()
                .orElseThrow();
        List<Run> runs = new ArrayList<>();
        List<Wait> waits = new ArrayList<>();
        double time = first.from();
        while (true) {
            Run start = back(arrival, time, runs);
            int halt = start.stint.from();
            if (halt == 0) {
                Collections.reverse(waits);
                return Optional.of(new Trace(start.start, first.from(), runs, waits, first.limit()));
            }
            Wait wait = null;
            for (Arrival each : arrivals.get(halt)) {
                for (Stint.Berth berth : each.stint.berths()) {
                    Optional<Wait> found = waitUntil(halt, each, berth, start.start);
                    if (found.isPresent() && (wait == null || found.get().arrival > wait.arrival + Times.SAME)) {
                        wait = found.get();
                        arrival = each;
                    }
                }
            }
            waits.add(wait);
            time = wait.arrival;
        }
    }

    /** Follows an arrival back to the halt before, and returns the run with which the train left that. */
    private Run back(Arrival arrival, double time, List<Run> runs) {
        double start = time - arrival.stint.timing().run().time();
        if (arrival.finish.isEmpty()) {
            runs.add(new Run(arrival.stint, 0, arrival.stint.steps(), start));
            return runs.get(runs.size() - 1);
        }
        Stints.Piece finish = arrival.finish.get();
        runs.add(new Run(finish.stint(), finish.from(), finish.to(), start));
        double through = start + finish.lag();
        int step = finish.joint();
        while (carried.get(step).contains(through)) {
            step--;
        }
        runs.add(new Run(stints.through(), step, finish.joint(), through));
        int halt = joining.get(step).stream()
                .filter(each -> started.get(each).contains(through))
                .findFirst()
                .orElseThrow();
        Stints.Piece piece = stints.start(halt).orElseThrow();
        runs.add(new Run(piece.stint(), 0, piece.to(), through - piece.lag()));
        return runs.get(runs.size() - 1);
    }

    private List<Arrival> arrive(int halt) {
        List<Arrival> found = new ArrayList<>();
        stints.finish(halt)
                .ifPresent(finish -> found.add(new Arrival(
                        finish.stint(),
                        Optional.of(finish),
                        over(
                                        finish.stint(),
                                        finish.from(),
                                        finish.to(),
                                        throughAt(finish.joint()).later(-finish.lag()))
                                .later(finish.stint().timing().run().time()))));
        for (Stint stint : stints.direct(halt)) {
            Times times = over(stint, 0, stint.steps(), departures.get(stint.from()));
            found.add(new Arrival(
                    stint, Optional.empty(), times.later(stint.timing().run().time())));
        }
        return found;
    }

    private Times throughAt(int step) {
        for (int next = joined.size(); next <= step; next++) {
            carried.add(next == 0 ? Times.NONE : over(stints.through(), next - 1, next, joined.get(next - 1)));
            joined.add(joining.getOrDefault(next, List.of()).stream()
                    .map(started::get)
                    .reduce(carried.get(next), Times::or));
        }
        return joined.get(step);
    }

    private Times over(Stint stint, int from, int to, Times starts) {
        Times left = starts;
        for (int step = from; step < to && !left.isEmpty(); step++) {
            for (Stint.Need need : stint.needs(step)) {
                Times any = Times.NONE;
                for (Slot slot : need.slots()) {
                    any = any.or(room.open(slot, left));
                }
                left = any;
            }
        }
        return left;
    }

    /** A train can leave at any time up to which its track stays free, from its arrival on. */
    private Times leave(int halt) {
        List<Times.Interval> times = new ArrayList<>();
        double longest = room.terms().longestWait();
        for (Arrival arrival : arrivals.get(halt)) {
            for (Stint.Berth berth : arrival.times.isEmpty() ? List.<Stint.Berth>of() : arrival.stint.berths()) {
                List<Times.Interval> all = arrival.times.intervals();
                for (Times.Interval gap : gaps(
                                halt,
                                berth,
                                all.get(0).from(),
                                all.get(all.size() - 1).to() + longest)
                        .intervals()) {
                    for (Times.Interval in : all) {
                        double first = Math.max(in.from(), gap.from());
                        if (first <= Math.min(in.to(), gap.to()) && longest >= SHORTEST_WAIT) {
                            times.add(new Times.Interval(
                                    first + SHORTEST_WAIT,
                                    Math.min(in.to() + longest, gap.to()),
                                    first > in.from() ? gap.limit() : in.limit()));
                        }
                    }
                }
            }
        }
        return Times.of(times);
    }

    private Optional<Wait> waitUntil(int halt, Arrival arrival, Stint.Berth berth, double departure) {
        double earliest = departure - room.terms().longestWait();
        return gaps(halt, berth, earliest, departure + 1).intervals().stream()
                .filter(gap -> gap.from() <= departure && gap.to() >= departure - 4 * Times.SAME)
                .flatMapToDouble(gap -> arrival.times.latest(gap.from(), departure - SHORTEST_WAIT).stream()
                        .filter(time -> time >= gap.from() - 4 * Times.SAME))
                .mapToObj(time -> new Wait(halt, berth.track(), time, departure, slots(halt, berth, departure - time)))
                .findFirst();
    }

    /** The times between two at which a train could stand in a berth. */
    private Times gaps(int halt, Stint.Berth berth, double from, double to) {
        Times times = Times.of(List.of(new Times.Interval(from, to, Optional.empty())));
        for (Slot slot : slots(halt, berth, 0)) {
            times = room.free(slot, times);
        }
        return times;
    }

    private List<Slot> slots(int halt, Stint.Berth berth, double wait) {
        double after = wait + stints.timeToClear(halt, berth.clearing()) + berth.release();
        return berth.locks().stream()
                .map(lock -> Slot.stay(lock, -berth.before(), after))
                .toList();
    }
}
