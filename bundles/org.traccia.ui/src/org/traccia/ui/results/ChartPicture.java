package org.traccia.ui.results;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import org.traccia.core.result.Chart;
import org.traccia.generator.svg.ChartSvg;

/** The report's own SVG of a chart, as pixels. Any thread may draw one. */
public final class ChartPicture {
    private ChartPicture() {}

    /** As large as fits in a width and a height. Its bytes are blue, green and red. */
    public static BufferedImage of(Chart chart, int width, int height) {
        // The renderer takes the first family that is named, and a serif one if that is not installed.
        String svg = ChartSvg.of(chart).replaceFirst("font-family=\"[^\"]*\"", "font-family=\"SansSerif\"");
        SVGDocument document = new SVGLoader()
                .load(
                        new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)),
                        null,
                        LoaderContext.createDefault());
        double scale = Math.min(
                width / document.size().getWidth(), height / document.size().getHeight());
        BufferedImage picture = new BufferedImage(
                (int) (document.size().getWidth() * scale),
                (int) (document.size().getHeight() * scale),
                BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = picture.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(scale, scale);
        document.render(null, graphics);
        graphics.dispose();
        return picture;
    }
}
