package org.traccia.generator.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.traccia.core.line.Block;
import org.traccia.core.line.Chainage;
import org.traccia.core.line.Direction;
import org.traccia.core.line.Line;
import org.traccia.core.line.Place;
import org.traccia.core.line.Profile;
import org.traccia.core.line.Signalling;
import org.traccia.core.line.Substation;
import org.traccia.core.line.Tunnel;
import org.traccia.core.result.Axis;
import org.traccia.core.result.Plot;
import org.traccia.core.units.Unit;

/** Draws a line to scale: its tracks and places, then its limits, gradients and altitude. */
final class TrackDrawing {
    private static final double TRACK_BAND = 44;
    private static final double TRACK_GAP = 7;
    private static final int MOST_SIGNALS = 300;
    private static final String TUNNEL = "#c9ced4";
    private static final String HALT = "#56b4e9";
    private static final String SIGNAL = "#e69500";
    private static final String SUBSTATION = "#b8509a";

    private final Svg svg;
    private final Line line;
    private final List<Plot.Mark> marks;
    private final MarkLabels labels;
    private final Scale x;

    TrackDrawing(Svg svg, Line line) {
        this.svg = svg;
        this.line = line;
        marks = line.places().stream()
                .map(place -> new Plot.Mark(place.distance(), place.name(), place.kind() == Place.Kind.STATION))
                .toList();
        labels = new MarkLabels(marks);
        x = Scale.exact(
                Axis.of("Chainage", Unit.KILOMETRE),
                DoubleStream.of(0, line.span().to()),
                Panels.LEFT,
                Svg.WIDTH - 20 - labels.overhang(),
                60);
    }

    double draw(double top) {
        double y = labels.draw(svg, x::pixel, Panels.LEFT, Legend.draw(svg, key(), top) + 4);
        drawTrack(y);
        y += TRACK_BAND;
        Panels panels = new Panels(svg, x, marks);
        Profile<Double> limits = line.alignment().speedLimit();
        if (limits.size() > 1 || Double.isFinite(limits.value(0))) {
            y = panels.draw(steps(Axis.of("Limit", Unit.KILOMETRE_PER_HOUR), limits, Plot.Style.LIMIT), y + 10, 100);
        }
        Profile<Double> gradient = line.alignment().gradient();
        if (gradient.size() > 1
                || gradient.value(0) != 0
                || line.startAltitude().isPresent()) {
            y = panels.draw(steps(Axis.of("Gradient", Unit.PERMILLE), gradient, Plot.Style.LINE), y + 16, 100);
            y = panels.draw(Plot.Panel.terrain(gradient, line.span(), line.startAltitude()), y + 16, 100);
        }
        return Panels.axis(svg, chainageTicks(), x.title(), y);
    }

    private List<Legend.Entry> key() {
        List<Legend.Entry> key = new ArrayList<>();
        addIf(key, has(Place.Kind.STATION), "Station", Pens.colour(0), 10);
        addIf(key, has(Place.Kind.HALT), "Halt", HALT, 10);
        addIf(key, !line.tunnels().isEmpty(), "Tunnel", TUNNEL, 10);
        addIf(key, !line.substations().isEmpty(), "Substation", SUBSTATION, 10);
        addIf(key, showsSignals(), "Block signal", SIGNAL, 2);
        return key;
    }

    private static void addIf(List<Legend.Entry> key, boolean present, String label, String colour, double width) {
        if (present) {
            key.add(new Legend.Entry(label, Surface.Stroke.solid(colour, width)));
        }
    }

    private boolean has(Place.Kind kind) {
        return line.places().stream().anyMatch(place -> place.kind() == kind);
    }

    private boolean showsSignals() {
        int count = blocksInUse().size();
        return count > 0 && count <= MOST_SIGNALS;
    }

    /** A variant under moving block inherits blocks, but has no signals for them. */
    private List<Block> blocksInUse() {
        return line.blocks().stream()
                .filter(block -> line.signalling()
                        .at(block.span().middle())
                        .filter(system -> system.kind() == Signalling.Kind.MOVING_BLOCK)
                        .isEmpty())
                .toList();
    }

    private void drawTrack(double top) {
        double middle = top + TRACK_BAND / 2;
        for (Tunnel tunnel : line.tunnels()) {
            if (tunnel.span().overlaps(line.span())) {
                double from = x.pixel(Math.max(0, tunnel.span().from()));
                double to = x.pixel(Math.min(line.span().to(), tunnel.span().to()));
                svg.box(from, middle - 11, Math.max(1, to - from), 22, TUNNEL, tunnel.name());
            }
        }
        for (Profile.Piece<Optional<Integer>> piece : line.tracks().within(line.span())) {
            int tracks = Math.min(4, piece.value().orElse(1));
            // Where the model does not give the tracks, the drawing claims none.
            Surface.Stroke rail =
                    new Surface.Stroke(Surface.INK, 1.6, piece.value().isPresent() ? "" : "5 3");
            for (int i = 0; i < tracks; i++) {
                double y = middle + (i - (tracks - 1) / 2.0) * TRACK_GAP;
                svg.line(x.pixel(piece.span().from()), y, x.pixel(piece.span().to()), y, rail);
            }
        }
        for (Block block : showsSignals() ? blocksInUse() : List.<Block>of()) {
            drawSignal(block, Direction.FORWARD, block.span().from(), middle + 13);
            drawSignal(block, Direction.BACKWARD, block.span().to(), middle - 19);
        }
        for (Substation substation : line.substations()) {
            if (line.span().contains(substation.distance())) {
                svg.box(x.pixel(substation.distance()) - 3.5, middle + 15, 7, 7, SUBSTATION, substation.name());
            }
        }
        for (Place place : line.places()) {
            double at = x.pixel(place.distance());
            String tip = place.name() + ", " + Chainage.label(place.chainage());
            svg.line(at, top, at, middle, Surface.Stroke.solid("#b3bcc5", 0.8));
            if (place.kind() == Place.Kind.STATION) {
                svg.box(at - 3.5, middle - 10, 7, 20, Pens.colour(0), tip);
            } else if (place.kind() == Place.Kind.HALT) {
                svg.box(at - 2.5, middle - 7, 5, 14, HALT, tip);
            } else {
                svg.box(at - 0.7, middle - 7, 1.4, 14, Surface.FAINT_INK, tip);
            }
        }
    }

    private void drawSignal(Block block, Direction direction, double distance, double y) {
        if (block.serves(direction) && line.span().contains(distance)) {
            svg.box(x.pixel(distance) - 0.6, y, 1.2, 6, SIGNAL, "");
        }
    }

    private Plot.Panel steps(Axis axis, Profile<Double> profile, Plot.Style style) {
        return new Plot.Panel(axis, List.of(Plot.Series.steps("", style, profile, line.span())));
    }

    /** Round chainages, wherever on the line they fall. */
    private List<Scale.Tick> chainageTicks() {
        return Ticks.along(line.chainage(), line.span(), Unit.KILOMETRE.toSi(x.step())).stream()
                .map(tick -> new Scale.Tick(x.pixel(tick.distance()), tick.label()))
                .toList();
    }
}
