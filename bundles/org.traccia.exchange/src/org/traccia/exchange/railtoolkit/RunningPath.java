package org.traccia.exchange.railtoolkit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.traccia.core.line.Place;
import org.traccia.core.line.Span;
import org.traccia.core.text.Words;
import org.traccia.core.units.Unit;
import org.traccia.exchange.document.Node;
import org.traccia.exchange.draft.LineDraft;
import org.traccia.exchange.draft.NameSet;
import org.traccia.exchange.draft.PlaceDraft;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.draft.Stretch;
import org.traccia.exchange.source.Texts;

/** Reads a running path, whose rows are lists in version 2022.05 and have keys in 2024.07. */
final class RunningPath {
    private static final Set<String> KEYS = Set.of(
            "id", "name", "description", "UUID", "characteristic_sections", "points_of_interest", RunSettings.KEY);
    private static final List<String> SECTION = List.of("position", "speed", "resistance");
    private static final List<String> POINT = List.of("position", "label", "measure");

    private RunningPath() {}

    static LineDraft read(Node path, Remarks remarks) {
        path.reportOthers(KEYS, remarks);
        LineDraft line = new LineDraft(path.get("id").text(), path.place());
        line.describe(path.label("name") + " " + path.label("description"));

        List<Node> rows = rows(path.get("characteristic_sections").items(), SECTION, remarks);
        if (rows.size() < 2) {
            throw path.get("characteristic_sections").refusal("A path needs at least two rows: its start and its end.");
        }
        double start = position(rows.get(0));
        double end = position(rows.get(rows.size() - 1));
        for (int i = 1; i < rows.size(); i++) {
            if ((position(rows.get(i)) - position(rows.get(i - 1))) * (end - start) <= 0) {
                throw rows.get(i).refusal("This position is out of order, or repeats the one before it.");
            }
        }
        addPlaces(line, rows(path.list("points_of_interest"), POINT, remarks), start, end, path.place(), remarks);
        RunSettings.read(path, line, remarks);
        addStretches(line, rows, "speed", Stretch.Kind.SPEED, Unit.KILOMETRE_PER_HOUR);
        if (addStretches(line, rows, "resistance", Stretch.Kind.GRADIENT, Unit.PERMILLE)) {
            remarks.assumed("The resistance of a running path is written as its gradient. If it includes curves, the"
                    + " line is right only in its own direction.");
        }
        return line;
    }

    private static List<Node> rows(List<Node> written, List<String> keys, Remarks remarks) {
        List<Node> rows = new ArrayList<>();
        for (Node row : written) {
            if (row instanceof Node.Sequence) {
                List<Node> values = row.items(keys.size(), Words.and(keys));
                Map<String, Node> named = new HashMap<>();
                keys.forEach(key -> named.put(key, values.get(keys.indexOf(key))));
                rows.add(new Node.Mapping(row.place(), named));
            } else {
                row.reportOthers(Set.copyOf(keys), remarks);
                rows.add(row);
            }
        }
        return rows;
    }

    private static double position(Node row) {
        return row.get("position").number();
    }

    /** A row that lacks the key keeps the value before it. Returns whether any value is not 0. */
    private static boolean addStretches(LineDraft line, List<Node> rows, String key, Stretch.Kind kind, Unit unit) {
        boolean any = false;
        Optional<Node> holding = Optional.empty();
        for (int i = 0; i + 1 < rows.size(); i++) {
            holding = rows.get(i).find(key).isPresent() ? rows.get(i).find(key) : holding;
            double value = holding.map(node -> kind == Stretch.Kind.SPEED ? node.positive() : node.number())
                    .orElse(0.0);
            if (value != 0) {
                any = true;
                line.add(new Stretch(
                        kind,
                        position(rows.get(i)),
                        position(rows.get(i + 1)),
                        unit.show(unit.toSi(value)),
                        rows.get(i).place()));
            }
        }
        return any;
    }

    private static void addPlaces(
            LineDraft line, List<Node> points, double start, double end, String origin, Remarks remarks) {
        NameSet names = new NameSet();
        List<PlaceDraft> places = new ArrayList<>();
        for (Node point : points) {
            String label = point.get("label").text();
            if (!Span.between(start, end).contains(position(point))) {
                remarks.leftOut(point.place() + ": The point " + label + " is not on the path.");
                continue;
            }
            if (!Texts.key(point.get("measure").text()).equals("front")) {
                remarks.leftOut("The point " + label + " of path " + line.name() + " is measured at the train's "
                        + point.get("measure").text() + ". Passing times are those of the head.");
            }
            places.add(PlaceDraft.of(names.claim(label), Place.Kind.POINT, position(point), point.place()));
        }
        for (double at : List.of(start, end)) {
            if (places.stream().noneMatch(place -> place.chainage() == at)) {
                places.add(PlaceDraft.of(names.claim(at == start ? "Start" : "End"), Place.Kind.POINT, at, origin));
            }
        }
        places.sort(Comparator.comparingDouble(place -> Math.abs(place.chainage() - start)));
        places.forEach(line::add);
    }
}
