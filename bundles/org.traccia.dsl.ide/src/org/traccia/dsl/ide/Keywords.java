package org.traccia.dsl.ide;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;

/** Keywords as a user sees them: in phrases such as "max speed". */
public final class Keywords {
    private Keywords() {}

    /** The keyword that a token was parsed as. */
    static Optional<Keyword> of(ILeafNode leaf) {
        EObject element = leaf.getGrammarElement();
        return element instanceof EnumLiteralDeclaration literal
                ? Optional.of(literal.getLiteral())
                : Optional.ofNullable(element).filter(Keyword.class::isInstance).map(Keyword.class::cast);
    }

    /** A keyword and those that must follow it. */
    public static String phrase(Keyword first) {
        StringBuilder phrase = new StringBuilder(first.getValue());
        for (Optional<Keyword> next = neighbour(first, 1); next.isPresent(); next = neighbour(next.get(), 1)) {
            phrase.append(' ').append(next.get().getValue());
        }
        return phrase.toString();
    }

    static Keyword startOfPhrase(Keyword keyword) {
        return neighbour(keyword, -1).map(Keywords::startOfPhrase).orElse(keyword);
    }

    /** The first assignment that follows a keyword in its rule. */
    public static Optional<Assignment> assignmentAfter(Keyword keyword) {
        return keyword.eContainer() instanceof Group group
                ? group.getElements().stream()
                        .dropWhile(part -> part != keyword)
                        .filter(Assignment.class::isInstance)
                        .map(Assignment.class::cast)
                        .findFirst()
                : Optional.empty();
    }

    private static Optional<Keyword> neighbour(Keyword keyword, int step) {
        EObject own = keyword.eContainer() instanceof Assignment assignment ? assignment : keyword;
        if (!(own.eContainer() instanceof Group group)) {
            return Optional.empty();
        }
        int index = group.getElements().indexOf(own) + step;
        AbstractElement next = index >= 0 && index < group.getElements().size()
                ? group.getElements().get(index)
                : keyword;
        AbstractElement bare = next instanceof Assignment assignment ? assignment.getTerminal() : next;
        return next != keyword
                        && next.getCardinality() == null
                        && bare instanceof Keyword word
                        && Character.isLetter(word.getValue().charAt(0))
                ? Optional.of(word)
                : Optional.empty();
    }
}
