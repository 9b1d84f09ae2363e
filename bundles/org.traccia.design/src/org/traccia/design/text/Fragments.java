package org.traccia.design.text;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.traccia.core.text.Numbers;
import org.traccia.model.query.Quantities;
import org.traccia.model.rail.Declaration;
import org.traccia.model.rail.Extent;
import org.traccia.model.rail.Named;
import org.traccia.model.rail.Position;

/**
 * Names each element by what it is, such as {@code /Line:Main/places:Rosta}, and not by where it stands. So a node keeps
 * its element when text is inserted before it. Users' .aird files store these.
 */
final class Fragments {
    private final EObject root;
    private final Map<EObject, String> fragments = new HashMap<>();
    private final Map<String, EObject> elements = new HashMap<>();

    Fragments(EObject root) {
        this.root = root;
        add(root, "/");
    }

    /** What tells an element from its siblings. Those that have the same are numbered in order. */
    static String segment(EObject element) {
        String kind = element instanceof Declaration
                ? element.eClass().getName()
                : element.eContainingFeature().getName();
        if (element instanceof Named named && named.getName() != null) {
            return kind + ":" + URLEncoder.encode(named.getName(), StandardCharsets.UTF_8);
        }
        return element instanceof Extent extent && extent.getFrom() != null && extent.getTo() != null
                ? kind + ":" + spot(extent.getFrom()) + ".." + spot(extent.getTo())
                : kind;
    }

    boolean isOf(EObject other) {
        return root == other;
    }

    String of(EObject element) {
        return fragments.getOrDefault(element, "/-");
    }

    Optional<EObject> find(String fragment) {
        return Optional.ofNullable(elements.get(fragment));
    }

    private void add(EObject element, String fragment) {
        fragments.put(element, fragment);
        elements.put(fragment, element);
        Map<String, Integer> seen = new HashMap<>();
        for (EObject part : element.eContents()) {
            String segment = segment(part);
            int count = seen.merge(segment, 1, Integer::sum);
            add(part, (element == root ? "" : fragment) + "/" + segment + (count > 1 ? "~" + count : ""));
        }
    }

    private static String spot(Position position) {
        return Numbers.plain(position.getValue())
                + URLEncoder.encode(Quantities.spelling(position), StandardCharsets.UTF_8);
    }
}
