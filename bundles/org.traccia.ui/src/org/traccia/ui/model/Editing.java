package org.traccia.ui.model;

import java.util.Optional;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.xtext.util.ITextRegion;

/** A text editor with a model file in it. */
public record Editing(ITextEditor editor, LiveModel model) {
    /** Absent for any other part, and for null. */
    public static Optional<Editing> in(IWorkbenchPart part) {
        return part instanceof ITextEditor editor && editor.getDocumentProvider() != null
                ? LiveModel.of(editor.getDocumentProvider().getDocument(editor.getEditorInput()))
                        .map(model -> new Editing(editor, model))
                : Optional.empty();
    }

    public int caret() {
        return editor.getSelectionProvider().getSelection() instanceof ITextSelection selection
                ? selection.getOffset()
                : 0;
    }

    public IWorkbenchPage page() {
        return editor.getSite().getPage();
    }

    public void select(ITextRegion range) {
        editor.selectAndReveal(range.getOffset(), range.getLength());
    }
}
