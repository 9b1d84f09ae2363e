package org.traccia.ui.line;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.events.PaintListener;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.traccia.core.line.Span;
import org.traccia.diagram.Findings;
import org.traccia.diagram.Part;
import org.traccia.diagram.Schematic;
import org.traccia.diagram.drawing.Drawing;
import org.traccia.diagram.drawing.Viewport;
import org.traccia.generator.WholeFile;
import org.traccia.generator.svg.Surface;
import org.traccia.ui.Studio;

/** Shows a line, and zooms and pans it. */
public final class LineCanvas extends Canvas {
    static final double ZOOM_STEP = 1.4;

    private static final int SCROLL_STEPS = 100_000;
    private static final int VEIL = 120;

    private final Font font;
    private Optional<Schematic> schematic = Optional.empty();
    private Findings findings = Findings.NONE;
    private Optional<Part> selected = Optional.empty();
    private Optional<Span> guide = Optional.empty();
    private Optional<Drawing> drawing = Optional.empty();
    private Viewport viewport = new Viewport(new Span(0, 1), 1);
    private OptionalDouble graphHeight = OptionalDouble.empty();
    private boolean outdated;

    LineCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.H_SCROLL | SWT.V_SCROLL | SWT.NO_BACKGROUND);
        // A point is a pixel on macOS, and four thirds of one elsewhere.
        int points = (int) (Util.isMac() ? Surface.FONT : Surface.FONT * 3 / 4);
        font = new LocalResourceManager(JFaceResources.getResources(), this)
                .create(FontDescriptor.createFrom(getFont()).setHeight(points));
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.Resize, event -> {
            graphHeight = OptionalDouble.empty();
            view(new Viewport(viewport.shown(), getClientArea().width));
        });
        addListener(SWT.MouseVerticalWheel, event -> {
            event.doit = false;
            if ((event.stateMask & SWT.SHIFT) == 0) {
                zoom(Math.pow(ZOOM_STEP, event.count / 3.0), event.x);
            } else {
                pan(-20.0 * event.count, 0);
            }
        });
        getHorizontalBar()
                .addListener(
                        SWT.Selection,
                        event -> line().ifPresent(line -> {
                            Span all = Viewport.whole(line, 1).shown();
                            pan(
                                    (all.from()
                                                    + all.length()
                                                            * getHorizontalBar().getSelection()
                                                            / SCROLL_STEPS
                                                    - viewport.shown().from())
                                            / viewport.metresPerPixel(),
                                    0);
                        }));
        getVerticalBar().addListener(SWT.Selection, event -> redraw());
    }

    /** What was drawn last. Its heights count from the top of the drawing, which may be scrolled out of view. */
    public Optional<Drawing> drawing() {
        return drawing;
    }

    public Findings findings() {
        return findings;
    }

    public Optional<Part> selected() {
        return selected;
    }

    public Viewport viewport() {
        return viewport;
    }

    int scrolled() {
        return getVerticalBar().getSelection();
    }

    Optional<Schematic> schematic() {
        return schematic;
    }

    /** Another state of the same line stays zoomed as it was. */
    void show(Optional<Schematic> next) {
        boolean same = schematic
                .map(old -> old.line().name())
                .equals(next.map(fresh -> fresh.line().name()));
        boolean whole = line().filter(viewport::showsAll).isPresent();
        schematic = next;
        drawing = Optional.empty();
        show(same ? findings : Findings.NONE);
        if (same && !whole) {
            pan(0, 0);
        } else {
            fit();
        }
    }

    void show(Findings next) {
        findings = next;
        graphHeight = OptionalDouble.empty();
        redraw();
    }

    /** Veils a drawing that the text has moved on from. */
    void setOutdated(boolean behind) {
        outdated = behind;
        redraw();
    }

    void select(Optional<Part> part) {
        selected = part;
        part.ifPresent(one -> line().ifPresent(line -> view(viewport.revealing(one.span(), line))));
        redraw();
    }

    /** Runs something once the parts have their places in the drawing. */
    void afterPainting(Runnable task) {
        addPaintListener(new PaintListener() {
            @Override
            public void paintControl(PaintEvent event) {
                removePaintListener(this);
                Studio.onUi(LineCanvas.this, task);
            }
        });
        redraw();
    }

    void guide(Optional<Span> span) {
        guide = span;
        redraw();
    }

    void fit() {
        line().ifPresent(line -> view(Viewport.whole(line, getClientArea().width)));
    }

    void zoom(double factor) {
        zoom(
                factor,
                selected.map(part -> part.span().middle())
                        .filter(viewport.shown()::contains)
                        .map(viewport::pixel)
                        .orElse(viewport.width() / 2));
    }

    void pan(double right, int down) {
        getVerticalBar().setSelection(scrolled() + down);
        line().ifPresent(line -> view(viewport.panned(right, line)));
    }

    /** Writes what is in view along the line, at its full height: as PNG if the name says so, and else as SVG. */
    public void export(Path file) throws IOException {
        boolean png = file.toString().toLowerCase(Locale.ROOT).endsWith(".png");
        WholeFile.write(
                file,
                png
                        ? toPng()
                        : Drawing.svg(schematic.orElseThrow(), findings, viewport)
                                .getBytes(StandardCharsets.UTF_8));
    }

    private byte[] toPng() {
        int height = (int) Math.ceil(measure(Drawing.TALLEST_GRAPH));
        Image image = new Image(
                getDisplay(),
                (gc, width, tall) -> {
                    clear(gc, width, tall);
                    new Drawing(
                            new GcSurface(gc, font, 0),
                            schematic.orElseThrow(),
                            findings,
                            viewport,
                            Drawing.TALLEST_GRAPH);
                },
                (int) viewport.width(),
                height);
        ImageLoader writer = new ImageLoader();
        writer.data = new ImageData[] {image.getImageData(200)};
        image.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        writer.save(bytes, SWT.IMAGE_PNG);
        return bytes.toByteArray();
    }

    private void zoom(double factor, double pixel) {
        line().ifPresent(line -> view(viewport.zoomed(factor, pixel, line)));
    }

    private Optional<Span> line() {
        return schematic.map(shown -> shown.line().span());
    }

    private void view(Viewport next) {
        viewport = next;
        Span all = Viewport.whole(line().orElse(next.shown()), 1).shown();
        int thumb = (int) Math.max(1, SCROLL_STEPS * next.shown().length() / all.length());
        getHorizontalBar()
                .setValues(
                        (int) (SCROLL_STEPS * (next.shown().from() - all.from()) / all.length()),
                        0,
                        SCROLL_STEPS,
                        thumb,
                        Math.max(1, thumb / 20),
                        thumb);
        redraw();
    }

    private void paint(GC gc) {
        org.eclipse.swt.graphics.Rectangle area = getClientArea();
        clear(gc, area.width, area.height);
        if (schematic.isEmpty()) {
            return;
        }
        if (graphHeight.isEmpty()) {
            fitHeight(area.height);
        }
        Drawing drawn = new Drawing(
                new GcSurface(gc, font, scrolled()), schematic.get(), findings, viewport, graphHeight.getAsDouble());
        selected.ifPresent(drawn::outline);
        guide.ifPresent(drawn::guide);
        drawing = Optional.of(drawn);
        if (outdated) {
            gc.setAlpha(VEIL);
            clear(gc, area.width, area.height);
        }
    }

    /** The graphs take what room the other bands leave. */
    private void fitHeight(int room) {
        double least = measure(Drawing.LOWEST_GRAPH);
        double graphs = measure(Drawing.LOWEST_GRAPH + 1) - least;
        graphHeight = OptionalDouble.of(Math.min(
                Drawing.TALLEST_GRAPH,
                Drawing.LOWEST_GRAPH + Math.floor(Math.max(0, room - least) / Math.max(1, graphs))));
        getVerticalBar().setValues(scrolled(), 0, (int) least, Math.max(1, room), 20, Math.max(1, room));
    }

    private double measure(double graphs) {
        return Drawing.heightOf(schematic.orElseThrow(), findings, graphs);
    }

    private void clear(GC gc, int width, int height) {
        gc.setBackground(getDisplay().getSystemColor(SWT.COLOR_WHITE));
        gc.fillRectangle(0, 0, width, height);
    }
}
