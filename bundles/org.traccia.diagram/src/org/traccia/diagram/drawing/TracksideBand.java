package org.traccia.diagram.drawing;

import java.util.List;
import org.traccia.analysis.along.Trackside;
import org.traccia.core.line.Span;
import org.traccia.generator.svg.Surface;
import org.traccia.generator.svg.Surface.Pixel;
import org.traccia.generator.svg.Surface.Stroke;

/** Loops, bays, sidings, platforms and crossovers, to scale along the running tracks. */
record TracksideBand(Sheet sheet, double middle) {
    /** In tracks from the middle. The band has no room for more. */
    private static final double FURTHEST = 4;

    private static final double GAUGE = TrackBands.GAUGE;
    private static final Stroke SIDE_TRACK = Stroke.solid(Surface.INK, 1.1);

    void draw() {
        Trackside trackside = sheet.schematic().trackside();
        trackside.platforms().stream()
                .filter(platform -> shows(platform.span(), platform.across()))
                .forEach(this::draw);
        trackside.tracks().stream()
                .filter(track -> shows(track.span(), track.across()))
                .forEach(this::draw);
        trackside.crossovers().stream().filter(span -> shows(span, 0)).forEach(this::drawCrossover);
    }

    private boolean shows(Span span, double across) {
        return Math.abs(across) <= FURTHEST && span.overlaps(sheet.visible());
    }

    /** How far from the middle the outermost running track is drawn. */
    private double edge(double distance) {
        return (Math.min(4, sheet.schematic().line().tracks().at(distance).orElse(1)) - 1) / 2.0 * GAUGE;
    }

    private void draw(Trackside.Platform platform) {
        double left = sheet.x(platform.span().from());
        sheet.surface()
                .box(
                        left,
                        middle + platform.across() * GAUGE + (platform.across() < 0 ? -4.5 : 1.5),
                        Math.max(1, sheet.x(platform.span().to()) - left),
                        3,
                        TrackBands.PLATFORM,
                        "Platform " + platform.name());
    }

    private void draw(Trackside.SideTrack track) {
        double left = sheet.x(track.span().from());
        double right = sheet.x(track.span().to());
        double y = middle + track.across() * GAUGE;
        double edge = edge(track.span().middle());
        double root = Math.max(middle - edge, Math.min(middle + edge, y));
        double slant = Math.min(GAUGE, (right - left) / 3);
        sheet.surface()
                .curve(
                        List.of(
                                new Pixel(left, track.joinsAtStart() ? root : y),
                                new Pixel(left + slant, y),
                                new Pixel(right - slant, y),
                                new Pixel(right, track.joinsAtEnd() ? root : y)),
                        SIDE_TRACK);
        if (!track.joinsAtStart() || !track.joinsAtEnd()) {
            double stop = track.joinsAtStart() ? right : left;
            sheet.surface().line(stop, y - 2.5, stop, y + 2.5, TrackBands.RAIL);
        }
    }

    /** The sign says that there is one. The track plan of a report shows which ways it leads. */
    private void drawCrossover(Span span) {
        double edge = edge(span.middle());
        double left = sheet.x(span.from());
        double right = sheet.x(span.to());
        double half = Math.max(GAUGE, right - left) / 2;
        sheet.surface()
                .box((left + right) / 2 - half, middle - edge, 2 * half, 2 * edge, Surface.FAINT_INK, "Crossover");
    }
}
