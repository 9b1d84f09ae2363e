package org.traccia.generator.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.traccia.core.result.BarChart;
import org.traccia.core.result.Chart;
import org.traccia.core.result.LineDrawing;
import org.traccia.core.result.Plot;
import org.traccia.core.result.TimeChart;
import org.traccia.core.result.TrackPlan;

/** Draws any chart. */
public final class ChartSvg {
    private static final double BELOW_HEADING = 26;

    private ChartSvg() {}

    /** An {@code svg} element, fit both for a file of its own and for a page. */
    public static String of(Chart chart) {
        Svg svg = new Svg();
        svg.heading(chart.title());
        double height;
        if (chart instanceof Plot plot) {
            height = draw(svg, plot);
        } else if (chart instanceof TimeChart times) {
            height = new TimeDrawing(svg, times).draw(BELOW_HEADING);
        } else if (chart instanceof BarChart bars) {
            height = new Bars(svg, bars).draw(BELOW_HEADING);
        } else if (chart instanceof TrackPlan plan) {
            height = new PlanDrawing(svg, plan).draw(BELOW_HEADING);
        } else {
            height = new TrackDrawing(svg, ((LineDrawing) chart).line()).draw(BELOW_HEADING);
        }
        return svg.finish(chart.title(), Svg.WIDTH, height);
    }

    /** Any other drawing. The painter returns the height that it took. */
    public static String of(String title, double width, ToDoubleFunction<Surface> painter) {
        Svg svg = new Svg();
        return svg.finish(title, width, painter.applyAsDouble(svg));
    }

    private static double draw(Svg svg, Plot plot) {
        List<Legend.Entry> entries = new ArrayList<>();
        for (Plot.Panel panel : plot.panels()) {
            List<Surface.Stroke> pens = Pens.of(panel.series());
            for (int i = 0; i < pens.size(); i++) {
                entries.add(new Legend.Entry(panel.series().get(i).label(), pens.get(i)));
            }
        }
        MarkLabels labels = new MarkLabels(plot.marks());
        DoubleStream values = DoubleStream.concat(
                plot.panels().stream()
                        .flatMap(panel -> panel.series().stream())
                        .flatMap(series -> series.points().stream())
                        .mapToDouble(Plot.Point::x),
                plot.marks().stream().mapToDouble(Plot.Mark::x));
        Scale x = Scale.exact(plot.x(), values, Panels.LEFT, Svg.WIDTH - 20 - labels.overhang(), 60);
        double y = labels.draw(svg, x::pixel, Panels.LEFT, Legend.draw(svg, entries, BELOW_HEADING) + 4);
        Panels panels = new Panels(svg, x, plot.marks());
        for (int i = 0; i < plot.panels().size(); i++) {
            y = panels.draw(plot.panels().get(i), i == 0 ? y : y + 16, i == 0 ? 240 : 100);
        }
        return Panels.axis(svg, x.ticks(), x.title(), y);
    }
}
