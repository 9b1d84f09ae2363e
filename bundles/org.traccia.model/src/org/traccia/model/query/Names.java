package org.traccia.model.query;

import java.util.Locale;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.traccia.model.rail.Junction;
import org.traccia.model.rail.Named;
import org.traccia.model.rail.RailPackage.Literals;

/** The elements of a model in the planner's words. */
public final class Names {
    private static final Pattern STUDY_SUFFIX = Pattern.compile("(?<=.)Study$");
    private static final Pattern INNER_CAPITAL = Pattern.compile("(?<=.)([A-Z])");

    private Names() {}

    /** Such as "train class"; for a study, its keyword. */
    public static String kind(EClass type) {
        if (type == Literals.TURNOUT) {
            return "switch";
        }
        return spaced(STUDY_SUFFIX.matcher(type.getName()).replaceFirst(""));
    }

    /** Such as "train class Freight". */
    public static String of(EObject element) {
        String kind = kind(element.eClass());
        if (element instanceof Junction junction
                && junction.getPlace() != null
                && !junction.getPlace().eIsProxy()) {
            return kind + " " + junction.getPlace().getName();
        }
        return element instanceof Named named && named.getName() != null ? kind + " " + named.getName() : kind;
    }

    /** Such as "max speed". */
    public static String property(EStructuralFeature feature) {
        return spaced(feature.getName());
    }

    private static String spaced(String camelCase) {
        return INNER_CAPITAL.matcher(camelCase).replaceAll(" $1").toLowerCase(Locale.ROOT);
    }
}
