package org.traccia.design.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.util.ITextRegion;
import org.traccia.core.text.Numbers;
import org.traccia.dsl.editing.EditRefused;
import org.traccia.dsl.editing.SourceText;
import org.traccia.dsl.editing.TextEdit;
import org.traccia.dsl.files.Revision;
import org.traccia.dsl.syntax.Body;
import org.traccia.dsl.syntax.Literals;
import org.traccia.model.query.Names;
import org.traccia.model.rail.Model;
import org.traccia.model.rail.Named;
import org.traccia.model.rail.RailPackage;

/** Puts into the text what other tools than ours have changed in the model: names, numbers, references and removals. */
final class StrayChanges {
    private final SourceText source;
    private final List<TextEdit> edits = new ArrayList<>();

    private StrayChanges(Revision file, Model model) {
        source = new SourceText(file);
        compare(file.model(), model);
    }

    /** @throws EditRefused if the text would not come out as the model is */
    static String writtenInto(Revision file, Model model) {
        List<TextEdit> edits = new StrayChanges(file, model).edits;
        if (edits.isEmpty()) {
            return file.text();
        }
        Revision edited = file.withText(TextEdit.apply(file.text(), edits));
        if (edited.hasSyntaxErrors() || !new StrayChanges(edited, model).edits.isEmpty()) {
            throw refusal(model);
        }
        return edited.text();
    }

    private void compare(EObject parsed, EObject element) {
        for (EStructuralFeature feature : parsed.eClass().getEAllStructuralFeatures()) {
            if (feature instanceof EReference containment && containment.isContainment()) {
                compareParts(Pairing.values(parsed, containment), Pairing.values(element, containment));
            } else if (feature instanceof EReference reference) {
                compareNames(parsed, element, reference);
            } else if (!feature.isTransient() && !Objects.equals(parsed.eGet(feature), element.eGet(feature))) {
                List<ITextRegion> ranges = SourceText.rangesOf(parsed, feature);
                if (ranges.size() != 1 || feature.isMany() || element.eGet(feature) == null) {
                    throw refusal(element);
                }
                edits.add(TextEdit.replace(ranges.get(0), written(feature, element.eGet(feature))));
            }
        }
    }

    private void compareParts(List<EObject> parsed, List<EObject> parts) {
        Map<EObject, EObject> pairs = Pairing.of(parsed, parts);
        if (pairs.size() < parts.size()) {
            throw refusal(parts.stream()
                    .filter(part -> !pairs.containsValue(part))
                    .findFirst()
                    .orElseThrow());
        }
        for (EObject old : parsed) {
            if (pairs.containsKey(old)) {
                compare(old, pairs.get(old));
            } else if (source.statementOf(old).end()
                            == SourceText.rangeOf(old).getOffset()
                                    + SourceText.rangeOf(old).getLength()
                    && parsed.size() - parts.size() <= wholeStatements(parsed)) {
                edits.add(source.remove(source.statementOf(old)));
            } else {
                throw refusal(old);
            }
        }
    }

    /** Parts that share a statement cannot be removed one by one. */
    private long wholeStatements(List<EObject> parts) {
        return parts.stream()
                                .map(source::statementOf)
                                .map(Body.Statement::offset)
                                .distinct()
                                .count()
                        == parts.size()
                ? parts.size()
                : 0;
    }

    /** The model lacks a name that was not known when it was read, so a missing one is no change. */
    private void compareNames(EObject parsed, EObject element, EReference reference) {
        List<ITextRegion> ranges = SourceText.rangesOf(parsed, reference);
        List<EObject> targets = Pairing.values(element, reference);
        if (targets.size() > ranges.size()) {
            throw refusal(element);
        }
        for (int i = 0; i < ranges.size() && targets.size() == ranges.size(); i++) {
            ITextRegion range = ranges.get(i);
            String name = ((Named) targets.get(i)).getName();
            if (name != null
                    && !name.equals(Literals.name(source.revision()
                            .text()
                            .substring(range.getOffset(), range.getOffset() + range.getLength())))) {
                edits.add(TextEdit.replace(range, Literals.writeName(name)));
            }
        }
    }

    private static String written(EStructuralFeature feature, Object value) {
        if (value instanceof Double number) {
            return feature == RailPackage.Literals.TIME_OF_DAY__SECONDS
                    ? Numbers.clock(number)
                    : Double.isFinite(number)
                            ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                            : "";
        }
        if (feature == RailPackage.Literals.MODEL__TITLE || feature == RailPackage.Literals.IMPORT__PATH) {
            return Literals.quote(value.toString());
        }
        return feature == RailPackage.Literals.NAMED__NAME ? Literals.writeName(value.toString()) : value.toString();
    }

    private static EditRefused refusal(EObject element) {
        return new EditRefused("The " + Names.of(element)
                + " was changed by another tool, in a way that cannot be written into the text. Undo that change.");
    }
}
