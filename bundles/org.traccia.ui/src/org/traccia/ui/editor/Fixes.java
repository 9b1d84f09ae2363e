package org.traccia.ui.editor;

import java.util.Comparator;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.traccia.dsl.ide.QuickFixes;
import org.traccia.ui.model.LiveModel;

/** Offers the quick fixes for the problems on the cursor's line. */
public final class Fixes implements IQuickAssistProcessor {
    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        return LiveModel.of(context.getSourceViewer().getDocument()).map(LiveModel::parse).stream()
                .flatMap(file -> file.problems().stream()
                        .filter(problem -> file.lineOf(problem.offset()) == file.lineOf(context.getOffset()))
                        .sorted(Comparator.comparingInt(problem ->
                                Math.max(problem.offset() - context.getOffset(), context.getOffset() - problem.end())))
                        .flatMap(problem -> QuickFixes.of(file, problem).stream()))
                .map(fix -> new CompletionProposal(
                        fix.edit().text(),
                        fix.edit().offset(),
                        fix.edit().length(),
                        fix.edit().text().length(),
                        null,
                        fix.title(),
                        null,
                        null))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return false;
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return true;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }
}
