package org.traccia.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.traccia.analysis.reading.Calculation;
import org.traccia.analysis.reading.Lines;
import org.traccia.analysis.reading.Reading;
import org.traccia.analysis.reading.Trace;
import org.traccia.core.StudyException;
import org.traccia.core.result.Note;
import org.traccia.core.result.Source;
import org.traccia.core.result.StudyResult;
import org.traccia.model.query.Names;
import org.traccia.model.rail.Study;

/** A study that has been read, and no longer needs the model. */
public final class PreparedStudy {
    private final String name;
    private final String kind;
    private final String description;
    private final Claims claims;
    private final Trace trace;
    private final Calculation calculation;
    private final Optional<String> problem;

    /** Takes the figures that a surrounding study will ask for, since some are computed only on demand. */
    PreparedStudy(
            Study study,
            Lines lines,
            Function<EObject, Optional<Source>> sources,
            List<String> wanted,
            Progress progress) {
        name = study.getName();
        kind = Names.kind(study.eClass());
        description = String.join(" ", study.getNotes());
        claims = new Claims(study, sources);
        trace = new Trace(sources);
        List<String> figures = new ArrayList<>(wanted);
        figures.addAll(claims.figures());
        Reading reading = new Reading(
                trace,
                lines,
                figures,
                (inner, itsLines, itsFigures) -> {
                    PreparedStudy prepared = new PreparedStudy(inner, itsLines, sources, itsFigures, progress);
                    return () -> prepared.compute(prepared.name);
                },
                new Relay(name, progress));
        Calculation read;
        Optional<String> failure = Optional.empty();
        try {
            read = StudyCatalogue.read(study, reading);
        } catch (StudyException e) {
            failure = Optional.of(e.getMessage());
            read = result -> {
                throw e;
            };
        }
        calculation = read;
        problem = failure;
    }

    public String name() {
        return name;
    }

    /** Why the model does not give this study what it needs, if it does not. */
    public Optional<String> problem() {
        return problem;
    }

    /** Computes the study under a name. One that has no answer gives a result that says why, and has no figures. */
    public StudyResult compute(String resultName) {
        StudyResult.Builder result = start(resultName);
        try {
            calculation.into(result);
        } catch (StudyException e) {
            result = start(resultName).add(Note.error(e.getMessage()));
        }
        claims.judge(result);
        return result.build();
    }

    private StudyResult.Builder start(String resultName) {
        StudyResult.Builder result = StudyResult.builder(resultName, kind).description(description);
        trace.addTo(result);
        return result;
    }

    private record Relay(String study, Progress progress) implements Reading.ProgressSink {
        @Override
        public void done(int replications, int total) {
            progress.done(study, replications, total);
        }

        @Override
        public void step(int steps, int total) {
            progress.step(study, steps, total);
        }
    }
}
