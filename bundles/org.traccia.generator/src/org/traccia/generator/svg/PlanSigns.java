package org.traccia.generator.svg;

import java.util.List;
import org.traccia.core.result.TrackPlan.Heading;
import org.traccia.core.result.TrackPlan.Rail;
import org.traccia.core.result.TrackPlan.Symbol;
import org.traccia.generator.svg.Surface.Pixel;
import org.traccia.generator.svg.Surface.Stroke;

/** The signs of a track plan, for both the plan and its key. */
final class PlanSigns {
    static final String PLATFORM = "#bcd9f0";
    private static final String SIGNAL = "#d55e00";
    private static final String PAPER = "#fff";

    private PlanSigns() {}

    static void rail(Svg svg, Rail.Kind kind, Pixel from, Pixel to) {
        if (kind == Rail.Kind.FLYOVER) {
            svg.curve(List.of(between(from, to, 0.12), between(from, to, 0.95)), Stroke.solid(PAPER, 9));
        }
        svg.curve(
                List.of(from, to),
                switch (kind) {
                    case RUNNING -> Stroke.solid(Surface.INK, 2.4);
                    case SECONDARY -> Stroke.solid(Surface.INK, 1.3);
                    case SIDING -> Stroke.solid("#8795a1", 1.3);
                    case FLYOVER -> Stroke.solid(Pens.colour(0), 2);
                    case ELSEWHERE -> new Stroke(Surface.INK, 1.3, "4 3");
                    case PLATFORM -> Stroke.solid(PLATFORM, 12);
                });
    }

    static Pixel between(Pixel from, Pixel to, double share) {
        return new Pixel(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
    }

    /** Midway along a track. */
    static void arrow(Svg svg, Pixel from, Pixel to, Heading heading) {
        Pixel at = between(from, to, 0.5);
        double scale = (heading == Heading.LEFT ? -4 : 4) / Math.hypot(to.x() - from.x(), to.y() - from.y());
        double dx = scale * (to.x() - from.x());
        double dy = scale * (to.y() - from.y());
        svg.area(
                List.of(
                        new Pixel(at.x() + 1.4 * dx, at.y() + 1.4 * dy),
                        new Pixel(at.x() - dx - dy, at.y() - dy + dx),
                        new Pixel(at.x() - dx + dy, at.y() - dy - dx)),
                Surface.INK);
    }

    static void symbol(Svg svg, Symbol.Kind kind, double x, double y, Heading heading) {
        int sign = heading == Heading.LEFT ? -1 : 1;
        switch (kind) {
            case SWITCH -> svg.dot(x, y, 3.4, Surface.INK);
            case CROSSING, SLIP -> {
                svg.dot(x, y, 5.5, Surface.INK);
                svg.dot(x, y, 4.2, PAPER);
                if (kind == Symbol.Kind.SLIP) {
                    svg.dot(x, y, 2.4, Surface.INK);
                }
            }
            case JOINT -> svg.line(x, y - 4, x, y + 4, Stroke.solid(Surface.INK, 1.3));
            case PLACE -> svg.box(x - 2, y - 5, 4, 10, Pens.colour(0), "");
            case BUFFER_STOP ->
                svg.curve(
                        List.of(
                                new Pixel(x + 4 * sign, y - 6),
                                new Pixel(x, y - 6),
                                new Pixel(x, y + 6),
                                new Pixel(x + 4 * sign, y + 6)),
                        Stroke.solid(Surface.INK, 2));
            default -> {
                // A signal lies on the left of its trains, with its head away from them.
                double beside = y - 7 * sign;
                svg.curve(
                        List.of(new Pixel(x, y), new Pixel(x, beside), new Pixel(x + 6 * sign, beside)),
                        Stroke.solid(SIGNAL, 1.2));
                svg.dot(x + 7 * sign, beside, 2.8, SIGNAL);
            }
        }
    }

    static String name(Rail.Kind kind) {
        return switch (kind) {
            case RUNNING -> "Running track";
            case SECONDARY -> "Loop, bay or connection";
            case SIDING -> "Siding";
            case FLYOVER -> "Flyover";
            case ELSEWHERE -> "Goes on as named";
            case PLATFORM -> "Platform";
        };
    }

    static String name(Symbol.Kind kind) {
        return switch (kind) {
            case SWITCH -> "Switch";
            case CROSSING -> "Crossing";
            case SLIP -> "Slip";
            case JOINT -> "Joint";
            case BUFFER_STOP -> "Buffer stop";
            case SIGNAL -> "Signal for trains to the right";
            case PLACE -> "Place";
        };
    }
}
