package org.traccia.diagram.drawing;

import org.traccia.diagram.Part;

/** A rectangle in which the pointer takes hold of a part. */
public record Handle(Part part, Grip grip, double left, double top, double right, double bottom) {
    /** What is held. The start of a block is the end of the one before, with its signal. */
    public enum Grip {
        WHOLE,
        START,
        END
    }

    boolean contains(double x, double y) {
        return left <= x && x <= right && top <= y && y <= bottom;
    }
}
