package org.traccia.generator.svg;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.traccia.core.result.Axis;
import org.traccia.core.text.Numbers;
import org.traccia.core.units.Unit;

/**
 * Maps the values of an axis to pixels.
 *
 * @param min the lowest value shown, in the axis's unit
 * @param step between ticks, in the same unit
 */
record Scale(Axis axis, double min, double max, double step, double startPixel, double endPixel) {
    /** A labelled position, in pixels. */
    record Tick(double pixel, String label) {}

    /** A scale that holds some SI values and ends on round numbers. */
    static Scale rounded(Axis axis, DoubleStream values, double startPixel, double endPixel, double tickSpacing) {
        Scale exact = exact(axis, values, startPixel, endPixel, tickSpacing);
        double step = exact.step;
        return new Scale(
                axis,
                Math.floor(exact.min / step + 1e-9) * step,
                Math.ceil(exact.max / step - 1e-9) * step,
                step,
                startPixel,
                endPixel);
    }

    /** A scale that ends where its values do. */
    static Scale exact(Axis axis, DoubleStream values, double startPixel, double endPixel, double tickSpacing) {
        DoubleSummaryStatistics range =
                values.filter(Double::isFinite).map(axis.unit()::fromSi).summaryStatistics();
        if (axis.fromZero() || range.getCount() == 0) {
            range.accept(0);
        }
        double min = range.getMin();
        double max = range.getMax();
        if (max - min <= 1e-9 * Math.max(1e-3, Math.abs(max))) {
            double pad = Math.max(1, Math.abs(max) / 10);
            max += pad;
            min = axis.fromZero() ? min : min - pad;
        }
        double step = Ticks.roundStep((max - min) * tickSpacing / Math.abs(endPixel - startPixel));
        return new Scale(axis, min, max, axis.whole() ? Math.max(1, step) : step, startPixel, endPixel);
    }

    double pixel(double si) {
        return at(axis.unit().fromSi(si));
    }

    List<Tick> ticks() {
        List<Tick> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil(min / step - 1e-9); i <= max / step + 1e-9; i++) {
            ticks.add(new Tick(at(i * step), Numbers.plain(i * step).replace('-', '−')));
        }
        return ticks;
    }

    String title() {
        return axis.unit() == Unit.NONE
                ? axis.label()
                : axis.label() + " (" + axis.unit().symbol() + ")";
    }

    private double at(double value) {
        return startPixel + (value - min) / (max - min) * (endPixel - startPixel);
    }
}
