package org.traccia.ui.editor;

import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** Marks the partner of a brace or a parenthesis. */
public final class Brackets extends DefaultCharacterPairMatcher {
    public Brackets() {
        super("{}()".toCharArray());
    }
}
