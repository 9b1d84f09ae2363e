package org.traccia.diagram.drawing;

import org.traccia.core.line.Span;

/**
 * The part of a line that is in view.
 *
 * @param width of the whole drawing, in pixels
 */
public record Viewport(Span shown, double width) {
    /** The room for the names of the bands. */
    static final double LEFT = 84;

    private static final double RIGHT_MARGIN = 8;
    /** In m. */
    private static final double CLOSEST = 50;
    /** A share of the line that shows beyond either end, so that its last station can be seen whole and be dragged. */
    private static final double OVERHANG = 0.035;

    public static Viewport whole(Span line, double width) {
        return new Viewport(bounds(line), width);
    }

    public double pixel(double distance) {
        return LEFT + (distance - shown.from()) / metresPerPixel();
    }

    public double distance(double pixel) {
        return shown.from() + (pixel - LEFT) * metresPerPixel();
    }

    public double metresPerPixel() {
        return shown.length() / Math.max(1, right() - LEFT);
    }

    double right() {
        return width - RIGHT_MARGIN;
    }

    /** Closer by a factor, with what is at a pixel staying there. */
    public Viewport zoomed(double factor, double pixel, Span line) {
        double length = Math.min(bounds(line).length(), Math.max(CLOSEST, shown.length() / factor));
        double fixed = distance(pixel);
        return showing(fixed - (fixed - shown.from()) * length / shown.length(), length, line);
    }

    public Viewport panned(double pixels, Span line) {
        return showing(shown.from() + pixels * metresPerPixel(), shown.length(), line);
    }

    /** Moved, if need be, so that some of a span is in view. */
    public Viewport revealing(Span span, Span line) {
        boolean seen = span.from() <= shown.to() && shown.from() <= span.to();
        return seen ? this : showing(span.middle() - shown.length() / 2, shown.length(), line);
    }

    public boolean showsAll(Span line) {
        return shown.length() >= bounds(line).length() * (1 - 1e-9);
    }

    private Viewport showing(double from, double length, Span line) {
        Span bounds = bounds(line);
        double start = Math.max(bounds.from(), Math.min(from, bounds.to() - length));
        return new Viewport(new Span(start, start + length), width);
    }

    private static Span bounds(Span line) {
        return new Span(line.from() - OVERHANG * line.length(), line.to() + OVERHANG * line.length());
    }
}
