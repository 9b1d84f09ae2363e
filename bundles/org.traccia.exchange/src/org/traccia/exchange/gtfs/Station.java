package org.traccia.exchange.gtfs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.traccia.exchange.ExchangeException;

/** A parent station with its platforms, or stops of one name that lie together. Each is equal only to itself. */
final class Station {
    private final String name;
    private final Optional<Coordinate> coordinate;
    private final String origin;
    private final boolean parent;
    private final List<String> ids = new ArrayList<>();

    Station(String name, Optional<Coordinate> coordinate, String origin, boolean parent) {
        this.parent = parent;
        this.name = name;
        this.coordinate = coordinate;
        this.origin = origin;
    }

    String name() {
        return name;
    }

    /** Its own first, and then those of its platforms. */
    List<String> ids() {
        return ids;
    }

    /** Stops that share only a name have no id as a station. */
    Optional<String> id() {
        return parent || ids.size() == 1 ? Optional.of(ids.get(0)) : Optional.empty();
    }

    String origin() {
        return origin;
    }

    Coordinate coordinate() {
        return coordinate.orElseThrow(() -> new ExchangeException(
                origin, name + " has no 'stop_lat' and 'stop_lon', so its place on the corridor is not known."));
    }

    boolean isLocated() {
        return coordinate.isPresent();
    }

    /** In degrees, between the straight lines from here to two others. It is 180 if this lies on the line between them. */
    double angleBetween(Station one, Station other) {
        return coordinate().to(one.coordinate()).angleTo(coordinate().to(other.coordinate()));
    }

    /** True also where either has no coordinates. */
    boolean isWithin(double metres, Station other) {
        return coordinate.isEmpty()
                || other.coordinate.isEmpty()
                || coordinate().distanceTo(other.coordinate()) <= metres;
    }
}
