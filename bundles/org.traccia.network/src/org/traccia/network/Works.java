package org.traccia.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.traccia.core.line.Direction;
import org.traccia.core.line.Line;
import org.traccia.core.line.Place;
import org.traccia.core.line.Span;

/** The tracks and sections of a graph that is being built. */
final class Works {
    private final boolean oneLine;
    private final List<Track> tracks = new ArrayList<>();
    private final List<Section> sections = new ArrayList<>();
    private final Map<Line, Places> places = new IdentityHashMap<>();

    private record Places(Map<String, Place> byName, NavigableMap<Double, List<Place>> byDistance) {}

    Works(boolean oneLine) {
        this.oneLine = oneLine;
    }

    Track track(Line line, Span span, Track.Use use) {
        tracks.add(new Track(tracks.size(), line, span, use));
        return tracks.get(tracks.size() - 1);
    }

    Section section(Section.Kind kind, String name, Line line, Span span, String place) {
        return add(new Section(sections.size(), kind, name, line, span, place, ""));
    }

    /** A piece of a running track. */
    Section section(String name, Track track, Span span) {
        List<Place> places = track.line().places();
        String towards = track.use()
                .usual()
                .filter(usual -> !places.isEmpty())
                .map(usual -> places.get(usual == Direction.FORWARD ? places.size() - 1 : 0)
                        .name())
                .orElse("");
        return add(new Section(sections.size(), Section.Kind.TRACK, name, track.line(), span, "", towards));
    }

    /** Where there are several lines, a name that only one of them explains needs that line's too. */
    String qualified(Line line, String name) {
        return oneLine ? name : line.name() + " " + name;
    }

    Place place(Line line, String name) {
        return placesOf(line).byName().get(name);
    }

    /** In order of distance, those at the ends included. */
    List<Place> places(Line line, Span span) {
        return placesOf(line).byDistance().subMap(span.from(), true, span.to(), true).values().stream()
                .flatMap(List::stream)
                .toList();
    }

    List<Track> tracks() {
        return List.copyOf(tracks);
    }

    List<Section> sections() {
        return List.copyOf(sections);
    }

    private Section add(Section section) {
        sections.add(section);
        return section;
    }

    private Places placesOf(Line line) {
        return places.computeIfAbsent(line, key -> {
            Places known = new Places(new HashMap<>(), new TreeMap<>());
            for (Place place : line.places()) {
                known.byName().put(place.name(), place);
                known.byDistance()
                        .computeIfAbsent(place.distance(), at -> new ArrayList<>())
                        .add(place);
            }
            return known;
        });
    }
}
