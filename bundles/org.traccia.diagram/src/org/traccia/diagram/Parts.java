package org.traccia.diagram;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.traccia.core.line.Direction;
import org.traccia.core.line.Profile;
import org.traccia.core.line.Span;
import org.traccia.core.text.Words;
import org.traccia.core.units.Unit;
import org.traccia.dsl.editing.SourceText;
import org.traccia.dsl.files.Revision;
import org.traccia.model.query.LineLayout;
import org.traccia.model.query.Quantities;
import org.traccia.model.rail.BlockLayout;
import org.traccia.model.rail.DirectedExtent;
import org.traccia.model.rail.Extent;
import org.traccia.model.rail.Halt;
import org.traccia.model.rail.Line;
import org.traccia.model.rail.Named;
import org.traccia.model.rail.Position;
import org.traccia.model.rail.Signalling;
import org.traccia.model.rail.SpeedLimit;
import org.traccia.model.rail.Station;

/** Finds the statement behind each thing on a line. Where parts overlap, the one that holds comes last. */
final class Parts {
    private final org.traccia.core.line.Line line;
    private final LineLayout layout;
    private final Revision file;
    private final Map<EObject, Part.Statement> statements = new HashMap<>();
    private final List<Part> parts = new ArrayList<>();

    Parts(org.traccia.core.line.Line line, LineLayout layout, Revision file) {
        this.line = line;
        this.layout = layout;
        this.file = file;
    }

    List<Part> read() {
        addExtents(Kind.TRACKS, Line::getTracks, tracks -> SourceText.textOf(tracks.getCount()));
        addExtents(Kind.SIGNALLING, Line::getSignalling, Parts::system);
        addExtents(Kind.SPEED_LIMIT, Parts::fastestFirst, Parts::limit);
        addExtents(
                Kind.GRADIENT,
                Line::getGradients,
                gradient -> Unit.PERMILLE
                        .show(layout.sense(gradient).sign() * Quantities.si(gradient.getSlope()))
                        .toString());
        addExtents(
                Kind.SUPPLY,
                Line::getElectrifications,
                part -> part.getSupply().getName() + ", "
                        + Quantities.text(part.getSupply().getVoltage()) + " "
                        + part.getSupply().getCurrent());
        addExtents(Kind.NEUTRAL_SECTION, Line::getNeutralSections, section -> "");
        latest(Line::getTunnels).forEach(tunnel -> addExtent(Kind.TUNNEL, tunnel, tunnel.getName()));
        addBlocks();
        latest(Line::getSubstations)
                .forEach(substation -> addSpot(Kind.SUBSTATION, substation, substation.getPosition()));
        layout.places().stream()
                .sorted(Comparator.comparingDouble(
                        place -> layout.distance(place).orElseThrow()))
                .forEach(place -> addSpot(
                        place instanceof Station ? Kind.STATION : place instanceof Halt ? Kind.HALT : Kind.POINT,
                        place,
                        place.getPosition()));
        return List.copyOf(parts);
    }

    private <E extends Extent> void addExtents(Kind kind, Function<Line, List<E>> ofLevel, Function<E, String> label) {
        layout.baseFirst().stream()
                .flatMap(level -> ofLevel.apply(level).stream())
                .sorted(Comparator.comparing(extent -> !LineLayout.isWholeLine(extent)))
                .forEach(extent -> addExtent(kind, extent, label.apply(extent)));
    }

    private void addExtent(Kind kind, Extent extent, String label) {
        Optional<Direction> direction =
                extent instanceof DirectedExtent directed ? layout.direction(directed) : Optional.empty();
        parts.add(new Part(kind, label, layout.span(extent).orElseThrow(), direction, statement(extent)));
    }

    private void addSpot(Kind kind, Named spot, Position position) {
        double distance = layout.distance(position).orElseThrow();
        parts.add(new Part(kind, spot.getName(), new Span(distance, distance), Optional.empty(), statement(spot)));
    }

    /** A line under moving block may inherit blocks, which then play no part. */
    private void addBlocks() {
        Map<Direction, Profile<Optional<BlockLayout>>> layouts = Map.of(
                Direction.FORWARD,
                blockLayouts(Direction.FORWARD),
                Direction.BACKWARD,
                blockLayouts(Direction.BACKWARD));
        for (org.traccia.core.line.Block block : line.blocks()) {
            double middle = block.span().middle();
            if (line.signalling()
                    .at(middle)
                    .filter(system -> system.kind() == org.traccia.core.line.Signalling.Kind.MOVING_BLOCK)
                    .isEmpty()) {
                BlockLayout source = layouts.get(block.direction().orElse(Direction.FORWARD))
                        .at(middle)
                        .orElseThrow();
                parts.add(new Part(Kind.BLOCK, block.name(), block.span(), block.direction(), statement(source)));
            }
        }
    }

    private Profile<Optional<BlockLayout>> blockLayouts(Direction direction) {
        Profile.Builder<Optional<BlockLayout>> profile = Profile.builder(Optional.empty());
        layout.baseFirst().stream()
                .flatMap(level -> level.getBlocks().stream())
                .filter(blocks -> layout.direction(blocks).orElse(direction) == direction)
                .forEach(blocks -> profile.set(layout.span(blocks).orElseThrow(), Optional.of(blocks)));
        return profile.build();
    }

    private <E extends Named> Collection<E> latest(Function<Line, List<E>> ofLevel) {
        Map<String, E> byName = new LinkedHashMap<>();
        layout.baseFirst().forEach(level -> ofLevel.apply(level).forEach(named -> byName.put(named.getName(), named)));
        return byName.values();
    }

    private Part.Statement statement(EObject element) {
        return statements.computeIfAbsent(
                element,
                key -> new Part.Statement(
                        element,
                        Optional.of(SourceText.rangeOf(element))
                                .filter(range ->
                                        element.eResource() == file.model().eResource()),
                        Optional.of((Line) element.eContainer())
                                .filter(owner -> owner != layout.lineage().get(0))
                                .map(Line::getName),
                        element instanceof Extent extent && LineLayout.isWholeLine(extent),
                        Property.of(element)));
    }

    private static List<SpeedLimit> fastestFirst(Line level) {
        return level.getSpeedLimits().stream()
                .sorted(Comparator.comparingDouble(limit -> -Quantities.si(limit.getSpeed())))
                .toList();
    }

    static String limit(SpeedLimit limit) {
        return Quantities.text(limit.getSpeed())
                + (limit.getTrains().isEmpty()
                        ? ""
                        : " for "
                                + Words.and(limit.getTrains().stream()
                                        .map(Named::getName)
                                        .toList()))
                + (limit.getTowards() == null
                        ? ""
                        : " towards " + limit.getTowards().getName());
    }

    private static String system(Signalling signalling) {
        return switch (signalling.getKind()) {
            case FIXED_BLOCK -> "fixed block";
            case ETCS -> "ETCS level 2";
            case MOVING_BLOCK -> "moving block";
        };
    }
}
