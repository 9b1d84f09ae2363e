package org.traccia.network;

import java.util.List;
import java.util.Optional;

/**
 * Where plain tracks end. With no moves, it joins the two tracks that end at it, or is the end of one.
 *
 * @param line the running track of a line that goes on here as a plain track
 */
public record Node(String name, List<Move> moves, Optional<LineEnd> line) {
    public Node {
        moves = List.copyOf(moves);
    }

    /** Trains can pass between two tracks here, either way, at no more than a speed. */
    public record Move(String one, String other, double speed) {}

    /** A running track, by its number, at the place where its line ends. */
    public record LineEnd(String place, int track) {}
}
