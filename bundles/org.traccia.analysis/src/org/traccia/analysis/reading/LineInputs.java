package org.traccia.analysis.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.traccia.core.result.Input;
import org.traccia.core.text.Words;
import org.traccia.model.query.LineLayout;
import org.traccia.model.query.Names;
import org.traccia.model.query.Quantities;
import org.traccia.model.query.StationLayout;
import org.traccia.model.rail.Crossover;
import org.traccia.model.rail.DirectedExtent;
import org.traccia.model.rail.Electrification;
import org.traccia.model.rail.Extent;
import org.traccia.model.rail.Gradient;
import org.traccia.model.rail.Line;
import org.traccia.model.rail.Place;
import org.traccia.model.rail.Platform;
import org.traccia.model.rail.Position;
import org.traccia.model.rail.Quantity;
import org.traccia.model.rail.RailPackage.Literals;
import org.traccia.model.rail.SideTrack;
import org.traccia.model.rail.Signal;
import org.traccia.model.rail.Signalling;
import org.traccia.model.rail.SpeedLimit;
import org.traccia.model.rail.Station;
import org.traccia.model.rail.TrackCount;
import org.traccia.model.rail.TrainClass;

/** The statements of a line and of its bases, as inputs. */
final class LineInputs {
    private final LineLayout layout;
    private final Trace trace;
    private final Map<EReference, List<Input>> byKind = new HashMap<>();

    LineInputs(LineLayout layout, Trace trace) {
        this.layout = layout;
        this.trace = trace;
    }

    List<Input> all() {
        return Literals.LINE.getEAllContainments().stream()
                .filter(EReference::isMany)
                .flatMap(kind -> of(kind).stream())
                .toList();
    }

    List<Input> of(EReference kind) {
        return byKind.computeIfAbsent(kind, this::read);
    }

    /** From the variant to its base, leaving out a value for the whole line that a variant has replaced. */
    private List<Input> read(EReference kind) {
        List<Input> inputs = new ArrayList<>();
        boolean replaced = false;
        for (Line level : layout.lineage()) {
            boolean replaces = false;
            for (Object value : (List<?>) level.eGet(kind)) {
                EObject part = (EObject) value;
                boolean general = part instanceof Extent extent
                        && LineLayout.isWholeLine(extent)
                        && audience(part).isEmpty();
                replaces |= general;
                if (!(general && replaced)) {
                    inputs.add(trace.input(part, Names.of(part) + where(part), values(part)));
                    if (part instanceof Place place && StationLayout.isGivenBy(place)) {
                        StationLayout.of(layout.versions(place))
                                .parts()
                                .filter(own -> own.eContainer() == place)
                                .forEach(own -> inputs.add(trace.input(
                                        own, Names.of(own) + " of " + place.getName() + where(own), values(own))));
                    }
                }
            }
            replaced |= replaces;
        }
        return inputs;
    }

    private static String where(EObject part) {
        String where = part instanceof Extent extent && !LineLayout.isWholeLine(extent)
                ? " from " + Quantities.text(extent.getFrom()) + " to " + Quantities.text(extent.getTo())
                : "";
        return where + audience(part);
    }

    private static String audience(EObject part) {
        String trains = part instanceof SpeedLimit limit && !limit.getTrains().isEmpty()
                ? " for "
                        + Words.and(limit.getTrains().stream()
                                .map(TrainClass::getName)
                                .toList())
                : "";
        return part instanceof DirectedExtent directed && directed.getTowards() != null
                ? trains + " towards " + directed.getTowards().getName()
                : trains;
    }

    static String values(EObject part) {
        List<Quantity> quantities = part.eContents().stream()
                .filter(Quantity.class::isInstance)
                .map(Quantity.class::cast)
                .filter(quantity -> !(part instanceof Extent && quantity instanceof Position))
                .toList();
        List<String> values = new ArrayList<>();
        if (part instanceof Electrification electrification) {
            values.add(electrification.getSupply().getName());
        } else if (part instanceof Signalling signalling) {
            values.add(
                    switch (signalling.getKind()) {
                        case FIXED_BLOCK -> "fixed block";
                        case ETCS -> "ETCS";
                        case MOVING_BLOCK -> "moving block";
                    });
        }
        for (Quantity quantity : quantities) {
            boolean obvious = quantity instanceof Position
                    || part instanceof SpeedLimit
                    || part instanceof Gradient
                    || part instanceof TrackCount;
            values.add(
                    (obvious ? "" : Names.property(quantity.eContainmentFeature()) + " ") + Quantities.text(quantity));
        }
        if (part instanceof Station station && station.getTrackLength() != null) {
            values.add("track length "
                    + Words.and(station.getTrackLength().getValues().stream()
                            .map(Quantities::text)
                            .toList()));
        }
        values.addAll(words(part));
        return String.join(", ", values);
    }

    private static List<String> words(EObject part) {
        if (part instanceof SideTrack track) {
            return Stream.concat(
                            track.getSpeed() == null ? Stream.of("at the line's speed") : Stream.empty(),
                            Stream.ofNullable(track.getSide())
                                    .map(choice -> "on the " + choice.getSide().getLiteral()))
                    .toList();
        }
        if (part instanceof Platform platform) {
            return List.of("beside "
                    + (platform.getBeside() == null
                            ? "the running track"
                            : platform.getBeside().getName()));
        }
        if (part instanceof Crossover crossover) {
            return List.of(
                    crossover.isFacing() == crossover.isTrailing()
                            ? "facing and trailing"
                            : crossover.isFacing() ? "facing" : "trailing");
        }
        return part instanceof Signal signal
                ? List.of("towards " + signal.getTowards().getName())
                : List.of();
    }
}
