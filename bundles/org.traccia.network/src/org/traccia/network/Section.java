package org.traccia.network;

import org.traccia.core.line.Line;
import org.traccia.core.line.Span;

/**
 * The least part of the railway that a train can hold: a piece of track, a switch, a crossing or a station's track.
 *
 * @param id counts from 0 within a graph
 * @param span on its line
 * @param place the station or the junction to whose layout it belongs; empty on the open line
 * @param towards the end of the line to which its running track usually leads; empty where it has no such direction
 */
public record Section(int id, Kind kind, String name, Line line, Span span, String place, String towards) {
    /** What it is. */
    public enum Kind {
        TRACK,
        /** A switch, a crossing or a slip. */
        SWITCH,
        /** A track of a station that is a point. */
        STATION_TRACK
    }

    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return id;
    }

    @Override
    public String toString() {
        return name;
    }
}
