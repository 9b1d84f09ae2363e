package org.traccia.ui.editor;

import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.traccia.dsl.ide.Hovers;
import org.traccia.ui.model.LiveModel;

/** Shows help and values under the pointer. */
public final class Hover implements ITextHover, ITextHoverExtension {
    /** The editor's information controls read a little HTML, so users' text must be escaped. */
    static String html(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\n", "<br>")
                .replace("  ", "\u00A0\u00A0");
    }

    @Override
    @Deprecated
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return LiveModel.of(viewer.getDocument())
                .flatMap(model -> Hovers.at(model.parse(), region.getOffset()))
                .map(hover -> "<b>" + html(hover.title()) + "</b><br>" + html(String.join("\n", hover.paragraphs())))
                .orElse(null);
    }

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return new org.eclipse.jface.text.Region(offset, 0);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return parent -> new DefaultInformationControl(parent, false);
    }
}
