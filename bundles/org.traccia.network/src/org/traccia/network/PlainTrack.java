package org.traccia.network;

import java.util.List;
import org.traccia.core.line.Direction;
import org.traccia.core.line.Line;

/**
 * One track between two nodes. Its line gives its name, its length, its alignment and its places.
 *
 * @param oneWay whether trains use it only from {@code from} to {@code to}
 */
public record PlainTrack(
        Line line, String from, String to, boolean oneWay, List<Signal> signals, List<Layout.Platform> platforms) {
    public PlainTrack {
        signals = List.copyOf(signals);
        platforms = List.copyOf(platforms);
    }

    /** A signal, or the marker of a block's end, for trains in one direction. */
    public record Signal(double distance, Direction direction) {}
}
