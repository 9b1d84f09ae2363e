package org.traccia.dsl.scoping;

import com.google.inject.Inject;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.util.IResourceScopeCache;
import org.eclipse.xtext.util.Tuples;
import org.traccia.model.query.LineLayout;
import org.traccia.model.query.Networks;
import org.traccia.model.query.Path;
import org.traccia.model.rail.Change;
import org.traccia.model.rail.Line;
import org.traccia.model.rail.LineStudy;
import org.traccia.model.rail.Network;
import org.traccia.model.rail.RailPackage.Literals;
import org.traccia.model.rail.Railway;
import org.traccia.model.rail.Study;
import org.traccia.model.rail.Timetable;

/** Lays out each line once, until its file changes. */
public class Layouts {
    @Inject
    private IResourceScopeCache cache;

    /** The railways whose parts a reference may name: its own, or those of its study. Empty if one is unknown. */
    static List<Railway> railwaysFor(EObject element, EReference reference) {
        Study study = EcoreUtil2.getContainerOfType(element, Study.class);
        Timetable timetable = EcoreUtil2.getContainerOfType(element, Timetable.class);
        List<? extends Railway> railways;
        if (element instanceof Change change) {
            railways = Stream.ofNullable(change.getLine()).toList();
        } else if (study instanceof LineStudy ride && Path.lines(ride).size() > 1) {
            List<Line> lines = Path.lines(ride);
            railways = reference.getEContainingClass() == Literals.LINE_STUDY
                    ? Collections.singletonList(
                            lines.get(reference == Literals.LINE_STUDY__FROM ? 0 : lines.size() - 1))
                    : lines;
        } else if (study != null) {
            railways = Stream.ofNullable(Networks.of(study)).toList();
        } else {
            boolean ofTheNetwork = Literals.NODE.isSuperTypeOf(reference.getEReferenceType());
            railways = Stream.ofNullable(
                            timetable != null
                                    ? timetable.getLine()
                                    : ofTheNetwork
                                            ? EcoreUtil2.getContainerOfType(element, Network.class)
                                            : EcoreUtil2.getContainerOfType(element, Railway.class))
                    .toList();
        }
        return railways.stream().anyMatch(railway -> railway == null || railway.eIsProxy())
                ? List.of()
                : List.copyOf(railways);
    }

    public LineLayout of(Line line) {
        return cache.get(Tuples.pair(LineLayout.class, line), line.eResource(), () -> new LineLayout(line));
    }
}
