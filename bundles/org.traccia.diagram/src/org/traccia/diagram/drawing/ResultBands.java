package org.traccia.diagram.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.traccia.analysis.along.TrainCourse;
import org.traccia.core.line.Span;
import org.traccia.core.result.Axis;
import org.traccia.core.units.Unit;
import org.traccia.diagram.Findings;
import org.traccia.diagram.Load;
import org.traccia.generator.TableText;
import org.traccia.generator.svg.Surface;
import org.traccia.generator.svg.Surface.Anchor;
import org.traccia.generator.svg.Surface.Stroke;

/** What the studies find. */
record ResultBands(Sheet sheet, Findings findings) {
    private static final double CAPACITY_HEIGHT = 22;
    private static final Stroke CRITICAL = Stroke.solid(Surface.INK, 2);

    void drawTracks() {
        List<org.traccia.core.line.Place> stations = sheet.schematic().line().places().stream()
                .filter(place -> place.tracks().isPresent()
                        || findings.needAt(place.name()).isPresent())
                .sorted(Comparator.comparing(
                        place -> findings.needAt(place.name()).isEmpty()))
                .toList();
        if (stations.isEmpty()) {
            return;
        }
        double top = sheet.band("Tracks", Sheet.STRIP);
        List<Span> taken = new ArrayList<>();
        for (var station : stations.stream()
                .filter(place -> sheet.visible().contains(place.distance()))
                .toList()) {
            Optional<Findings.TrackNeed> need = findings.needAt(station.name());
            String label = need.map(Findings.TrackNeed::describe)
                    .orElseGet(() -> Integer.toString(station.tracks().getAsInt()));
            double half = sheet.surface().widthOf(label) / 2 + 4;
            double x = Math.max(
                    Viewport.LEFT + half,
                    Math.min(sheet.x(station.distance()), sheet.viewport().right() - half));
            Span room = new Span(x - half, x + half);
            if (taken.stream().noneMatch(room::overlaps)) {
                taken.add(room);
                String fill = need.filter(found -> found.built().isPresent())
                        .map(found -> found.isShort() ? Load.OVER : Load.LIGHT)
                        .map(Load::colour)
                        .orElse("#eef1f4");
                sheet.surface().box(room.from(), top, room.length(), Sheet.STRIP, fill, "");
                sheet.surface().text(x, top + Sheet.STRIP / 2 + 4, label, Anchor.MIDDLE, Surface.INK);
                need.ifPresent(found -> sheet.tips()
                        .add(new Sheet.Tip(
                                room,
                                top,
                                top + Sheet.STRIP,
                                found.station() + " " + found.describe() + ", by study " + found.study() + ".")));
            }
        }
    }

    void drawCapacity() {
        if (findings.sections().isEmpty()) {
            return;
        }
        double top = sheet.band("Capacity", CAPACITY_HEIGHT);
        List<Findings.SectionUse> shown = findings.sections().stream()
                .filter(use -> use.span().overlaps(sheet.visible()))
                .toList();
        for (Findings.SectionUse use : shown) {
            String trains = use.trains() + "/day";
            sheet.cell(
                    use.span(),
                    top,
                    CAPACITY_HEIGHT,
                    use.load().colour(),
                    use.used()
                            .map(used -> List.of(used + " of " + trains, used, used.replace(" %", "")))
                            .orElse(List.of(trains)));
            tip(use.span(), top, CAPACITY_HEIGHT, use.describe());
        }
        shown.stream()
                .filter(use -> use.capacity().critical())
                .forEach(use -> sheet.frame(
                        sheet.x(use.span().from()), top, sheet.x(use.span().to()), top + CAPACITY_HEIGHT, CRITICAL));
    }

    void drawEnergy(double graphHeight) {
        findings.course().ifPresent(course -> {
            new Graph(sheet, Axis.of("Energy", Unit.KILOWATT_HOUR), graphHeight, course.energy().stream())
                    .curve(course.energy(), Stroke.solid("#00916e", 1.8));
            double top = sheet.band("by section", Sheet.STRIP);
            for (TrainCourse.Leg leg : course.legs().stream()
                    .filter(each -> each.span().overlaps(sheet.visible()))
                    .toList()) {
                String energy = TableText.minus(Long.toString(Math.round(Unit.KILOWATT_HOUR.fromSi(leg.energy()))));
                sheet.cell(leg.span(), top, Sheet.STRIP, "#dcefe9", List.of(energy + " kWh", energy));
                tip(
                        leg.span(),
                        top,
                        Sheet.STRIP,
                        leg.from() + " to " + leg.to() + ": " + energy + " kWh " + course.boundary() + ".");
            }
        });
    }

    /** Says where the figures come from, so that an exported drawing stands alone. */
    void drawKey() {
        if (!findings.sections().isEmpty()) {
            double y = sheet.band("", Sheet.STRIP - 3) + 11;
            double x = write(Viewport.LEFT, y, "Capacity used:");
            for (Load load : Load.values()) {
                if (load != Load.UNKNOWN || findings.sections().stream().anyMatch(use -> use.load() == load)) {
                    sheet.surface().box(x, y - 9, 10, 10, load.colour(), "");
                    x = write(x + 13, y, load.label());
                }
            }
            sheet.frame(x, y - 9, x + 10, y + 1, CRITICAL);
            write(x + 14, y, "critical.  " + findings.sources() + ".");
        }
        findings.course()
                .ifPresent(course -> write(Viewport.LEFT, sheet.band("", Sheet.STRIP - 3) + 11, course.describe()));
        findings.remarks().forEach(remark -> write(Viewport.LEFT, sheet.band("", Sheet.STRIP - 3) + 11, remark));
    }

    private double write(double x, double y, String text) {
        sheet.surface().text(x, y, text, Anchor.START, Surface.FAINT_INK);
        return x + sheet.surface().widthOf(text) + 9;
    }

    private void tip(Span span, double top, double height, String text) {
        sheet.tips().add(new Sheet.Tip(new Span(sheet.x(span.from()), sheet.x(span.to())), top, top + height, text));
    }
}
