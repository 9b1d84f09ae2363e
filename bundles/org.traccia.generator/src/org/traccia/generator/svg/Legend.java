package org.traccia.generator.svg;

import java.util.List;

/** A key to the series of a chart, flowing over as many rows as it needs. */
final class Legend {
    private static final double ROW = 18;
    private static final double SAMPLE = 22;
    private static final int MOST_ENTRIES = 40;

    /** A label beside a stroke of its pen. */
    record Entry(String label, Surface.Stroke pen) {}

    private Legend() {}

    /** Draws it from a height down, and returns the height at which it ends. */
    static double draw(Svg svg, List<Entry> entries, double top) {
        List<Entry> labelled =
                entries.stream().filter(entry -> !entry.label().isEmpty()).toList();
        double x = 0;
        double y = top;
        for (int i = 0; i < Math.min(labelled.size(), MOST_ENTRIES + 1); i++) {
            String label = i == MOST_ENTRIES
                    ? "and " + (labelled.size() - i) + " more"
                    : TextWidth.fitted(labelled.get(i).label(), Svg.WIDTH / 2);
            double width = SAMPLE + 6 + TextWidth.of(label);
            if (x + width > Svg.WIDTH) {
                x = 0;
                y += ROW;
            }
            svg.line(x, y + ROW / 2, x + SAMPLE, y + ROW / 2, labelled.get(i).pen());
            svg.text(x + SAMPLE + 6, y + ROW / 2 + 4, label, Surface.Anchor.START, Surface.INK);
            x += width + 14;
        }
        return labelled.isEmpty() ? top : y + ROW;
    }
}
