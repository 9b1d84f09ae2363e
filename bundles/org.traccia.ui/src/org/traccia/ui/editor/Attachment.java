package org.traccia.ui.editor;

import java.util.Optional;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.traccia.ui.model.LiveModel;

/** Ties a reader to the model of whatever document a viewer shows. */
final class Attachment implements ITextInputListener {
    private final ITextViewer viewer;
    private final LiveModel.Reader reader;
    private Optional<LiveModel> model = Optional.empty();

    Attachment(ITextViewer viewer, LiveModel.Reader reader) {
        this.viewer = viewer;
        this.reader = reader;
        viewer.addTextInputListener(this);
        inputDocumentChanged(null, viewer.getDocument());
    }

    boolean isAt(long version) {
        return model.filter(current -> current.isAt(version)).isPresent();
    }

    void detach() {
        viewer.removeTextInputListener(this);
        inputDocumentChanged(null, null);
    }

    @Override
    public void inputDocumentAboutToBeChanged(IDocument old, IDocument next) {
        // The old model is let go once the new one is there, in case they are the same.
    }

    @Override
    public void inputDocumentChanged(IDocument old, IDocument next) {
        Optional<LiveModel> before = model;
        model = Optional.ofNullable(next).flatMap(LiveModel::acquire);
        before.ifPresent(gone -> {
            gone.unsubscribe(reader);
            gone.release();
        });
        model.ifPresent(current -> current.subscribe(reader));
    }
}
