package org.traccia.model.query;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.traccia.model.rail.Named;
import org.traccia.model.rail.Place;
import org.traccia.model.rail.Platform;
import org.traccia.model.rail.SideTrack;
import org.traccia.model.rail.Station;

/**
 * The tracks and platforms of one place. A variant's replace those of the same name. A station has either these or
 * a number of tracks, and the nearest declaration that gives one of the two decides.
 */
public record StationLayout(List<SideTrack> sideTracks, List<Platform> platforms) {
    /** Takes the declarations of the place, from the variant's to the base's. */
    public static StationLayout of(List<Place> versions) {
        Map<String, SideTrack> tracks = new LinkedHashMap<>();
        Map<String, Platform> platforms = new LinkedHashMap<>();
        for (Place version : versions) {
            if (version instanceof Station station) {
                if (station.getTracks() != null) {
                    break;
                }
                station.getSideTracks().forEach(track -> tracks.putIfAbsent(track.getName(), track));
            }
            version.getPlatforms().forEach(platform -> platforms.putIfAbsent(platform.getName(), platform));
        }
        return new StationLayout(List.copyOf(tracks.values()), List.copyOf(platforms.values()));
    }

    /** Whether one declaration of a place has any tracks or platforms. */
    public static boolean isGivenBy(Place place) {
        return !place.getPlatforms().isEmpty()
                || place instanceof Station station && !station.getSideTracks().isEmpty();
    }

    public boolean isEmpty() {
        return sideTracks.isEmpty() && platforms.isEmpty();
    }

    /** What a train can be sent to by name. */
    public Stream<Named> parts() {
        return Stream.concat(sideTracks.stream(), platforms.stream());
    }
}
