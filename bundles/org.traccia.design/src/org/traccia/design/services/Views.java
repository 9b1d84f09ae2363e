package org.traccia.design.services;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.EMap;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.traccia.model.rail.Line;

/** Reads Sirius's own elements through EMF alone. */
final class Views {
    /** Users' .aird files store these two. */
    private static final String ANNOTATION = "org.traccia";

    private static final String TRAIN = "train";

    private Views() {}

    /** The line of the diagram or the table in which a view lies. Absent while the view is still being made. */
    static Optional<Line> line(EObject view) {
        EObject root = representation(view);
        return root.eClass().getEStructuralFeature("eAnnotations") != null
                        && target(root) instanceof Line line
                        && line.eResource() != null
                ? Optional.of(line)
                : Optional.empty();
    }

    static EObject target(EObject view) {
        return (EObject) get(view, "target");
    }

    static Optional<String> chosenTrain(EObject view) {
        return annotation(view)
                .map(found -> ((EMap<?, ?>) get(found, "details")).get(TRAIN))
                .map(String.class::cast);
    }

    @SuppressWarnings("unchecked") // EMF gives lists and maps without their types.
    static void chooseTrain(EObject view, String train) {
        EObject diagram = representation(view);
        if (annotation(view).isEmpty()) {
            EObject fresh = EcoreUtil.create((EClass)
                    diagram.eClass().getEStructuralFeature("eAnnotations").getEType());
            fresh.eSet(fresh.eClass().getEStructuralFeature("source"), ANNOTATION);
            ((List<EObject>) get(diagram, "eAnnotations")).add(fresh);
        }
        ((EMap<String, String>) get(annotation(view).orElseThrow(), "details")).put(TRAIN, train);
    }

    private static Optional<EObject> annotation(EObject view) {
        return ((List<?>) get(representation(view), "eAnnotations"))
                .stream()
                        .map(EObject.class::cast)
                        .filter(each -> ANNOTATION.equals(get(each, "source")))
                        .findFirst();
    }

    private static EObject representation(EObject view) {
        return EcoreUtil.getRootContainer(view);
    }

    private static Object get(EObject element, String feature) {
        return element.eGet(element.eClass().getEStructuralFeature(feature));
    }
}
