package org.traccia.ui.line;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.traccia.generator.svg.Surface;

/** Draws on a window or an image. */
final class GcSurface implements Surface {
    private final GC gc;
    private final double up;
    private final int ascent;
    private final Map<String, Integer> widths = new HashMap<>();

    /** Takes how far the drawing is scrolled up. */
    GcSurface(GC gc, Font font, double up) {
        this.gc = gc;
        this.up = up;
        gc.setAdvanced(true);
        gc.setAntialias(SWT.ON);
        gc.setFont(font);
        ascent = gc.getFontMetrics().getAscent() + gc.getFontMetrics().getLeading();
    }

    @Override
    public void curve(List<Pixel> points, Stroke stroke) {
        LineAttributes pen = new LineAttributes((float) stroke.width(), SWT.CAP_FLAT, SWT.JOIN_ROUND);
        if (!stroke.dashes().isEmpty()) {
            String[] lengths = stroke.dashes().split(" ");
            pen.style = SWT.LINE_CUSTOM;
            pen.dash = new float[] {Float.parseFloat(lengths[0]), Float.parseFloat(lengths[1])};
        }
        gc.setLineAttributes(pen);
        gc.setForeground(colour(stroke.colour()));
        trace(points, gc::drawPath);
    }

    @Override
    public void area(List<Pixel> outline, String fill) {
        gc.setBackground(colour(fill));
        trace(outline, gc::fillPath);
    }

    @Override
    public void box(double x, double y, double width, double height, String fill, String tip) {
        gc.setBackground(colour(fill));
        int left = (int) Math.round(x);
        gc.fillRectangle(left, (int) Math.round(y - up), Math.max(1, (int) Math.round(x + width) - left), (int)
                Math.round(height));
    }

    @Override
    public void dot(double x, double y, double radius, String fill) {
        gc.setBackground(colour(fill));
        int size = (int) Math.ceil(2 * radius);
        gc.fillOval((int) Math.round(x - radius), (int) Math.round(y - up - radius), size, size);
    }

    @Override
    public void text(double x, double y, String text, Anchor anchor, String colour) {
        gc.setForeground(colour(colour));
        gc.drawString(
                text,
                (int) Math.round(x - widthOf(text) * anchor.ordinal() / 2),
                (int) Math.round(y - up) - ascent,
                true);
    }

    @Override
    public double widthOf(String text) {
        return widths.computeIfAbsent(text, key -> gc.stringExtent(key).x);
    }

    private void trace(List<Pixel> points, Consumer<Path> paint) {
        Path path = new Path(gc.getDevice());
        boolean down = false;
        for (Pixel point : points) {
            if (point.drawn() && down) {
                path.lineTo((float) point.x(), (float) (point.y() - up));
            } else if (point.drawn()) {
                path.moveTo((float) point.x(), (float) (point.y() - up));
            }
            down = point.drawn();
        }
        paint.accept(path);
        path.dispose();
    }

    private static Color colour(String hex) {
        int rgb = Integer.parseInt(hex.substring(1), 16);
        return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
}
