package org.traccia.diagram.drawing;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.traccia.core.line.Chainage;
import org.traccia.core.line.Span;
import org.traccia.diagram.Kind;
import org.traccia.diagram.Part;
import org.traccia.diagram.Schematic;
import org.traccia.generator.svg.Ticks;

/** Draws a position to a place or an end that is near it, or else to a round chainage. */
public record Snapping(Schematic schematic, Viewport viewport) {
    private static final double PULL_PIXELS = 5;
    private static final double GRID_PIXELS = 2;
    private static final double NARROWEST_PULLING_PIXELS = 24;

    /** For a part of some kind, which may be one that is already there. */
    public double snap(double distance, Kind kind, Optional<Part> moving) {
        double pixel = viewport.metresPerPixel();
        double snapped = schematic.parts().stream()
                .filter(part -> part.kind().isSpot()
                        ? !(kind.isPlace() && part.kind().isPlace())
                        : part.span().length() >= NARROWEST_PULLING_PIXELS * pixel)
                .flatMap(part -> Stream.of(part.span().from(), part.span().to()))
                .filter(end -> Math.abs(end - distance) <= PULL_PIXELS * pixel)
                .filter(end -> moving.filter(
                                part -> part.span().from() == end || part.span().to() == end)
                        .isEmpty())
                .min(Comparator.comparingDouble(end -> Math.abs(end - distance)))
                .orElseGet(() -> rounded(
                        schematic.line().chainage(), distance, Ticks.roundStep(Math.max(1, GRID_PIXELS * pixel))));
        return onLine(snapped, kind);
    }

    /** To the metre, and no further. */
    public double free(double distance, Kind kind) {
        return onLine(rounded(schematic.line().chainage(), distance, 1), kind);
    }

    /** Where a part would be, had a handle been dragged from one distance to another. */
    public Span dragged(Handle handle, double from, double to, boolean snaps) {
        Part part = handle.part();
        Span span = part.span();
        double held = (handle.grip() == Handle.Grip.END ? span.to() : span.from()) + to - from;
        double end = snaps ? snap(held, part.kind(), Optional.of(part)) : free(held, part.kind());
        return switch (handle.grip()) {
            case START -> new Span(Math.min(end, span.to()), span.to());
            case END -> new Span(span.from(), Math.max(end, span.from()));
            case WHOLE -> {
                double start = part.kind().isSpot()
                        ? end
                        : Chainage.snap(Math.min(end, schematic.line().span().to() - span.length()));
                yield new Span(start, Chainage.snap(start + span.length()));
            }
        };
    }

    /** The distance near another at which the chainage is a multiple of a step. */
    public static double rounded(Chainage chainage, double distance, double step) {
        int stretch = (int) IntStream.range(1, chainage.stretches().size())
                .filter(i -> chainage.span(i).from() <= distance)
                .count();
        double round = chainage.extrapolate(stretch, Math.rint(chainage.at(distance) / step) * step);
        Span own = chainage.span(stretch);
        return chainage.stretches().size() == 1 ? round : Math.max(own.from(), Math.min(round, own.to()));
    }

    private double onLine(double distance, Kind kind) {
        return kind.isPlace() && schematic.isOpenEnded()
                ? distance
                : Math.max(0, Math.min(distance, schematic.line().span().to()));
    }
}
