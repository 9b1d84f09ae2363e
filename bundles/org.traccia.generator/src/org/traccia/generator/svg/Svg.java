package org.traccia.generator.svg;

import java.util.List;
import java.util.Locale;
import org.traccia.core.text.Numbers;

/** An SVG document under construction. All text passes through {@link #escape}. */
final class Svg implements Surface {
    static final double WIDTH = 860;

    private final StringBuilder body = new StringBuilder();

    @Override
    public void curve(List<Pixel> points, Stroke stroke) {
        body.append("<path d=\"")
                .append(path(points))
                .append("\" fill=\"none\"")
                .append(attributes(stroke))
                .append("/>\n");
    }

    @Override
    public void area(List<Pixel> outline, String fill) {
        body.append("<path d=\"")
                .append(path(outline))
                .append("Z\" fill=\"")
                .append(fill)
                .append("\"/>\n");
    }

    @Override
    public void box(double x, double y, double width, double height, String fill, String tip) {
        body.append("<rect x=\"" + number(x) + "\" y=\"" + number(y) + "\" width=\"" + number(width) + "\" height=\""
                + number(height) + "\" fill=\"" + fill + "\"");
        body.append(tip.isEmpty() ? "/>\n" : "><title>" + escape(tip) + "</title></rect>\n");
    }

    @Override
    public void dot(double x, double y, double radius, String fill) {
        body.append("<circle cx=\"" + number(x) + "\" cy=\"" + number(y) + "\" r=\"" + number(radius) + "\" fill=\""
                + fill + "\"/>\n");
    }

    @Override
    public void text(double x, double y, String text, Anchor anchor, String colour) {
        text(x, y, text, anchor, colour, "");
    }

    void turnedText(double x, double y, String text, Anchor anchor, String colour, int degrees) {
        text(x, y, text, anchor, colour, " transform=\"rotate(" + degrees + " " + number(x) + " " + number(y) + ")\"");
    }

    void heading(String title) {
        text(0, 15, TextWidth.fitted(title, WIDTH / 1.25), Anchor.START, INK, " font-size=\"14\" font-weight=\"600\"");
    }

    /** Markup that the caller has built, with every text in it escaped. */
    void markup(CharSequence markup) {
        body.append(markup);
    }

    @Override
    public double widthOf(String text) {
        return TextWidth.of(text);
    }

    String finish(String title, double width, double height) {
        String size = number(width) + " " + number(Math.ceil(height));
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 " + size + "\" width=\"" + number(width)
                + "\" height=\"" + number(Math.ceil(height))
                + "\" role=\"img\" font-family=\"Helvetica, Arial, sans-serif\""
                + " font-size=\"" + number(FONT) + "\" stroke-linejoin=\"round\">\n<title>" + escape(title)
                + "</title>\n"
                + "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n" + body + "</svg>\n";
    }

    private void text(double x, double y, String text, Anchor anchor, String colour, String more) {
        body.append("<text x=\"" + number(x) + "\" y=\"" + number(y) + "\" text-anchor=\""
                + anchor.name().toLowerCase(Locale.ROOT) + "\" fill=\"" + colour + "\"" + more + ">" + escape(text)
                + "</text>\n");
    }

    /** Leaves out points within a third of a pixel of the last one drawn, so size follows the picture, not the data. */
    private static String path(List<Pixel> points) {
        StringBuilder path = new StringBuilder();
        Pixel last = new Pixel(Double.NaN, Double.NaN);
        for (Pixel point : points) {
            if (point.drawn() && !(Math.abs(point.x() - last.x()) < 0.3 && Math.abs(point.y() - last.y()) < 0.3)) {
                path.append(last.drawn() ? 'L' : 'M')
                        .append(number(point.x()))
                        .append(' ')
                        .append(number(point.y()));
                last = point;
            } else if (!point.drawn()) {
                last = point;
            }
        }
        return path.toString();
    }

    private static String attributes(Stroke stroke) {
        return " stroke=\"" + stroke.colour() + "\" stroke-width=\"" + number(stroke.width()) + "\""
                + (stroke.dashes().isEmpty() ? "" : " stroke-dasharray=\"" + stroke.dashes() + "\"");
    }

    static String number(double value) {
        String text = Numbers.fixed(value, 1);
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    /** Markup becomes text, and a character that XML forbids becomes a replacement character. */
    static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(c -> {
            switch (c) {
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '&' -> escaped.append("&amp;");
                case '"' -> escaped.append("&quot;");
                default -> escaped.appendCodePoint(c < ' ' && c != '\t' || c == 0xFFFE || c == 0xFFFF ? 0xFFFD : c);
            }
        });
        return escaped.toString();
    }
}
