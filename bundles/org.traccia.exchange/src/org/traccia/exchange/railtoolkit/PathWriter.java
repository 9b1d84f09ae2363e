package org.traccia.exchange.railtoolkit;

import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.traccia.core.line.Alignment;
import org.traccia.core.line.Profile;
import org.traccia.core.line.Route;
import org.traccia.core.text.Numbers;
import org.traccia.core.units.Physics;
import org.traccia.core.units.Unit;
import org.traccia.exchange.draft.Remarks;

/** Writes a route as a running path, whose one resistance is the sum of gradient and curves. */
final class PathWriter {
    /** In km/h. Every section of a path needs a limit. */
    private static final double NO_LIMIT = 500;

    private PathWriter() {}

    static String write(String id, Route route, Remarks remarks) {
        Alignment track = route.alignment();
        Yaml yaml = new Yaml("running-path").line("paths:").item(id).line("    points_of_interest:");
        route.places().stream()
                .map(place -> List.of(metres(place.distance()), Yaml.quoted(place.name()), "front"))
                .distinct()
                .forEach(row -> yaml.row(row.toArray(String[]::new)));
        yaml.line("    characteristic_sections: # m, km/h, ‰");
        TreeSet<Double> changes = new TreeSet<>(List.of(millimetre(route.length())));
        Stream.of(track.gradient(), track.curveResistance(), track.speedLimit())
                .flatMap(profile -> profile.within(route.span()).stream())
                .forEach(piece -> changes.add(millimetre(piece.span().from())));
        for (double at : changes) {
            // The last row only ends the path, and repeats the values before it.
            double inside = (at + (at < changes.last() ? changes.higher(at) : changes.lower(at))) / 2;
            double limit = Unit.KILOMETRE_PER_HOUR.fromSi(track.speedLimit().at(inside));
            if (Double.isInfinite(limit)) {
                remarks.assumed(
                        "Where " + id + " has no speed limit, its path has " + Numbers.plain(NO_LIMIT) + " km/h.");
            }
            double resistance =
                    track.gradient().at(inside) + track.curveResistance().at(inside) / Physics.GRAVITY;
            yaml.row(
                    metres(at),
                    Numbers.plain(Double.isInfinite(limit) ? NO_LIMIT : limit),
                    Numbers.plain(Unit.PERMILLE.fromSi(resistance)));
        }
        if (track.airFactor().within(route.span()).stream().anyMatch(piece -> piece.value() != 1)) {
            remarks.leftOut("The air resistance of the tunnels of " + id + ".");
        }
        if (track.neutral().within(route.span()).stream().anyMatch(Profile.Piece::value)) {
            remarks.leftOut("The neutral sections of " + id + ".");
        }
        return yaml.toString();
    }

    private static double millimetre(double distance) {
        return Math.rint(distance * 1000) / 1000;
    }

    static String metres(double distance) {
        return Numbers.plain(millimetre(distance));
    }
}
