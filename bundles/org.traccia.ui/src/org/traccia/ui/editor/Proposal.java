package org.traccia.ui.editor;

import java.util.List;
import java.util.function.Predicate;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension3;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.ILinkedModeListener;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedModeUI.ExitFlags;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.util.TextRegion;
import org.traccia.dsl.editing.TextEdit;
import org.traccia.dsl.ide.completion.Prefix;
import org.traccia.ui.model.Patches;

/** One completion. After a template, Tab leads from field to field, and Enter ends the line. */
final class Proposal
        implements ICompletionProposal,
                ICompletionProposalExtension2,
                ICompletionProposalExtension3,
                ICompletionProposalExtension6 {
    private final ContentAssistEntry entry;
    private final int start;
    private final Predicate<String> needsNoList;

    Proposal(ContentAssistEntry entry, int start, Predicate<String> needsNoList) {
        this.entry = entry;
        this.start = start;
        this.needsNoList = needsNoList;
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        IDocument document = viewer.getDocument();
        replace(document, prefix(document, offset));
        if (entry.getEditPositions().isEmpty()) {
            return;
        }
        try {
            LinkedModeModel fields = new LinkedModeModel();
            for (TextRegion field : entry.getEditPositions()) {
                LinkedPositionGroup group = new LinkedPositionGroup();
                group.addPosition(new LinkedPosition(document, field.getOffset(), field.getLength()));
                fields.addGroup(group);
            }
            fields.forceInstall();
            LinkedModeUI mode = new LinkedModeUI(fields, viewer);
            mode.setExitPosition(viewer, start + entry.getProposal().length(), 0, Integer.MAX_VALUE);
            mode.setExitPolicy((model, key, at, length) -> key.character == SWT.CR ? endLine(viewer, at) : null);
            mode.enter();
        } catch (BadLocationException e) {
            throw new IllegalStateException("A field lies outside its template", e);
        }
    }

    @Override
    public void apply(IDocument document) {
        replace(document, new Prefix(start, entry.getPrefix()));
    }

    @Override
    public boolean validate(IDocument document, int offset, DocumentEvent event) {
        if (offset < start) {
            return false;
        }
        Prefix typed = prefix(document, offset);
        return typed.startsAWordOf(entry.getLabel()) && !needsNoList.test(typed.text());
    }

    @Override
    public Point getSelection(IDocument document) {
        return entry.getEditPositions().stream()
                .findFirst()
                .map(field -> new Point(field.getOffset(), field.getLength()))
                .orElse(new Point(start + entry.getProposal().length(), 0));
    }

    @Override
    public String getAdditionalProposalInfo() {
        return entry.getDocumentation().isEmpty() ? null : Hover.html(entry.getDocumentation());
    }

    @Override
    public IInformationControlCreator getInformationControlCreator() {
        return new Hover().getHoverControlCreator();
    }

    @Override
    public CharSequence getPrefixCompletionText(IDocument document, int offset) {
        return entry.getEditPositions().isEmpty() ? entry.getProposal() : entry.getPrefix();
    }

    @Override
    public int getPrefixCompletionStart(IDocument document, int offset) {
        return start;
    }

    @Override
    public StyledString getStyledDisplayString() {
        return new StyledString(entry.getLabel())
                .append(
                        entry.getDescription().isEmpty() ? "" : "  " + entry.getDescription(),
                        StyledString.QUALIFIER_STYLER);
    }

    @Override
    public String getDisplayString() {
        return entry.getLabel();
    }

    @Override
    public Image getImage() {
        return null;
    }

    @Override
    public IContextInformation getContextInformation() {
        return null;
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {
        // There is no preview.
    }

    @Override
    public void unselected(ITextViewer viewer) {
        // There is no preview.
    }

    /** The new line comes after this one, so that it neither replaces a field nor parts a number from its unit. */
    private static ExitFlags endLine(ITextViewer viewer, int offset) {
        String rest = viewer.getDocument().get().substring(offset);
        viewer.setSelectedRange(offset + rest.lines().findFirst().orElse("").length(), 0);
        return new ExitFlags(ILinkedModeListener.EXIT_ALL, true);
    }

    private Prefix prefix(IDocument document, int offset) {
        return new Prefix(start, document.get().substring(start, offset));
    }

    private void replace(IDocument document, Prefix typed) {
        Patches.apply(
                document,
                List.of(new TextEdit(start, typed.replacedUpTo(document.get()) - start, entry.getProposal())));
    }
}
