package org.traccia.core.result;

import java.util.List;

/**
 * The results of a model's studies, and drawings of the lines and networks that they use.
 *
 * @param notes what the author says of the model, such as its sources
 */
public record Report(
        String title, List<String> notes, List<LineSheet> lines, List<TrackPlan> plans, List<StudyResult> studies) {
    public Report {
        notes = List.copyOf(notes);
        lines = List.copyOf(lines);
        plans = List.copyOf(plans);
        studies = List.copyOf(studies);
    }

    /** One with no track plans. */
    public Report(String title, List<String> notes, List<LineSheet> lines, List<StudyResult> studies) {
        this(title, notes, lines, List.of(), studies);
    }
}
