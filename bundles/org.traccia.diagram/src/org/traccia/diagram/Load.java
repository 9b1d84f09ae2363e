package org.traccia.diagram;

import java.util.stream.Stream;

/** How much of a section's practical capacity its traffic takes. The colours also differ in lightness. */
public enum Load {
    LIGHT(0.5, "#cfe8dc", "under 50 %"),
    MODERATE(0.75, "#f7e18a", "to 75 %"),
    HEAVY(1, "#f2a950", "to 100 %"),
    OVER(Double.POSITIVE_INFINITY, "#e8705f", "over"),
    UNKNOWN(Double.NaN, "#d5e3f0", "no count of trains");

    private final double upTo;
    private final String colour;
    private final String label;

    Load(double upTo, String colour, String label) {
        this.upTo = upTo;
        this.colour = colour;
        this.label = label;
    }

    static Load of(double usage) {
        return Stream.of(values())
                .filter(load -> usage <= load.upTo)
                .findFirst()
                .orElseThrow();
    }

    public String colour() {
        return colour;
    }

    public String label() {
        return label;
    }
}
