package org.traccia.simulation;

import java.util.List;
import java.util.Optional;
import org.traccia.core.line.Span;
import org.traccia.network.Way;
import org.traccia.simulation.blocking.Clash;
import org.traccia.simulation.blocking.Plan;
import org.traccia.simulation.blocking.Planned;
import org.traccia.simulation.signalling.Lock;

/** What the trains of a timetable would reserve if none hindered another. */
public final class BlockingTimes {
    /** A part of the line, reserved for a time. */
    public record Box(Span span, double from, double to) {}

    /**
     * Two trains that want the same track at once, at the spot where that is worst.
     *
     * @param overlap by how much one of them would have to move there
     */
    public record Conflict(
            PlannedTrain first, PlannedTrain second, String where, Span span, double time, double overlap) {}

    /** A conflict, with the place of its first train in the timetable, and where it lies on that train's way. */
    public record ConflictOnWay(Conflict conflict, int train, Span along) {}

    private final Timetable timetable;

    public BlockingTimes(Timetable timetable) {
        this.timetable = timetable;
    }

    public Timetable timetable() {
        return timetable;
    }

    /** The stairs of a train on a line, by its place in the timetable. Moving block is drawn as steps of some length. */
    public List<Box> boxes(int train, double stepLength) {
        return boxesOnWay(train, stepLength).stream()
                .map(box -> new Box(onLine(timetable.way(train), box.span), box.from, box.to))
                .toList();
    }

    /** The same by distance on the train's way, which serves on a network too. */
    public List<Box> boxesOnWay(int train, double stepLength) {
        Planned planned = timetable.plan().trains().get(train);
        return planned.stairs().boxes(stepLength).stream()
                .map(box -> new Box(box.span, planned.departure() + box.from, planned.departure() + box.to))
                .toList();
    }

    /** In order of time, and no more than a number of them. */
    public List<Conflict> conflicts(int most) {
        return conflicts(Optional.empty(), most).stream()
                .map(ConflictOnWay::conflict)
                .toList();
    }

    /** The same, on the switches and tracks of one place if one is given. */
    public List<ConflictOnWay> conflicts(Optional<String> place, int most) {
        Plan plan = timetable.plan();
        return Clash.of(plan, plan.period(), timetable.railway().sectionsAt(place), most).stream()
                .map(this::conflict)
                .toList();
    }

    /** A part of a way, as distances on the line on which it begins. */
    static Span onLine(Way way, Span along) {
        int leg = way.legAt(along.from());
        return Span.between(way.onLine(leg, along.from()), way.onLine(leg, along.to()));
    }

    private ConflictOnWay conflict(Clash clash) {
        PlannedTrain first = timetable.trains().get(clash.first());
        Lock lock = clash.slot().lock();
        String where = lock.isShared()
                ? first.service().way().route().label(clash.along().from())
                : timetable.nameOf(lock);
        Span span = onLine(timetable.way(clash.first()), clash.along());
        return new ConflictOnWay(
                new Conflict(first, timetable.trains().get(clash.second()), where, span, clash.time(), clash.overlap()),
                clash.first(),
                clash.along());
    }
}
