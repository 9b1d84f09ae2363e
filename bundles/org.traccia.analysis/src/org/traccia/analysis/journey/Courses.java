package org.traccia.analysis.journey;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.traccia.analysis.along.TrainCourse;
import org.traccia.analysis.reading.Reading;
import org.traccia.analysis.reading.Way;
import org.traccia.core.line.Place;
import org.traccia.core.line.Span;
import org.traccia.core.result.Plot;
import org.traccia.core.result.StudyResult;
import org.traccia.dynamics.EnergyBalance;
import org.traccia.dynamics.Run;
import org.traccia.model.rail.EnergyStudy;
import org.traccia.model.rail.Journey;

/** Lays a study's run on its line. */
public final class Courses {
    /** In m/s. */
    private static final double SPEED_RESOLUTION = 0.5;

    private Courses() {}

    public static Supplier<TrainCourse> read(Journey study, Reading reading) {
        Way way = new Way(study, reading);
        Way.Leg leg = way.onlyLeg();
        Driving driving = new Driving(study, way.route(study.getTrain()), reading.trace());
        boolean metered = study instanceof EnergyStudy;
        double origin = way.origin();
        return () -> course(driving.run(StudyResult.builder("", "")), leg, origin, metered);
    }

    private static TrainCourse course(Run run, Way.Leg leg, double origin, boolean metered) {
        DoubleUnaryOperator onLine = distance -> origin + leg.direction().sign() * distance;
        List<TrainCourse.Leg> legs = new ArrayList<>();
        List<Place> ends = run.route().sectionEnds();
        for (int i = 1; i < ends.size(); i++) {
            Place from = ends.get(i - 1);
            Place to = ends.get(i);
            EnergyBalance balance = run.energy(new Span(from.distance(), to.distance()));
            legs.add(new TrainCourse.Leg(
                    from.name(),
                    to.name(),
                    Span.between(onLine.applyAsDouble(from.distance()), onLine.applyAsDouble(to.distance())),
                    metered ? balance.pantograph().net() : balance.wheel().traction()));
        }
        return new TrainCourse(
                run.train().name(),
                leg.to().name(),
                run.time(),
                metered,
                run.samples(SPEED_RESOLUTION).stream()
                        .map(at -> new Plot.Point(onLine.applyAsDouble(at.distance()), at.speed()))
                        .toList(),
                run.readings().stream()
                        .map(at -> new Plot.Point(
                                onLine.applyAsDouble(at.distance()), metered ? at.pantograph() : at.wheel()))
                        .toList(),
                legs);
    }
}
