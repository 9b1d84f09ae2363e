package org.traccia.generator.svg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.traccia.core.result.Plot;
import org.traccia.core.result.TimeChart;
import org.traccia.core.text.Numbers;

/** Draws a time chart. Its items are in seconds and metres, in a viewport of their own, so that a page can zoom it. */
final class TimeDrawing {
    private static final double RIGHT = Svg.WIDTH - 22;
    private static final double LONGEST_LABEL = 170;
    private static final double ROW = 13;
    private static final double MOST_TICKS = 12;
    /** In s. zoom.js has the same. */
    private static final double[] STEPS = {
        10, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200, 86_400
    };

    private final Svg svg;
    private final TimeChart chart;
    private final DoubleSummaryStatistics times = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics positions = new DoubleSummaryStatistics();
    private final Map<String, String> colours = new LinkedHashMap<>();

    TimeDrawing(Svg svg, TimeChart chart) {
        this.svg = svg;
        this.chart = chart;
        chart.rows().forEach(row -> positions.accept(row.x()));
        for (TimeChart.Item item : chart.items()) {
            item.line().forEach(point -> include(point.x(), point.y()));
            for (TimeChart.Box box : item.boxes()) {
                include(box.from(), box.low());
                include(box.to(), box.high());
            }
            colours.putIfAbsent(
                    item.group(),
                    switch (item.look()) {
                        case ALERT -> Pens.LIMIT;
                        case CLOSED -> "#8795a1";
                        default -> Pens.colour(colours.size());
                    });
        }
    }

    /** Draws from a height down, and returns the height at which it ends. */
    double draw(double from) {
        List<Legend.Entry> entries = new ArrayList<>();
        colours.forEach((group, colour) -> entries.add(new Legend.Entry(group, Surface.Stroke.solid(colour, 3))));
        double top = Legend.draw(svg, entries, from) + 12;
        if (times.getCount() == 0) {
            return top;
        }
        boolean paths = chart.items().stream().anyMatch(item -> !item.line().isEmpty());
        double height =
                Math.max(paths ? 420 : 40, Math.min(800, 18 * chart.rows().size()));
        double left = 10
                + Math.min(
                        LONGEST_LABEL,
                        chart.rows().stream()
                                .mapToDouble(row -> TextWidth.of(row.label()))
                                .max()
                                .orElse(20));
        double start = Math.floor(times.getMin() / 60) * 60;
        double duration = Math.max(60, Math.ceil(times.getMax() / 60) * 60 - start);
        double depth = Math.max(1, positions.getMax() - positions.getMin());
        drawRows(left, top, height / depth);
        drawTicks(left, top, height, start, duration);
        StringBuilder view = new StringBuilder("<svg class=\"times\" x=\"" + Svg.number(left) + "\" y=\""
                + Svg.number(top) + "\" width=\"" + Svg.number(RIGHT - left)
                + "\" height=\"" + Svg.number(height) + "\" preserveAspectRatio=\"none\" viewBox=\"" + Svg.number(start)
                + " " + Svg.number(positions.getMin()) + " "
                + Svg.number(duration) + " " + Svg.number(depth) + "\">\n");
        chart.items().forEach(item -> append(view, item));
        svg.markup(view.append("</svg>\n"));
        svg.text((left + RIGHT) / 2, top + height + 35, "Time", Surface.Anchor.MIDDLE, Surface.INK);
        return top + height + 42;
    }

    private void include(double time, double position) {
        times.accept(time);
        positions.accept(position);
    }

    /** Where labels would touch, the major rows keep theirs. */
    private void drawRows(double left, double top, double scale) {
        TreeSet<Double> labelled = new TreeSet<>();
        for (Plot.Mark row : chart.rows().stream()
                .sorted(Comparator.comparing(row -> !row.major()))
                .toList()) {
            double y = top + (row.x() - positions.getMin()) * scale;
            if (labelled.subSet(y - ROW, y + ROW).isEmpty()) {
                labelled.add(y);
                svg.line(left, y, RIGHT, y, new Surface.Stroke("#c5ccd3", 0.8, row.major() ? "" : "2 3"));
                svg.text(
                        left - 7,
                        y + 4,
                        TextWidth.fitted(row.label(), LONGEST_LABEL),
                        Surface.Anchor.END,
                        row.major() ? Surface.INK : Surface.FAINT_INK);
            }
        }
    }

    private void drawTicks(double left, double top, double height, double start, double duration) {
        double step = DoubleStream.of(STEPS)
                .filter(each -> duration / each <= MOST_TICKS)
                .findFirst()
                .orElse(86_400 * Math.ceil(duration / 86_400 / MOST_TICKS));
        svg.markup("<g class=\"ticks\">\n");
        for (double time = Math.ceil(start / step) * step; time <= start + duration; time += step) {
            double x = left + (time - start) / duration * (RIGHT - left);
            svg.line(x, top, x, top + height + 4, Surface.Stroke.solid(Surface.GRID, 1));
            svg.text(
                    x,
                    top + height + 17,
                    Numbers.clock(time < 0 ? time + 86_400 : time),
                    Surface.Anchor.MIDDLE,
                    Surface.FAINT_INK);
        }
        svg.markup("</g>\n");
    }

    private void append(StringBuilder view, TimeChart.Item item) {
        String colour = colours.get(item.group());
        view.append("<g><title>").append(Svg.escape(item.tip())).append("</title>");
        if (!item.boxes().isEmpty()) {
            view.append("<path d=\"");
            for (TimeChart.Box box : item.boxes()) {
                view.append('M')
                        .append(Math.round(box.from()))
                        .append(' ')
                        .append(Math.round(box.low()))
                        .append('H')
                        .append(Math.round(box.to()))
                        .append('V')
                        .append(Math.round(box.high()))
                        .append('H')
                        .append(Math.round(box.from()))
                        .append('Z');
            }
            boolean pale = item.look() == TimeChart.Look.PATH || item.look() == TimeChart.Look.CLOSED;
            view.append("\" fill=\"")
                    .append(colour)
                    .append(
                            pale
                                    ? "\" fill-opacity=\".22\"/>"
                                    : "\" stroke=\"" + colour + "\" vector-effect=\"non-scaling-stroke\"/>");
        }
        if (!item.line().isEmpty()) {
            view.append("<path d=\"M");
            item.line()
                    .forEach(point -> view.append(Math.round(point.x()))
                            .append(' ')
                            .append(Math.round(point.y()))
                            .append(' '));
            view.append("\" fill=\"none\" stroke=\"")
                    .append(colour)
                    .append("\" stroke-width=\"1.2\" vector-effect=\"non-scaling-stroke\"/>");
        }
        view.append("</g>\n");
    }
}
