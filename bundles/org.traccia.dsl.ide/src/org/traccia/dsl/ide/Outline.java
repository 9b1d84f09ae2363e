package org.traccia.dsl.ide;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.ide.editor.folding.FoldingRange;
import org.eclipse.xtext.ide.editor.folding.IFoldingRangeProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.util.TextRegion;
import org.traccia.dsl.editing.SourceText;
import org.traccia.dsl.files.Revision;
import org.traccia.model.query.Names;
import org.traccia.model.rail.Named;
import org.traccia.model.rail.RailPackage.Literals;

/** The declarations of a file and their named parts. */
public final class Outline {
    /** An element, the whole of its text, and its name. Its path tells it from all others, wherever the text moves. */
    public record Entry(
            String name, String path, EClass type, ITextRegion range, ITextRegion nameRange, List<Entry> parts) {
        public String kind() {
            return Names.kind(type);
        }
    }

    private Outline() {}

    public static List<Entry> of(Revision file) {
        return entries(file.readable().model());
    }

    /** Every declaration, body and block comment of more than one line. */
    public static List<ITextRegion> folds(Revision file) {
        XtextResource resource = (XtextResource) file.readable().model().eResource();
        Collection<FoldingRange> found =
                file.files().service(IFoldingRangeProvider.class).getFoldingRanges(resource, CancelIndicator.NullImpl);
        return found.stream()
                .<ITextRegion>map(fold -> new TextRegion(
                        fold.getOffset(), Math.min(fold.getLength(), file.text().length() - fold.getOffset())))
                .filter(fold -> !file.text().startsWith("//", fold.getOffset()))
                .filter(fold -> file.lineOf(fold.getOffset()) < file.lineOf(fold.getOffset() + fold.getLength()))
                .toList();
    }

    private static List<Entry> entries(EObject owner) {
        return owner.eContents().stream()
                .filter(part -> part instanceof Named named
                        && named.getName() != null
                        && !named.getName().isBlank())
                .map(part -> new Entry(
                        ((Named) part).getName(),
                        Names.of(owner) + "/" + Names.of(part),
                        part.eClass(),
                        SourceText.rangeOf(part),
                        SourceText.rangesOf(part, Literals.NAMED__NAME).get(0),
                        entries(part)))
                .sorted(Comparator.comparingInt(entry -> entry.range().getOffset()))
                .toList();
    }
}
