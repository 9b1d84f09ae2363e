package org.traccia.ui.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.traccia.dsl.editing.EditRefused;
import org.traccia.dsl.editing.Patch;
import org.traccia.dsl.editing.TextEdit;

/** Makes the edits of a patch in the editors' documents, where each file's are one step to undo. */
public final class Patches {
    private Patches() {}

    /**
     * For the UI thread. It opens the files that are not open, and saves none.
     *
     * @throws EditRefused if any of them has changed since the patch was made, or is read-only; then none is touched
     */
    public static void apply(Patch patch, IWorkbenchPage page) {
        IEditorPart inFront = page.getActiveEditor();
        Map<IDocument, List<TextEdit>> edits = new LinkedHashMap<>();
        try {
            for (Patch.FileEdits file : patch.files()) {
                ITextEditor editor = Projects.open(page, file.file(), false);
                IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
                if (editor instanceof ITextEditorExtension2 guarded && !guarded.validateEditorInputState()) {
                    throw new EditRefused(file.file().getFileName() + " is read-only.");
                }
                if (!document.get().equals(file.before())) {
                    throw new EditRefused(file.file().getFileName() + " has changed meanwhile. Try again.");
                }
                edits.put(document, file.edits());
            }
        } finally {
            page.bringToTop(inFront);
        }
        edits.forEach(Patches::apply);
    }

    public static void apply(IDocument document, List<TextEdit> edits) {
        MultiTextEdit all = new MultiTextEdit();
        edits.forEach(edit -> all.addChild(new ReplaceEdit(edit.offset(), edit.length(), edit.text())));
        IDocumentUndoManager history = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
        history.commit();
        history.beginCompoundChange();
        try {
            all.apply(document, MultiTextEdit.NONE);
        } catch (BadLocationException e) {
            throw new IllegalStateException("An edit lies outside its document", e);
        } finally {
            history.endCompoundChange();
            history.commit();
        }
    }
}
