package org.traccia.diagram.drawing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.traccia.analysis.along.TrainCourse;
import org.traccia.core.line.Line;
import org.traccia.core.line.Profile;
import org.traccia.core.result.Axis;
import org.traccia.core.result.Plot;
import org.traccia.core.text.Numbers;
import org.traccia.core.units.Unit;
import org.traccia.diagram.Kind;
import org.traccia.diagram.Part;
import org.traccia.diagram.Schematic;
import org.traccia.generator.TableText;
import org.traccia.generator.svg.Surface.Stroke;

/** What holds along the line: its limits, gradients, tunnels and supply. */
record ProfileBands(Sheet sheet, double graphHeight) {
    /** With the speed of a train under its limits. */
    void drawSpeed(Optional<TrainCourse> course) {
        Line line = sheet.schematic().line();
        List<Plot.Point> limits = Plot.Series.steps(
                        "", Plot.Style.LIMIT, line.alignment().speedLimit(), line.span())
                .points();
        List<Plot.Point> speeds = course.map(TrainCourse::speed).orElse(List.of());
        if (!speeds.isEmpty() || limits.stream().anyMatch(point -> Double.isFinite(point.y()))) {
            Graph graph = new Graph(
                    sheet,
                    Axis.of("Speed", Unit.KILOMETRE_PER_HOUR),
                    graphHeight,
                    Stream.concat(limits.stream(), speeds.stream()));
            graph.curve(limits, Stroke.solid("#c2371f", 1.2));
            graph.curve(speeds, Stroke.solid(Sheet.ACCENT, 1.8));
        }
        sheet.lane(
                Schematic.Lane.SPEED,
                sheet.band("Limits", Sheet.STRIP),
                Sheet.STRIP,
                limit -> limit.statement().everywhere() ? "#fbf1ef" : "#f6dcd7",
                ProfileBands::shortening);
        if (sheet.schematic().lane(Schematic.Lane.SPECIAL_SPEED).size() > 1) {
            sheet.lane(
                    Schematic.Lane.SPECIAL_SPEED,
                    sheet.band("for some", Sheet.STRIP),
                    Sheet.STRIP,
                    limit -> "#f6dcd7",
                    limit -> List.of(limit.label()));
        }
    }

    /** Slopes are those met from left to right, whether they are given or follow from altitudes. */
    void drawGradients() {
        Line line = sheet.schematic().line();
        Profile<Double> gradient = line.alignment().gradient();
        if (gradient.size() > 1 || gradient.value(0) != 0) {
            Plot.Panel terrain = Plot.Panel.terrain(gradient, line.span(), line.startAltitude());
            List<Plot.Point> points = terrain.series().get(0).points();
            Graph graph = new Graph(sheet, terrain.y(), graphHeight, points.stream());
            graph.area(points, "#dfe5da");
            graph.curve(points, Stroke.solid("#7d8b74", 1.2));
        }
        double top = sheet.band("Gradient", Sheet.STRIP);
        double drawnUpTo = Double.NEGATIVE_INFINITY;
        for (Profile.Piece<Double> piece : gradient.within(sheet.visible())) {
            if (sheet.x(piece.span().to()) >= drawnUpTo + 1) {
                String slope = TableText.minus(Numbers.plain(Math.rint(piece.value() * 1e4) / 10));
                sheet.cell(
                        piece.span(),
                        top,
                        Sheet.STRIP,
                        piece.value() > 0 ? "#e6dfcf" : piece.value() < 0 ? "#d8e6d3" : "#f1f3f0",
                        List.of(slope + " ‰", slope));
                drawnUpTo = sheet.x(piece.span().to());
            }
        }
        for (Profile.Piece<Optional<Part>> piece :
                sheet.schematic().lane(Schematic.Lane.GRADIENT).within(sheet.visible())) {
            piece.value().ifPresent(part -> sheet.hold(part, piece.span(), top, top + Sheet.STRIP));
        }
    }

    void drawTunnels() {
        sheet.lane(
                Schematic.Lane.TUNNELS,
                sheet.band("Tunnels", Sheet.STRIP),
                Sheet.STRIP,
                tunnel -> "#c9ced4",
                ProfileBands::shortening);
    }

    void drawSupply() {
        double top = sheet.band("Supply", Sheet.STRIP);
        sheet.lane(
                Schematic.Lane.SUPPLY,
                top,
                Sheet.STRIP,
                part -> part.kind() == Kind.SUPPLY ? "#f0e0ec" : "#8795a1",
                part -> List.of(part.kind() == Kind.SUPPLY ? part.label() : "neutral"));
        sheet.schematic()
                .parts(Kind.SUBSTATION)
                .filter(part -> sheet.visible().contains(part.span().from()))
                .forEach(part -> {
                    double x = sheet.x(part.span().from());
                    sheet.surface()
                            .box(
                                    x - 5,
                                    top - 2,
                                    10,
                                    6,
                                    "#b8509a",
                                    sheet.schematic().describe(part));
                    sheet.handles().add(new Handle(part, Handle.Grip.WHOLE, x - 6, top, x + 6, top + Sheet.STRIP));
                });
    }

    private static List<String> shortening(Part part) {
        return List.of(part.label(), part.label().split(" ")[0]);
    }
}
