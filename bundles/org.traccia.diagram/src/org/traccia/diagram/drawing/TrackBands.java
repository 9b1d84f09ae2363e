package org.traccia.diagram.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.traccia.core.line.Line;
import org.traccia.core.line.Place;
import org.traccia.core.line.Profile;
import org.traccia.core.line.Signalling;
import org.traccia.core.line.Span;
import org.traccia.diagram.Kind;
import org.traccia.diagram.Part;
import org.traccia.diagram.Schematic;
import org.traccia.generator.svg.Surface;
import org.traccia.generator.svg.Surface.Anchor;
import org.traccia.generator.svg.Surface.Pixel;
import org.traccia.generator.svg.Surface.Stroke;

/** The track itself: the names of its places, its stations and signals, and its blocks. */
final class TrackBands {
    static final double HEIGHT = 100;

    private static final int NAME_ROWS = 3;
    private static final double NAME_ROW = 14;
    static final double GAUGE = 6;
    private static final int MOST_TRACKS_DRAWN = 8;
    /** In m, for a station that does not give the length of its tracks. */
    private static final double NOMINAL_LOOP = 600;

    private static final double SIGNAL_ROOM = 9;
    private static final double LOOP_ROOM = 24;
    static final Stroke RAIL = Stroke.solid(Surface.INK, 1.6);
    private static final String SIGNAL = "#c2371f";
    static final String PLATFORM = "#56b4e9";

    private final Sheet sheet;
    private final Surface surface;
    private final Line line;
    private final List<Part> places;

    TrackBands(Sheet sheet) {
        this.sheet = sheet;
        surface = sheet.surface();
        line = sheet.schematic().line();
        places = sheet.schematic().parts().stream()
                .filter(part -> part.kind().isPlace()
                        && sheet.viewport().shown().contains(part.span().from()))
                .sorted(Comparator.comparing(Part::kind))
                .toList();
    }

    void drawTrack() {
        double top = sheet.band("", HEIGHT);
        double middle = top + NAME_ROWS * NAME_ROW + (HEIGHT - NAME_ROWS * NAME_ROW) / 2;
        sheet.caption("Track", middle + 4, Surface.INK);
        for (Profile.Piece<Optional<Part>> piece :
                sheet.schematic().lane(Schematic.Lane.TUNNELS).within(sheet.visible())) {
            piece.value().ifPresent(tunnel -> sheet.cell(piece.span(), middle - 10, 20, "#e1e4e8", List.of()));
        }
        drawRails(middle);
        new TracksideBand(sheet, middle).draw();
        drawSignals(Schematic.Lane.BLOCKS_FORWARD, middle, 1);
        drawSignals(Schematic.Lane.BLOCKS_BACKWARD, middle, -1);
        drawNames(top, middle);
        for (int i = places.size() - 1; i >= 0; i--) {
            drawPlace(places.get(i), middle);
        }
    }

    /** Each direction has a row of its own where their blocks differ. */
    void drawBlocks() {
        boolean directed = sheet.schematic()
                .parts(Kind.BLOCK)
                .anyMatch(block -> block.direction().isPresent());
        for (Schematic.Lane lane : directed
                ? List.of(Schematic.Lane.BLOCKS_BACKWARD, Schematic.Lane.BLOCKS_FORWARD)
                : List.of(Schematic.Lane.BLOCKS_FORWARD)) {
            double top = sheet.band(
                    directed ? lane == Schematic.Lane.BLOCKS_FORWARD ? "Blocks →" : "Blocks ←" : "Blocks", Sheet.STRIP);
            sheet.lane(lane, top, Sheet.STRIP, block -> "#dbe4ee", block -> {
                String length = Math.round(block.span().length()) + " m";
                return block.label().startsWith("km ")
                        ? List.of(length)
                        : List.of(block.label() + ", " + length, length);
            });
        }
        if (sheet.schematic().parts(Kind.SIGNALLING).findAny().isPresent()) {
            sheet.lane(
                    Schematic.Lane.SIGNALLING,
                    sheet.band("Signalling", Sheet.STRIP),
                    Sheet.STRIP,
                    part -> "#eef1f4",
                    part -> List.of(part.label()));
        }
    }

    private void drawRails(double middle) {
        Span running = sheet.schematic().trackside().running().orElse(line.span());
        for (Profile.Piece<Optional<Integer>> piece : line.tracks().within(sheet.visible())) {
            double from = Math.max(piece.span().from(), running.from());
            double to = Math.min(piece.span().to(), running.to());
            int tracks = Math.min(4, piece.value().orElse(1));
            // Where the model does not give the tracks, the drawing claims none.
            Stroke rail = piece.value().isPresent() ? RAIL : new Stroke(Surface.INK, 1.6, "5 3");
            for (int i = 0; i < tracks && from < to; i++) {
                double y = middle + (i - (tracks - 1) / 2.0) * GAUGE;
                surface.line(sheet.x(from), y, sheet.x(to), y, rail);
            }
        }
        for (Profile.Piece<Optional<Part>> piece :
                sheet.schematic().lane(Schematic.Lane.TRACKS).within(sheet.visible())) {
            piece.value().ifPresent(part -> sheet.hold(part, piece.span(), middle - GAUGE, middle + GAUGE));
        }
    }

