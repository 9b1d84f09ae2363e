package org.traccia.generator.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.traccia.core.result.Plot;

/** Draws panels of curves over a horizontal scale that they share. */
record Panels(Svg svg, Scale x, List<Plot.Mark> marks) {
    static final double LEFT = 72;
    private static final int MOST_GUIDES = 60;
    private static final Surface.Stroke GRID = Surface.Stroke.solid(Surface.GRID, 1);
    private static final Surface.Stroke FRAME = Surface.Stroke.solid(Surface.FAINT_INK, 1);

    /** Draws a panel from a height down, and returns the height at which it ends. */
    double draw(Plot.Panel panel, double top, double height) {
        double bottom = top + height;
        DoubleStream values = panel.series().stream()
                .flatMap(series -> series.points().stream())
                .mapToDouble(Plot.Point::y);
        Scale y = Scale.rounded(panel.y(), values, bottom, top + 6, height < 150 ? 22 : 32);
        for (Scale.Tick tick : y.ticks()) {
            svg.line(x.startPixel(), tick.pixel(), x.endPixel(), tick.pixel(), GRID);
            svg.text(x.startPixel() - 7, tick.pixel() + 4, tick.label(), Surface.Anchor.END, Surface.FAINT_INK);
        }
        svg.turnedText(12, (top + bottom) / 2, fittedTitle(y, height + 12), Surface.Anchor.MIDDLE, Surface.INK, -90);
        List<Surface.Stroke> pens = Pens.of(panel.series());
        panel.series().stream()
                .filter(series -> series.style() == Plot.Style.TERRAIN)
                .forEach(series -> fill(series, y, bottom));
        for (Plot.Mark mark : marks.size() <= MOST_GUIDES ? marks : List.<Plot.Mark>of()) {
            svg.line(
                    x.pixel(mark.x()),
                    top,
                    x.pixel(mark.x()),
                    bottom,
                    new Surface.Stroke("#c5ccd3", 0.8, mark.major() ? "" : "2 3"));
        }
        for (int i = 0; i < pens.size(); i++) {
            stroke(panel.series().get(i), y, pens.get(i));
        }
        svg.curve(
                List.of(
                        new Surface.Pixel(x.startPixel(), top),
                        new Surface.Pixel(x.startPixel(), bottom),
                        new Surface.Pixel(x.endPixel(), bottom)),
                FRAME);
        return bottom;
    }

    /** Draws the ticks and the title of a horizontal axis, and returns the height at which they end. */
    static double axis(Svg svg, List<Scale.Tick> ticks, String title, double top) {
        double reached = 0;
        for (Scale.Tick tick : ticks) {
            svg.line(tick.pixel(), top, tick.pixel(), top + 4, FRAME);
            double half = TextWidth.of(tick.label()) / 2;
            if (tick.pixel() - half > reached && tick.pixel() + half <= Svg.WIDTH) {
                svg.text(tick.pixel(), top + 17, tick.label(), Surface.Anchor.MIDDLE, Surface.FAINT_INK);
                reached = tick.pixel() + half + 6;
            }
        }
        double middle = ticks.isEmpty()
                ? Svg.WIDTH / 2
                : (ticks.get(0).pixel() + ticks.get(ticks.size() - 1).pixel()) / 2;
        svg.text(
                middle,
                top + 35,
                TextWidth.fitted(title, 2 * Math.min(middle, Svg.WIDTH - middle)),
                Surface.Anchor.MIDDLE,
                Surface.INK);
        return top + 42;
    }

    /** A long title loses the end of its label, never its unit. */
    private static String fittedTitle(Scale y, double room) {
        String unit = y.title().substring(y.axis().label().length());
        return TextWidth.fitted(y.axis().label(), room - TextWidth.of(unit)) + unit;
    }

    private void fill(Plot.Series series, Scale y, double bottom) {
        List<Surface.Pixel> outline = pixels(series, y);
        if (!outline.isEmpty()) {
            outline.add(new Surface.Pixel(outline.get(outline.size() - 1).x(), bottom));
            outline.add(new Surface.Pixel(outline.get(0).x(), bottom));
            svg.area(outline, Pens.TERRAIN_FILL);
        }
    }

    private void stroke(Plot.Series series, Scale y, Surface.Stroke pen) {
        List<Surface.Pixel> pixels = pixels(series, y);
        if (series.style() != Plot.Style.DOTS) {
            svg.curve(pixels, pen);
        }
        if (series.style() == Plot.Style.DOTS || series.style() == Plot.Style.LINE_AND_DOTS) {
            double radius = series.style() == Plot.Style.DOTS ? 5 : 3;
            pixels.stream().filter(Surface.Pixel::drawn).forEach(at -> svg.dot(at.x(), at.y(), radius, pen.colour()));
        }
    }

    private List<Surface.Pixel> pixels(Plot.Series series, Scale y) {
        List<Surface.Pixel> pixels = new ArrayList<>();
        series.points().forEach(point -> pixels.add(new Surface.Pixel(x.pixel(point.x()), y.pixel(point.y()))));
        return pixels;
    }
}
