package org.traccia.dsl.scoping;

import com.google.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.util.IResourceScopeCache;
import org.eclipse.xtext.util.Tuples;
import org.traccia.model.query.LineLayout;
import org.traccia.model.query.Path;
import org.traccia.model.query.Timetables;
import org.traccia.model.rail.Change;
import org.traccia.model.rail.FillingStudy;
import org.traccia.model.rail.Line;
import org.traccia.model.rail.LineStudy;
import org.traccia.model.rail.RailPackage;
import org.traccia.model.rail.Timetable;
import org.traccia.model.rail.TimetableStudy;

/** Lays out each line once, until its file changes. */
public class Layouts {
    @Inject
    private IResourceScopeCache cache;

    /** The lines whose places a reference may name: its own, or those of its study. Empty if one is unknown. */
    static List<Line> linesFor(EObject element, EReference reference) {
        LineStudy study = EcoreUtil2.getContainerOfType(element, LineStudy.class);
        List<Line> lines;
        if (element instanceof Change change) {
            lines = Stream.ofNullable(change.getLine()).toList();
        } else if (element instanceof FillingStudy filling) {
            lines = Stream.ofNullable(Timetables.lineOf(filling)).toList();
        } else if (element instanceof TimetableStudy traffic) {
            lines = Stream.ofNullable(Timetables.lineOf(traffic)).toList();
        } else if (EcoreUtil2.getContainerOfType(element, Timetable.class) != null) {
            lines = Stream.ofNullable(EcoreUtil2.getContainerOfType(element, Timetable.class)
                            .getLine())
                    .toList();
        } else if (study == null) {
            lines = Stream.ofNullable(EcoreUtil2.getContainerOfType(element, Line.class))
                    .toList();
        } else {
            lines = Path.lines(study);
            if (lines.size() > 1 && reference.getEContainingClass() == RailPackage.Literals.LINE_STUDY) {
                lines = List.of(lines.get(reference == RailPackage.Literals.LINE_STUDY__FROM ? 0 : lines.size() - 1));
            }
        }
        return lines.stream().anyMatch(line -> line == null || line.eIsProxy()) ? List.of() : lines;
    }

    public LineLayout of(Line line) {
        return cache.get(Tuples.pair(LineLayout.class, line), line.eResource(), () -> new LineLayout(line));
    }
}