    /** A signal stands where trains enter its block, to their right. Under ETCS it is a marker board. */
    private void drawSignals(Schematic.Lane lane, double middle, int side) {
        for (Profile.Piece<Optional<Part>> piece : sheet.schematic().lane(lane).within(sheet.visible())) {
            Optional<Part> block = piece.value()
                    .filter(part -> part.span().length()
                            >= SIGNAL_ROOM * sheet.viewport().metresPerPixel());
            if (block.isPresent()) {
                Span span = block.get().span();
                double x = sheet.x(side > 0 ? span.from() : span.to());
                double y = middle + side * 15;
                boolean radio = line.signalling()
                        .at(span.middle())
                        .filter(system -> system.kind() == Signalling.Kind.ETCS_LEVEL_2)
                        .isPresent();
                surface.curve(
                        List.of(new Pixel(x, middle + side * 9), new Pixel(x, y), new Pixel(x + side * 3, y)),
                        Stroke.solid(Surface.FAINT_INK, 1));
                if (radio) {
                    surface.box(x + side * 5 - 2.5, y - 2.5, 5, 5, Sheet.ACCENT, "");
                } else {
                    surface.dot(x + side * 5, y, 2.2, SIGNAL);
                }
                sheet.handles()
                        .add(new Handle(
                                block.get(),
                                side > 0 ? Handle.Grip.START : Handle.Grip.END,
                                x + side * 3 - 5,
                                y - 5,
                                x + side * 3 + 5,
                                y + 5));
            }
        }
    }

    /** Stations get the room first. A name for which no row has room shows on hovering, or after zooming in. */
    private void drawNames(double top, double middle) {
        List<List<Span>> rows =
                Stream.<List<Span>>generate(ArrayList::new).limit(NAME_ROWS).toList();
        List<Runnable> texts = new ArrayList<>();
        for (Part place : places) {
            double x = sheet.x(place.span().from());
            double half = surface.widthOf(place.label()) / 2 + 3;
            double centre =
                    Math.max(Viewport.LEFT + half, Math.min(x, sheet.viewport().right() - half));
            Span room = new Span(centre - half, centre + half);
            IntStream.range(0, NAME_ROWS)
                    .filter(row -> rows.get(row).stream().noneMatch(room::overlaps))
                    .findFirst()
                    .ifPresent(row -> {
                        rows.get(row).add(room);
                        double y = top + (NAME_ROWS - row) * NAME_ROW - 3;
                        surface.line(x, y + 3, x, middle, Stroke.solid("#c5ccd3", 1));
                        texts.add(() -> {
                            surface.box(room.from() + 2, y - 10, room.length() - 4, NAME_ROW - 1, Sheet.PAPER, "");
                            surface.text(
                                    centre,
                                    y,
                                    place.label(),
                                    Anchor.MIDDLE,
                                    place.kind() == Kind.STATION ? Surface.INK : Surface.FAINT_INK);
                        });
                        sheet.handles()
                                .add(new Handle(place, Handle.Grip.WHOLE, room.from(), y - 11, room.to(), y + 3));
                    });
        }
        texts.forEach(Runnable::run);
    }

    /** Loops that ran into the next station's would make a tangle. */
    private boolean hasRoom(Part station) {
        return places.stream()
                .noneMatch(other -> other != station
                        && other.kind() == Kind.STATION
                        && Math.abs(sheet.x(other.span().from())
                                        - sheet.x(station.span().from()))
                                < LOOP_ROOM);
    }

    private void drawPlace(Part part, double middle) {
        Place place = line.place(part.label()).orElseThrow();
        double x = sheet.x(place.distance());
        double half = 5;
        double reach = 9;
        if (part.kind() == Kind.STATION) {
            int running = Math.min(4, line.tracks().at(place.distance()).orElse(1));
            double length = place.trackLengths().stream()
                    .mapToDouble(Double::doubleValue)
                    .max()
                    .orElse(NOMINAL_LOOP);
            half = Math.min(
                    sheet.viewport().width(),
                    Math.max(half, length / 2 / sheet.viewport().metresPerPixel()));
            for (int loop = 0;
                    hasRoom(part)
                            && !sheet.schematic().isLaidOut(place.name())
                            && loop < Math.min(MOST_TRACKS_DRAWN, place.tracks().orElse(0)) - running;
                    loop++) {
                int side = loop % 2 == 0 ? -1 : 1;
                double inner = (running - 1) / 2.0 * GAUGE + loop / 2 * GAUGE;
                surface.curve(
                        List.of(
                                new Pixel(x - half - GAUGE, middle + side * inner),
                                new Pixel(x - half, middle + side * (inner + GAUGE)),
                                new Pixel(x + half, middle + side * (inner + GAUGE)),
                                new Pixel(x + half + GAUGE, middle + side * inner)),
                        RAIL);
                reach = Math.max(reach, inner + GAUGE + 3);
            }
            surface.box(
                    x - 3,
                    middle - reach,
                    6,
                    2 * reach,
                    Sheet.ACCENT,
                    sheet.schematic().describe(part));
        } else if (part.kind() == Kind.HALT) {
            surface.box(x - 2, middle - 7, 4, 14, PLATFORM, sheet.schematic().describe(part));
        } else {
            surface.box(
                    x - 0.7,
                    middle - 7,
                    1.4,
                    14,
                    Surface.FAINT_INK,
                    sheet.schematic().describe(part));
        }
        sheet.handles().add(new Handle(part, Handle.Grip.WHOLE, x - 6, middle - reach - 2, x + 6, middle + reach + 2));
    }
}
