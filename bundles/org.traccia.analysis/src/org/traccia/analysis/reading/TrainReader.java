package org.traccia.analysis.reading;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.traccia.analysis.reading.Formation.Group;
import org.traccia.core.line.Route;
import org.traccia.core.line.Supply;
import org.traccia.core.result.Note;
import org.traccia.core.train.Braking;
import org.traccia.core.train.Drive;
import org.traccia.core.train.ForceCurve;
import org.traccia.core.train.Resistance;
import org.traccia.core.train.Train;
import org.traccia.core.units.Unit;
import org.traccia.model.query.Polynomials;
import org.traccia.model.rail.Brake;
import org.traccia.model.rail.Polynomial;
import org.traccia.model.rail.RailPackage.Literals;
import org.traccia.model.rail.RollingStock;
import org.traccia.model.rail.TrainClass;
import org.traccia.model.rail.Vehicle;

/** Reads as much of a train class as a study needs. What the class gives stands for the whole train. */
public final class TrainReader {
    /** In %, for stock that gives none. It is the usual figure for hauled stock. */
    private static final double USUAL_ROTATING_MASS = 6;

    private final TrainClass train;
    private final Trace trace;
    private final Formation formation;
    private final List<Optional<Supply.System>> systems;

    /** So many powered vehicles, and their mass together. */
    public record Locomotives(int count, double mass) {}

    /** Takes the route, because motors differ by the supply that they run under. */
    public TrainReader(TrainClass train, Route route, Trace trace) {
        this(
                train,
                route.alignment().supply().within(route.span()).stream()
                        .map(piece -> piece.value().map(Supply::system))
                        .distinct()
                        .toList(),
                trace);
    }

    /** For what a class is on any line. */
    public TrainReader(TrainClass train, Trace trace) {
        this(train, List.of(), trace);
    }

    private TrainReader(TrainClass train, List<Optional<Supply.System>> systems, Trace trace) {
        this.train = train;
        this.trace = trace;
        this.systems = systems;
        formation = new Formation(train, trace);
    }

    /** For its motion alone. */
    public Train moving() {
        boolean brakesElectrically =
                formation.own(TrainClass::getBrake).filter(Brake::isElectric).isPresent();
        return moving(
                drives(motors ->
                        brakesElectrically ? motors.drive(traction(motors), false) : Drive.ideal(traction(motors))),
                0);
    }

    /** For its motion and its energy. */
    public Train metered() {
        return moving(drives(motors -> motors.drive(traction(motors), true)), auxiliaries());
    }

    /** For its energy at a steady speed, which asks for neither inertia nor brakes, and not even for traction. */
    public Train steady() {
        Drives drives =
                drives(motors -> motors.drive(motors.traction().orElse(ForceCurve.constant(Double.MAX_VALUE)), true));
        return assemble(0, 0, drives, braking(Double.POSITIVE_INFINITY), auxiliaries());
    }

    /** For its forces. It may lack brakes, and without a length it is a point. */
    public Train hauling() {
        Drives drives = drives(motors -> motors.drive(traction(motors), false));
        return assemble(
                length().orElse(0),
                rotatingMass(),
                drives,
                braking(deceleration().orElse(Double.POSITIVE_INFINITY)),
                0);
    }

    /** Absent unless the train is powered vehicles and a load behind them. */
    public Optional<Locomotives> locomotives() {
        List<Group> powered = formation.powered();
        return powered.isEmpty()
                ? Optional.empty()
                : Optional.of(new Locomotives(
                        powered.stream().mapToInt(Group::count).sum(), Formation.sum(powered, formation::massOf)));
    }

    public OptionalDouble coupler() {
        return formation.given(TrainClass::getCoupler);
    }

    public OptionalDouble seats() {
        double seats = formation
                .given(TrainClass::getSeats)
                .orElseGet(() ->
                        Formation.sum(formation.having(Vehicle::getSeats), vehicle -> trace.given(vehicle.getSeats())));
        return seats > 0 ? OptionalDouble.of(seats) : OptionalDouble.empty();
    }

    public OptionalDouble commercialSpeed() {
        return formation.given(TrainClass::getCommercialSpeed);
    }

    public OptionalDouble deceleration() {
        return formation.given(TrainClass::getDeceleration);
    }

    /** Absent unless it is given, or every part of the train has one. */
    public OptionalDouble length() {
        OptionalDouble own = formation.given(TrainClass::getLength);
        if (own.isPresent() || !formation.allHave(Vehicle::getLength) || hasTrailingLoad()) {
            return own;
        }
        double sum = Formation.sum(formation.groups(), vehicle -> trace.given(vehicle.getLength()));
        return OptionalDouble.of(trace.derived(train, "length", Unit.METRE.show(sum), "from the consist"));
    }

    private record Drives(Drive unsupplied, Map<Supply.System, Drive> bySystem) {}

    private Drives drives(Function<Motors, Drive> read) {
        Map<Supply.System, Drive> bySystem = new HashMap<>();
        Drive unsupplied = Drive.ideal(ForceCurve.NONE);
        for (Optional<Supply.System> system : systems) {
            Drive drive = read.apply(new Motors(train, formation, trace, system));
            system.ifPresent(found -> bySystem.put(found, drive));
            unsupplied = system.isEmpty() ? drive : unsupplied;
        }
        return new Drives(unsupplied, bySystem);
    }

