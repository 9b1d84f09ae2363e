package org.traccia.diagram.drawing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.traccia.core.line.Chainage;
import org.traccia.core.line.Span;
import org.traccia.diagram.Findings;
import org.traccia.diagram.Part;
import org.traccia.diagram.Schematic;
import org.traccia.generator.svg.ChartSvg;
import org.traccia.generator.svg.Surface;
import org.traccia.generator.svg.Surface.Anchor;
import org.traccia.generator.svg.Surface.Stroke;
import org.traccia.generator.svg.Ticks;

/** A line diagram that has been drawn. It knows what lies where. */
public final class Drawing {
    /** The least and the greatest height of a graph, which takes up what room there is. */
    public static final double LOWEST_GRAPH = 40;

    public static final double TALLEST_GRAPH = 110;

    private static final double TICK_SPACING = 70;
    private static final double RULER = 20;

    private final Sheet sheet;

    public Drawing(Surface surface, Schematic schematic, Findings findings, Viewport viewport, double graphHeight) {
        sheet = new Sheet(surface, viewport, schematic);
        TrackBands track = new TrackBands(sheet);
        ProfileBands profiles = new ProfileBands(sheet, graphHeight);
        ResultBands results = new ResultBands(sheet, findings);
        track.drawTrack();
        drawRuler();
        results.drawTracks();
        results.drawCapacity();
        track.drawBlocks();
        profiles.drawSpeed(findings.course());
        profiles.drawGradients();
        profiles.drawTunnels();
        profiles.drawSupply();
        results.drawEnergy(graphHeight);
        results.drawKey();
        sheet.finish();
    }

    public static String svg(Schematic schematic, Findings findings, Viewport viewport) {
        return ChartSvg.of(
                "Line " + schematic.line().name(),
                viewport.width(),
                surface -> new Drawing(surface, schematic, findings, viewport, TALLEST_GRAPH).height());
    }

    /** How tall a drawing would be. It draws next to nothing to find out. */
    public static double heightOf(Schematic schematic, Findings findings, double graphHeight) {
        double[] height = new double[1];
        ChartSvg.of(
                "",
                1,
                surface -> height[0] = new Drawing(
                                surface,
                                schematic,
                                findings,
                                new Viewport(new Span(0, 1), Viewport.LEFT + 10),
                                graphHeight)
                        .height());
        return height[0];
    }

    public double height() {
        return sheet.bottom();
    }

    public List<Handle> handles() {
        return sheet.handles();
    }

    /** A spot goes before an end, and an end before the whole of a stretch. */
    public Optional<Handle> handleAt(double x, double y) {
        return handles().stream()
                .filter(handle -> x >= Viewport.LEFT && handle.contains(x, y))
                .min(Comparator.<Handle>comparingInt(handle ->
                                handle.part().kind().isSpot() ? 0 : handle.grip() == Handle.Grip.WHOLE ? 2 : 1)
                        .thenComparingDouble(handle -> Math.abs((handle.left() + handle.right()) / 2 - x)));
    }

    /** What is at a position, in words. */
    public Optional<String> tipAt(double x, double y) {
        return handleAt(x, y)
                .map(handle -> sheet.schematic().describe(handle.part()))
                .or(() -> sheet.tips().stream()
                        .filter(tip -> tip.span().contains(x) && tip.top() <= y && y <= tip.bottom())
                        .map(Sheet.Tip::text)
                        .findFirst());
    }

    public void outline(Part part) {
        handles().stream()
                .filter(handle ->
                        handle.part() == part && handle.grip() == Handle.Grip.WHOLE && handle.right() > Viewport.LEFT)
                .forEach(handle -> sheet.frame(
                        Math.max(Viewport.LEFT, handle.left()),
                        handle.top(),
                        handle.right(),
                        handle.bottom(),
                        Stroke.solid("#e69500", 2)));
    }

    /** Shows where a drag would put something, across all the bands. */
    public void guide(Span span) {
        Surface surface = sheet.surface();
        for (double end : new double[] {span.from(), span.to()}) {
            surface.line(sheet.x(end), 0, sheet.x(end), height(), new Stroke(Sheet.ACCENT, 1, "4 3"));
        }
        String label = sheet.schematic().describe(span);
        double width = surface.widthOf(label) + 10;
        double left = Math.max(
                Viewport.LEFT,
                Math.min(sheet.x(span.middle()) - width / 2, sheet.viewport().right() - width));
        surface.box(left, TrackBands.HEIGHT + 4, width, Sheet.STRIP + 1, Sheet.ACCENT, "");
        surface.text(left + 5, TrackBands.HEIGHT + Sheet.STRIP, label, Anchor.START, Sheet.PAPER);
    }

    private void drawRuler() {
        double top = sheet.band("", RULER);
        sheet.caption("km", top + 16, Surface.INK);
        Surface surface = sheet.surface();
        Stroke pen = Stroke.solid(Surface.FAINT_INK, 1);
        Chainage chainage = sheet.schematic().line().chainage();
        surface.line(sheet.x(0), top, sheet.x(chainage.length()), top, pen);
        double free = Double.NEGATIVE_INFINITY;
        for (Ticks.Milestone tick : Ticks.along(
                chainage,
                sheet.visible(),
                Ticks.roundStep(TICK_SPACING * sheet.viewport().metresPerPixel()))) {
            double x = sheet.x(tick.distance());
            double half = surface.widthOf(tick.label()) / 2 + 3;
            surface.line(x, top, x, top + 4, pen);
            if (x - half > free) {
                surface.text(x, top + 16, tick.label(), Anchor.MIDDLE, Surface.FAINT_INK);
                free = x + half;
            }
        }
        for (int i = 1; i < chainage.stretches().size(); i++) {
            double x = sheet.x(chainage.span(i).from());
            surface.line(x - 4, top + 4, x, top - 4, pen);
            surface.line(x, top + 4, x + 4, top - 4, pen);
            sheet.tips()
                    .add(new Sheet.Tip(
                            new Span(x - 6, x + 6),
                            top - 6,
                            top + RULER,
                            "The chainage jumps from "
                                    + Chainage.label(
                                            chainage.stretches().get(i - 1).last()) + " to "
                                    + Chainage.label(chainage.stretches().get(i).first()) + "."));
        }
    }
}
