package org.traccia.exchange.railtoolkit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.traccia.core.line.Place;
import org.traccia.core.line.Route;
import org.traccia.core.text.Numbers;
import org.traccia.core.units.Measure;
import org.traccia.core.units.Unit;
import org.traccia.exchange.document.Node;
import org.traccia.exchange.draft.LineDraft;
import org.traccia.exchange.draft.PlaceDraft;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.draft.Statement;
import org.traccia.exchange.export.Stops;
import org.traccia.exchange.source.Texts;
import org.traccia.model.query.Quantities;
import org.traccia.model.rail.Quantity;
import org.traccia.model.rail.RunStudy;

/**
 * How a run is made, where that is not railtoolkit's point mass from rest to rest. It stands in a path under a key of
 * our own, which the schema allows and other tools pass over.
 */
final class RunSettings {
    static final String KEY = "traccia_run";

    private static final String POINT_MASS = "point_mass";
    private static final String FLYING = "flying";
    private static final String STOPS = "stops";

    /** A property of a run that is written as a value and a unit. */
    private enum Amount {
        ENTRY_SPEED(RunStudy::getEntrySpeed),
        EXIT_SPEED(RunStudy::getExitSpeed),
        TARGET_TIME(RunStudy::getTargetTime),
        ALLOWANCE(RunStudy::getAllowance);

        private final Function<RunStudy, Quantity> property;

        Amount(Function<RunStudy, Quantity> property) {
            this.property = property;
        }

        String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private RunSettings() {}

    /** The lines to add to a path; none for a run that railtoolkit would make alike. */
    static String write(RunStudy run, Route route) {
        List<String> lines = new ArrayList<>();
        if (!run.isPointMass()) {
            lines.add(POINT_MASS + ": false");
        }
        if (run.isFlying()) {
            lines.add(FLYING + ": true");
        }
        for (Amount amount : Amount.values()) {
            Optional.ofNullable(amount.property.apply(run))
                    .ifPresent(given -> lines.add(amount.key() + ": [" + Numbers.plain(given.getValue()) + ", "
                            + Yaml.quoted(Quantities.spelling(given)) + "]"));
        }
        Stops stops = new Stops(run.getStops());
        Map<String, String> dwells = new LinkedHashMap<>();
        route.places().stream()
                .filter(place -> place.distance() > 0 && place.distance() < route.length())
                .forEach(place -> stops.at(place.name(), place.kind() == Place.Kind.POINT)
                        .ifPresent(stop -> dwells.putIfAbsent(
                                PathWriter.metres(place.distance()), Numbers.plain(Quantities.si(stop.getDwell())))));
        if (!dwells.isEmpty()) {
            lines.add(STOPS + ": # m, s");
            dwells.forEach((position, dwell) -> lines.add("  - [" + position + ", " + dwell + "]"));
        }
        return lines.isEmpty()
                ? ""
                : lines.stream().collect(Collectors.joining("\n      ", "    " + KEY + ":\n      ", "\n"));
    }

    /** Takes a line that has its places. */
    static void read(Node path, LineDraft line, Remarks remarks) {
        Node settings = path.find(KEY).orElse(new Node.Mapping(path.place(), Map.of()));
        Set<String> keys = new HashSet<>(List.of(POINT_MASS, FLYING, STOPS));
        if (flag(settings, POINT_MASS).orElse(true)) {
            line.runWith("point mass");
        }
        if (flag(settings, FLYING).orElse(false)) {
            line.runWith("flying");
        }
        for (Amount amount : Amount.values()) {
            keys.add(amount.key());
            settings.find(amount.key())
                    .ifPresent(node -> line.runWith(amount.key().replace('_', ' ') + " " + measure(node)));
        }
        for (Node stop : settings.list(STOPS)) {
            List<Node> values = stop.items(2, "a position and a dwell");
            PlaceDraft place = line.places().stream()
                    .filter(candidate -> candidate.chainage() == values.get(0).number())
                    .findFirst()
                    .orElseThrow(() -> stop.refusal("The path has no point of interest at this stop."));
            line.runWith("stop at " + Statement.name(place.name()) + " for "
                    + Unit.SECOND.show(values.get(1).number()));
        }
        settings.reportOthers(keys, remarks);
    }

    private static Optional<Boolean> flag(Node settings, String key) {
        return settings.find(key).map(node -> switch (Texts.key(node.text())) {
            case "true" -> true;
            case "false" -> false;
            default -> throw node.refusal("'" + key + "' must be true or false.");
        });
    }

    private static Measure measure(Node node) {
        List<Node> parts = node.items(2, "a value and a unit");
        Unit unit = Unit.parse(parts.get(1).text())
                .orElseThrow(() -> node.refusal(Texts.shown(parts.get(1).text()) + " is not a unit."));
        return unit.show(unit.toSi(parts.get(0).number()));
    }
}
