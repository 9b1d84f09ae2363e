package org.traccia.diagram;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.util.ITextRegion;
import org.traccia.core.line.Direction;
import org.traccia.core.line.Span;
import org.traccia.model.rail.RailPackage.Literals;

/**
 * One thing on a line, and the statement that it comes from. The blocks of a series share one statement.
 *
 * @param span in distances; of no length for a spot
 * @param direction absent where it holds for both
 */
public record Part(Kind kind, String label, Span span, Optional<Direction> direction, Statement statement) {
    /**
     * Only the model's own thread may look into the element. The rest is for any.
     *
     * @param range absent if it is written in another file
     * @param base the line that it is inherited from, if it is
     * @param everywhere whether it is for the whole line, and so has no ends
     */
    public record Statement(
            EObject element,
            Optional<ITextRegion> range,
            Optional<String> base,
            boolean everywhere,
            List<Property> properties) {}

    public EObject element() {
        return statement.element();
    }

    /** The name or, failing that, the value that matters most. */
    public Optional<Property> mainProperty() {
        return statement.properties().stream()
                .findFirst()
                .filter(first -> first.feature().getEType() != Literals.POSITION);
    }

    /** Whether a drag can change it. A variant can move an inherited spot or block, by declaring its own. */
    public boolean isMovable() {
        return kind.isSpot() || kind == Kind.BLOCK || statement.base().isEmpty() && !statement.everywhere();
    }
}
