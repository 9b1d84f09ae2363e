package org.traccia.simulation.running;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.traccia.core.StudyException;
import org.traccia.core.text.Numbers;
import org.traccia.core.text.Words;
import org.traccia.core.units.Physics;
import org.traccia.dynamics.Trip;
import org.traccia.simulation.blocking.Plan;
import org.traccia.simulation.blocking.Planned;
import org.traccia.simulation.dispatching.Claimant;
import org.traccia.simulation.dispatching.Dispatcher;
import org.traccia.simulation.dispatching.Rulebook;
import org.traccia.simulation.signalling.Claims;
import org.traccia.simulation.signalling.Lock;

/** One day of operation, from event to event. */
public final class Day {
    private static final int MOST_NAMED = 6;

    /** In s. If no train is granted anything or leaves a call for this long, those that wait will wait for ever. */
    private static final double STANDSTILL = 30 * Physics.DAY;

    private final List<Planned> trains;
    private final Journal journal;
    private final Dispatcher dispatcher;
    private final Agenda agenda;

    /** A train has one from its first event until it has gone. */
    private final Runner[] runners;

    private final Map<Integer, Sidings> origins = new HashMap<>();
    private double lastMove;

    private Day(Rulebook rules, Journal journal) {
        this.journal = journal;
        trains = rules.plan().trains();
        dispatcher = new Dispatcher(rules, journal);
        agenda = new Agenda(trains.size());
        runners = new Runner[trains.size()];
    }

    /** The time from which those of a day count. */
    public static double origin(Plan plan) {
        return plan.trains().isEmpty() ? 0 : plan.trains().get(0).departure();
    }

    /**
     * Runs every train.
     *
     * @throws StudyException if one cannot arrive
     */
    public static void run(Rulebook rules, IntFunction<Mishap> mishaps, Journal journal) {
        new Day(rules, journal).run(mishaps, origin(rules.plan()));
    }

    private void run(IntFunction<Mishap> mishaps, double origin) {
        // A second heap hands out the starts, so that the first holds only the trains under way.
        Agenda starts = new Agenda(runners.length);
        for (int i = 0; i < runners.length; i++) {
            starts.schedule(
                    i,
                    departure(i, origin)
                            + mishaps.apply(i).departure()
                            + trains.get(i).path().claims().askTime(0));
        }
        double now = 0;
        while (!starts.isEmpty() || !agenda.isEmpty() && agenda.firstTime() < lastMove + STANDSTILL) {
            if (!starts.isEmpty() && (agenda.isEmpty() || starts.firstTime() <= agenda.firstTime() + 1e-6)) {
                int next = starts.first();
                runners[next] = new Runner(this, next, trains.get(next), departure(next, origin), mishaps.apply(next));
                agenda.schedule(next, starts.firstTime());
                starts.schedule(next, Double.POSITIVE_INFINITY);
            } else {
                now = agenda.firstTime();
                act(agenda.first(), now, origin);
            }
        }
        double end = now + STANDSTILL;
        List<Runner> stuck = Arrays.stream(runners).filter(Objects::nonNull).toList();
        if (!stuck.isEmpty()) {
            throw new StudyException("The timetable cannot run: " + stuck.size()
                    + " trains wait for one another, among them "
                    + Words.and(stuck.stream()
                            .limit(MOST_NAMED)
                            .map(runner -> runner.whereabouts(end))
                            .toList()) + ".");
        }
    }

    /** To the microsecond, so that moving the whole timetable leaves every bit as it was. */
    private double departure(int train, double origin) {
        return Math.rint((trains.get(train).departure() - origin) * 1e6) / 1e6;
    }

    private void act(int train, double now, double origin) {
        try {
            agenda.schedule(train, runners[train].act(now));
        } catch (StudyException e) {
            throw new StudyException(
                    "The timetable cannot run: " + trains.get(train).name() + " is hindered at about "
                            + Numbers.clock(Math.max(0, origin + now)) + ", and cannot go on. " + e.getMessage());
        }
        runners[train] = runners[train].isGone() ? null : runners[train];
    }

    Journal journal() {
        return journal;
    }

    Dispatcher dispatcher() {
        return dispatcher;
    }

    /** Trains queue by the first track that they take, whatever switches lead on to it. */
    Sidings sidingsOf(Claimant train) {
        Claims claims = train.planned().path().claims();
        for (int step = 0; step < claims.size(); step++) {
            for (Lock lock : claims.step(step).locks()) {
                if (lock.sense() != 0) {
                    return origins.computeIfAbsent(2 * lock.id() + (lock.sense() > 0 ? 1 : 0), key -> new Sidings());
                }
            }
        }
        return new Sidings();
    }

    void wake(int train, double time) {
        agenda.wake(train, time);
    }

    void moved(double now) {
        lastMove = now;
    }

    void arrived(Claimant train, Trip trip, double now) {

        lastMove = now;
        journal.arrived(train.index(), train.path(), trip, train.departure());
    }
}
