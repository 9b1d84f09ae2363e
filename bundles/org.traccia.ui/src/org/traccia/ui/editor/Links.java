package org.traccia.ui.editor;

import java.nio.file.Path;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.PlatformUI;
import org.eclipse.xtext.util.ITextRegion;
import org.traccia.dsl.ide.Navigation;
import org.traccia.ui.model.LiveModel;
import org.traccia.ui.model.Projects;

/** Leads from a name to its declaration, by F3 or by a click with Ctrl. */
public final class Links extends AbstractHyperlinkDetector {
    @Override
    public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        return LiveModel.of(viewer.getDocument())
                .flatMap(model -> Navigation.definition(model.parse(), region.getOffset()))
                .map(link -> new IHyperlink[] {new Link(link)})
                .orElse(null);
    }

    static void show(Path file, ITextRegion range) {
        Projects.open(PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), file, true)
                .selectAndReveal(range.getOffset(), range.getLength());
    }

    private record Link(Navigation.Link target) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return new org.eclipse.jface.text.Region(
                    target.origin().getOffset(), target.origin().getLength());
        }

        @Override
        public String getTypeLabel() {
            return null;
        }

        @Override
        public String getHyperlinkText() {
            return "Open Declaration";
        }

        @Override
        public void open() {
            show(target.file(), target.range());
        }
    }
}
