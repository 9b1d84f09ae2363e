package org.traccia.exchange.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.traccia.core.line.Place;
import org.traccia.core.text.Numbers;
import org.traccia.core.units.Unit;

/**
 * A place on a line, in SI.
 *
 * @param alias another name by which the source knows it; may be empty
 * @param origin where the source gives it
 */
public record PlaceDraft(
        String name,
        Place.Kind kind,
        double chainage,
        OptionalDouble altitude,
        OptionalDouble tracks,
        String alias,
        String origin) {

    public static PlaceDraft of(String name, Place.Kind kind, double chainage, String origin) {
        return new PlaceDraft(name, kind, chainage, OptionalDouble.empty(), OptionalDouble.empty(), "", origin);
    }

    public PlaceDraft alsoKnownAs(String other) {
        return new PlaceDraft(name, kind, chainage, altitude, tracks, other, origin);
    }

    public PlaceDraft named(String other) {
        return new PlaceDraft(other, kind, chainage, altitude, tracks, alias, origin);
    }

    public PlaceDraft asHalt() {
        return new PlaceDraft(name, Place.Kind.HALT, chainage, altitude, OptionalDouble.empty(), alias, origin);
    }

    public PlaceDraft withAltitude(OptionalDouble metres) {
        return new PlaceDraft(name, kind, chainage, metres, tracks, alias, origin);
    }

    /** Whether this only repeats another, as when two tables list the same station. */
    public boolean addsNothingTo(PlaceDraft other) {
        return chainage == other.chainage
                && (altitude.isEmpty() || altitude.equals(other.altitude))
                && (tracks.isEmpty() || tracks.equals(other.tracks));
    }

    Statement statement() {
        List<String> properties = new ArrayList<>();
        altitude.ifPresent(metres -> properties.add("altitude " + Unit.METRE.show(metres)));
        tracks.ifPresent(count -> properties.add("tracks " + Numbers.plain(count)));
        return Statement.of(kind.name().toLowerCase(Locale.ROOT) + " " + Statement.name(name) + " at "
                        + Unit.KILOMETRE.show(chainage)
                        + (properties.isEmpty() ? "" : " { " + String.join(" ", properties) + " }"))
                .comment(alias)
                .from(origin);
    }
}
