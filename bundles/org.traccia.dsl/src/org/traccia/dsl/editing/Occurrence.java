package org.traccia.dsl.editing;

import org.eclipse.xtext.util.ITextRegion;
import org.traccia.dsl.files.Revision;
import org.traccia.model.rail.Named;
import org.traccia.model.rail.RailPackage.Literals;

/** A place in a file where a name is written. */
public record Occurrence(Revision file, ITextRegion range, boolean declares) {
    /** Where an element gets its name. */
    public static Occurrence declaring(Revision seenFrom, Named element) {
        return new Occurrence(
                seenFrom.of(element),
                SourceText.rangesOf(element, Literals.NAMED__NAME).get(0),
                true);
    }
}