    private Train moving(Drives drives, double auxiliaries) {
        double length = length().orElseGet(() -> {
            trace.fallback(train, "length", "0 m");
            trace.add(Note.warning("Train class " + train.getName() + " has no 'length', so it runs as a point and"
                    + " clears each speed limit too early."));
            return 0;
        });
        Train assembled = assemble(
                length, rotatingMass(), drives, braking(deceleration().orElse(Double.POSITIVE_INFINITY)), auxiliaries);
        if (!assembled.braking().byForce()
                && Double.isInfinite(assembled.braking().rate())) {
            throw formation.lacks("a 'deceleration' or a 'brake'");
        }
        return assembled;
    }

    private Train assemble(double length, double rotatingMass, Drives drives, Braking braking, double auxiliaries) {
        double mass = mass();
        return new Train(
                train.getName(),
                mass,
                length,
                maxSpeed(),
                rotatingMass,
                resistance(mass),
                drives.unsupplied(),
                drives.bySystem(),
                braking,
                auxiliaries);
    }

    private Braking braking(double rate) {
        return formation
                .own(TrainClass::getBrake)
                .map(brake -> {
                    if (brake.isElectric()) {
                        trace.given(brake, "brake", "with the electric brake");
                    }
                    return new Braking(
                            rate,
                            trace.optional(brake.getForce()).orElse(0),
                            brake.isElectric(),
                            trace.optional(brake.getBuildup()).orElse(0));
                })
                .orElse(Braking.atRate(rate));
    }

    private ForceCurve traction(Motors motors) {
        return motors.traction().orElseThrow(() -> formation.lacks("'traction', or a vehicle that has it"));
    }

    /** @throws StudyException if the class does not give it, or a vehicle */
    public double mass() {
        return formation.given(TrainClass::getMass).orElseGet(() -> {
            if (formation.groups().isEmpty()) {
                throw formation.lacks("a 'mass' or a 'consist'");
            }
            double sum = Formation.sum(formation.groups(), formation::massOf)
                    + formation.given(TrainClass::getTrailingLoad).orElse(0);
            return trace.derived(train, "mass", Unit.TONNE.show(sum), "from the consist and the trailing load");
        });
    }

    /** Whether some of the train is not described as vehicles. */
    private boolean hasTrailingLoad() {
        return formation
                .own(TrainClass::getTrailingLoad)
                .filter(load -> load.getValue() > 0)
                .isPresent();
    }

    /** Infinite where nothing limits it. */
    public double maxSpeed() {
        double speed = formation.given(TrainClass::getMaxSpeed).orElse(Double.POSITIVE_INFINITY);
        for (Group group : formation.having(Vehicle::getMaxSpeed)) {
            speed = Math.min(speed, trace.given(group.vehicle().getMaxSpeed()));
        }
        return speed;
    }

    private double rotatingMass() {
        OptionalDouble own = formation.given(TrainClass::getRotatingMass);
        List<Group> stating = formation.having(Vehicle::getRotatingMass);
        if (own.isPresent() || stating.isEmpty()) {
            return own.orElseGet(
                    () -> trace.fallback(train, Literals.ROLLING_STOCK__ROTATING_MASS, USUAL_ROTATING_MASS));
        }
        double stated = Formation.sum(stating, formation::massOf);
        double rotating =
                Formation.sum(stating, vehicle -> formation.massOf(vehicle) * trace.given(vehicle.getRotatingMass()));
        double rest = Math.max(0, mass() - stated);
        return trace.derived(
                train,
                "rotating mass",
                Unit.PERCENT.show((rotating + rest * Unit.PERCENT.toSi(USUAL_ROTATING_MASS)) / (stated + rest)),
                "from the consist" + (rest > 0 ? ", with 6 % for the rest of the mass" : ""));
    }

    private Resistance resistance(double mass) {
        Optional<org.traccia.model.rail.Resistance> own = formation.own(RollingStock::getResistance);
        if (own.isPresent()) {
            return resistance(own.get(), mass);
        }
        if (!formation.allHave(Vehicle::getResistance) || hasTrailingLoad()) {
            throw formation.lacks("a 'resistance', unless all of it is vehicles that have their own");
        }
        Resistance sum = Resistance.NONE;
        for (Group group : formation.groups()) {
            sum = sum.plus(resistance(group.vehicle().getResistance(), formation.massOf(group.vehicle()))
                    .times(group.count()));
        }
        return sum;
    }

    private Resistance resistance(org.traccia.model.rail.Resistance resistance, double mass) {
        boolean named = resistance.getPolynomial() == null;
        Polynomial formula = named ? resistance.getFormula().getPolynomial() : resistance.getPolynomial();
        trace.given(
                resistance,
                "resistance",
                (named ? resistance.getFormula().getName() + ": " : "") + Polynomials.text(formula));
        return Polynomials.resistance(formula, mass);
    }

    private double auxiliaries() {
        return formation.given(TrainClass::getAuxiliaries).orElseGet(() -> {
            List<Group> stating = formation.having(Vehicle::getAuxiliaries);
            return stating.isEmpty()
                    ? trace.fallback(train, Literals.ROLLING_STOCK__AUXILIARIES, 0)
                    : Formation.sum(stating, vehicle -> trace.given(vehicle.getAuxiliaries()));
        });
    }
}
