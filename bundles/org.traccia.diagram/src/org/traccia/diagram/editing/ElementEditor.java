package org.traccia.diagram.editing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.util.TextRegion;
import org.traccia.diagram.Property;
import org.traccia.dsl.editing.EditRefused;
import org.traccia.dsl.editing.Occurrences;
import org.traccia.dsl.editing.Patch;
import org.traccia.dsl.editing.SourceText;
import org.traccia.dsl.editing.TextEdit;
import org.traccia.dsl.files.Revision;
import org.traccia.dsl.syntax.Body;
import org.traccia.dsl.syntax.Literals;
import org.traccia.dsl.syntax.Token;
import org.traccia.model.query.LineLayout;
import org.traccia.model.query.PropertyRanges;
import org.traccia.model.query.Quantities;
import org.traccia.model.query.StationLayout;
import org.traccia.model.rail.Line;
import org.traccia.model.rail.Named;
import org.traccia.model.rail.Position;
import org.traccia.model.rail.Quantity;
import org.traccia.model.rail.RailPackage;
import org.traccia.model.rail.Station;

/** Changes any element of a model without errors. Each method throws {@link EditRefused} if it cannot. */
public record ElementEditor(Revision file) {
    /** A name with the least number after it that makes it new. */
    static String freshName(String stem, Stream<? extends EObject> taken) {
        Set<String> names = taken.filter(Named.class::isInstance)
                .map(named -> ((Named) named).getName())
                .collect(Collectors.toSet());
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> stem + n)
                .filter(name -> !names.contains(name))
                .findFirst()
                .orElseThrow();
    }

    /** A value as it would be written. A bare number takes the unit that the property had, or else its usual one. */
    static String written(EObject element, Property property, String typed) {
        String value = typed.strip();
        if (!value.isEmpty()) {
            refuseCountingALayout(element, property);
        }
        if (property.feature() instanceof EReference reference && !reference.isContainment() && !value.isEmpty()) {
            return Literals.writeName(value);
        }
        List<Token> tokens = tokensOf(value);
        if (tokens.isEmpty() || !tokens.stream().allMatch(token -> token.isNumber() || token.isSign())) {
            return value;
        }
        Object old = element.eGet(property.feature());
        EReference measured = property.feature() == RailPackage.Literals.STATION__TRACK_LENGTH
                ? RailPackage.Literals.TRACK_LENGTHS__VALUES
                : (EReference) property.feature();
        String unit = old instanceof Quantity quantity
                ? Quantities.spelling(quantity)
                : PropertyRanges.of(measured)
                        .map(range -> range.unit().symbol())
                        .orElse("");
        String stretch = old instanceof Position position && position.getStretch() != null
                ? " on " + Literals.writeName(position.getStretch().getName())
                : "";
        return (value + " " + unit).strip() + stretch;
    }

    /** In a variant it would be no error, but would take the place of all the inherited tracks unseen. */
    private static void refuseCountingALayout(EObject element, Property property) {
        if (element instanceof Station station
                && (property.feature() == RailPackage.Literals.STATION__TRACKS
                        || property.feature() == RailPackage.Literals.STATION__TRACK_LENGTH)
                && station.getTracks() == null
                && !StationLayout.of(new LineLayout((Line) station.eContainer()).versions(station))
                        .isEmpty()) {
            throw new EditRefused(
                    "Station " + station.getName()
                            + " has loops, bays, sidings or platforms, which say what tracks it has. Change those in the text.");
        }
    }

    /** An empty value removes a property that may be left out. A new name is changed wherever it is used. */
    public Patch set(EObject element, Property property, String typed) {
        if (property.feature() == RailPackage.Literals.NAMED__NAME) {
            return new Occurrences(file, (Named) element).rename(typed);
        }
        String value = written(element, property, typed);
        if (value.isEmpty() && property.isFixed()) {
            throw new EditRefused("'" + property.label() + "' needs a value.");
        }
        SourceText source = new SourceText(file.of(element));
        Optional<ITextRegion> old =
                SourceText.rangesOf(element, property.feature()).stream().findFirst();
        if (old.isEmpty()) {
            return change(
                    element,
                    value.isEmpty() ? List.of() : List.of(source.into(element, property.keyword() + " " + value)));
        }
        if (property.isFixed()) {
            return change(element, List.of(TextEdit.replace(old.get(), value)));
        }
        Body.Statement statement = source.statementAt(old.get().getOffset());
        if (value.isEmpty()) {
            return change(element, List.of(source.remove(statement)));
        }
        // A property may have another form with another keyword, as traffic has in a timetable.
        String[] words = property.keyword().split(" ");
        boolean sameForm = statement.tokens().get(0).is(words[0]);
        int start = statement.tokens().get(sameForm ? words.length : 0).offset();
        return change(
                element,
                List.of(new TextEdit(
                        start, statement.end() - start, sameForm ? value : property.keyword() + " " + value)));
    }

    /** A statement between its keyword and its body, on one line. */
    public String afterKeyword(EObject element) {
        ITextRegion head = head(element);
        return file.of(element)
                .text()
                .substring(head.getOffset(), head.getOffset() + head.getLength())
                .replaceAll("\\s*\\R\\s*", " ");
    }

    /** Replaces that part.  If that gives a name up which is still used, it is refused. */
    public Patch rewrite(EObject element, String typed) {
        if (tokensOf(typed).isEmpty()) {
            throw new EditRefused("The statement cannot be empty.");
        }
        return change(element, List.of(TextEdit.replace(head(element), typed.strip())));
    }

    private ITextRegion head(EObject element) {
        List<Token> tokens = new SourceText(file.of(element))
                .statementOf(element).tokens().stream()
                        .takeWhile(token -> !token.is("{"))
                        .toList();
        return new TextRegion(
                tokens.get(1).offset(),
                tokens.get(tokens.size() - 1).end() - tokens.get(1).offset());
    }

    /** A comment or a brace would reach beyond the value. */
    private static List<Token> tokensOf(String value) {
        List<Token> tokens = Token.scan(value);
        if (tokens.stream().anyMatch(token -> token.isComment() || token.is("{") || token.is("}"))
                || value.lines().count() > 1) {
            throw new EditRefused("'" + value + "' is not a value.");
        }
        return tokens;
    }

    /** Refused while anything in the workspace still needs the element. */
    public Patch delete(EObject element) {
        SourceText source = new SourceText(file.of(element));
        Patch patch = Patch.of(source.revision(), List.of(source.remove(source.statementOf(element))));
        return patch.vetted(element instanceof Named named ? new Occurrences(file, named).concerned() : List.of(file));
    }

    /** Edits to the file in which an element stands. */
    public Patch change(EObject element, List<TextEdit> edits) {
        Revision home = file.of(element);
        return Patch.of(home, edits).vetted(home == file ? List.of(file) : List.of(home, file));
    }
}
