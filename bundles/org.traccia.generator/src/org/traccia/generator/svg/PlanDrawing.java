package org.traccia.generator.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.traccia.core.result.TrackPlan;
import org.traccia.core.result.TrackPlan.Heading;
import org.traccia.core.result.TrackPlan.Rail;
import org.traccia.core.result.TrackPlan.Symbol;
import org.traccia.generator.svg.Surface.Anchor;
import org.traccia.generator.svg.Surface.Pixel;

/** Draws a track plan: its key, each strip wrapped into rows, and its notes. */
final class PlanDrawing {
    /** In pixels: about eight printed pages. */
    private static final double TALLEST = 10_000;

    private static final int MOST_NOTES = 40;
    private static final double LINE = 18;
    private static final double SAMPLE = 22;

    /** Its sign is drawn about a spot. */
    private record Entry(String label, Consumer<Pixel> sign) {}

    private final Svg svg;
    private final TrackPlan plan;
    private double y;

    PlanDrawing(Svg svg, TrackPlan plan) {
        this.svg = svg;
        this.plan = plan;
    }

    double draw(double top) {
        y = top;
        drawKey();
        for (TrackPlan.Strip strip : plan.strips()) {
            if (!draw(strip)) {
                write("The plan is too large to show whole. It breaks off here.", Surface.INK);
                break;
            }
        }
        y += 6;
        write("Not to scale.", Surface.FAINT_INK);
        plan.notes().stream().limit(MOST_NOTES).forEach(note -> write(note, Surface.FAINT_INK));
        if (plan.notes().size() > MOST_NOTES) {
            write("And " + (plan.notes().size() - MOST_NOTES) + " more.", Surface.FAINT_INK);
        }
        return y + 4;
    }

    /** Returns whether all of it found room. */
    private boolean draw(TrackPlan.Strip strip) {
        PlanColumns columns = new PlanColumns(strip, PlanRow.WIDTH);
        double start = 0;
        while (start < columns.length()) {
            y += 10;
            svg.line(0, y, Svg.WIDTH, y, Surface.Stroke.solid(Surface.GRID, 1));
            write(strip.title() + (start > 0 ? ", continued" : ""), Pens.colour(0));
            PlanRow row = new PlanRow(svg, strip, columns, start, y + 2);
            if (row.bottom() > TALLEST) {
                return false;
            }
            row.draw();
            y = row.bottom();
            start = row.end();
        }
        return true;
    }

    private void write(String text, String colour) {
        y += LINE;
        svg.text(0, y - 4, TextWidth.fitted(text, Svg.WIDTH), Anchor.START, colour);
    }

    private void drawKey() {
        double x = 0;
        for (Entry entry : key()) {
            double width = SAMPLE + 6 + TextWidth.of(entry.label);
            if (x + width > Svg.WIDTH) {
                x = 0;
                y += LINE;
            }
            entry.sign.accept(new Pixel(x + SAMPLE / 2, y + LINE / 2));
            svg.text(x + SAMPLE + 6, y + LINE / 2 + 4, entry.label, Anchor.START, Surface.INK);
            x += width + 14;
        }
        y += LINE;
    }

    private List<Entry> key() {
        List<Rail> rails =
                plan.strips().stream().flatMap(strip -> strip.rails().stream()).toList();
        List<Entry> key = new ArrayList<>();
        rails.stream()
                .map(Rail::kind)
                .distinct()
                .sorted()
                .forEach(kind -> key.add(new Entry(PlanSigns.name(kind), at -> sample(kind, at))));
        if (rails.stream().anyMatch(rail -> rail.heading() != Heading.BOTH)) {
            key.add(new Entry("Direction of running", at -> {
                sample(Rail.Kind.SECONDARY, at);
                PlanSigns.arrow(svg, new Pixel(at.x() - 1, at.y()), new Pixel(at.x() + 1, at.y()), Heading.RIGHT);
            }));
        }
        plan.strips().stream()
                .flatMap(strip -> strip.symbols().stream())
                .map(Symbol::kind)
                .distinct()
                .sorted()
                .forEach(kind -> key.add(new Entry(
                        PlanSigns.name(kind),
                        at -> PlanSigns.symbol(
                                svg, kind, at.x(), at.y() + (kind == Symbol.Kind.SIGNAL ? 4 : 0), Heading.RIGHT))));
        return key;
    }

    private void sample(Rail.Kind kind, Pixel at) {
        PlanSigns.rail(svg, kind, new Pixel(at.x() - SAMPLE / 2, at.y()), new Pixel(at.x() + SAMPLE / 2, at.y()));
    }
}
