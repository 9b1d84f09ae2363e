package org.traccia.ui;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.IExecutionListener;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;

/** Lets something be done just before one of Eclipse's commands. */
public final class Commands {
    private Commands() {}

    /** Returns what ends the arrangement. */
    public static Runnable before(String id, Runnable task) {
        ICommandService commands = PlatformUI.getWorkbench().getService(ICommandService.class);
        IExecutionListener listener = new IExecutionListener() {
            @Override
            public void preExecute(String command, ExecutionEvent event) {
                if (id.equals(command)) {
                    task.run();
                }
            }

            @Override
            public void postExecuteSuccess(String command, Object result) {
                // Only the start matters.
            }

            @Override
            public void postExecuteFailure(String command, ExecutionException failure) {
                // Only the start matters.
            }

            @Override
            public void notHandled(String command, NotHandledException failure) {
                // Only the start matters.
            }
        };
        commands.addExecutionListener(listener);
        return () -> commands.removeExecutionListener(listener);
    }
}
