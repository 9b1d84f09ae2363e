package org.traccia.ui.results;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.traccia.core.result.Chart;
import org.traccia.ui.Studio;

/** The charts of a result, one below the other. A job draws them to the page's width. */
final class ChartPage extends ScrolledComposite {
    private static final int NARROWEST = 560;
    private static final int WIDEST = 1100;
    private static final int GAP = 10;
    private static final int VEIL = 90;
    /** In ms. The figures, here and in the diagram, go first. */
    private static final int PAUSE = 60;

    /** What to draw, how wide, and with how many of the screen's pixels to each of ours. */
    private record Order(List<Chart> charts, int width, double density) {}

    private final Canvas canvas;
    private final Job painter = Studio.systemJob("Drawing charts", monitor -> draw());
    private final List<Image> images = new ArrayList<>();
    private volatile Order order = new Order(List.of(), NARROWEST, 1);
    private boolean outdated;

    ChartPage(Composite parent) {
        super(parent, SWT.V_SCROLL | SWT.H_SCROLL);
        canvas = new Canvas(this, SWT.DOUBLE_BUFFERED);
        setContent(canvas);
        setExpandHorizontal(true);
        setExpandVertical(true);
        getVerticalBar().setIncrement(30);
        canvas.addPaintListener(event -> paint(event.gc));
        addListener(SWT.Resize, event -> {
            if (width() != order.width()) {
                show(order.charts());
            }
        });
        addDisposeListener(event -> images.forEach(Image::dispose));
    }

    /** Charts that were on show stay until the new ones are there, unless they are of something else. */
    void show(List<Chart> charts) {
        if (!charts.stream()
                .map(Chart::title)
                .toList()
                .equals(order.charts().stream().map(Chart::title).toList())) {
            replaceImages(List.of());
        }
        order = new Order(charts, width(), getMonitor().getZoom() / 100.0);
        painter.schedule(PAUSE);
    }

    void setOutdated(boolean old) {
        outdated = old;
        canvas.redraw();
    }

    private int width() {
        return Math.max(NARROWEST, Math.min(WIDEST, getSize().x - 3 * GAP));
    }

    /** Each chart is shown as soon as it is drawn, in the place of the one before. */
    private void draw() {
        Order taken = order;
        for (int i = 0; i < taken.charts().size() && taken == order; i++) {
            int index = i;
            ImageData picture = rasterise(taken.charts().get(i), (int) (taken.width() * taken.density()));
            Studio.onUi(this, () -> {
                if (taken == order) {
                    List<Image> next = new ArrayList<>(images.subList(0, Math.min(index, images.size())));
                    next.add(new Image(getDisplay(), picture));
                    next.addAll(images.subList(Math.min(index + 1, images.size()), images.size()));
                    replaceImages(next);
                }
            });
        }
    }

    private void replaceImages(List<Image> next) {
        images.stream().filter(old -> !next.contains(old)).forEach(Image::dispose);
        images.clear();
        images.addAll(next);
        setMinSize(
                order.width() + GAP,
                images.stream().mapToInt(image -> heightOf(image) + GAP).sum());
        canvas.redraw();
    }

    private int heightOf(Image image) {
        return image.getBounds().height * order.width() / image.getBounds().width;
    }

    private void paint(GC gc) {
        gc.setBackground(getDisplay().getSystemColor(SWT.COLOR_WHITE));
        gc.fillRectangle(canvas.getClientArea());
        gc.setAlpha(outdated ? VEIL : 255);
        int y = GAP / 2;
        for (Image image : images) {
            gc.drawImage(
                    image,
                    0,
                    0,
                    image.getBounds().width,
                    image.getBounds().height,
                    GAP / 2,
                    y,
                    order.width(),
                    heightOf(image));
            y += heightOf(image) + GAP;
        }
    }

    private static ImageData rasterise(Chart chart, int width) {
        BufferedImage picture = ChartPicture.of(chart, width, Integer.MAX_VALUE);
        return new ImageData(
                picture.getWidth(),
                picture.getHeight(),
                24,
                new PaletteData(0xFF, 0xFF00, 0xFF0000),
                1,
                ((DataBufferByte) picture.getRaster().getDataBuffer()).getData());
    }
}
