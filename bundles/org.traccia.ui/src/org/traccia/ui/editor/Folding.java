package org.traccia.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.xtext.util.ITextRegion;
import org.traccia.dsl.ide.Outline;
import org.traccia.ui.Studio;

/** Keeps the folds in step with the text. One that is still there stays as it is, open or closed. */
public final class Folding implements IReconciler {
    private Attachment attachment;

    @Override
    public void install(ITextViewer viewer) {
        Control text = viewer.getTextWidget();
        attachment = new Attachment(viewer, (file, version) -> {
            List<ITextRegion> folds = Outline.folds(file);
            Studio.onUi(text, () -> {
                if (attachment.isAt(version)
                        && viewer instanceof ProjectionViewer folding
                        && folding.getProjectionAnnotationModel() != null) {
                    update(folding.getProjectionAnnotationModel(), viewer.getDocument(), folds);
                }
            });
        });
    }

    @Override
    public void uninstall() {
        attachment.detach();
    }

    @Override
    public IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }

    private static void update(ProjectionAnnotationModel model, IDocument document, List<ITextRegion> folds) {
        Set<Position> wanted =
                folds.stream().map(fold -> wholeLines(document, fold)).collect(Collectors.toCollection(HashSet::new));
        List<Annotation> gone = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            if (!wanted.remove(model.getPosition(annotation))) {
                gone.add(annotation);
            }
        });
        Map<Annotation, Position> added = new HashMap<>();
        wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
        model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
    }

    private static Position wholeLines(IDocument document, ITextRegion fold) {
        try {
            int start = document.getLineInformationOfOffset(fold.getOffset()).getOffset();
            int last = document.getLineOfOffset(fold.getOffset() + fold.getLength());
            return new Position(start, document.getLineOffset(last) + document.getLineLength(last) - start);
        } catch (BadLocationException e) {
            throw new IllegalStateException("A fold lies outside the text that it was found in", e);
        }
    }
}
