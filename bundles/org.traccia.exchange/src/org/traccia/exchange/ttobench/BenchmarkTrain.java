package org.traccia.exchange.ttobench;

import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.traccia.core.text.Numbers;
import org.traccia.core.units.Dimension;
import org.traccia.core.units.Unit;
import org.traccia.exchange.document.Node;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.draft.Statement;
import org.traccia.exchange.source.Texts;

/** A train: a point mass with limits on its force and its power. */
record BenchmarkTrain(Node root, Remarks remarks) {
    private static final Set<String> KEYS = Set.of(
            "metadata",
            "num seats",
            "num coaches",
            "mass",
            "rho",
            "max speed",
            "max traction force",
            "max traction power",
            "max reg braking force",
            "max reg braking power",
            "max pn braking force",
            "max acceleration",
            "max deceleration",
            "rolling resistance r0",
            "rolling resistance r1",
            "rolling resistance r2",
            "efficiency traction",
            "efficiency reg brake");
    private static final Pattern PER_SPEED = Pattern.compile("(\\w+)/\\(([\\w/]+)\\)(\\^2)?");

    Statement read() {
        root.reportOthers(KEYS, remarks);
        double mass = BenchmarkImport.si(root.get("mass"), Dimension.MASS);
        double rho = BenchmarkImport.si(root.get("rho"), Dimension.RATIO);
        double force = BenchmarkImport.si(root.get("max traction force"), Dimension.FORCE);
        double constant = BenchmarkImport.si(root.get("rolling resistance r0"), Dimension.FORCE);
        Statement train = Statement.declaring("train class", BenchmarkImport.id(root), "")
                .comment(BenchmarkImport.credit(root))
                .from(root.place())
                .add("mass", Unit.TONNE.show(mass))
                .add("rotating mass", Unit.PERCENT.show(rho))
                .add(
                        "max speed",
                        Unit.KILOMETRE_PER_HOUR.show(BenchmarkImport.si(root.get("max speed"), Dimension.SPEED)))
                .add(Statement.resistance(constant, term(1), term(2)))
                .add("traction " + Unit.KILONEWTON.show(force) + power("max traction power"));
        addBrakes(train);
        addEfficiency(train);
        root.find("num seats")
                .ifPresent(seats ->
                        train.add("seats " + Numbers.plain(seats.get("value").number())));
        magnitude("max acceleration", Dimension.ACCELERATION).ifPresent(limit -> {
            double allowed = mass * (1 + rho) * limit + constant;
            if (allowed < force) {
                remarks.leftOut(name() + " may accelerate at only " + Unit.METRE_PER_SECOND_SQUARED.show(limit)
                        + ", which the language cannot say, so it starts faster. A 'traction' of "
                        + Unit.KILONEWTON.show(allowed).rounded() + " would keep to that on the level.");
            }
        });
        if (root.find("num coaches").isPresent()) {
            remarks.leftOut(name() + " gives its 'num coaches' but no length, so it runs as a point.");
        }
        return train;
    }

    private String name() {
        return "Train " + BenchmarkImport.id(root);
    }

    /** Brake forces are written with either sign. */
    private OptionalDouble magnitude(String key, Dimension dimension) {
        return root.find(key).stream()
                .mapToDouble(quantity -> Math.abs(BenchmarkImport.si(quantity, dimension)))
                .findFirst();
    }

    private String power(String key) {
        OptionalDouble power = magnitude(key, Dimension.POWER);
        return power.isEmpty() ? "" : " power " + Unit.KILOWATT.show(power.getAsDouble());
    }

    /** In N for a speed in km/h. */
    private double term(int degree) {
        Node term = root.get("rolling resistance r" + degree);
        Node spelling = term.get("unit");
        Matcher parts = PER_SPEED.matcher(spelling.text());
        if (!parts.matches() || (parts.group(3) == null) != (degree == 1)) {
            throw spelling.refusal(Texts.shown(spelling.text()) + " is not a unit for this term. Use kN/(km/h)"
                    + (degree == 1 ? "" : "^2") + ", or the like.");
        }
        Unit force = BenchmarkImport.unit(new Node.Scalar(spelling.place(), parts.group(1)), Dimension.FORCE);
        Unit speed = BenchmarkImport.unit(new Node.Scalar(spelling.place(), parts.group(2)), Dimension.SPEED);
        return force.toSi(term.get("value").number()) * Math.pow(speed.fromSi(Unit.KILOMETRE_PER_HOUR.toSi(1)), degree);
    }

    /** A friction brake that is not given has no limit, so the deceleration alone holds. */
    private void addBrakes(Statement train) {
        double electric = magnitude("max reg braking force", Dimension.FORCE).orElse(0);
        OptionalDouble friction = magnitude("max pn braking force", Dimension.FORCE);
        OptionalDouble rate = magnitude("max deceleration", Dimension.ACCELERATION);
        if (electric > 0) {
            train.add("electric brake " + Unit.KILONEWTON.show(electric) + power("max reg braking power")
                    + " regenerative");
        } else if (root.find("max reg braking force").isEmpty()) {
            remarks.assumed(name() + " has no 'max reg braking force', so it has no electric brake.");
        }
        if (friction.orElse(0) > 0) {
            train.add("brake " + Unit.KILONEWTON.show(friction.getAsDouble()) + (electric > 0 ? " plus electric" : ""));
        } else if (friction.isPresent() && electric > 0) {
            train.add("brake electric");
        } else if (rate.isEmpty()) {
            throw root.refusal("The train needs a 'max deceleration' or a 'max pn braking force'.");
        }
        rate.ifPresent(limit -> train.add("deceleration", Unit.METRE_PER_SECOND_SQUARED.show(limit)));
    }

    private void addEfficiency(Statement train) {
        OptionalDouble traction = efficiency("efficiency traction");
        OptionalDouble braking = efficiency("efficiency reg brake");
        traction.ifPresent(share -> train.add("efficiency", Unit.PERCENT.show(share)));
        if (braking.isPresent() && !braking.equals(traction)) {
            remarks.leftOut(name() + " regenerates with an efficiency of " + Unit.PERCENT.show(braking.getAsDouble())
                    + ". A train class has one efficiency, which is that of traction.");
        }
    }

    private OptionalDouble efficiency(String key) {
        if (root.find(key).isEmpty()) {
            return OptionalDouble.empty();
        }
        if (root.get(key).find("values").isPresent()) {
            remarks.leftOut(name() + " gives its '" + key + "' as a map of losses. The default efficiency is used.");
            return OptionalDouble.empty();
        }
        double value = root.get(key).get("value").positive();
        if (value > 1) {
            return OptionalDouble.of(BenchmarkImport.si(root.get(key), Dimension.RATIO));
        }
        // Some of the benchmark's own trains give a fraction under the unit %.
        if (!root.get(key).label("unit").equals("-")) {
            remarks.assumed(name() + " gives an efficiency of " + Numbers.plain(value) + " %, which is taken to mean "
                    + Unit.PERCENT.show(value) + ".");
        }
        return OptionalDouble.of(value);
    }
}
