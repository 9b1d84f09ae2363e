package org.traccia.ui.editor;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.ui.IWorkbenchPart;
import org.traccia.ui.model.Editing;

/** Tells the commands whether an editor holds a model. */
public final class IsModel extends PropertyTester {
    @Override
    public boolean test(Object editor, String property, Object[] arguments, Object expected) {
        return Editing.in((IWorkbenchPart) editor).isPresent();
    }
}
