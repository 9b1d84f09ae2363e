package org.traccia.diagram.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.xtext.EcoreUtil2;
import org.traccia.core.line.Chainage;
import org.traccia.core.line.Direction;
import org.traccia.core.line.Profile;
import org.traccia.core.line.Span;
import org.traccia.core.text.Numbers;
import org.traccia.core.text.Words;
import org.traccia.core.units.Unit;
import org.traccia.diagram.Kind;
import org.traccia.diagram.Part;
import org.traccia.diagram.Property;
import org.traccia.diagram.Schematic;
import org.traccia.dsl.editing.EditRefused;
import org.traccia.dsl.editing.Patch;
import org.traccia.dsl.editing.SourceText;
import org.traccia.dsl.editing.TextEdit;
import org.traccia.dsl.files.Revision;
import org.traccia.dsl.syntax.Literals;
import org.traccia.model.query.LineLayout;
import org.traccia.model.query.Names;
import org.traccia.model.query.StationLayout;
import org.traccia.model.rail.Extent;
import org.traccia.model.rail.Line;
import org.traccia.model.rail.Place;
import org.traccia.model.rail.Position;
import org.traccia.model.rail.RailPackage;
import org.traccia.model.rail.SpeedLimit;
import org.traccia.model.rail.Substation;
import org.traccia.model.rail.Supply;
import org.traccia.model.rail.TrainClass;

/**
 * The edits of a line diagram. A variant's diagram never changes its base. Each method throws {@link EditRefused} if it cannot
 * make its edit.
 */
public final class LineEditor {
    /** In km/h. A new limit is this much below the one that holds, or it would have no effect. */
    private static final int SLOWER = 20;

    private static final int FIRST_LIMIT = 100;

    private final Revision file;
    private final Line line;
    private final Schematic schematic;
    private final LineLayout layout;
    private final Positions positions;
    private final SourceText source;
    private final ElementEditor elements;

    /** Takes the schematic that was made of this very line. */
    public LineEditor(Revision file, Line line, Schematic schematic) {
        this.file = file;
        this.line = line;
        this.schematic = schematic;
        layout = new LineLayout(line);
        positions = new Positions(layout);
        source = new SourceText(file.of(line));
        elements = new ElementEditor(file);
    }

    /** A spot is put at the start of the span. */
    public Patch add(Kind kind, Span span) {
        if (!kind.isSpot() && span.length() == 0) {
            throw new EditRefused("Drag along the line, from one end of the "
                    + kind.label().toLowerCase(Locale.ROOT) + " to the other.");
        }
        String name = ElementEditor.freshName(
                kind.label(), layout.lineage().stream().flatMap(level -> level.eContents().stream()));
        String start = switch (kind) {
            case SPEED_LIMIT -> "speed " + lowerLimit(span) + " km/h";
            case GRADIENT ->
                "gradient "
                        + Numbers.rounded(Unit.PERMILLE.fromSi(
                                schematic.line().alignment().rise(span) / span.length())) + " ‰";
            case SUPPLY -> "supply " + Literals.writeName(anySupply().getName());
            case NEUTRAL_SECTION -> "neutral section";
            case TRACKS -> "tracks 1";
            case SIGNALLING -> "signalling fixed block";
            default -> kind.label().toLowerCase(Locale.ROOT) + " " + name;
        };
        return change(List.of(inOrder(
                kind,
                span.from(),
                start + " "
                        + (kind.isSpot()
                                ? "at " + positions.of(span.from())
                                : positions.between(span.from(), span.to())))));
    }

