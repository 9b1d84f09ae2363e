package org.traccia.ui.line;

import java.util.Optional;
import org.traccia.diagram.Kind;

/** What a click or a drag in the diagram does. */
enum Tool {
    SELECT("Select", "Click to select, and drag to move or to pan. With Ctrl, a drag does not snap."),
    STATION(Kind.STATION),
    HALT(Kind.HALT),
    POINT(Kind.POINT),
    SIGNAL("Signal", "Click within a block to split it."),
    BLOCK(Kind.BLOCK),
    SPEED_LIMIT(Kind.SPEED_LIMIT),
    GRADIENT(Kind.GRADIENT),
    TUNNEL(Kind.TUNNEL),
    SUPPLY(Kind.SUPPLY),
    NEUTRAL_SECTION(Kind.NEUTRAL_SECTION),
    SUBSTATION(Kind.SUBSTATION);

    private final String label;
    private final String hint;
    private final Optional<Kind> adds;

    Tool(Kind kind) {
        label = kind.label();
        hint = kind.isSpot() ? "Click where it is to be." : "Drag along the line, from one end of it to the other.";
        adds = Optional.of(kind);
    }

    Tool(String label, String hint) {
        this.label = label;
        this.hint = hint;
        adds = Optional.empty();
    }

    String label() {
        return label;
    }

    String hint() {
        return hint;
    }

    Optional<Kind> adds() {
        return adds;
    }
}
