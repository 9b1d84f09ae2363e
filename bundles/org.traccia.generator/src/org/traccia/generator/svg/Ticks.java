package org.traccia.generator.svg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.traccia.core.line.Chainage;
import org.traccia.core.line.Span;
import org.traccia.core.text.Numbers;
import org.traccia.core.units.Unit;

/** Round values for an axis. */
public final class Ticks {
    /** A round chainage, in km, and the distance at which it falls. */
    public record Milestone(double distance, String label) {}

    private Ticks() {}

    /** The least of 1, 2 and 5 times a power of ten that is no less than a value. */
    public static double roundStep(double least) {
        double power = StrictMath.pow(10, Math.floor(StrictMath.log10(least)));
        return power
                * DoubleStream.of(1, 2, 5)
                        .filter(factor -> factor * power >= least)
                        .findFirst()
                        .orElse(10);
    }

    /** The chainages that are multiples of a step, within some distances and in their order. */
    public static List<Milestone> along(Chainage chainage, Span within, double step) {
        List<Milestone> ticks = new ArrayList<>();
        for (int i = 0; i < chainage.stretches().size(); i++) {
            Chainage.Stretch stretch = chainage.stretches().get(i);
            Span own = chainage.span(i);
            if (own.overlaps(within)) {
                double sign = Math.signum(stretch.last() - stretch.first());
                Span values = Span.between(
                        stretch.first() + sign * Math.max(0, within.from() - own.from()),
                        stretch.last() - sign * Math.max(0, own.to() - within.to()));
                for (long k = (long) Math.ceil(values.from() / step); k * step <= values.to(); k++) {
                    ticks.add(new Milestone(
                            chainage.extrapolate(i, k * step),
                            Numbers.plain(Unit.KILOMETRE.fromSi(k * step)).replace('-', '−')));
                }
            }
        }
        ticks.sort(Comparator.comparingDouble(Milestone::distance));
        return ticks;
    }
}
