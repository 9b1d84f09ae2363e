package org.traccia.diagram.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.traccia.core.line.Profile;
import org.traccia.core.line.Span;
import org.traccia.diagram.Part;
import org.traccia.diagram.Schematic;
import org.traccia.generator.svg.Surface;
import org.traccia.generator.svg.Surface.Anchor;
import org.traccia.generator.svg.Surface.Pixel;
import org.traccia.generator.svg.Surface.Stroke;

/** One drawing under way. Bands are added from the top down, and each draws only what is in view. */
final class Sheet {
    static final double STRIP = 17;
    static final String PAPER = "#ffffff";
    static final String ACCENT = "#1464a5";

    private static final double GAP = 3;
    private static final double GRIP = 4;
    /** Parts narrower than this are drawn as one, and cannot be picked. */
    private static final double NARROWEST = 3;

    /** A rectangle that explains itself on hovering. */
    record Tip(Span span, double top, double bottom, String text) {}

    private record Caption(String text, double y, String colour) {}

    private final Surface surface;
    private final Viewport viewport;
    private final Schematic schematic;
    private final List<Handle> handles = new ArrayList<>();
    private final List<Tip> tips = new ArrayList<>();
    private final List<Caption> captions = new ArrayList<>();
    private double bottom;

    Sheet(Surface surface, Viewport viewport, Schematic schematic) {
        this.surface = surface;
        this.viewport = viewport;
        this.schematic = schematic;
    }

    Surface surface() {
        return surface;
    }

    Viewport viewport() {
        return viewport;
    }

    Schematic schematic() {
        return schematic;
    }

    List<Handle> handles() {
        return handles;
    }

    List<Tip> tips() {
        return tips;
    }

    double bottom() {
        return bottom;
    }

    /** The part of the line that is in view. */
    Span visible() {
        Span line = schematic.line().span();
        return Span.between(
                Math.max(line.from(), viewport.shown().from()),
                Math.min(line.to(), viewport.shown().to()));
    }

    /** Starts a band, and returns its top. */
    double band(String caption, double height) {
        double top = bottom;
        caption(caption, top + Math.min(height, STRIP) / 2 + 4, Surface.INK);
        bottom += height + GAP;
        return top;
    }

    void caption(String text, double y, String colour) {
        captions.add(new Caption(text, y, colour));
    }

    /** A pixel, kept just outside the drawing if the distance is far out of view. */
    double x(double distance) {
        return Math.max(Viewport.LEFT - 40, Math.min(viewport.pixel(distance), viewport.width() + 40));
    }

    /** A coloured stretch, with the first of some labels that fits in it. */
    void cell(Span span, double top, double height, String fill, List<String> labels) {
        double left = x(span.from());
        double width = x(span.to()) - left;
        surface.box(left, top, width < NARROWEST ? Math.max(1, width) : width - 1, height, fill, "");
        label(span, top + height / 2 + 4, labels);
    }

    void label(Span span, double baseline, List<String> labels) {
        double from = Math.max(x(span.from()), Viewport.LEFT);
        double to = Math.min(x(span.to()), viewport.right());
        labels.stream()
                .filter(label -> to - from > Surface.FONT && surface.widthOf(label) <= to - from - 3)
                .findFirst()
                .ifPresent(label -> surface.text((from + to) / 2, baseline, label, Anchor.MIDDLE, Surface.INK));
    }

    /** Draws the parts of a lane, and lets the pointer hold them. */
    void lane(
            Schematic.Lane lane,
            double top,
            double height,
            Function<Part, String> fill,
            Function<Part, List<String>> labels) {
        double drawnUpTo = Double.NEGATIVE_INFINITY;
        for (Profile.Piece<Optional<Part>> piece : schematic.lane(lane).within(visible())) {
            if (piece.value().isPresent() && x(piece.span().to()) >= drawnUpTo + 1) {
                Part part = piece.value().get();
                cell(piece.span(), top, height, fill.apply(part), labels.apply(part));
                hold(part, piece.span(), top, top + height);
                drawnUpTo = x(piece.span().to());
            }
        }
    }

    /** Takes the piece of the part that shows. */
    void hold(Part part, Span piece, double top, double end) {
        double left = x(piece.from());
        double right = x(piece.to());
        handles.add(new Handle(part, Handle.Grip.WHOLE, left, top, Math.max(right, left + NARROWEST), end));
        if (part.isMovable() && right - left >= 3 * GRIP) {
            if (piece.from() == part.span().from()) {
                handles.add(new Handle(part, Handle.Grip.START, left - GRIP, top, left + GRIP, end));
            }
            if (piece.to() == part.span().to()) {
                handles.add(new Handle(part, Handle.Grip.END, right - GRIP, top, right + GRIP, end));
            }
        }
    }

    void frame(double left, double top, double right, double end, Stroke stroke) {
        surface.curve(
                List.of(
                        new Pixel(left, top),
                        new Pixel(right, top),
                        new Pixel(right, end),
                        new Pixel(left, end),
                        new Pixel(left, top)),
                stroke);
    }

    /** Covers what has run into the margins, and writes the captions there. */
    void finish() {
        surface.box(0, 0, Viewport.LEFT - 1, bottom, PAPER, "");
        surface.box(viewport.right() + 1, 0, viewport.width() - viewport.right(), bottom, PAPER, "");
        captions.stream()
                .filter(caption -> !caption.text().isEmpty())
                .forEach(caption ->
                        surface.text(Viewport.LEFT - 7, caption.y(), caption.text(), Anchor.END, caption.colour()));
    }
}
