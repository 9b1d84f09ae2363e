package org.traccia.ui.editor;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.traccia.dsl.ide.Colouring;
import org.traccia.dsl.ide.Colouring.Coloured;
import org.traccia.dsl.syntax.Statements;
import org.traccia.ui.Studio;

/** Colours a changed line at once by the look of its words, and then everything as the parser reads it. */
public final class Colours extends PresentationReconciler {
    private record Parsed(List<Coloured> tokens, long version) {}

    private Parsed parsed = new Parsed(List.of(), 0);
    private Attachment attachment;
    private ITextViewer viewer;

    public Colours() {
        Repairer repairer = new Repairer();
        setDamager(repairer, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(repairer, IDocument.DEFAULT_CONTENT_TYPE);
    }

    @Override
    public void install(ITextViewer shown) {
        viewer = shown;
        Control text = shown.getTextWidget();
        attachment = new Attachment(shown, (file, version) -> {
            Parsed fresh = new Parsed(Colouring.of(file), version);
            Studio.onUi(text, () -> {
                parsed = fresh;
                if (attachment.isAt(version)) {
                    shown.invalidateTextPresentation();
                }
            });
        });
        super.install(shown);
    }

    @Override
    public void uninstall() {
        super.uninstall();
        attachment.detach();
    }

    private StyleRange style(int offset, int length, Colouring.Role role) {
        boolean dark = viewer.getTextWidget().getBackground().getRGB().getHSB()[2] < 0.5;
        Color colour = switch (role) {
            case KEYWORD -> dark ? new Color(120, 180, 240) : new Color(20, 80, 150);
            case NUMBER, UNIT -> dark ? new Color(240, 180, 100) : new Color(165, 75, 0);
            case TEXT -> dark ? new Color(130, 205, 160) : new Color(0, 115, 85);
            case COMMENT -> dark ? new Color(150, 160, 170) : new Color(105, 115, 125);
            case NAME -> null;
        };
        return new StyleRange(offset, length, colour, null, role == Colouring.Role.KEYWORD ? SWT.BOLD : SWT.NORMAL);
    }

    private final class Repairer extends DefaultDamagerRepairer {
        Repairer() {
            super(new RuleBasedScanner());
        }

        @Override
        public void createPresentation(TextPresentation presentation, ITypedRegion region) {
            int end = region.getOffset() + region.getLength();
            int done = region.getOffset();
            for (Coloured token : attachment.isAt(parsed.version()) ? parsed.tokens() : guess(region)) {
                int from = Math.max(done, token.offset());
                int to = Math.min(end, token.offset() + token.length());
                if (from < to) {
                    plain(presentation, done, from);
                    presentation.addStyleRange(style(from, to - from, token.role()));
                    done = to;
                }
            }
            plain(presentation, done, end);
        }

        private void plain(TextPresentation presentation, int from, int to) {
            if (from < to) {
                presentation.addStyleRange(new StyleRange(from, to - from, null, null));
            }
        }

        /** Until the first reading is done, the language may not have started, and the UI must not wait for that. */
        private List<Coloured> guess(IRegion region) {
            if (parsed.version() == 0) {
                return List.of();
            }
            try {
                int start =
                        fDocument.getLineInformationOfOffset(region.getOffset()).getOffset();
                return Colouring.guessed(
                                fDocument.get(start, region.getOffset() + region.getLength() - start),
                                Studio.language().service(Statements.class))
                        .stream()
                        .map(token -> new Coloured(start + token.offset(), token.length(), token.role()))
                        .toList();
            } catch (BadLocationException changedMeanwhile) {
                return List.of();
            }
        }
    }
}
