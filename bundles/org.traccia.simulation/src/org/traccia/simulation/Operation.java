package org.traccia.simulation;

import java.util.List;
import org.traccia.core.StudyException;
import org.traccia.core.line.Place;
import org.traccia.core.line.Span;
import org.traccia.dynamics.Run;

/**
 * A day without primary delays, in full.
 *
 * @param journeys in the timetable's order
 * @param occupations by train, then by time
 */
public record Operation(List<Journey> journeys, List<Occupation> occupations, List<Visit> visits) {
    /** How a train ran. The run's time counts from {@code start}, and includes any wait at the origin. */
    public record Journey(PlannedTrain train, double start, Run run) {
        public double departure() {
            return start + run.departure(0);
        }

        public double arrival() {
            return start + run.time();
        }

        /** An early train has none. */
        public double delay() {
            return Delays.of(arrival() - train.departure() - train.service().due());
        }
    }

    /** The time for which a block was reserved. */
    public record Occupation(PlannedTrain train, String block, Span span, double from, double to) {}

    /** A train on a station's track, numbered from 1, from the arrival of its head until its tail has left. */
    public record Visit(PlannedTrain train, Place station, int track, double from, double to) {}

    /**
     * Runs the day.
     *
     * @throws StudyException if a train cannot arrive
     */
    public static Operation of(Timetable timetable) {
        UndisturbedDay day = new UndisturbedDay(Checkpoint.destinations(timetable), Integer.MAX_VALUE);
        return new Operation(
                day.journeys(),
                List.copyOf(day.occupations()),
                day.stays().stream()
                        .map(stay -> new Visit(stay.train(), stay.station(), stay.number(), stay.from(), stay.to()))
                        .toList());
    }
}
