package org.traccia.dynamics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.traccia.core.line.Alignment;
import org.traccia.core.line.Route;
import org.traccia.core.train.Braking;
import org.traccia.core.train.Drive;
import org.traccia.core.train.ForceCurve;
import org.traccia.core.train.Resistance;
import org.traccia.core.train.Train;

/** A train under an authority. It runs at 20 m/s and brakes at 0.5 m/s², so it needs 400 m to stop. */
class TripTest {
    private static Course course(Braking braking) {
        Train train = new Train(
                "T", 400e3, 200, 20, 0, Resistance.NONE, Drive.ideal(ForceCurve.constant(200e3)), Map.of(), braking, 0);
        return new Course(train, Route.of(5000, Alignment.level(20)), Itinerary.FLYING);
    }

    @Test
    void theBrakePointBeforeAFlyingStartAllowsForTheBuildUp() {
        // 400 m of braking, and 80 m in the 4 s of building up.
        Course course = course(new Braking(Double.POSITIVE_INFINITY, 200e3, false, 4));
        for (double target : new double[] {0, 0.001, 50, 300, 1000}) {
            assertEquals(target - 480, course.approach(target).brakePoint(), 0.01, "to " + target);
        }
    }

    @Test
    void aMotionThatIsReusedIsThatWhichIsWorkedOut() {
        // It brakes from 1600 m, has 10 m/s at 1900 m after 100 s, and is back at speed at 2200 m after 120 s.
        Course course = course(Braking.atRate(0.5));
        Approach signal = course.approach(2000);
        for (double start : new double[] {0, 1000}) {
            Trip shared = new Trip(course, start);
            shared.signal(start, Double.NaN, signal);
            shared.signal(shared.timeAt(1900), 1900, Approach.CLEAR);
            Trip own = new Trip(course, start);
            own.authorise(start, signal, Double.POSITIVE_INFINITY);
            own.authorise(own.timeAt(1900), Approach.CLEAR, Double.POSITIVE_INFINITY);
            assertEquals(start + 120 + 140, shared.timeAt(5000), 1e-6);
            assertEquals(start + 120 + 140, own.timeAt(5000), 1e-6);
        }
    }

    @Test
    void aSignalThatClearsAtOnceSlowsNoOne() {
        Course course = course(Braking.atRate(0.5));
        Trip trip = new Trip(course, 0);
        trip.signal(80, 1600, course.approach(2000));
        trip.signal(80.01, Double.NaN, Approach.CLEAR);
        assertEquals(250, trip.timeAt(5000), 1e-9);
    }
}
