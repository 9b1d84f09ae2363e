package org.traccia.exchange.ttobench;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.traccia.core.line.Place;
import org.traccia.core.units.Dimension;
import org.traccia.core.units.Unit;
import org.traccia.exchange.document.Node;
import org.traccia.exchange.draft.LineDraft;
import org.traccia.exchange.draft.PlaceDraft;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.draft.Stretch;
import org.traccia.exchange.source.Texts;

/** A track: stops, and lists of the positions at which a limit, a gradient or a curve begins. */
record BenchmarkTrack(Node root, Remarks remarks) {
    private static final Set<String> KEYS =
            Set.of("metadata", "altitude", "stops", "speed limits", "gradients", "curvatures");

    /** A row of a list, and the stretch over which it holds. */
    private record Section(double from, double to, List<Node> values, String place) {}

    LineDraft read() {
        root.reportOthers(KEYS, remarks);
        LineDraft line = new LineDraft(BenchmarkImport.id(root), root.place());
        line.describe(BenchmarkImport.credit(root));
        line.runWith("point mass");
        double end = addStops(line);
        addSteps(line, root.get("speed limits"), "velocity", Dimension.SPEED, Stretch.Kind.SPEED, end);
        root.find("gradients")
                .ifPresent(list -> addSteps(line, list, "slope", Dimension.RATIO, Stretch.Kind.GRADIENT, end));
        root.find("curvatures").ifPresent(list -> addCurves(line, list, end));
        return line;
    }

    /** Returns the position of the last. */
    private double addStops(LineDraft line) {
        Unit unit = BenchmarkImport.unit(root.get("stops").get("unit"), Dimension.LENGTH);
        List<Node> stops = root.get("stops").get("values").items();
        if (stops.size() < 2) {
            throw root.get("stops").refusal("A track needs at least two stops: its start and its end.");
        }
        double at = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < stops.size(); i++) {
            if (unit.toSi(stops.get(i).number()) <= at) {
                throw stops.get(i).refusal("The stops must rise from one to the next.");
            }
            at = unit.toSi(stops.get(i).number());
            line.add(PlaceDraft.of(
                            "Stop" + (i + 1),
                            Place.Kind.STATION,
                            at,
                            stops.get(i).place())
                    .withAltitude(i > 0 ? OptionalDouble.empty() : altitude()));
        }
        if (stops.size() > 2) {
            line.runWith("stop everywhere for 0 s");
        }
        return at;
    }

    private OptionalDouble altitude() {
        return root.find("altitude").stream()
                .mapToDouble(altitude -> BenchmarkImport.si(altitude, Dimension.LENGTH))
                .findFirst();
    }

    private static void addSteps(
            LineDraft line, Node list, String quantity, Dimension dimension, Stretch.Kind kind, double end) {
        Unit unit = BenchmarkImport.unit(list.get("units").get(quantity), dimension);
        for (Section section : sections(list, 2, "a position and a " + quantity, end)) {
            double value = unit.toSi(section.values().get(1).number());
            if (value != 0 || kind == Stretch.Kind.SPEED) {
                line.add(new Stretch(kind, section.from(), section.to(), unit.show(value), section.place()));
            }
        }
    }

    private void addCurves(LineDraft line, Node list, double end) {
        Unit first = BenchmarkImport.unit(list.get("units").get("radius at start"), Dimension.LENGTH);
        Unit last = BenchmarkImport.unit(list.get("units").get("radius at end"), Dimension.LENGTH);
        for (Section section : sections(list, 3, "a position and two radii", end)) {
            double from = curvature(section.values().get(1), first);
            double to = curvature(section.values().get(2), last);
            // The curvature is linear along a transition, and passes through 0 where the hand changes.
            double mean = from * to >= 0
                    ? Math.abs(from + to) / 2
                    : (from * from + to * to) / (2 * (Math.abs(from) + Math.abs(to)));
            if (from != to) {
                remarks.assumed(
                        "Each transition curve of " + line.name() + " is written as an arc of its mean curvature.");
            }
            if (mean > 0) {
                double radius = from == to ? 1 / mean : Math.rint(10 / mean) / 10;
                line.add(new Stretch(
                        Stretch.Kind.CURVE, section.from(), section.to(), Unit.METRE.show(radius), section.place()));
            }
        }
    }

    private static double curvature(Node radius, Unit unit) {
        if (Texts.key(radius.text()).equals("infinity")) {
            return 0;
        }
        if (radius.number() == 0) {
            throw radius.refusal("A radius cannot be 0. Straight track has the radius \"infinity\".");
        }
        return 1 / unit.toSi(radius.number());
    }

    private static List<Section> sections(Node list, int width, String description, double end) {
        Unit unit = BenchmarkImport.unit(list.get("units").get("position"), Dimension.LENGTH);
        List<Node> rows = list.get("values").items();
        double[] starts = rows.stream()
                .mapToDouble(
                        row -> unit.toSi(row.items(width, description).get(0).number()))
                .toArray();
        List<Section> sections = new ArrayList<>();
        for (int i = 0; i < starts.length; i++) {
            double to = i + 1 < starts.length ? starts[i + 1] : end;
            if (to <= starts[i]) {
                throw rows.get(i).refusal("This position must lie before the next one, and before the last stop.");
            }
            sections.add(
                    new Section(starts[i], to, rows.get(i).items(), rows.get(i).place()));
        }
        return sections;
    }
}
