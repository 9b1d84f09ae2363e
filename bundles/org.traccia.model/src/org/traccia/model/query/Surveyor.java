package org.traccia.model.query;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.traccia.model.rail.Model;

/** Finds what only laying the tracks can show. The language asks it about a model that has no other error. */
public interface Surveyor {
    /** A layout that cannot be built, or else a way that does not exist. */
    record Objection(EObject element, boolean aboutAWay, String message) {}

    /** Whether a model has anything to survey. This may be asked of one with errors. */
    boolean isNeededFor(Model model);

    List<Objection> survey(Model model);
}
