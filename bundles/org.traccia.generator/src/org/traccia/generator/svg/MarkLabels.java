package org.traccia.generator.svg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.traccia.core.result.Plot;

/**
 * Labels above a chart that never touch. They stand level if there is room, and slanted if not. Slanted ones are
 * pushed apart and tied to their spots; where even that fails, the minor ones are left out first.
 */
final class MarkLabels {
    private static final int SLANT = 50;
    private static final double RISE = StrictMath.sin(Math.toRadians(SLANT));
    private static final double RUN = StrictMath.cos(Math.toRadians(SLANT));
    private static final double PITCH = 19;
    private static final double LONGEST = 150;
    private static final double LEADER = 12;

    private record Label(double spot, String text, boolean major) {
        double width() {
            return TextWidth.of(text);
        }
    }

    private final List<Plot.Mark> marks;

    MarkLabels(List<Plot.Mark> marks) {
        this.marks = marks;
    }

    /** The room to leave right of the chart, for a slanted label at its end. */
    double overhang() {
        return marks.size() < 3
                ? 0
                : RUN
                        * marks.stream()
                                .mapToDouble(mark -> Math.min(LONGEST, TextWidth.of(mark.label())))
                                .max()
                                .orElse(0)
                        / 2;
    }

    /** Draws the labels from a height down, and returns the height at which the chart may begin. */
    double draw(Svg svg, DoubleUnaryOperator toPixel, double left, double top) {
        if (marks.isEmpty()) {
            return top;
        }
        List<Label> labels = marks.stream()
                .map(mark -> new Label(
                        toPixel.applyAsDouble(mark.x()), TextWidth.fitted(mark.label(), LONGEST), mark.major()))
                .sorted(Comparator.comparingDouble(Label::spot))
                .toList();
        if (fitLevel(labels)) {
            labels.forEach(label ->
                    svg.text(centre(label), top + Surface.FONT, label.text(), Surface.Anchor.MIDDLE, ink(label)));
            return top + Surface.FONT + 5;
        }
        List<Label> kept = labels.size() * PITCH <= (Svg.WIDTH - left) * 0.75 ? labels : thinned(labels);
        double[] feet = spread(kept, left);
        double base = top + RISE * kept.stream().mapToDouble(Label::width).max().orElseThrow() + 8;
        for (int i = 0; i < feet.length; i++) {
            svg.turnedText(feet[i] + 2, base, kept.get(i).text(), Surface.Anchor.START, ink(kept.get(i)), -SLANT);
            svg.line(feet[i], base + 3, kept.get(i).spot(), base + LEADER, Surface.Stroke.solid("#b3bcc5", 0.8));
        }
        return base + LEADER;
    }

    private static boolean fitLevel(List<Label> labels) {
        for (int i = 1; i < labels.size(); i++) {
            if (centre(labels.get(i)) - centre(labels.get(i - 1))
                    < (labels.get(i).width() + labels.get(i - 1).width()) / 2 + 8) {
                return false;
            }
        }
        return true;
    }

    private static double centre(Label label) {
        return Math.max(label.width() / 2, Math.min(Svg.WIDTH - label.width() / 2, label.spot()));
    }

    private static List<Label> thinned(List<Label> labels) {
        List<Label> byRank = new ArrayList<>(List.of(labels.get(0), labels.get(labels.size() - 1)));
        labels.stream().sorted(Comparator.comparing(label -> !label.major())).forEach(byRank::add);
        TreeMap<Double, Label> kept = new TreeMap<>();
        for (Label label : byRank) {
            if (kept.subMap(label.spot() - 1.2 * PITCH, label.spot() + 1.2 * PITCH)
                    .isEmpty()) {
                kept.put(label.spot(), label);
            }
        }
        return List.copyOf(kept.values());
    }

    /** The mean of pushing the labels right and pushing them left, then kept inside the picture. */
    private static double[] spread(List<Label> labels, double left) {
        int count = labels.size();
        double[] feet = new double[count];
        double pushed = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            pushed = Math.max(labels.get(i).spot(), pushed + PITCH);
            feet[i] = pushed / 2;
        }
        pushed = Double.POSITIVE_INFINITY;
        for (int i = count - 1; i >= 0; i--) {
            pushed = Math.min(labels.get(i).spot(), pushed - PITCH);
            feet[i] += pushed / 2;
        }
        for (int i = 0; i < count; i++) {
            feet[i] = Math.max(feet[i], i == 0 ? Math.min(left, 12) : feet[i - 1] + PITCH);
        }
        for (int i = count - 1; i >= 0; i--) {
            double last = Svg.WIDTH - 6 - RUN * labels.get(i).width();
            feet[i] = Math.min(feet[i], i == count - 1 ? last : Math.min(last, feet[i + 1] - PITCH));
        }
        return feet;
    }

    private static String ink(Label label) {
        return label.major() ? Surface.INK : Surface.FAINT_INK;
    }
}
