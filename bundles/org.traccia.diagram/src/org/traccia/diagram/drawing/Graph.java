package org.traccia.diagram.drawing;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.traccia.core.line.Span;
import org.traccia.core.result.Axis;
import org.traccia.core.result.Plot;
import org.traccia.core.text.Numbers;
import org.traccia.generator.TableText;
import org.traccia.generator.svg.Surface;
import org.traccia.generator.svg.Surface.Pixel;
import org.traccia.generator.svg.Surface.Stroke;
import org.traccia.generator.svg.Ticks;

/** A band with values over the line. Its scale holds the whole line, so that it does not jump on panning. */
final class Graph {
    private final Sheet sheet;
    private final double top;
    private final double height;
    private final double min;
    private final double max;

    Graph(Sheet sheet, Axis axis, double height, Stream<Plot.Point> points) {
        this.sheet = sheet;
        this.height = height;
        top = sheet.band("", height);
        DoubleSummaryStatistics range = points.mapToDouble(Plot.Point::y)
                .filter(Double::isFinite)
                .map(axis.unit()::fromSi)
                .summaryStatistics();
        if (axis.fromZero()) {
            range.accept(0);
        }
        double step = Ticks.roundStep(Math.max(1, range.getMax() - range.getMin()) / 8);
        double low = Math.floor(range.getMin() / step) * step;
        double high = Math.max(low + step, Math.ceil(range.getMax() / step - 1e-9) * step);
        min = axis.unit().toSi(low);
        max = axis.unit().toSi(high);
        sheet.caption(TableText.minus(axis.unit().show(max).toString()), top + 9, Surface.FAINT_INK);
        sheet.caption(axis.label(), top + height / 2 + 4, Surface.INK);
        sheet.caption(TableText.minus(Numbers.plain(low)), top + height, Surface.FAINT_INK);
        for (double level : new double[] {min, max, Math.max(min, Math.min(0, max))}) {
            sheet.surface()
                    .line(Viewport.LEFT, y(level), sheet.viewport().right(), y(level), Stroke.solid(Surface.GRID, 1));
        }
    }

    void curve(List<Plot.Point> points, Stroke stroke) {
        sheet.surface().curve(pixels(points), stroke);
    }

    void area(List<Plot.Point> points, String fill) {
        List<Pixel> outline = new ArrayList<>(pixels(points));
        if (!outline.isEmpty()) {
            outline.add(new Pixel(outline.get(outline.size() - 1).x(), top + height));
            outline.add(new Pixel(outline.get(0).x(), top + height));
            sheet.surface().area(outline, fill);
        }
    }

    private double y(double value) {
        return top + height * (max - value) / (max - min);
    }

    /** What is in view, with no point that adds less than a pixel. A segment that leaves the view is cut there. */
    private List<Pixel> pixels(List<Plot.Point> points) {
        Span shown = sheet.viewport().shown();
        List<Pixel> pixels = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            Plot.Point one = points.get(i - 1);
            Plot.Point other = points.get(i);
            if (Math.max(one.x(), other.x()) >= shown.from() && Math.min(one.x(), other.x()) <= shown.to()) {
                add(pixels, cut(one, other, shown));
                add(pixels, cut(other, one, shown));
            }
        }
        return pixels;
    }

    private Pixel cut(Plot.Point end, Plot.Point other, Span shown) {
        double at = Math.max(shown.from(), Math.min(end.x(), shown.to()));
        double value = at == end.x() || end.y() == other.y()
                ? end.y()
                : end.y() + (other.y() - end.y()) * (at - end.x()) / (other.x() - end.x());
        return new Pixel(sheet.viewport().pixel(at), y(value));
    }

    private static void add(List<Pixel> pixels, Pixel next) {
        Pixel last = pixels.isEmpty() ? new Pixel(Double.NaN, Double.NaN) : pixels.get(pixels.size() - 1);
        if (!(Math.abs(next.x() - last.x()) < 0.7 && Math.abs(next.y() - last.y()) < 0.7)) {
            pixels.add(next);
        }
    }
}
