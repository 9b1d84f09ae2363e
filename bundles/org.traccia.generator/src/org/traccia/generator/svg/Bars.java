package org.traccia.generator.svg;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.traccia.core.result.BarChart;
import org.traccia.core.text.Numbers;

/** Draws horizontal bars, each with its value at its end. */
record Bars(Svg svg, BarChart chart) {
    private static final double BAR = 15;
    private static final double GAP = 9;
    private static final double WIDEST_LABEL = 340;

    double draw(double below) {
        List<BarChart.Bar> all =
                chart.groups().stream().flatMap(group -> group.bars().stream()).toList();
        List<String> series = all.stream().map(BarChart.Bar::series).distinct().toList();
        List<Legend.Entry> key = IntStream.range(0, series.size())
                .mapToObj(i -> new Legend.Entry(series.get(i), Surface.Stroke.solid(Pens.colour(i), 10)))
                .toList();
        double top = Legend.draw(svg, key, below) + 6;
        double left = 10
                + Math.min(
                        WIDEST_LABEL,
                        chart.groups().stream()
                                .mapToDouble(group -> TextWidth.of(group.label()))
                                .max()
                                .orElse(0));
        double valueRoom = 8
                + all.stream()
                        .mapToDouble(bar -> TextWidth.of(value(bar)))
                        .max()
                        .orElse(0);
        DoubleStream ends = all.stream().flatMapToDouble(bar -> DoubleStream.of(bar.start(), bar.start() + bar.size()));
        Scale x = Scale.exact(chart.axis(), ends, left, Svg.WIDTH - valueRoom, 60);
        double bottom = top + all.size() * BAR + chart.groups().size() * GAP;
        x.ticks()
                .forEach(tick ->
                        svg.line(tick.pixel(), top, tick.pixel(), bottom, Surface.Stroke.solid(Surface.GRID, 1)));
        double y = top + GAP / 2;
        for (BarChart.Group group : chart.groups()) {
            svg.text(
                    left - 8,
                    y + group.bars().size() * BAR / 2 + 4,
                    TextWidth.fitted(group.label(), WIDEST_LABEL),
                    Surface.Anchor.END,
                    Surface.INK);
            for (BarChart.Bar bar : group.bars()) {
                double from = x.pixel(Math.min(bar.start(), bar.start() + bar.size()));
                double to = x.pixel(Math.max(bar.start(), bar.start() + bar.size()));
                svg.box(from, y + 1, Math.max(0.8, to - from), BAR - 2, Pens.colour(series.indexOf(bar.series())), "");
                svg.text(to + 5, y + BAR / 2 + 4, value(bar), Surface.Anchor.START, Surface.INK);
                y += BAR;
            }
            y += GAP;
        }
        svg.line(x.pixel(0), top, x.pixel(0), bottom, Surface.Stroke.solid(Surface.FAINT_INK, 1));
        return Panels.axis(svg, x.ticks(), x.title(), bottom);
    }

    private String value(BarChart.Bar bar) {
        return Numbers.rounded(chart.axis().unit().fromSi(bar.size())).replace('-', '−');
    }
}
