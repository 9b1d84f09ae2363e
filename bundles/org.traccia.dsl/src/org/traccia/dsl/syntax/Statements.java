package org.traccia.dsl.syntax;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;
import org.traccia.dsl.services.RailGrammarAccess;

/** Reads from the grammar which statements a file or a body may hold, and how each is written. */
@Singleton
public class Statements {
    /** The rules that messages name as a whole. */
    public enum Atom {
        NAME("a name", "NAME", "Name", "Word", "ID"),
        FIGURE("the name of a figure", "FIGURE", "FigureName"),
        NUMBER("a number", "NUMBER", "Number", "SignedNumber", "DIGITS"),
        UNIT("a unit", "UNIT", "UnitName", "CompoundUnit"),
        TIME("a time such as 06:05", "HH:MM", "CLOCK"),
        TEXT("text in quotes", "\"TEXT\"", "STRING");

        private final String description;
        private final String placeholder;
        private final Set<String> rules;

        Atom(String description, String placeholder, String... rules) {
            this.description = description;
            this.placeholder = placeholder;
            this.rules = Set.of(rules);
        }

        String description() {
            return description;
        }
    }

    private final RailGrammarAccess grammar;
    private final Set<String> keywords;
    private final Map<AbstractRule, Atom> atoms = new HashMap<>();
    private final Map<AbstractRule, Integer> tokenTypes = new HashMap<>();

    @Inject
    Statements(RailGrammarAccess grammar, ITokenDefProvider tokens) {
        this.grammar = grammar;
        keywords = GrammarUtil.getAllKeywords(grammar.getGrammar());
        for (AbstractRule rule : grammar.getGrammar().getRules()) {
            Stream.of(Atom.values())
                    .filter(atom -> atom.rules.contains(rule.getName()))
                    .forEach(atom -> atoms.put(rule, atom));
        }
        List<TerminalRule> terminals = GrammarUtil.allTerminalRules(grammar.getGrammar());
        tokens.getTokenDefMap()
                .forEach((type, name) -> terminals.stream()
                        .filter(rule -> name.equals("RULE_" + rule.getName().toUpperCase(Locale.ROOT)))
                        .forEach(rule -> tokenTypes.put(rule, type)));
    }

    /** Whether a word is a keyword anywhere. It may be a name all the same. */
    public boolean isKeyword(String word) {
        return keywords.contains(word);
    }

    /** The loop of statements that makes a file. */
    AbstractElement file() {
        return ((Group) grammar.getModelRule().getAlternatives()).getElements().get(1);
    }

    Optional<Atom> atom(AbstractRule rule) {
        return Optional.ofNullable(atoms.get(rule));
    }

    boolean matches(TerminalRule rule, Token token) {
        return tokenTypes.get(rule) == token.type();
    }

    /** The element that an assignment, a reference or a literal merely wraps. */
    static AbstractElement unwrapped(AbstractElement element) {
        if (element instanceof Assignment assignment) {
            return unwrapped(assignment.getTerminal());
        }
        if (element instanceof CrossReference reference) {
            return reference.getTerminal();
        }
        return element instanceof EnumLiteralDeclaration literal ? literal.getLiteral() : element;
    }

    static boolean isKeyword(AbstractElement element, String word) {
        return element instanceof Keyword keyword && keyword.getValue().equals(word);
    }

    /** The words with which the statements of a loop begin. */
    Set<String> firstWords(AbstractElement loop) {
        return usages(loop).stream()
                .map(usage -> usage.split(" ")[0])
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** The statements of a loop by name, such as "max speed". */
    Set<String> names(AbstractElement loop) {
        return usages(loop).stream()
                .map(usage -> usage.replaceFirst(" [^a-z].*", "").replaceFirst(" (from|at)$", ""))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** The shortest form of each statement of a loop, such as "station NAME at NUMBER UNIT". */
    List<String> usages(AbstractElement loop) {
        AbstractElement element = unwrapped(loop);
        if (element instanceof RuleCall call && atom(call.getRule()).isEmpty()) {
            return usages(call.getRule().getAlternatives());
        }
        if (element instanceof Alternatives choice) {
            return choice.getElements().stream()
                    .flatMap(one -> usages(one).stream())
                    .toList();
        }
        return List.of(usage(element));
    }

    private String usage(AbstractElement wrapped) {
        AbstractElement element = unwrapped(wrapped);
        if (element instanceof Keyword keyword) {
            return keyword.getValue();
        }
        if (element instanceof RuleCall call) {
            return atom(call.getRule())
                    .map(atom -> atom.placeholder)
                    .orElseGet(() -> usage(call.getRule().getAlternatives()));
        }
        if (element instanceof Alternatives choice) {
            return choice.getElements().stream().map(this::usage).collect(Collectors.joining(" | ", "[", "]"));
        }
        List<String> parts = new ArrayList<>();
        if (element instanceof Group group) {
            for (AbstractElement part : group.getElements()) {
                boolean unit = part instanceof Assignment assignment
                        && assignment.getFeature().equals("unit");
                if (unit || !GrammarUtil.isOptionalCardinality(part)) {
                    parts.add(usage(part));
                }
            }
        }
        return String.join(" ", parts).strip().replace("{ }", "{ ... }");
    }
}