    /** Where an end meets that of another part of its kind, the two move together. */
    public Patch move(Part part, Span to) {
        if (part.kind().isSpot()) {
            return moveSpot(part, to.from());
        }
        Map<Part, Span> spans = withNeighbours(part, to);
        if (part.kind() == Kind.BLOCK) {
            Map<Part, List<Span>> blocks = new LinkedHashMap<>();
            spans.forEach((block, span) -> blocks.put(block, List.of(span)));
            return changeBlocks(blocks);
        }
        refuseInherited(part);
        if (part.statement().everywhere()) {
            throw new EditRefused("This holds on the whole line, so it has no ends to move.");
        }
        return change(spans.entrySet().stream()
                .flatMap(moved -> moveEnds((Extent) moved.getKey().element(), moved.getValue(), layout).stream())
                .toList());
    }

    public Patch set(Part part, Property property, String value) {
        if (part.statement().base().isEmpty() || property.feature() == RailPackage.Literals.NAMED__NAME) {
            return elements.set(part.element(), property, value);
        }
        if (!part.kind().isSpot() || value.isBlank()) {
            refuseInherited(part);
        }
        String written = ElementEditor.written(part.element(), property, value);
        return redeclare(
                part,
                property.isFixed()
                        ? written
                        : SourceText.textOf(positionOf(part)) + " { " + property.keyword() + " " + written + " }");
    }

    public Patch delete(Part part) {
        refuseInherited(part);
        return part.kind() == Kind.BLOCK ? deleteBlocks(List.of(part)) : elements.delete(part.element());
    }

    /** Takes adjacent blocks of the line's own. */
    Patch deleteBlocks(List<Part> blocks) {
        return changeBlocks(blocks.stream().collect(Collectors.toMap(Function.identity(), block -> List.of())));
    }

    /** Puts a signal within a block. */
    public Patch split(Part block, double at) {
        Span span = block.span();
        if (!(span.from() < at && at < span.to())) {
            throw new EditRefused("There is a signal here already.");
        }
        return changeBlocks(Map.of(block, List.of(new Span(span.from(), at), new Span(at, span.to()))));
    }

    /** Takes away the signal at the end of a block. */
    public Patch merge(Part block) {
        Part next =
                schematic.blockAfter(block).orElseThrow(() -> new EditRefused("No block starts where this one ends."));
        return changeBlocks(
                Map.of(block, List.of(new Span(block.span().from(), next.span().to())), next, List.of()));
    }

    /** The edits that put the two ends of an extent elsewhere, and keep its sense. */
    static List<TextEdit> moveEnds(Extent extent, Span to, LineLayout layout) {
        boolean forward = layout.sense(extent) == Direction.FORWARD;
        Map<Position, Double> ends =
                Map.of(extent.getFrom(), forward ? to.from() : to.to(), extent.getTo(), forward ? to.to() : to.from());
        return ends.entrySet().stream()
                .filter(end -> layout.distance(end.getKey()).orElseThrow() != end.getValue())
                .map(end -> new Positions(layout).move(end.getKey(), end.getValue()))
                .toList();
    }

    /** A place takes along its tracks and platforms, and the end of a line whatever ends there. */
    private Patch moveSpot(Part part, double to) {
        Position position = positionOf(part);
        if (part.element() instanceof Place place) {
            refuseLeavingBehind(place);
        }
        if (part.statement().base().isPresent()) {
            return redeclare(part, positions.inPlaceOf(position, to));
        }
        List<TextEdit> edits = new ArrayList<>(List.of(positions.move(position, to)));
        double from = part.span().from();
        EcoreUtil2.getAllContentsOfType(part.element(), Position.class).stream()
                .filter(own -> own != position)
                .forEach(own -> edits.add(
                        positions.move(own, Chainage.snap(layout.distance(own).orElseThrow() + to - from))));
        if (part.kind().isPlace()
                && schematic.isOpenEnded()
                && (from == 0 || from == schematic.line().span().to())) {
            EcoreUtil2.getAllContentsOfType(line, Position.class).stream()
                    .filter(other -> !(other.eContainer() instanceof Place)
                            && !EcoreUtil2.isAncestor(part.element(), other)
                            && layout.distance(other).equals(OptionalDouble.of(from)))
                    .forEach(other -> edits.add(positions.move(other, to)));
        }
        return change(edits);
    }

