package org.traccia.generator.svg;

import java.util.List;

/** Something to draw on: an SVG document, or a window. Positions are in pixels, and colours are such as "#1f2933". */
public interface Surface {
    /** The height of the letters. */
    double FONT = 12;

    String INK = "#1f2933";
    String FAINT_INK = "#5f6b78";
    String GRID = "#e4e8ec";

    /** Which end of a text stands at its position. */
    enum Anchor {
        START,
        MIDDLE,
        END
    }

    /** A pen. Its dashes are lengths such as "6 4", or empty for a solid line. */
    record Stroke(String colour, double width, String dashes) {
        public static Stroke solid(String colour, double width) {
            return new Stroke(colour, width, "");
        }
    }

    /** A position. One that is not finite breaks a curve. */
    record Pixel(double x, double y) {
        public boolean drawn() {
            return Double.isFinite(x + y);
        }
    }

    default void line(double x1, double y1, double x2, double y2, Stroke stroke) {
        curve(List.of(new Pixel(x1, y1), new Pixel(x2, y2)), stroke);
    }

    void curve(List<Pixel> points, Stroke stroke);

    void area(List<Pixel> outline, String fill);

    /** A rectangle, with a text to show on hovering unless that is empty. */
    void box(double x, double y, double width, double height, String fill, String tip);

    void dot(double x, double y, double radius, String fill);

    /** A text whose baseline is at y. */
    void text(double x, double y, String text, Anchor anchor, String colour);

    double widthOf(String text);
}
