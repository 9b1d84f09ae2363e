package org.traccia.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.GrammarUtil;
import org.traccia.core.text.Words;
import org.traccia.core.units.Dimension;
import org.traccia.core.units.Unit;

/** Puts a failure within one loop of statements into words. */
record SyntaxMessages(Statements statements, List<Token> tokens, AbstractElement loop, boolean topLevel) {
    private static final int LONGEST_QUOTATION = 40;
    private static final int WORDS_MISREAD = 3;
    private static final Map<String, Dimension> IN_A_MOVE = Map.of("at", Dimension.SPEED);

    /** The rules whose quantities cannot be parsed without a unit, and what follows each of their words. */
    private static final Map<String, Map<String, Dimension>> INSISTING = Map.of(
            "Junction", Map.of("length", Dimension.LENGTH, "speed", Dimension.SPEED),
            "Turnout", IN_A_MOVE,
            "Crossing", IN_A_MOVE,
            "Slip", IN_A_MOVE);

    /** Explains why the statement that starts at one token fails at another. */
    SyntaxError explain(int start, int at, Set<String> words, Set<Statements.Atom> atoms) {
        Optional<SyntaxError> bare = missingUnit(at);
        if (bare.isPresent()) {
            return bare.get();
        }
        if (at == tokens.size()) {
            return after(at, "The file ends too soon: expected " + choices(words, atoms) + "." + usage(start));
        }
        Token found = tokens.get(at);
        Optional<String> slip = commonSlip(start, at);
        if (slip.isPresent()) {
            return on(found, slip.get());
        }
        if (at == start) {
            return on(found, unknownStatement(found, words));
        }
        String expected = "Expected " + choices(words, atoms) + " after " + quoted(tokens.get(at - 1));
        String suggestion = found.isWord() ? Words.didYouMean(found.text(), words) : "";
        if (found.breaksBefore() > 0 && suggestion.isEmpty()) {
            return after(at, expected + "." + usage(start));
        }
        String advice = suggestion.isEmpty() ? usage(start) + quotingAdvice(start, at) : suggestion;
        return on(found, expected + ", but found " + quoted(found) + "." + advice);
    }

    /**
     * Where a statement may start with a name, the grammar insists on a unit. If there is none, that name is taken for
     * it, and the failure shows only a few words later.
     */
    private Optional<SyntaxError> missingUnit(int at) {
        Map<String, Dimension> dimensions =
                INSISTING.getOrDefault(GrammarUtil.containingRule(loop).getName(), Map.of());
        for (int number = at - 1; number > Math.max(0, at - 1 - WORDS_MISREAD); number--) {
            String word = tokens.get(number - 1).text();
            if (tokens.get(number).isNumber() && dimensions.containsKey(word)) {
                List<Unit> units = dimensions.get(word).units();
                boolean nameFollows = number + 2 < tokens.size()
                        && (tokens.get(number + 2).is("to")
                                || tokens.get(number + 2).is("leaves"))
                        && Unit.parse(tokens.get(number + 1).text())
                                .filter(units::contains)
                                .isEmpty();
                if (number == at - 1 || nameFollows) {
                    return Optional.of(on(
                            tokens.get(number),
                            Words.capitalised(dimensions.get(word).description()) + " needs a unit. Use "
                                    + Words.or(units.stream().map(Unit::symbol).toList()) + "."));
                }
            }
        }
        return Optional.empty();
    }

    private Optional<String> commonSlip(int start, int at) {
        Token found = tokens.get(at);
        String text = found.text();
        if (found.opensQuotes() && !found.isString()) {
            return Optional.of("This text in quotes is never closed. Add the missing '\"' on the same line.");
        }
        if (text.codePointAt(0) > 0x7F && found.type() == RailLexer.RULE_ANY_OTHER && start == at) {
            return Optional.of(Words.capitalised(quoted(found))
                    + " does not belong here. If the file looks different in your editor, save it as UTF-8.");
        }
        if (text.startsWith("/*")) {
            return Optional.of("This comment is never closed. Add the missing '*/'.");
        }
        if (found.is(";")) {
            return Optional.of("A statement needs no ';'. Remove it.");
        }
        if (found.is("#")) {
            return Optional.of("A comment starts with '//', not '#'.");
        }
        if (found.is("}") && topLevel && at == start) {
            return Optional.of("This '}' closes nothing. Remove it, or add the missing '{'.");
        }
        if (at > 0
                && found.breaksBefore() == 0
                && found.isNumber()
                && tokens.get(at - 1).isNumber()) {
            return Optional.of("Two numbers follow each other. Write a number without spaces, as in 1150.");
        }
        return Optional.empty();
    }

    private String unknownStatement(Token found, Set<String> continuations) {
        List<String> candidates = new ArrayList<>(continuations);
        candidates.removeIf(word -> !Character.isLetter(word.charAt(0)));
        String suggestion = found.isWord() ? Words.didYouMean(found.text(), candidates) : "";
        if (suggestion.isEmpty() && found.isWord()) {
            // The user may have left out the first word, as in "speed" for "max speed".
            List<String> longer = statements.names(loop).stream()
                    .filter(name -> name.endsWith(" " + found.text()))
                    .map(name -> "'" + name + "'")
                    .toList();
            suggestion = longer.isEmpty() ? "" : " Did you mean " + Words.or(longer) + "?";
        }
        String problem = Words.capitalised(quoted(found)) + " does not belong here.";
        return suggestion.isEmpty()
                ? problem + (topLevel ? " A file" : " This body") + " may hold: "
                        + String.join(", ", statements.names(loop)) + "."
                : problem + suggestion;
    }

    private String usage(int start) {
        List<String> forms = statements.usages(loop).stream()
                .filter(usage -> usage.startsWith(tokens.get(start).text() + " "))
                .toList();
        return forms.isEmpty() ? "" : " Write: " + String.join(", or: ", forms);
    }

    private String quotingAdvice(int start, int at) {
        boolean afterName =
                at - start >= 2 && at - start <= 3 && tokens.get(at - 1).isWord();
        Token found = tokens.get(at);
        boolean continuesName = found.isWord() || !found.indented() && !found.isNumber();
        return afterName && continuesName && usage(start).contains("NAME")
                ? ". A name with spaces or punctuation goes in quotes."
                : "";
    }

    private static String choices(Set<String> words, Set<Statements.Atom> atoms) {
        List<String> choices = new ArrayList<>();
        atoms.forEach(atom -> choices.add(atom.description()));
        words.forEach(word -> choices.add("'" + word + "'"));
        // A position may always name its stretch, which is hardly ever what is missing.
        if (choices.size() > 1) {
            choices.remove("'on'");
        }
        return Words.or(choices);
    }

    private static String quoted(Token token) {
        String text = token.text();
        int first = text.codePointAt(0);
        if (Character.isISOControl(first) || Character.getType(first) == Character.FORMAT) {
            return String.format(Locale.ROOT, "the invisible character U+%04X", first);
        }
        return "'" + (text.length() > LONGEST_QUOTATION ? text.substring(0, LONGEST_QUOTATION) + "..." : text) + "'";
    }

    private static SyntaxError on(Token token, String message) {
        return new SyntaxError(token.offset(), token.text().length(), message);
    }

    private SyntaxError after(int at, String message) {
        return new SyntaxError(tokens.get(at - 1).end(), 0, message);
    }
}
