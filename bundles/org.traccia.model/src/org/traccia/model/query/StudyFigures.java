package org.traccia.model.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.traccia.core.Limits;
import org.traccia.core.method.Catalogue;
import org.traccia.core.method.FigureSpec;
import org.traccia.core.method.MethodSpec;
import org.traccia.core.units.Unit;
import org.traccia.model.rail.HeadwayStudy;
import org.traccia.model.rail.HeadwayTrain;
import org.traccia.model.rail.MetaStudy;
import org.traccia.model.rail.MethodCall;
import org.traccia.model.rail.MethodStudy;
import org.traccia.model.rail.Named;
import org.traccia.model.rail.Study;
import org.traccia.model.rail.SweepStudy;

/** The figures that a study may give, known without computing it. */
public final class StudyFigures {
    private StudyFigures() {}

    /** Absent where an error in the model leaves them open. */
    public static Optional<List<FigureSpec>> of(Study study, Catalogue catalogue) {
        if (study.eIsProxy()) {
            return Optional.empty();
        }
        if (study instanceof MetaStudy meta) {
            return Subjects.tooDeep(meta) || Subjects.of(meta).isEmpty() ? Optional.empty() : derived(meta, catalogue);
        }
        if (study instanceof HeadwayStudy headway) {
            return pairs(headway);
        }
        String kind = Names.kind(study.eClass());
        List<MethodSpec> methods = catalogue.methods(kind);
        if (study instanceof MethodStudy chooser && !chooser.getMethods().isEmpty()) {
            List<String> called = chooser.getMethods().stream()
                    .map(MethodCall::getName)
                    .distinct()
                    .toList();
            methods = methods.stream()
                    .filter(method -> called.contains(method.name()))
                    .toList();
            if (methods.size() < called.size()) {
                return Optional.empty();
            }
        }
        return Optional.of(catalogue.figures(kind, methods));
    }

    public static Optional<FigureSpec> find(List<FigureSpec> figures, String name) {
        return figures.stream().filter(figure -> figure.matches(name)).findFirst();
    }

    /** The names to offer to a user. */
    public static List<String> names(List<FigureSpec> figures) {
        return figures.stream().map(figure -> figure.numbered(1).name()).toList();
    }

    /** What a sweep makes of a figure of its study: the least and the greatest value. */
    public static List<FigureSpec> swept(FigureSpec figure) {
        return List.of(figure.derived("min", figure.unit()), figure.derived("max", figure.unit()));
    }

    /** What a comparison makes of a figure of one study: the value, its difference from the first's, and the ratio. */
    public static List<FigureSpec> compared(String study, FigureSpec figure) {
        FigureSpec own = figure.under(study, study);
        return List.of(own, own.derived("difference", own.unit()), own.derived("ratio", Unit.NONE));
    }

    /** The least headway of one train class behind another. */
    public static FigureSpec headway(String leader, String follower) {
        return new FigureSpec(leader + "." + follower, Unit.SECOND, follower + " behind " + leader);
    }

    private static Optional<List<FigureSpec>> pairs(HeadwayStudy study) {
        List<? extends Named> trains;
        if (study.getTimetable() != null && !study.getTimetable().eIsProxy()) {
            trains = study.getTimetable().getServices();
        } else if (study.getTrains() != null) {
            trains = study.getTrains().getEntries().stream()
                    .map(HeadwayTrain::getTrain)
                    .toList();
        } else {
            return Optional.empty();
        }
        if (trains.stream().anyMatch(EObject::eIsProxy)
                || study.getTimetable() != null && trains.size() > Limits.HEADWAY_SERVICES) {
            return Optional.empty();
        }
        return Optional.of(trains.stream()
                .flatMap(leader -> trains.stream().map(follower -> headway(leader.getName(), follower.getName())))
                .toList());
    }

    private static Optional<List<FigureSpec>> derived(MetaStudy meta, Catalogue catalogue) {
        List<FigureSpec> derived = new ArrayList<>();
        for (Study subject : Subjects.of(meta)) {
            Optional<List<FigureSpec>> figures = of(subject, catalogue);
            if (figures.isEmpty()) {
                return Optional.empty();
            }
            figures.get().stream()
                    .filter(figure -> meta.getFigures() == null
                            || meta.getFigures().getNames().stream().anyMatch(figure::matches))
                    .forEach(figure -> derived.addAll(
                            meta instanceof SweepStudy ? swept(figure) : compared(subject.getName(), figure)));
        }
        return Optional.of(derived);
    }
}
