package org.traccia.ui.model;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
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

    /** For the UI thread. Those of every window, whatever they hold. */
    public static Stream<ITextEditor> textEditors() {
        return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Stream.of(window.getPages()))
                .flatMap(page -> Stream.of(page.getEditorReferences()))
                .map(reference -> reference.getEditor(false))
                .filter(editor -> editor instanceof ITextEditor text && text.getDocumentProvider() != null)
                .map(ITextEditor.class::cast);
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
