package org.traccia.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.traccia.core.line.Span;
import org.traccia.core.text.Numbers;
import org.traccia.core.text.Words;
import org.traccia.core.units.Unit;
import org.traccia.dsl.editing.SourceText;
import org.traccia.model.query.LineLayout;
import org.traccia.model.query.Names;
import org.traccia.model.query.Quantities;
import org.traccia.model.query.StationLayout;
import org.traccia.model.query.Variants;
import org.traccia.model.rail.Block;
import org.traccia.model.rail.BlockLayout;
import org.traccia.model.rail.BlockSeries;
import org.traccia.model.rail.Extent;
import org.traccia.model.rail.Line;
import org.traccia.model.rail.Place;
import org.traccia.model.rail.Position;
import org.traccia.model.rail.SpeedLimit;
import org.traccia.model.rail.Station;

/** A line cut at its stations, with what lies in each section. It copes with a model that has errors. */
public final class Sections {
    /** The line from one station, or from its own end, to the next. */
    public record Section(Place from, Place to, Span span) {
        public String label() {
            return Unit.KILOMETRE.show(span.length()) + " to " + to.getName();
        }
    }

    private final LineLayout layout;
    private final Optional<Schematic> schematic;
    private final List<Place> ends;
    private final List<Section> sections = new ArrayList<>();
    private final List<EObject> parts;

    /** Takes the schematic, unless errors leave the line without one. */
    public Sections(Line line, Optional<Schematic> schematic) {
        this.schematic = schematic;
        layout = new LineLayout(line);
        List<Place> places = layout.places().stream()
                .sorted(Comparator.comparingDouble(
                        place -> layout.distance(place).orElse(Double.MAX_VALUE)))
                .toList();
        List<Place> located = places.stream()
                .filter(place -> layout.distance(place).isPresent())
                .toList();
        ends = places.stream()
                .filter(place -> place instanceof Station
                        || !located.isEmpty() && (place == located.get(0) || place == located.get(located.size() - 1)))
                .toList();
        for (int i = 1; i < ends.size(); i++) {
            // A place with an error lies nowhere, but its section stays, or the diagram would lose that node's layout.
            double from = layout.distance(ends.get(i - 1)).orElse(0);
            sections.add(new Section(
                    ends.get(i - 1),
                    ends.get(i),
                    new Span(from, Math.max(from, layout.distance(ends.get(i)).orElse(from)))));
        }
        parts = Stream.<List<? extends EObject>>of(
                        places.stream().filter(place -> !ends.contains(place)).toList(),
                        layout.baseFirst().stream()
                                .flatMap(level -> level.getBlocks().stream())
                                .toList(),
                        layout.baseFirst().stream()
                                .flatMap(level -> level.getSpeedLimits().stream())
                                .toList())
                .<EObject>flatMap(List::stream)
                .toList();
    }

    /** The stations in order along the line, and the places at its two ends. */
    public List<Place> ends() {
        return ends;
    }

    public List<Section> all() {
        return sections;
    }

    public Optional<Section> after(Place start) {
        return sections.stream().filter(section -> section.from() == start).findFirst();
    }

    /** Its other places, its blocks and its speed limits, each kind in order along the line. */
    public List<EObject> contents(Section section) {
        return parts.stream()
                .filter(part -> liesIn(part, section))
                .sorted(Comparator.<EObject>comparingInt(
                                part -> part instanceof Place ? 0 : part instanceof BlockLayout ? 1 : 2)
                        .thenComparingDouble(part -> span(part).orElseThrow().from()))
                .toList();
    }

    /** The limits of the whole line, and whatever an error leaves nowhere. */
    public List<EObject> elsewhere() {
        return parts.stream()
                .filter(part -> isGeneral(part)
                        || schematic.isEmpty() && sections.stream().noneMatch(section -> liesIn(part, section)))
                .toList();
    }

    /** The blocks that one statement puts in a section. One that straddles a station counts where its middle is. */
    public List<Part> blocks(EObject statement, Section section) {
        return schematic.stream()
                .flatMap(drawn -> drawn.parts(Kind.BLOCK))
                .filter(block -> block.element() == statement
                        && section.span().from() <= block.span().middle()
                        && block.span().middle() < section.span().to())
                .toList();
    }

    public String label(EObject part, Optional<Section> within) {
        if (part instanceof Place place) {
            return Names.of(place) + ", "
                    + SourceText.textOf(place.getPosition()).replaceFirst(" on .*", "");
        }
        if (part instanceof BlockSeries series && within.isPresent() && schematic.isPresent()) {
            return Words.count(blocks(series, within.get()).size(), "block") + ", every "
                    + SourceText.textOf(series.getLength());
        }
        if (schematic.isEmpty() || isGeneral(part)) {
            return SourceText.textOf(part);
        }
        Extent extent = (Extent) part;
        String what = part instanceof Block block ? "block " + block.getName() : Parts.limit((SpeedLimit) part);
        if (extent.getFrom().getStretch() != extent.getTo().getStretch()) {
            return what + ", " + SourceText.textOf(extent.getFrom()) + "\n    to " + SourceText.textOf(extent.getTo());
        }
        return what + ", km " + kilometres(extent.getFrom()) + " to " + kilometres(extent.getTo());
    }

    public String tracks(Station station) {
        Map<String, Long> parts = StationLayout.of(layout.versions(station))
                .parts()
                .collect(Collectors.groupingBy(
                        part -> Names.kind(part.eClass()), LinkedHashMap::new, Collectors.counting()));
        if (!parts.isEmpty()) {
            return parts.entrySet().stream()
                    .map(kind -> Words.count(kind.getValue(), kind.getKey()))
                    .collect(Collectors.joining(", "));
        }
        return Variants.nearest(
                        layout.versions(station), version -> version instanceof Station each ? each.getTracks() : null)
                .map(count -> SourceText.textOf(count) + (count.getValue() == 1 ? " track" : " tracks"))
                .orElse("tracks not given");
    }

    private static String kilometres(Position position) {
        return Numbers.plain(Unit.KILOMETRE.fromSi(Quantities.si(position)));
    }

    private boolean liesIn(EObject part, Section section) {
        if (part instanceof BlockLayout && schematic.isPresent()) {
            return !blocks(part, section).isEmpty();
        }
        return !isGeneral(part)
                && span(part)
                        .filter(span -> part instanceof Place
                                ? section.span().from() <= span.from()
                                        && span.from() < section.span().to()
                                : span.overlaps(section.span()))
                        .isPresent();
    }

    private static boolean isGeneral(EObject part) {
        return part instanceof SpeedLimit limit && LineLayout.isWholeLine(limit);
    }

    private Optional<Span> span(EObject part) {
        return part instanceof Place place
                ? layout.distance(place).stream()
                        .mapToObj(at -> new Span(at, at))
                        .findFirst()
                : layout.span((Extent) part);
    }
}
