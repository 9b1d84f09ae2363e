package org.traccia.design.services;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.traccia.model.query.Names;
import org.traccia.model.rail.Line;
import org.traccia.model.rail.Place;
import org.traccia.model.rail.Station;

/** What the line diagram shows of the line itself. A section goes by the place at which it starts. */
public final class LineServices {
    public List<EObject> sectionEnds(Line line, EObject view) {
        return LineReading.of(
                        view, read -> Optional.of(read.held(read.sections().ends())))
                .orElse(List.of());
    }

    public List<EObject> sectionStarts(Line line, EObject view) {
        return sectionEnds(line, view).stream()
                .filter(place -> !sectionEnd((Place) place, view).isEmpty())
                .toList();
    }

    /** One place at most. */
    public List<EObject> sectionEnd(Place start, EObject view) {
        return LineReading.section(start, view, (read, section) -> read.held(List.of(section.to())))
                .orElse(List.of());
    }

    public String sectionLabel(Place start, EObject view) {
        return LineReading.section(start, view, (read, section) -> section.label())
                .orElse("");
    }

    /** Its halts, its blocks and its speed limits. */
    public List<EObject> sectionContents(Place start, EObject view) {
        return LineReading.section(
                        start,
                        view,
                        (read, section) -> read.held(read.sections().contents(section)))
                .orElse(List.of());
    }

    /** What holds on the whole line, and what lies nowhere because of an error. */
    public List<EObject> generalContents(Line line, EObject view) {
        return LineReading.of(
                        view, read -> Optional.of(read.held(read.sections().elsewhere())))
                .orElse(List.of());
    }

    /** Takes the view of the element, whose container is its section's. */
    public String contentLabel(EObject element, EObject view) {
        EObject container = Views.target(view.eContainer());
        return LineReading.of(
                        view,
                        read -> read.reading()
                                .parsed(element)
                                .map(parsed -> read.sections()
                                        .label(
                                                parsed,
                                                read.reading()
                                                        .parsed(container)
                                                        .filter(Place.class::isInstance)
                                                        .flatMap(start ->
                                                                read.sections().after((Place) start)))))
                .orElse("");
    }

    public String tracksLabel(Station station, EObject view) {
        return LineReading.of(
                        view,
                        read -> read.reading()
                                .parsed(station)
                                .map(parsed -> read.sections().tracks((Station) parsed)))
                .orElse("");
    }

    public String lineLabel(Line line, EObject view) {
        return Names.of(line)
                + LineReading.of(view, read -> read.reading().trouble(read.line()))
                        .map(reason -> "\n" + Wrapping.of(reason + " There are no results."))
                        .orElse("");
    }
}
