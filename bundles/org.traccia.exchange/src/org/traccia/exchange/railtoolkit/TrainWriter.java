package org.traccia.exchange.railtoolkit;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.TreeSet;
import org.traccia.core.text.Numbers;
import org.traccia.core.train.Braking;
import org.traccia.core.train.Drive;
import org.traccia.core.train.ForceCurve;
import org.traccia.core.train.Train;
import org.traccia.core.units.Unit;
import org.traccia.exchange.draft.Remarks;

/**
 * Writes a train as one traction unit and at most one car. No single railtoolkit vehicle has three free terms of
 * resistance, but the two together have, so their sum is the train's own formula.
 *
 * @param top the highest speed that the train may reach, in m/s
 */
record TrainWriter(Train train, Drive drive, double top, Remarks remarks) {
    /** Points of constant power lie this far apart in speed, which leaves an error of 0.0025 % between them. */
    private static final double SPEED_RATIO = 1.01;

    private static final int BRAKING_STEPS = 1000;
    /** In m. The schema has no vehicle without a length. */
    private static final double LEAST_LENGTH = 0.01;
    /** A share of the resistance at the top speed that is only the noise of rounding. */
    private static final double NOISE = 1e-8;

    /** Takes the mass of the locomotives, where the train is those and a load. */
    String write(OptionalDouble locomotives) {
        double perKmh = Unit.KILOMETRE_PER_HOUR.toSi(1);
        double constant = train.resistance().a();
        double linear = train.resistance().b() * perKmh;
        double square = train.resistance().c() * perKmh * perKmh;
        double wind = Coefficients.HEAD_WIND;
        double unitAir = Math.max(0, Math.min(square, Math.min(linear / (2 * wind), constant / (wind * wind))));
        double speed = Unit.KILOMETRE_PER_HOUR.fromSi(top);
        double noise = NOISE * Math.abs(train.resistance().at(top));
        double restConstant = beyond(constant - unitAir * wind * wind, noise);
        double restLinear = beyond(linear - unitAir * 2 * wind, noise / speed);
        double restSquare = beyond(square - unitAir, noise / (speed * speed));
        if (restConstant < 0 || restLinear < 0 || restSquare < 0 || restLinear > 0 && restSquare > 0) {
            remarks.leftOut(
                    "A part of the resistance of " + train.name() + ", which railtoolkit's formulas cannot give.");
        }
        boolean car = restLinear > 0 || restSquare > 0;
        double unitMass = car
                ? locomotives.stream()
                        .filter(mass -> mass < train.mass())
                        .findFirst()
                        .orElse(train.mass() / 2)
                : train.mass();
        double base = restConstant / Coefficients.weight(train.mass());
        double reference = Coefficients.REFERENCE_SPEED;
        String unitId = train.name() + " traction";
        String carId = train.name() + " load";

        Yaml yaml = new Yaml("rolling-stock").line("trains:").item(train.name());
        yaml.line("    formation: [" + Yaml.quoted(unitId) + (car ? ", " + Yaml.quoted(carId) : "") + "]");
        yaml.line("# Masses are loaded. The vehicles add up to the train, and need not be its real ones.")
                .line("vehicles:");
        vehicle(yaml, unitId, Vehicle.Type.TRACTION_UNIT, unitMass, base)
                .ifPositive("air_resistance", unitAir * reference * reference / Coefficients.weight(unitMass))
                .ifPositive("mass_traction", Unit.TONNE.fromSi(unitMass))
                .line("    a_braking: " + Numbers.plain(-deceleration()))
                .line("    tractive_effort: # km/h, N");
        speeds().forEach(at -> yaml.row(
                Numbers.plain(Unit.KILOMETRE_PER_HOUR.fromSi(at)),
                Numbers.plain(Math.max(0, drive.traction().at(at)))));
        if (car) {
            double mass = train.mass() - unitMass;
            boolean coach = restSquare <= 0;
            vehicle(yaml, carId, coach ? Vehicle.Type.PASSENGER : Vehicle.Type.FREIGHT, mass, base)
                    .ifPositive("rolling_resistance", coach ? restLinear * reference / Coefficients.weight(mass) : 0)
                    .ifPositive("air_resistance", restSquare * reference * reference / Coefficients.weight(mass));
        }
        return yaml.toString();
    }

    private static double beyond(double value, double noise) {
        return Math.abs(value) > noise ? value : 0;
    }

    private Yaml vehicle(Yaml yaml, String id, Vehicle.Type type, double mass, double base) {
        if (train.length() == 0) {
            remarks.assumed(train.name() + " has no length, so each of its vehicles has "
                    + Unit.METRE.show(LEAST_LENGTH) + ".");
        }
        return yaml.item(id)
                .line("    vehicle_type: " + type.word())
                .ifPositive("length", Math.max(LEAST_LENGTH, train.length() * mass / train.mass()))
                .ifPositive("mass", Unit.TONNE.fromSi(mass))
                .ifPositive("speed_limit", Unit.KILOMETRE_PER_HOUR.fromSi(train.maxSpeed()))
                .ifPositive("rotation_mass", 1 + train.rotatingMass())
                .ifPositive("base_resistance", base);
    }

    /** Every corner of the tractive effort, and enough points between them. The schema wants three at least. */
    private List<Double> speeds() {
        ForceCurve effort = drive.traction();
        TreeSet<Double> speeds = new TreeSet<>(List.of(0.0, top / 2, top));
        for (int i = 0; i < effort.size() && effort.arc(i).from() < top; i++) {
            double from = effort.arc(i).from();
            speeds.add(from);
            for (double at = Math.max(from, 0.1);
                    effort.arc(i).power() != 0 && at < Math.min(top, effort.end(i));
                    at *= SPEED_RATIO) {
                speeds.add(at);
            }
        }
        List<Double> apart = new ArrayList<>();
        for (double speed : speeds) {
            if (apart.isEmpty() || speed - apart.get(apart.size() - 1) > 1e-6) {
                apart.add(speed);
            }
        }
        return apart;
    }

    /** For a brake that is a force: the constant rate that stops the train as soon, from its top speed on the level. */
    private double deceleration() {
        Braking braking = train.braking();
        if (!braking.byForce()) {
            return braking.rate();
        }
        double distance = braking.buildUp() * top;
        double step = top / BRAKING_STEPS;
        for (int i = 0; i < BRAKING_STEPS; i++) {
            double speed = (i + 0.5) * step;
            double force = braking.force()
                    + (braking.withElectric() ? drive.electricBrake().at(speed) : 0)
                    + train.resistance().at(speed);
            distance += speed * step / Math.max(1e-3, Math.min(braking.rate(), force / train.inertia()));
        }
        double rate = top * top / (2 * distance);
        if (Math.abs(rate / braking.rate() - 1) > 1e-6) {
            remarks.assumed(train.name() + " brakes by a force, and railtoolkit only at a rate. It is given "
                    + Unit.METRE_PER_SECOND_SQUARED.show(rate).rounded()
                    + ", for the same stopping distance on the level.");
        }
        return rate;
    }
}
