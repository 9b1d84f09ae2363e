package org.traccia.design.services;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.traccia.analysis.along.TrainCourse;
import org.traccia.core.units.Unit;
import org.traccia.design.text.Reading;
import org.traccia.diagram.Findings;
import org.traccia.diagram.Inquiry;
import org.traccia.generator.TableText;
import org.traccia.model.rail.CapacityStudy;
import org.traccia.model.rail.Declaration;
import org.traccia.model.rail.Journey;
import org.traccia.model.rail.Line;
import org.traccia.model.rail.Place;
import org.traccia.model.rail.Station;
import org.traccia.model.rail.TrainClass;

/** What the layers of the line diagram, and the table of sections, show. An empty label means that there is nothing. */
public final class ResultServices {
    public String capacityLabel(Place start, EObject view) {
        return use(start, view)
                .map(use -> use.trains() + " trains a day"
                        + use.used().map(used -> ", " + used + " used").orElse("")
                        + (use.capacity().critical() ? "\ncritical in " + use.study() : ""))
                .orElse("");
    }

    /** The name of a {@link Load}. */
    public String load(Place start, EObject view) {
        return use(start, view).map(use -> use.load().name()).orElse("");
    }

    public boolean isCritical(Place start, EObject view) {
        return use(start, view).filter(use -> use.capacity().critical()).isPresent();
    }

    public String capacitySources(Line line, EObject view) {
        return findings(
                view,
                findings -> Wrapping.of(
                        findings.sections().isEmpty()
                                ? "No capacity study has an answer."
                                : "Capacity each way: " + findings.sources() + "."));
    }

    public String fillingLabel(Station station, EObject view) {
        return findings(
                view,
                findings -> findings.needAt(station.getName())
                        .map(Findings.TrackNeed::describe)
                        .orElse(""));
    }

    public boolean lacksTracks(Place place, EObject view) {
        return LineReading.of(view, read -> read.findings().needAt(place.getName()))
                .filter(Findings.TrackNeed::isShort)
                .isPresent();
    }

    /** A train that starts or ends within a section is said to. */
    public String energyLabel(Place start, EObject view) {
        return LineReading.section(
                        start,
                        view,
                        (read, section) -> read.findings().course().stream()
                                .flatMap(course -> course.legs().stream())
                                .filter(leg -> leg.span().overlaps(section.span()))
                                .map(leg ->
                                        TableText.minus(Math.round(Unit.KILOWATT_HOUR.fromSi(leg.energy())) + " kWh")
                                                + (leg.span().equals(section.span())
                                                        ? ""
                                                        : ", " + leg.from() + " to " + leg.to()))
                                .collect(Collectors.joining("\n")))
                .orElse("");
    }

    public String energySource(Line line, EObject view) {
        return findings(
                view,
                findings -> Wrapping.of(
                        findings.course().map(TrainCourse::describe).orElse("No train is chosen, or it cannot run.")));
    }

    public String remarks(Line line, EObject view) {
        return findings(view, findings -> Wrapping.of(String.join("\n", findings.remarks())));
    }

    /** The line's runs and energy studies, and every train class. */
    public List<EObject> trainChoices(EObject element, EObject view) {
        return LineReading.of(
                        view,
                        read -> Optional.of(read.held(read.reading().soundFiles().stream()
                                .flatMap(file -> file.model().getDeclarations().stream())
                                .filter(declaration ->
                                        trainNamed(read, declaration).isPresent())
                                .toList())))
                .orElse(List.of());
    }

    public EObject chooseTrain(EObject choice, EObject view) {
        LineReading.of(view, read -> trainNamed(read, (Declaration) choice))
                .ifPresent(train -> Views.chooseTrain(view, train));
        return choice;
    }

    public boolean hasCapacityStudy(Line line) {
        return Reading.of(
                line,
                reading -> reading.parsed(line)
                        .filter(parsed -> reading.soundFiles().stream()
                                .flatMap(file -> file.declarations(CapacityStudy.class).stream())
                                .anyMatch(study -> study.getLine() == parsed))
                        .isPresent());
    }

    public List<EObject> studiedSections(Line line, EObject view) {
        return new LineServices()
                .sectionStarts(line, view).stream()
                        .filter(start -> use((Place) start, view).isPresent())
                        .toList();
    }

    /** Trains a day by one method, with a star on its critical section. */
    public String capacityBy(Place start, String method, EObject view) {
        return LineReading.section(
                        start, view, (read, section) -> read.findings().by(method, section.span()))
                .flatMap(use -> use)
                .map(use -> use.trains() + (use.capacity().critical() ? " *" : ""))
                .orElse("");
    }

    public String sectionEndName(Place start, EObject view) {
        return LineReading.section(start, view, (read, section) -> section.to().getName())
                .orElse("");
    }

    public String studyName(Place start, EObject view) {
        return use(start, view).map(Findings.SectionUse::study).orElse("");
    }

    private static Optional<String> trainNamed(LineReading read, Declaration choice) {
        return read.findings().trains().stream()
                .filter(train -> choice instanceof Journey
                        ? train.equals(choice.getName())
                        : choice instanceof TrainClass && train.startsWith(choice.getName() + Inquiry.NON_STOP))
                .findFirst();
    }

    private static Optional<Findings.SectionUse> use(Place start, EObject view) {
        return LineReading.section(
                        start, view, (read, section) -> read.findings().on(section.span()))
                .flatMap(use -> use);
    }

    private static String findings(EObject view, Function<Findings, String> text) {
        return LineReading.of(view, read -> Optional.of(text.apply(read.findings())))
                .orElse("");
    }
}
