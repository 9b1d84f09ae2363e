package org.traccia.exchange.railtoolkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.traccia.core.text.Words;
import org.traccia.core.units.Measure;
import org.traccia.core.units.Unit;
import org.traccia.exchange.document.Node;
import org.traccia.exchange.draft.Draft;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.draft.Statement;
import org.traccia.exchange.source.Texts;

/** A train of vehicles. Its resistance and its inertia are means of theirs, taken as TrainRuns.jl takes them. */
record Formation(List<Vehicle> vehicles) {
    private static final Set<String> KEYS = Set.of("id", "name", "UUID", "formation");
    /** In m/s², for a train whose traction unit gives none. */
    private static final double FREIGHT_BRAKING = 0.225;

    private static final double PASSENGER_BRAKING = 0.375;

    static void read(Node train, Map<String, Vehicle> known, Draft draft) {
        train.reportOthers(KEYS, draft.remarks());
        String id = train.get("id").text();
        List<Vehicle> vehicles = new ArrayList<>();
        for (Node entry : train.get("formation").items()) {
            if (!known.containsKey(entry.text())) {
                throw entry.refusal("No file of this import has the vehicle " + Texts.shown(entry.text()) + "."
                        + Words.didYouMean(entry.text(), known.keySet()));
            }
            vehicles.add(known.get(entry.text()));
        }
        if (vehicles.isEmpty()) {
            throw train.get("formation").refusal("The formation has no vehicle.");
        }
        Formation formation = new Formation(vehicles);
        Statement declaration = Statement.declaring("train class", id, "")
                .comment(train.label("name"))
                .from(train.place())
                .add(formation.consist())
                .add("rotating mass", Unit.PERCENT.show(formation.rotation() - 1))
                .add(formation.resistance().statement())
                .add(formation.braking(id, draft.remarks()));
        if (formation.units().isEmpty()) {
            draft.remarks().warning("Train " + id + " has no traction unit, so it cannot run.");
            draft.addStock(declaration);
        } else {
            draft.addTrain(id, declaration);
        }
        if (formation.units().size() > 1) {
            draft.remarks().assumed("All the powered vehicles of train " + id + " pull. TrainRuns.jl uses only one.");
        }
    }

    private List<Vehicle> units() {
        return vehicles.stream().filter(vehicle -> vehicle.type().isPowered()).toList();
    }

    private boolean carriesPassengers() {
        return vehicles.stream().anyMatch(vehicle -> vehicle.type().carriesPassengers());
    }

    private Statement consist() {
        List<String> entries = new ArrayList<>();
        int count = 0;
        for (int i = 0; i < vehicles.size(); i++) {
            count++;
            if (i + 1 == vehicles.size() || vehicles.get(i + 1) != vehicles.get(i)) {
                entries.add((count > 1 ? count + " x " : "")
                        + Statement.name(vehicles.get(i).id()));
                count = 0;
            }
        }
        return Statement.listing("consist", entries);
    }

    /** Weighted by the empty masses. */
    private double rotation() {
        return sum(vehicles, vehicle -> vehicle.rotation() * vehicle.mass()) / sum(vehicles, Vehicle::mass);
    }

    /** The cars count as one, with the plain mean of their coefficients. */
    private Coefficients.Force resistance() {
        Coefficients.Force force = units().stream()
                .map(Vehicle::resistance)
                .reduce(Coefficients.Force.constant(0), Coefficients.Force::plus);
        List<Vehicle> cars =
                vehicles.stream().filter(vehicle -> !vehicle.type().isPowered()).toList();
        if (cars.isEmpty()) {
            return force;
        }
        Coefficients mean = new Coefficients(
                sum(cars, car -> car.coefficients().base()) / cars.size(),
                sum(cars, car -> car.coefficients().rolling()) / cars.size(),
                sum(cars, car -> car.coefficients().air()) / cars.size());
        double mass = sum(cars, Vehicle::loaded);
        return force.plus(carriesPassengers() ? mean.ofCoaches(mass) : mean.ofWagons(mass));
    }

    private Statement braking(String id, Remarks remarks) {
        OptionalDouble given = units().stream()
                .flatMapToDouble(unit -> unit.deceleration().stream())
                .min();
        Measure rate = Unit.METRE_PER_SECOND_SQUARED.show(
                given.orElse(carriesPassengers() ? PASSENGER_BRAKING : FREIGHT_BRAKING));
        if (given.isEmpty()) {
            remarks.assumed("No powered vehicle of train " + id + " has an 'a_braking', so it brakes at " + rate + ".");
        }
        return Statement.of("deceleration " + rate).comment(given.isEmpty() ? "assumed" : "");
    }

    private static double sum(List<Vehicle> some, ToDoubleFunction<Vehicle> value) {
        return some.stream().mapToDouble(value).sum();
    }
}
