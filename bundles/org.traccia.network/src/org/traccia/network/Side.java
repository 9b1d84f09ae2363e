package org.traccia.network;

/** A side of the track, as the driver sees it. */
public enum Side {
    LEFT,
    RIGHT;

    /** Positions across the track grow to the right. */
    int sign() {
        return this == LEFT ? -1 : 1;
    }
}
