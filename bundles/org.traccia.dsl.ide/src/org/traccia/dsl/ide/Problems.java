package org.traccia.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.util.ITextRegion;
import org.traccia.analysis.Analysis;
import org.traccia.dsl.Code;
import org.traccia.dsl.editing.Occurrence;
import org.traccia.dsl.files.Problem;
import org.traccia.dsl.files.Revision;
import org.traccia.model.rail.Study;

/** All that {@code traccia check} finds in a file. */
public final class Problems {
    private Problems() {}

    /** Once the model is sound, they include the data that its studies lack. */
    public static List<Problem> of(Revision file) {
        List<Problem> found = new ArrayList<>(file.problems());
        if (file.firstError().isEmpty()) {
            Analysis analysis = new Analysis(element -> Optional.empty());
            for (Study study : file.declarations(Study.class)) {
                ITextRegion name = Occurrence.declaring(file, study).range();
                analysis.prepare(study)
                        .problem()
                        .ifPresent(lack -> found.add(
                                new Problem(name.getOffset(), name.getLength(), true, Code.MISSING_INPUT.id(), lack)));
            }
        }
        return found;
    }
}
