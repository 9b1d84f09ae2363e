package org.traccia.diagram;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.traccia.analysis.Analysis;
import org.traccia.analysis.PreparedStudy;
import org.traccia.analysis.along.SectionCapacity;
import org.traccia.analysis.along.TrainCourse;
import org.traccia.core.StudyException;
import org.traccia.core.line.Span;
import org.traccia.core.result.Note;
import org.traccia.core.result.StudyResult;
import org.traccia.dsl.files.Revision;
import org.traccia.model.query.LineLayout;
import org.traccia.model.query.Timetables;
import org.traccia.model.rail.CapacityStudy;
import org.traccia.model.rail.EnergyStudy;
import org.traccia.model.rail.FillingStudy;
import org.traccia.model.rail.Journey;
import org.traccia.model.rail.Line;
import org.traccia.model.rail.Place;
import org.traccia.model.rail.PowerStudy;
import org.traccia.model.rail.RailFactory;
import org.traccia.model.rail.Study;
import org.traccia.model.rail.TrainClass;

/** Reads the studies that bear on a line. Once it is made, it needs the model no more, and any thread may ask it. */
public final class Inquiry {
    /** Stands between a train class and where it goes, in the name of a run that no study asks for. */
    public static final String NON_STOP = ", non-stop to ";

    private record Question<T>(String study, Supplier<T> answer) {}

    private final Analysis analysis = new Analysis(element -> Optional.empty());
    private final Findings.Choice choice;
    private final org.traccia.core.line.Line line;
    private final List<Question<List<SectionCapacity>>> capacities = new ArrayList<>();
    private final List<Question<Optional<Findings.TrackNeed>>> fillings = new ArrayList<>();
    private final List<String> trains;
    private final Optional<Question<TrainCourse>> course;

    /** Takes a line that has a length, in a model without errors. The studies are those of the file itself. */
    public Inquiry(Revision file, Line element, Findings.Choice choice) {
        this(List.of(file), element, choice);
    }

    /** The same, for the studies of several files that were read together. */
    public Inquiry(List<Revision> files, Line element, Findings.Choice choice) {
        this.choice = choice;
        line = analysis.line(element).orElseThrow();
        List<Study> studies = files.stream()
                .flatMap(file -> file.declarations(Study.class).stream())
                .sorted(Comparator.comparing(study -> !isChosen(study)))
                .toList();
        for (Study study : studies) {
            if (study instanceof CapacityStudy capacity && capacity.getLine() == element) {
                capacities.add(ask(study.getName(), () -> analysis.sections(capacity)));
            } else if (study instanceof FillingStudy filling
                    && filling.getStation() != null
                    && Timetables.lineOf(filling) == element) {
                fillings.add(ask(study.getName(), () -> need(filling)));
            }
        }
        Map<String, Journey> journeys = journeys(files, element);
        trains = List.copyOf(journeys.keySet());
        course = Stream.concat(choice.train().stream(), choice.study().stream())
                .filter(journeys::containsKey)
                .findFirst()
                .or(() -> trains.stream()
                        .filter(name -> journeys.get(name).eContainer() != null)
                        .min(Comparator.comparing(name -> !(journeys.get(name) instanceof EnergyStudy))))
                .map(name -> ask(name, () -> analysis.course(journeys.get(name))));
    }

    public Findings findings() {
        List<String> remarks = new ArrayList<>();
        Map<String, SectionCapacity.Method> methods = new LinkedHashMap<>();
        Map<String, List<SectionCapacity>> found = new LinkedHashMap<>();
        capacities.forEach(question -> answer(question, remarks).ifPresent(all -> found.put(question.study(), all)));
        found.values()
                .forEach(all ->
                        all.forEach(one -> methods.putIfAbsent(one.method().name(), one.method())));
        Optional<String> method = choice.method().filter(methods::containsKey);
        List<Findings.SectionUse> sections = new ArrayList<>();
        found.forEach((study, all) -> sections.addAll(uses(study, all, method).stream()
                .filter(use -> sections.stream().noneMatch(taken -> taken.span().overlaps(use.span())))
                .toList()));
        sections.sort(Comparator.comparingDouble(use -> use.span().from()));
        List<Findings.TrackNeed> stations = new ArrayList<>();
        fillings.forEach(
                question -> answer(question, remarks).flatMap(need -> need).ifPresent(stations::add));
        List<Findings.SectionUse> byMethod = new ArrayList<>();
        methods.keySet()
                .forEach(name -> found.forEach((study, all) -> byMethod.addAll(uses(study, all, Optional.of(name)))));
        return new Findings(
                sections,
                byMethod,
                stations,
                course.flatMap(question -> answer(question, remarks)),
                List.copyOf(methods.values()),
                trains,
                remarks);
    }