    private void refuseLeavingBehind(Place place) {
        StationLayout.of(layout.versions(place))
                .parts()
                .filter(own -> own.eContainer().eContainer() != line)
                .findFirst()
                .ifPresent(own -> {
                    throw new EditRefused(Words.capitalised(Names.of(own)) + " of " + place.getName() + " comes from "
                            + Names.of(own.eContainer().eContainer()) + ", and would stay behind. Move it there.");
                });
    }

    private Map<Part, Span> withNeighbours(Part part, Span to) {
        Map<Part, Span> spans = new LinkedHashMap<>(Map.of(part, to));
        List<Part> peers = schematic
                .parts(part.kind())
                .filter(other -> other.direction().equals(part.direction())
                        && other.isMovable()
                        && audience(other).equals(audience(part)))
                .toList();
        for (Part other : peers) {
            double from = other.span().from() == part.span().to()
                    ? to.to()
                    : other.span().from();
            double end = other.span().to() == part.span().from()
                    ? to.from()
                    : other.span().to();
            if (from >= end || to.length() == 0) {
                throw new EditRefused(
                        "That would leave a " + part.kind().label().toLowerCase(Locale.ROOT) + " with no length.");
            }
            if (!other.span().equals(new Span(from, end))) {
                spans.put(other, new Span(from, end));
            }
        }
        return spans;
    }

    private static Set<TrainClass> audience(Part part) {
        return part.element() instanceof SpeedLimit limit ? Set.copyOf(limit.getTrains()) : Set.of();
    }

    private Patch changeBlocks(Map<Part, List<Span>> replacements) {
        return change(new BlockEdits(line, layout, source).of(replacements));
    }

    private Patch redeclare(Part part, String rest) {
        String keyword = part.kind().label().toLowerCase(Locale.ROOT);
        return change(List.of(inOrder(
                part.kind(), part.span().from(), keyword + " " + Literals.writeName(part.label()) + " at " + rest)));
    }

    /** Puts a statement among those of its kind, where it belongs along the line. */
    private TextEdit inOrder(Kind kind, double distance, String statement) {
        List<Part> peers = schematic.parts().stream()
                .filter(part -> part.statement().base().isEmpty()
                        && (part.kind() == kind || part.kind().isPlace() && kind.isPlace()))
                .sorted(Comparator.comparingDouble(part -> part.span().from()))
                .toList();
        if (peers.isEmpty()) {
            return source.into(line, statement);
        }
        return peers.stream()
                .filter(peer -> peer.span().from() <= distance)
                .reduce((first, second) -> second)
                .map(before -> source.after(source.statementOf(before.element()), statement))
                .orElseGet(() -> source.before(source.statementOf(peers.get(0).element()), statement));
    }

    private long lowerLimit(Span span) {
        double lowest = schematic.line().alignment().speedLimit().within(span).stream()
                .mapToDouble(Profile.Piece::value)
                .min()
                .orElseThrow();
        long now = Math.round(Unit.KILOMETRE_PER_HOUR.fromSi(lowest));
        return Double.isInfinite(lowest) ? FIRST_LIMIT : Math.max(now - SLOWER, (now + 1) / 2);
    }

    private Supply anySupply() {
        return file.of(line).withImports().stream()
                .flatMap(each -> each.declarations(Supply.class).stream())
                .findFirst()
                .orElseThrow(
                        () -> new EditRefused("There is no supply to choose. Declare one, or write 'import library'."));
    }

    private static Position positionOf(Part spot) {
        return spot.element() instanceof Place place
                ? place.getPosition()
                : ((Substation) spot.element()).getPosition();
    }

    private static void refuseInherited(Part part) {
        part.statement().base().ifPresent(base -> {
            throw inherited(base);
        });
    }

    static EditRefused inherited(String base) {
        return new EditRefused("This comes from line " + base + ". Change it there.");
    }

    private Patch change(List<TextEdit> edits) {
        return elements.change(line, edits);
    }
}
