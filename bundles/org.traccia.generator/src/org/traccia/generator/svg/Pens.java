package org.traccia.generator.svg;

import java.util.ArrayList;
import java.util.List;
import org.traccia.core.result.Plot;

/** Colours, chosen to stay apart for readers who confuse red and green. */
final class Pens {
    static final String TERRAIN_FILL = "#dfe5da";
    private static final String TERRAIN_EDGE = "#7d8b74";
    static final String LIMIT = "#c2371f";
    private static final List<String> COLOURS = List.of(
            "#1464a5", "#e69500", "#00916e", "#b8509a", "#56b4e9", "#7a5230", "#5b46b0", "#8f9a1b", "#1f2933",
            "#8795a1");

    private Pens() {}

    static String colour(int index) {
        return COLOURS.get(index % COLOURS.size());
    }

    /** A pen for each series of a panel. */
    static List<Surface.Stroke> of(List<Plot.Series> series) {
        List<Surface.Stroke> pens = new ArrayList<>();
        int next = 0;
        for (Plot.Series one : series) {
            pens.add(
                    switch (one.style()) {
                        case LIMIT -> Surface.Stroke.solid(LIMIT, 1.2);
                        case TERRAIN -> Surface.Stroke.solid(TERRAIN_EDGE, 1.2);
                        case DASHED -> new Surface.Stroke(colour(next++), 1.8, "6 4");
                        default -> new Surface.Stroke(colour(next), 1.8, next++ < COLOURS.size() ? "" : "2 3");
                    });
        }
        return pens;
    }
}
