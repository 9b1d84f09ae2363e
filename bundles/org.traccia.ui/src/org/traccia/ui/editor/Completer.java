package org.traccia.ui.editor;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.traccia.dsl.ide.completion.Completions;
import org.traccia.ui.model.LiveModel;

/** Completes on a thread of the editor's, from a reading of its own, so that it never waits for a check. */
public final class Completer implements IContentAssistProcessor {
    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        List<ContentAssistEntry> entries = LiveModel.of(viewer.getDocument()).map(LiveModel::parse).stream()
                .flatMap(file ->
                        Completions.at(file, Math.min(offset, file.text().length())).stream())
                .toList();
        boolean unasked = CompletionList.isUnasked(viewer);
        // With no word begun, or a whole one typed, the down arrow is more likely meant for the text.
        Set<String> whole = entries.stream().map(ContentAssistEntry::getLabel).collect(Collectors.toSet());
        Predicate<String> needsNoList = typed -> unasked && (typed.isEmpty() || whole.contains(typed));
        List<Proposal> choices = entries.stream()
                .filter(entry -> !needsNoList.test(entry.getPrefix()))
                .map(entry -> new Proposal(entry, offset - entry.getPrefix().length(), needsNoList))
                .toList();
        return Stream.concat(
                        unasked && !choices.isEmpty() ? Stream.of(new Invitation(choices)) : Stream.empty(),
                        choices.stream())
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
