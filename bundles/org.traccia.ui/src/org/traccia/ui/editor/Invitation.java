package org.traccia.ui.editor;

import java.util.List;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;

/** The first row of a list that opened by itself. Eclipse always selects that row, and this one inserts nothing. */
record Invitation(List<Proposal> choices) implements ICompletionProposal, ICompletionProposalExtension2 {
    @Override
    public String getDisplayString() {
        return "Press ↓ to choose, or type on";
    }

    @Override
    public boolean validate(IDocument document, int offset, DocumentEvent event) {
        return choices.stream().anyMatch(choice -> choice.validate(document, offset, event));
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        // Nothing was chosen.
    }

    @Override
    public void apply(IDocument document) {
        // Nothing was chosen.
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {
        // There is no preview.
    }

    @Override
    public void unselected(ITextViewer viewer) {
        // There is no preview.
    }

    @Override
    public Point getSelection(IDocument document) {
        return null;
    }

    @Override
    public String getAdditionalProposalInfo() {
        return null;
    }

    @Override
    public Image getImage() {
        return null;
    }

    @Override
    public IContextInformation getContextInformation() {
        return null;
    }
}
