package org.traccia.ui.editor;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.traccia.dsl.ide.completion.Completions;
import org.traccia.ui.model.LiveModel;

/** Completes on a thread of the editor's, from a reading of its own, so that it never waits for a check. */
public final class Completer implements IContentAssistProcessor {
    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        return LiveModel.of(viewer.getDocument()).map(LiveModel::parse).stream()
                .flatMap(file ->
                        Completions.at(file, Math.min(offset, file.text().length())).stream())
                .map(entry -> new Proposal(entry, offset - entry.getPrefix().length()))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return null;
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return null;
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return null;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }

    @Override
    public IContextInformationValidator getContextInformationValidator() {
        return null;
    }
}
