package org.traccia.ui;

import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.traccia.analysis.StudyCatalogue;
import org.traccia.core.text.OutOfMemory;
import org.traccia.dsl.editing.EditRefused;
import org.traccia.dsl.files.RailFiles;

/** The language, and the ways in which the workbench speaks to its user. */
public final class Studio {
    public static final String ID = "org.traccia.ui";
    public static final String EXTENSION = ".rail";

    private Studio() {}

    /** Made on first use, which takes a moment. */
    private static final class Language {
        static final RailFiles FILES = new RailFiles(new StudyCatalogue());
    }

    public static RailFiles language() {
        return Language.FILES;
    }

    public static void log(Throwable failure) {
        ILog.of(Studio.class).error(String.valueOf(failure.getMessage()), failure);
    }

    /** Runs something later on the UI thread, unless a widget has gone by then. */
    public static void onUi(Widget widget, Runnable task) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (!widget.isDisposed()) {
                    task.run();
                }
            });
        }
    }

    /** Runs something later on the UI thread, if there is a workbench that is not closing. */
    public static void onUi(Runnable task) {
        if (isOpen()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                if (isOpen()) {
                    task.run();
                }
            });
        }
    }

    /** For the UI thread. The page in front. */
    public static IWorkbenchPage page() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        return Objects.requireNonNullElse(
                        workbench.getActiveWorkbenchWindow(), workbench.getWorkbenchWindows()[0])
                .getActivePage();
    }

    private static boolean isOpen() {
        return Platform.isRunning()
                && PlatformUI.isWorkbenchRunning()
                && !PlatformUI.getWorkbench().isClosing();
    }

    /** A failure in words. One that is not the user's doing is also logged. */
    public static String explain(Throwable failure) {
        if (OutOfMemory.caused(failure)) {
            return OutOfMemory.message();
        }
        Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
        if (cause instanceof EditRefused || cause instanceof UncheckedIOException) {
            return cause.getMessage();
        }
        log(cause);
        return "Internal error: " + cause;
    }

    /** A job that is kept out of the Progress view. Eclipse would call its lack of memory an internal error. */
    public static Job systemJob(String name, ICoreRunnable task) {
        return Job.createSystem(name, (ICoreRunnable) monitor -> {
            try {
                task.run(monitor);
            } catch (RuntimeException | OutOfMemoryError e) {
                if (OutOfMemory.caused(e)) {
                    throw new CoreException(Status.error(OutOfMemory.message()));
                }
                throw e;
            }
        });
    }

    public static ImageDescriptor icon(String name) {
        return ResourceLocator.imageDescriptorFromBundle(Studio.class, "icons/" + name + ".svg")
                .orElseThrow();
    }

    /** A text for a label or a tip, where an ampersand would otherwise mark a key. */
    public static String literal(String text) {
        return LegacyActionTools.escapeMnemonics(text);
    }
}
