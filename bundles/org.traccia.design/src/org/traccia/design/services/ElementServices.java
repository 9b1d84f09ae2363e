package org.traccia.design.services;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.traccia.design.Refusals;
import org.traccia.design.sirius.Reloading;
import org.traccia.design.text.Reading;
import org.traccia.design.text.SemanticResource;
import org.traccia.diagram.Property;
import org.traccia.diagram.editing.ElementEditor;
import org.traccia.dsl.editing.Patch;
import org.traccia.dsl.editing.SourceText;
import org.traccia.dsl.files.Problem;
import org.traccia.model.rail.Declaration;

/** What any element has: a text, properties, and perhaps problems. */
public final class ElementServices {
    /** As it is written, on one line. */
    public String written(EObject element) {
        return parsed(element, (reading, parsed) -> SourceText.textOf(parsed)).orElse("");
    }

    public String afterKeyword(EObject element) {
        return parsed(element, (reading, parsed) -> new ElementEditor(reading.fileOf(parsed)).afterKeyword(parsed))
                .orElse("");
    }

    public List<Property> properties(EObject element) {
        return parsed(element, (reading, parsed) -> Property.of(parsed)).orElse(List.of());
    }

    /** Takes a property's name, such as "Max speed". */
    public String valueOf(EObject element, String property) {
        return properties(element).stream()
                .filter(each -> each.label().equals(property))
                .map(Property::value)
                .findFirst()
                .orElse("");
    }

    public EObject setValue(EObject element, String property, String typed) {
        return edit(element, (editor, parsed) -> editor.set(parsed, Property.named(parsed, property), typed));
    }

    public EObject deleteElement(EObject element) {
        return edit(element, ElementEditor::delete);
    }

    public String errors(EObject element) {
        return messages(element, true);
    }

    public String warnings(EObject element) {
        return messages(element, false);
    }

    /** False while a new node must wait for a file to be reloaded. */
    public boolean mayShow(EObject element, EObject diagram) {
        return Reloading.allows(element, diagram);
    }

    static <T> Optional<T> parsed(EObject element, BiFunction<Reading, EObject, T> use) {
        return element.eResource() == null
                ? Optional.empty()
                : Reading.of(element, reading -> reading.parsed(element).map(parsed -> use.apply(reading, parsed)));
    }

    static EObject edit(EObject element, BiFunction<ElementEditor, EObject, Patch> edit) {
        parsed(element, (reading, parsed) -> {
            Refusals.shownFor(() -> reading.edit(() -> edit.apply(new ElementEditor(reading.fileOf(parsed)), parsed)));
            return element;
        });
        return element;
    }

    private static String messages(EObject element, boolean errors) {
        Optional<String> syntax =
                errors && element instanceof Declaration && element.eResource() instanceof SemanticResource file
                        ? file.syntaxError()
                        : Optional.empty();
        return syntax.or(() -> parsed(
                        element,
                        (reading, parsed) -> reading.problems(parsed).stream()
                                .filter(problem -> problem.error() == errors)
                                .map(Problem::message)
                                .collect(Collectors.joining("\n"))))
                .orElse("");
    }
}
