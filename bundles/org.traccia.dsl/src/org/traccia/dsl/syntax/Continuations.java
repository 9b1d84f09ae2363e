package org.traccia.dsl.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;

/** Follows every way through the grammar that the start of a statement allows, to learn what may come next. */
public final class Continuations {
    /** Something that may come next, and the assignments that lead to it from its statement, the outermost first. */
    public sealed interface Next {
        List<Assignment> path();
    }

    /** A keyword. */
    public record Word(Keyword keyword, List<Assignment> path) implements Next {}

    /** A name, a number, a unit or the like. */
    public record Value(Statements.Atom atom, List<Assignment> path) implements Next {}

    private final Statements statements;
    private final List<Token> tokens;
    private final Set<Next> next = new LinkedHashSet<>();
    private final Deque<Assignment> path = new ArrayDeque<>();
    private final boolean complete;
    private int insideAtom;

    /** With no tokens, it finds the words with which a statement may begin. */
    public Continuations(Statements statements, Body body, List<Token> tokens) {
        this.statements = statements;
        this.tokens = tokens;
        complete = once(body.loop(), 0).contains(tokens.size());
    }

    public List<Token> tokens() {
        return tokens;
    }

    public List<Next> next() {
        return List.copyOf(next);
    }

    /** Whether the statement may end here. */
    public boolean isComplete() {
        return complete;
    }

    private Set<Integer> match(AbstractElement element, int from) {
        Set<Integer> ends = new HashSet<>(once(element, from));
        Deque<Integer> waiting = new ArrayDeque<>(GrammarUtil.isMultipleCardinality(element) ? ends : Set.of());
        while (!waiting.isEmpty()) {
            once(element, waiting.remove()).stream().filter(ends::add).forEach(waiting::add);
        }
        if (GrammarUtil.isOptionalCardinality(element)) {
            ends.add(from);
        }
        return ends;
    }

    private Set<Integer> once(AbstractElement element, int at) {
        if (element instanceof Assignment assignment) {
            path.addLast(assignment);
            Set<Integer> ends = once(Statements.unwrapped(assignment), at);
            path.removeLast();
            return ends;
        }
        if (Statements.unwrapped(element) instanceof Keyword keyword) {
            if (at == tokens.size() && insideAtom == 0) {
                next.add(new Word(keyword, List.copyOf(path)));
            }
            return at < tokens.size() && tokens.get(at).is(keyword.getValue()) ? Set.of(at + 1) : Set.of();
        }
        if (element instanceof RuleCall call) {
            return call(call, at);
        }
        if (element instanceof Alternatives choice) {
            Set<Integer> ends = new HashSet<>();
            choice.getElements().forEach(alternative -> ends.addAll(match(alternative, at)));
            return ends;
        }
        return element instanceof Group group ? sequence(group, at) : Set.of(at);
    }

    private Set<Integer> sequence(Group group, int from) {
        Set<Integer> ends = Set.of(from);
        for (AbstractElement part : group.getElements()) {
            ends = ends.stream().flatMap(at -> match(part, at).stream()).collect(Collectors.toSet());
        }
        return ends;
    }

    private Set<Integer> call(RuleCall call, int at) {
        Optional<Statements.Atom> atom = statements.atom(call.getRule());
        if (atom.isPresent() && at == tokens.size()) {
            if (insideAtom == 0) {
                next.add(new Value(atom.get(), List.copyOf(path)));
            }
            return Set.of();
        }
        if (call.getRule() instanceof TerminalRule terminal) {
            return at < tokens.size() && statements.matches(terminal, tokens.get(at)) ? Set.of(at + 1) : Set.of();
        }
        insideAtom += atom.isPresent() ? 1 : 0;
        Set<Integer> ends = match(call.getRule().getAlternatives(), at);
        insideAtom -= atom.isPresent() ? 1 : 0;
        return ends;
    }
}
