package org.traccia.design.services;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.traccia.analysis.Analysis;
import org.traccia.core.result.Note;
import org.traccia.core.result.StudyResult;
import org.traccia.core.units.Unit;
import org.traccia.design.sirius.ChartFiles;
import org.traccia.diagram.editing.Starter;
import org.traccia.dsl.ide.Summaries;
import org.traccia.model.query.Names;
import org.traccia.model.query.Variables;
import org.traccia.model.rail.Declaration;
import org.traccia.model.rail.Model;
import org.traccia.model.rail.Named;
import org.traccia.model.rail.Railway;
import org.traccia.model.rail.Study;
import org.traccia.model.rail.Timetable;
import org.traccia.model.rail.Track;
import org.traccia.model.rail.TrainClass;

/** What the study diagram and the table of train classes show, and their tools. */
public final class StudyServices {
    private static final int LETTERS = 84;
    private static final int MOST_FIGURES = 4;

    /** The file's studies, lines, networks, train classes and timetables, and those of other files that they use. */
    public List<EObject> shown(Model model) {
        return ElementServices.parsed(
                        model,
                        (reading, parsed) -> ((Model) parsed)
                                .getDeclarations().stream()
                                        .flatMap(declaration -> Stream.concat(
                                                Stream.of(declaration),
                                                declaration instanceof Study study
                                                        ? Variables.reachable(study).stream()
                                                        : Stream.empty()))
                                        .distinct()
                                        .filter(StudyServices::hasNode)
                                        .flatMap(declaration -> reading.held(declaration).stream())
                                        .toList())
                .orElse(List.of());
    }

    public List<EObject> uses(Declaration declaration) {
        return Stream.concat(Stream.of(declaration), EcoreUtil2.eAllContentsAsList(declaration).stream())
                .flatMap(part -> part.eCrossReferences().stream())
                .distinct()
                .filter(StudyServices::hasNode)
                .toList();
    }

    public String kindAndName(Declaration declaration) {
        return Names.of(declaration);
    }

    /** What it comes to. */
    public String summary(Declaration declaration) {
        return ElementServices.parsed(
                        declaration,
                        (reading, parsed) -> reading.trouble(parsed)
                                .orElseGet(() -> parsed instanceof Study study
                                        ? figures(Computations.of(reading, study, declaration))
                                        : String.join("\n", Summaries.values((Named) parsed))))
                .map(text -> Wrapping.of(text, declaration instanceof Study ? LETTERS : LETTERS / 3))
                .orElse("");
    }

    /** The path of a picture of the study's main chart. */
    public String chart(Study study) {
        return ChartFiles.pathOf(ElementServices.parsed(
                        study,
                        (reading, parsed) -> reading.trouble(parsed).isPresent()
                                ? Optional.<StudyResult>empty()
                                : Computations.of(reading, (Study) parsed, study))
                .flatMap(result -> result));
    }

    /** The whole train's, from its bases and its vehicles too. */
    public String wholeMass(TrainClass train) {
        return ElementServices.parsed(
                        train,
                        (reading, parsed) -> reading.trouble(parsed).isPresent()
                                ? ""
                                : new Analysis(element -> Optional.empty())
                                        .facts((TrainClass) parsed).mass().stream()
                                                .mapToObj(mass ->
                                                        Unit.TONNE.show(mass).toString())
                                                .findFirst()
                                                .orElse(""))
                .orElse("");
    }

    /** Takes the name of a {@link Starter}. */
    public EObject declare(EObject anywhere, String starter) {
        return ElementServices.edit(
                EcoreUtil.getRootContainer(anywhere),
                (editor, model) -> Starter.valueOf(starter).addTo(editor.file()));
    }

    private static boolean hasNode(EObject element) {
        return element instanceof Study
                || element instanceof Railway && !(element instanceof Track)
                || element instanceof TrainClass
                || element instanceof Timetable;
    }

    private static String figures(Optional<StudyResult> computed) {
        return computed.map(result -> Stream.of(
                                Stream.of(result.answer()),
                                result.notes().stream()
                                        .filter(note -> note.level() != Note.Level.INFO)
                                        .sorted(Comparator.comparing(Note::level)
                                                .reversed())
                                        .limit(2)
                                        .map(Note::text),
                                result.verdicts().stream()
                                        .filter(verdict -> !verdict.met())
                                        .map(verdict -> "Not met: " + verdict.claim()),
                                Stream.of(result.headlines().stream()
                                        .limit(MOST_FIGURES)
                                        .map(figure -> figure.label() + ": "
                                                + figure.measure().rounded())
                                        .collect(Collectors.joining(
                                                "\n",
                                                "",
                                                result.headlines().size() > MOST_FIGURES
                                                        ? "\nand "
                                                                + (result.headlines()
                                                                                .size()
                                                                        - MOST_FIGURES) + " more"
                                                        : ""))))
                        .flatMap(Function.identity())
                        .filter(line -> !line.isEmpty())
                        .collect(Collectors.joining("\n")))
                .orElse("Computing…");
    }
}
