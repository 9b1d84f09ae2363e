package org.traccia.design.sirius;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;

/** Arranges the diagram that is in front. */
public final class ArrangeHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        Arrangement.of(HandlerUtil.getActiveEditor(event)).ifPresent(Arrangement::apply);
        return null;
    }
}
