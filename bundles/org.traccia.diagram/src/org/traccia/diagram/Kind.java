package org.traccia.diagram;

/** The kinds of thing on a line that a diagram shows. */
public enum Kind {
    STATION("Station"),
    HALT("Halt"),
    POINT("Point"),
    SUBSTATION("Substation"),
    BLOCK("Block"),
    SPEED_LIMIT("Speed limit"),
    GRADIENT("Gradient"),
    TUNNEL("Tunnel"),
    SUPPLY("Supply"),
    NEUTRAL_SECTION("Neutral section"),
    TRACKS("Running tracks"),
    SIGNALLING("Signalling");

    private final String label;

    Kind(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean isPlace() {
        return this == STATION || this == HALT || this == POINT;
    }

    /** Whether it is at one position, and not between two. */
    public boolean isSpot() {
        return isPlace() || this == SUBSTATION;
    }
}
