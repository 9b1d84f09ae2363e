package org.traccia.ui.editor;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.IWidgetTokenOwner;
import org.eclipse.jface.text.contentassist.ContentAssistEvent;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.ICompletionListener;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.ISourceViewerExtension4;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.traccia.ui.Commands;
import org.traccia.ui.Studio;

/**
 * Keeps an editor's list of completions from taking keys that were meant for the text. Until a completion is chosen in it, a key
 * that ends a word closes the list first. It is a reconciler because those are what the Generic Editor installs on its viewer.
 */
public final class CompletionList implements IReconciler, ICompletionListener {
    /** Eclipse ignores a request for the list for 200 ms after it opened one by itself. In ns. */
    private static final long DEAF = TimeUnit.MILLISECONDS.toNanos(210);

    private static final Map<ITextViewer, CompletionList> LISTS = new ConcurrentHashMap<>();

    private final Listener keys = this::keyPressed;
    private ITextViewer viewer;
    private Runnable stopListening;
    private Optional<ContentAssistant> open = Optional.empty();
    private volatile boolean unasked;
    private boolean chosen;
    private boolean showsChoices;
    private long deafUntil = System.nanoTime();

    /** Whether the list that is being filled opened by itself. Any thread may ask. */
    static boolean isUnasked(ITextViewer viewer) {
        return Optional.ofNullable(LISTS.get(viewer))
                .filter(list -> list.unasked)
                .isPresent();
    }

    @Override
    public void install(ITextViewer installedOn) {
        viewer = installedOn;
        LISTS.put(viewer, this);
        Display.getCurrent().addFilter(SWT.KeyDown, keys);
        stopListening = Commands.before(ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS, this::askedFor);
        // The viewer gets its assistant after its reconcilers.
        Studio.onUi(
                viewer.getTextWidget(),
                () -> ((ISourceViewerExtension4) viewer)
                        .getContentAssistantFacade()
                        .addCompletionListener(this));
    }

    @Override
    public void uninstall() {
        LISTS.remove(viewer);
        Display.getCurrent().removeFilter(SWT.KeyDown, keys);
        stopListening.run();
    }

    @Override
    public IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }

    @Override
    public void assistSessionStarted(ContentAssistEvent event) {
        open = Optional.of((ContentAssistant) event.assistant);
        unasked = event.isAutoActivated;
        selectionChanged(null, false);
        if (unasked) {
            deafUntil = System.nanoTime() + 2 * DEAF;
            Studio.onUi(viewer.getTextWidget(), () -> deafUntil = System.nanoTime() + DEAF);
        }
    }

    @Override
    public void assistSessionEnded(ContentAssistEvent event) {
        open = Optional.empty();
    }

    @Override
    public void selectionChanged(ICompletionProposal selected, boolean smartToggle) {
        chosen = selected instanceof Proposal;
        showsChoices = chosen || selected instanceof Invitation;
    }

    private void askedFor() {
        if (unasked) {
            close();
            LockSupport.parkNanos(deafUntil - System.nanoTime());
        }
    }

    private void keyPressed(Event key) {
        if (open.isEmpty() || key.widget != viewer.getTextWidget()) {
            return;
        }
        if (chosen && key.character == SWT.TAB && key.stateMask == 0) {
            // Eclipse would move the keyboard into the list, where further letters are lost.
            key.character = SWT.CR;
        } else if (key.character == SWT.TAB || !chosen && !keepsItOpen(key)) {
            close();
        }
    }

    private boolean keepsItOpen(Event key) {
        return Character.isLetterOrDigit(key.character)
                || key.character == SWT.BS
                || key.character == SWT.ESC
                || (key.keyCode & SWT.MODIFIER_MASK) != 0
                || key.keyCode == SWT.ARROW_DOWN && showsChoices;
    }

    private void close() {
        // An assistant gives way to anything that matters more, and has no other public way to be closed.
        open.ifPresent(assistant -> assistant.requestWidgetToken((IWidgetTokenOwner) viewer, Integer.MAX_VALUE));
    }
}
