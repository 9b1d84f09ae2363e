package org.traccia.dsl.validation;

import com.google.inject.Inject;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.validation.Check;
import org.traccia.core.line.Span;
import org.traccia.dsl.Code;
import org.traccia.dsl.scoping.Layouts;
import org.traccia.model.query.LineLayout;
import org.traccia.model.query.Names;
import org.traccia.model.query.StationLayout;
import org.traccia.model.rail.Line;
import org.traccia.model.rail.Loop;
import org.traccia.model.rail.Named;
import org.traccia.model.rail.Place;
import org.traccia.model.rail.Platform;
import org.traccia.model.rail.RailPackage.Literals;
import org.traccia.model.rail.SideTrack;
import org.traccia.model.rail.Station;
import org.traccia.model.rail.Track;

/** Loops, bays, sidings and platforms lie at their station, and a station says in one way what tracks it has. */
public class LayoutValidator extends TopicValidator {
    @Inject
    private Layouts layouts;

    @Check
    public void hasOneKindOfLayout(Place place) {
        if (!StationLayout.isGivenBy(place)) {
            if (place instanceof Station station
                    && station.getTracks() != null
                    && place.eContainer() instanceof Track) {
                error(
                        Code.CONFLICTING_PROPERTIES,
                        station.getTracks(),
                        "On a plain track, a station has no 'tracks'. Put it on each track that it has.");
            }
            return;
        }
        List<Place> versions = layoutOf(place).versions(place);
        StationLayout layout = StationLayout.of(versions);
        if (place instanceof Station station && (station.getTracks() != null || station.getTrackLength() != null)) {
            error(
                    Code.CONFLICTING_PROPERTIES,
                    place,
                    Names.of(place)
                            + " has loops, bays, sidings or platforms, so it takes neither 'tracks' nor 'track length'.");
        } else if (layout.sideTracks().isEmpty()
                && versions.stream()
                        .anyMatch(version -> version instanceof Station station && station.getTracks() != null)) {
            error(
                    Code.CONFLICTING_PROPERTIES,
                    place,
                    Names.of(place)
                            + " inherits a number of 'tracks', which platforms cannot lie beside. Give it its loops too.");
        }
        Map<String, Named> seen = new HashMap<>();
        place.eContents().stream()
                .filter(Named.class::isInstance)
                .map(Named.class::cast)
                .sorted(Comparator.comparingInt(
                        part -> NodeModelUtils.getNode(part).getOffset()))
                .forEach(part -> {
                    Named first = seen.putIfAbsent(part.getName(), part);
                    if (first != null) {
                        error(
                                Code.DUPLICATE_NAME,
                                part,
                                Names.of(place) + " already has a " + Names.of(first) + ", " + whereIs(first, part)
                                        + ". Rename one of them.");
                    }
                });
    }

    @Check
    public void liesAtItsStation(SideTrack track) {
        Station station = (Station) track.eContainer();
        if (station.eContainer() instanceof Track) {
            error(
                    Code.CONFLICTING_PROPERTIES,
                    track,
                    "A plain track has no " + Names.kind(track.eClass())
                            + " of its own. Write that as another track, with its switches.");
        }
    }

    @Check
    public void leadsToItsBufferStop(SideTrack track) {
        LineLayout line = layoutOf((Place) track.eContainer());
        double entrance = line.distance(track.getFrom()).orElse(Double.NaN);
        if (!(track instanceof Loop || line.lineage().get(0) instanceof Track)
                && line.chainage()
                        .filter(axis -> entrance == 0 || entrance == axis.length())
                        .isPresent()) {
            error(
                    Code.INVALID_LAYOUT,
                    track,
                    Names.of(track)
                            + " has its switch at the very end of the line, where no train can reach it. Write the switch first, and the"
                            + " buffer stop second: 'from " + textOf(track.getTo()) + " to " + textOf(track.getFrom())
                            + "'.");
        }
    }

    /** A variant may move a station, and leave behind what it inherits. */
    @Check
    public void keepsItsTracksTogether(Place place) {
        if (!StationLayout.isGivenBy(place) && ((Line) place.eContainer()).getBase() == null) {
            return;
        }
        LineLayout line = layoutOf(place);
        StationLayout layout = StationLayout.of(line.versions(place));
        OptionalDouble at = line.distance(place);
        for (SideTrack track : layout.sideTracks()) {
            if (at.isPresent()
                    && line.span(track)
                            .filter(span -> !span.contains(at.getAsDouble()))
                            .isPresent()) {
                error(
                        Code.OUTSIDE_STATION,
                        track.eContainer() == place ? track : place,
                        Names.of(track) + " does not reach " + Names.of(place) + ", at " + textOf(place.getPosition())
                                + ". Every track of a station must lie across that spot.");
            }
        }
        for (Platform platform : layout.platforms()) {
            Optional<Span> span = line.span(platform);
            layout.sideTracks().stream()
                    .filter(track -> platform.getBeside() != null
                            && track.getName().equals(platform.getBeside().getName()))
                    .filter(track -> span.isPresent()
                            && line.span(track)
                                    .filter(whole -> !whole.contains(span.get().from())
                                            || !whole.contains(span.get().to()))
                                    .isPresent())
                    .forEach(track -> error(
                            Code.OUTSIDE_STATION,
                            platform.eContainer() == place ? platform : place,
                            Names.of(platform) + " reaches beyond " + Names.of(track) + ", which runs from "
                                    + textOf(track.getFrom()) + " to " + textOf(track.getTo()) + "."));
        }
    }

    @Check
    public void servesAPlainTrackBothWays(Platform platform) {
        if (platform.getTowards() != null && platform.eContainer().eContainer() instanceof Track) {
            error(
                    Code.CONFLICTING_PROPERTIES,
                    platform,
                    Literals.DIRECTED_EXTENT__TOWARDS,
                    "A platform of a plain track serves every train on it. Remove 'towards'.");
        }
    }

    private LineLayout layoutOf(Place place) {
        return layouts.of((Line) place.eContainer());
    }
}
