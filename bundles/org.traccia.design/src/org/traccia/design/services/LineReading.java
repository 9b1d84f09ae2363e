package org.traccia.design.services;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.traccia.design.Refusals;
import org.traccia.design.text.Reading;
import org.traccia.diagram.Findings;
import org.traccia.diagram.Inquiry;
import org.traccia.diagram.Schematic;
import org.traccia.diagram.Sections;
import org.traccia.diagram.editing.SectionEditor;
import org.traccia.dsl.editing.Patch;
import org.traccia.model.rail.Line;
import org.traccia.model.rail.Place;

/** One line, with its sections and, if the model has no errors, its results and its editor. */
final class LineReading {
    private record Key(Line line, Optional<String> train) {}

    private final Reading reading;
    private final Line line;
    private final Optional<Schematic> schematic;
    private final Sections sections;
    private final Findings findings;

    private LineReading(Reading reading, Line line, Optional<String> train) {
        this.reading = reading;
        this.line = line;
        schematic = reading.trouble(line).isPresent() ? Optional.empty() : Schematic.of(reading.fileOf(line), line);
        sections = new Sections(line, schematic);
        findings = schematic
                .map(drawn -> new Inquiry(
                                reading.soundFiles(),
                                line,
                                new Findings.Choice(Optional.empty(), Optional.empty(), train))
                        .findings())
                .orElse(Findings.NONE);
    }

    /** Uses the line of the diagram that a view is in. Absent while that line is not in the text. */
    static <T> Optional<T> of(EObject view, Function<LineReading, Optional<T>> use) {
        return Views.line(view).flatMap(held -> {
            Optional<String> train = Views.chosenTrain(view);
            return Reading.of(
                    held,
                    reading -> reading.parsed(held)
                            .flatMap(line -> use.apply(reading.remembered(
                                    new Key((Line) line, train),
                                    LineReading.class,
                                    () -> new LineReading(reading, (Line) line, train)))));
        });
    }

    /** Uses the section that starts at a place. Absent for the last place. */
    static <T> Optional<T> section(EObject place, EObject view, BiFunction<LineReading, Sections.Section, T> use) {
        return of(
                view,
                line -> line.reading
                        .parsed(place)
                        .flatMap(parsed -> line.sections.after((Place) parsed))
                        .map(section -> use.apply(line, section)));
    }

    Reading reading() {
        return reading;
    }

    Line line() {
        return line;
    }

    Sections sections() {
        return sections;
    }

    Findings findings() {
        return findings;
    }

    List<EObject> held(List<? extends EObject> parsed) {
        return parsed.stream()
                .flatMap(element -> reading.held(element).stream())
                .toList();
    }

    /** Returns something only so that it can be the answer of {@link #of} or {@link #section}. */
    boolean edit(Function<SectionEditor, Patch> edit) {
        Refusals.shownFor(
                () -> reading.edit(() -> edit.apply(new SectionEditor(reading.fileOf(line), line, schematic))));
        return true;
    }
}
