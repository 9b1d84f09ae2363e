package org.traccia.simulation.saturation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.traccia.network.Section;
import org.traccia.network.Way;
import org.traccia.network.Yard;
import org.traccia.simulation.Service;
import org.traccia.simulation.signalling.Routing;

/** The added trains of one kind. Each takes the path that arrives first, and leaves no earlier than the one before. */
public final class Flow {
    /** In s. A search first looks no further than this beyond the quickest arrival, and then some times as far. */
    private static final double FIRST_LOOK = 900;

    private static final double FURTHER = 4;

    /**
     * A path that has been booked.
     *
     * @param tracks at the stations that are points
     * @param limit the section that keeps the train from arriving earlier, if one does
     */
    public record Found(
            double departure, Way way, List<Service.Call> calls, Map<Yard, Integer> tracks, Optional<Section> limit) {}

    private final Routing routing;
    private final Room room;
    private final List<Halt> halts;
    private final Stints stints;
    private double earliest;
    private double look = FIRST_LOOK;

    /** Takes whether the trains may wait on the way. */
    public Flow(Routing routing, Room room, boolean waits) {
        this.routing = routing;
        this.room = room;
        halts = Halt.of(routing.usual(), waits);
        stints = new Stints(routing, halts);
        earliest = room.terms().departures().from();
    }

    /** The next path, which is not booked yet. */
    Optional<Sweep.Trace> find() {
        double end = room.terms().departures().to() - 10 * Times.SAME;
        double furthest = end - earliest + (halts.size() - 2) * (room.terms().longestWait() + FIRST_LOOK);
        Times window = Times.of(List.of(new Times.Interval(earliest, end, Optional.empty())));
        for (look = Math.max(FIRST_LOOK, look / 2); ; look *= FURTHER) {
            Optional<Sweep.Trace> trace = new Sweep(stints, halts, room, window, earliest + look)
                    .best(earliest + look + stints.through().timing().run().time());
            if (trace.isPresent() || look >= furthest) {
                return trace;
            }
        }
    }

    /** No later train is to leave long before one that has been booked over other tracks. */
    void keepUpWith(double departure) {
        earliest = Math.max(earliest, departure - FIRST_LOOK);
    }

    Found book(Sweep.Trace trace) {
        Map<Yard, Integer> tracks = new HashMap<>();
        List<Runnable> bookings = new ArrayList<>();
        for (Sweep.Run run : trace.runs()) {
            Times start = Times.of(List.of(
                    new Times.Interval(run.start() - 4 * Times.SAME, run.start() + 4 * Times.SAME, Optional.empty())));
            for (int step = run.from(); step < run.to(); step++) {
                for (Stint.Need need : run.stint().needs(step)) {
                    int choice = 0;
                    while (choice + 1 < need.slots().size()
                            && room.open(need.slots().get(choice), start).isEmpty()) {
                        choice++;
                    }
                    int chosen = choice;
                    need.station().ifPresent(station -> tracks.put(station.yard(), need.tracks()[chosen]));
                    bookings.add(() -> room.book(need.slots().get(chosen), run.start()));
                }
            }
        }
        bookings.forEach(Runnable::run);
        Way way = Halt.wayOver(
                routing.usual().way(),
                trace.waits().stream().map(wait -> halts.get(wait.halt())).toList());
        List<Service.Call> calls = new ArrayList<>();
        for (Sweep.Wait wait : trace.waits()) {
            Halt halt = halts.get(wait.halt());
            wait.slots().forEach(slot -> room.book(slot, wait.arrival()));
            routing.passage()
                    .step(halt.node())
                    .station()
                    .ifPresent(station -> tracks.put(station.yard(), wait.track()));
            calls.add(new Service.Call(halt.on(way), 0, OptionalDouble.of(wait.departure() - trace.departure()), true));
        }
        earliest = trace.departure();
        return new Found(earliest, way, calls, Map.copyOf(tracks), trace.limit());
    }
}
