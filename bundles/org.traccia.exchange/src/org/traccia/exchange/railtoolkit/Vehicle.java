package org.traccia.exchange.railtoolkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.traccia.core.text.Words;
import org.traccia.core.units.Physics;
import org.traccia.core.units.Unit;
import org.traccia.exchange.document.Node;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.draft.Statement;
import org.traccia.exchange.source.Texts;

/**
 * A vehicle, in SI.
 *
 * @param mass empty
 * @param driven the part of that on powered axles
 * @param rotation the factor on the mass for its inertia
 * @param effort none for a vehicle that is hauled
 */
record Vehicle(
        String id,
        Type type,
        double length,
        double mass,
        double load,
        double driven,
        double rotation,
        OptionalDouble maxSpeed,
        OptionalDouble deceleration,
        Coefficients coefficients,
        List<Effort> effort) {

    private static final Set<String> KEYS = Set.of(
            "id",
            "name",
            "UUID",
            "picture",
            "vehicle_type",
            "power_type",
            "length",
            "mass",
            "load_limit",
            "mass_traction",
            "speed_limit",
            "a_braking",
            "rotation_mass",
            "base_resistance",
            "rolling_resistance",
            "air_resistance",
            "tractive_effort");

    /** What TrainRuns.jl takes for a vehicle that does not say. */
    private static final double UNIT_ROTATION = 1.09;

    private static final double CAR_ROTATION = 1.06;
    private static final double ADHESION = 0.2;

    /** The values of {@code vehicle_type}. */
    enum Type {
        TRACTION_UNIT,
        MULTIPLE_UNIT,
        PASSENGER,
        FREIGHT;

        boolean isPowered() {
            return this == TRACTION_UNIT || this == MULTIPLE_UNIT;
        }

        boolean carriesPassengers() {
            return this == MULTIPLE_UNIT || this == PASSENGER;
        }

        String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /** A point of the tractive effort. */
    record Effort(double speed, double force) {}

    static Vehicle read(Node node, Remarks remarks) {
        node.reportOthers(KEYS, remarks);
        String id = node.get("id").text();
        Type type = type(node.get("vehicle_type"));
        double mass = Unit.TONNE.toSi(node.get("mass").positive());
        double driven = node.find("mass_traction")
                .map(given -> Unit.TONNE.toSi(given.positive()))
                .orElse(mass);
        if (driven > mass) {
            throw node.get("mass_traction").refusal("The mass on the powered axles cannot exceed the 'mass'.");
        }
        double load = Unit.TONNE.toSi(notNegative(node, "load_limit"));
        if (load > 0) {
            remarks.assumed(
                    "railtoolkit vehicles are fully loaded, as in TrainRuns.jl: a 'mass' includes the load limit.");
        }
        if (node.find("power_type")
                .filter(power -> !Texts.key(power.text()).equals("electric"))
                .isPresent()) {
            remarks.leftOut("Vehicle " + id + " is not electric, but an 'energy' study would take it to be.");
        }
        double rotation = node.find("rotation_mass").map(Node::positive).orElseGet(() -> {
            double usual = type.isPowered() ? UNIT_ROTATION : CAR_ROTATION;
            remarks.assumed("Vehicle " + id + " has no 'rotation_mass', so it is " + usual + ".");
            return usual;
        });
        for (String key : List.of("base_resistance", "air_resistance")) {
            if (node.find(key).isEmpty()) {
                remarks.assumed("Vehicle " + id + " has no '" + key + "', so it is 0.");
            }
        }
        OptionalDouble maxSpeed = node.find("speed_limit").stream()
                .mapToDouble(limit -> Unit.KILOMETRE_PER_HOUR.toSi(limit.positive()))
                .findFirst();
        return new Vehicle(
                id,
                type,
                node.get("length").positive(),
                mass,
                load,
                driven,
                rotation,
                maxSpeed,
                node.find("a_braking").stream()
                        .mapToDouble(rate -> Math.abs(rate.number()))
                        .findFirst(),
                new Coefficients(
                        notNegative(node, "base_resistance"),
                        notNegative(node, "rolling_resistance"),
                        notNegative(node, "air_resistance")),
                effort(node, type, driven, maxSpeed, remarks));
    }

    double loaded() {
        return mass + load;
    }

    /** A powered vehicle's resistance goes by its empty mass, and a hauled one's by its loaded mass. */
    Coefficients.Force resistance() {
        if (type.isPowered()) {
            return coefficients.ofUnit(driven, mass - driven);
        }
        return type == Type.PASSENGER ? coefficients.ofCoaches(loaded()) : coefficients.ofWagons(loaded());
    }

    Statement declaration() {
        Statement vehicle = Statement.declaring("vehicle", id, "")
                .add(Statement.of("mass " + Unit.TONNE.show(loaded()))
                        .comment(load > 0 ? "with a load of " + Unit.TONNE.show(load) : ""))
                .add("length", Unit.METRE.show(length));
        maxSpeed.ifPresent(speed -> vehicle.add("max speed", Unit.KILOMETRE_PER_HOUR.show(speed)));
        vehicle.add("rotating mass", Unit.PERCENT.show(rotation - 1))
                .add(resistance().statement());
        if (effort.size() == 1) {
            vehicle.add("traction", Unit.KILONEWTON.show(effort.get(0).force()));
        } else if (!effort.isEmpty()) {
            vehicle.add(Statement.listing(
                    "traction table",
                    effort.stream()
                            .map(point -> Unit.KILONEWTON.show(point.force()) + " at "
                                    + Unit.KILOMETRE_PER_HOUR.show(point.speed()))
                            .toList()));
        }
        return vehicle;
    }

    private static Type type(Node node) {
        return Stream.of(Type.values())
                .filter(type -> type.word().equals(Texts.key(node.text())))
                .findFirst()
                .orElseThrow(() -> node.refusal(Texts.shown(node.text()) + " is no type of vehicle. Use "
                        + Words.or(Stream.of(Type.values()).map(Type::word).toList()) + "."));
    }

    private static double notNegative(Node vehicle, String key) {
        double value = vehicle.find(key).map(Node::number).orElse(0.0);
        if (value < 0) {
            throw vehicle.get(key).refusal("'" + key + "' cannot be negative.");
        }
        return value;
    }

    private static List<Effort> effort(Node node, Type type, double driven, OptionalDouble maxSpeed, Remarks remarks) {
        String name = "Vehicle " + node.get("id").text();
        List<Effort> points = new ArrayList<>();
        for (Node row : node.list("tractive_effort")) {
            List<Node> pair = row.items(2, "a speed and a force");
            Effort point = new Effort(
                    Unit.KILOMETRE_PER_HOUR.toSi(pair.get(0).number()),
                    pair.get(1).number());
            if (!points.isEmpty()
                    && point.speed() <= points.get(points.size() - 1).speed()) {
                throw row.refusal("The speeds of 'tractive_effort' must rise from one pair to the next.");
            }
            points.add(point);
        }
        if (!type.isPowered()) {
            if (!points.isEmpty()) {
                remarks.leftOut(name + " is of the type " + type.word() + ", so its 'tractive_effort' is not used.");
            }
            return List.of();
        }
        if (points.isEmpty()) {
            remarks.assumed(name + " has no 'tractive_effort', so it pulls with " + ADHESION
                    + " of the weight on its powered axles at every speed.");
            return List.of(new Effort(0, ADHESION * driven * Physics.GRAVITY));
        }
        // TrainRuns.jl holds the last force, where the language would hold the last power.
        Effort last = points.get(points.size() - 1);
        double top = maxSpeed.orElse(Unit.KILOMETRE_PER_HOUR.toSi(1000));
        if (last.speed() < top) {
            remarks.assumed(name + " has no 'tractive_effort' above " + Unit.KILOMETRE_PER_HOUR.show(last.speed())
                    + ", so its last force holds from there on.");
            points.add(new Effort(top, last.force()));
        }
        return points;
    }
}