    /** The train that is shown, as {@link Findings#trains} names it. */
    public Optional<String> train() {
        return course.map(Question::study);
    }

    private boolean isChosen(Study study) {
        return choice.study().equals(Optional.of(study.getName()));
    }

    private Collection<Findings.SectionUse> uses(String study, List<SectionCapacity> all, Optional<String> method) {
        Map<Span, Findings.SectionUse> bySpan = new HashMap<>();
        all.stream()
                .filter(one -> method.map(one.method().name()::equals)
                        .orElse(one.method().mostCautious()))
                .sorted(Comparator.<SectionCapacity, Boolean>comparing(one -> !one.critical())
                        .thenComparingDouble(SectionCapacity::trainsPerDay))
                .forEach(one -> bySpan.computeIfAbsent(
                        Span.between(distance(one.from()), distance(one.to())),
                        span -> new Findings.SectionUse(study, span, one)));
        return bySpan.values();
    }

    private double distance(String place) {
        return line.place(place).orElseThrow().distance();
    }

    private Supplier<Optional<Findings.TrackNeed>> need(FillingStudy study) {
        PreparedStudy prepared = analysis.prepare(study);
        String station = study.getStation().getName();
        return () -> {
            StudyResult result = prepared.compute(prepared.name());
            if (result.figures().isEmpty()) {
                throw new StudyException(result.notes().stream()
                        .filter(note -> note.level() == Note.Level.ERROR)
                        .map(Note::text)
                        .collect(Collectors.joining(" ")));
            }
            OptionalInt built = result.figure("tracks.built").stream()
                    .mapToInt(figure -> (int) figure.measure().si())
                    .findFirst();
            return result.figure("tracks")
                    .map(needed -> new Findings.TrackNeed(
                            prepared.name(), station, (int) needed.measure().si(), built));
        };
    }

    /** The file's own runs on the line, and then each train class from end to end without a stop. */
    private Map<String, Journey> journeys(List<Revision> files, Line element) {
        Map<String, Journey> journeys = new LinkedHashMap<>();
        files.stream()
                .flatMap(file -> file.declarations(Journey.class).stream())
                .filter(study -> !(study instanceof PowerStudy)
                        && study.getLine() == element
                        && study.getChanges().isEmpty())
                .forEach(study -> journeys.put(study.getName(), study));
        List<TrainClass> classes = files.stream()
                .map(Revision::withImports)
                .filter(seen -> seen.stream().anyMatch(each -> each.model() == element.eContainer()))
                .flatMap(List::stream)
                .flatMap(each -> each.declarations(TrainClass.class).stream())
                .distinct()
                .toList();
        org.traccia.model.query.Path.on(element, new LineLayout(element), null, null)
                .filter(path -> path.span().length() > 0)
                .ifPresent(path -> {
                    for (TrainClass train : classes) {
                        for (List<Place> ends :
                                List.of(List.of(path.from(), path.to()), List.of(path.to(), path.from()))) {
                            EnergyStudy study = RailFactory.eINSTANCE.createEnergyStudy();
                            study.setName(
                                    train.getName() + NON_STOP + ends.get(1).getName());
                            study.setTrain(train);
                            study.setLine(element);
                            study.setFrom(ends.get(0));
                            study.setTo(ends.get(1));
                            journeys.putIfAbsent(study.getName(), study);
                        }
                    }
                });
        return journeys;
    }

    private static <T> Question<T> ask(String study, Supplier<Supplier<T>> reading) {
        try {
            return new Question<>(study, reading.get());
        } catch (StudyException e) {
            return new Question<>(study, () -> {
                throw e;
            });
        }
    }

    private static <T> Optional<T> answer(Question<T> question, List<String> remarks) {
        try {
            return Optional.of(question.answer().get());
        } catch (StudyException e) {
            remarks.add(question.study() + ": " + e.getMessage());
            return Optional.empty();
        }
    }
}
