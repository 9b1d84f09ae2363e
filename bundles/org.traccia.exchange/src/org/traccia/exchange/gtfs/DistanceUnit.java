package org.traccia.exchange.gtfs;

import java.util.List;
import org.traccia.core.units.Unit;

/** The usual units of {@code shape_dist_traveled}, shortest first. A feed does not say which it has. */
enum DistanceUnit {
    FEET(Unit.FOOT),
    METRES(Unit.METRE),
    KILOMETRES(Unit.KILOMETRE),
    MILES(Unit.MILE);

    /** Rounding and badly placed stops can make a way this share of the straight one, less some metres. */
    private static final double LEAST_OF_A_HOP = 0.8;

    private static final double SLACK = 500;
    private static final double LEAST_OF_A_TRIP = 0.9;
    private static final double MOST_WINDING = 5;

    private final Unit unit;

    DistanceUnit(Unit unit) {
        this.unit = unit;
    }

    double toMetres(double value) {
        return unit.toSi(value);
    }

    /** Whether in this unit the distances rise, and are no shorter than straight lines nor far longer. */
    boolean fits(List<Trip.Call> calls) {
        double travelled = 0;
        double straight = 0;
        for (int i = 1; i < calls.size(); i++) {
            Trip.Call before = calls.get(i - 1);
            Trip.Call call = calls.get(i);
            if (before.isMeasured()
                    && call.isMeasured()
                    && before.station().isLocated()
                    && call.station().isLocated()) {
                double length = toMetres(call.travelled() - before.travelled());
                double chord =
                        before.station().coordinate().distanceTo(call.station().coordinate());
                if (length <= 0 || length < LEAST_OF_A_HOP * chord - SLACK) {
                    return false;
                }
                travelled += length;
                straight += chord;
            }
        }
        return straight > 0 && travelled >= LEAST_OF_A_TRIP * straight && travelled <= MOST_WINDING * straight;
    }
}
