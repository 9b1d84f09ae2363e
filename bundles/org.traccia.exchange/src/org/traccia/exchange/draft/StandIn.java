package org.traccia.exchange.draft;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.traccia.core.units.Unit;
import org.traccia.exchange.source.Texts;

/** Train classes for timetables, which give times but no rolling stock. */
final class StandIn {
    /** In m/s²: the least that the class below reaches on the level, at any speed that it may be given. */
    private static final double ACCELERATION = 0.95;

    private static final double DECELERATION = 1;
    /** In km/h. */
    private static final int SLOWEST = 40;

    private static final int FASTEST = 360;
    private static final int STEP = 10;

    private StandIn() {}

    /** One for each class that the timetables name and the sources do not describe. */
    static List<Statement> classesFor(List<TimetableDraft> timetables, List<String> known, Remarks remarks) {
        Map<String, Double> speeds = new LinkedHashMap<>();
        for (TimetableDraft timetable : timetables) {
            OptionalDouble limit = timetable.line().topSpeed();
            for (TripDraft trip : timetable.trips()) {
                speeds.merge(Texts.tidy(trip.trainClass()), limit.orElseGet(() -> speedFor(trip)), Math::max);
            }
        }
        known.forEach(speeds::remove);
        if (!speeds.isEmpty()) {
            remarks.assumed("A timetable describes no rolling stock, so a brisk multiple unit stands in for "
                    + Texts.some(speeds.keySet()) + ". It runs as fast as it can, and waits at each stop for its"
                    + " departure time. Put in the real trains before you use running times or energy.");
        }
        return speeds.entrySet().stream()
                .map(entry -> Statement.declaring("train class", entry.getKey(), "")
                        .comment("assumed")
                        .add("mass 300 t")
                        .add("length 150 m")
                        .add("max speed", Unit.KILOMETRE_PER_HOUR.show(entry.getValue()))
                        .add("resistance (10 + 0.001 V^2) N/t")
                        .add("traction 350 kN")
                        .add("deceleration", Unit.METRE_PER_SECOND_SQUARED.show(DECELERATION)))
                .toList();
    }

    /**
     * The least speed that keeps a train's times. Those are rounded to the minute, so a short section may be too fast
     * for any train. Then half a minute more is let pass, so that this section does not set the speed.
     */
    private static double speedFor(TripDraft trip) {
        double least = lateness(trip, Unit.KILOMETRE_PER_HOUR.toSi(FASTEST));
        double allowed = least == 0 ? 0 : least + 30;
        int speed = SLOWEST;
        while (speed < FASTEST && lateness(trip, Unit.KILOMETRE_PER_HOUR.toSi(speed)) > allowed) {
            speed += STEP;
        }
        return Unit.KILOMETRE_PER_HOUR.toSi(speed);
    }

    /** The most by which a train with a top speed falls behind its times, in s. */
    private static double lateness(TripDraft trip, double top) {
        double worst = 0;
        double late = 0;
        for (int i = 1; i < trip.calls().size(); i++) {
            TripDraft.Call from = trip.calls().get(i - 1);
            TripDraft.Call to = trip.calls().get(i);
            double distance = Math.abs(to.place().chainage() - from.place().chainage());
            // The time lost to starting and stopping, for each m/s of the speed that is reached.
            double loss = (from.stops() ? 0.5 / ACCELERATION : 0) + (to.stops() ? 0.5 / DECELERATION : 0);
            double speed = Math.min(top, Math.sqrt(distance / loss));
            late = Math.max(0, late + distance / speed + loss * speed - (to.arrival() - from.departure()));
            worst = Math.max(worst, late);
        }
        return worst;
    }
}
