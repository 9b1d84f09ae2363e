package org.traccia.ui.start;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.wizard.WizardPage;
import org.traccia.exchange.ExchangeException;
import org.traccia.ui.Studio;

/** Reads sources for a wizard's page, off the UI thread. A failure shows on the page, and gives no result. */
record Errand(WizardPage page) {
    <T> Optional<T> run(String what, Supplier<T> task) {
        return run(what, task, this::show);
    }

    <T> Optional<T> run(String what, Supplier<T> task, Consumer<ExchangeException> refused) {
        AtomicReference<T> result = new AtomicReference<>();
        try {
            page.getWizard().getContainer().run(true, false, monitor -> {
                monitor.beginTask(what, IProgressMonitor.UNKNOWN);
                result.set(task.get());
            });
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof ExchangeException refusal) {
                refused.accept(refusal);
            } else {
                page.setErrorMessage(Studio.literal(Studio.explain(e.getCause())));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Optional.ofNullable(result.get());
    }

    void show(ExchangeException refusal) {
        page.setErrorMessage(Studio.literal(refusal.getMessage()));
    }
}
