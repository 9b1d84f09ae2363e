package org.traccia.dsl.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;

/**
 * Walks the grammar over a text, to learn what the generated parser does not tell: where each statement starts,
 * exactly what was expected at an error, and where to go on after it so that one slip gives one message.
 */
public final class Recogniser {
    private static final int FAILED = -1;
    private static final int MOST_ERRORS = 100;

    private final Statements statements;
    private final List<Token> tokens;
    private final List<SyntaxError> errors = new ArrayList<>();
    private final Set<Integer> statementOffsets = new HashSet<>();
    private final List<Body> bodies = new ArrayList<>();
    private final Deque<AbstractElement> loops = new ArrayDeque<>();
    private final Set<String> expectedWords = new LinkedHashSet<>();
    private final Set<Statements.Atom> expectedAtoms = new LinkedHashSet<>();
    private int furthest;
    private int insideAtom;
    private int unclosed;

    public Recogniser(Statements statements, List<Token> all) {
        this.statements = statements;
        tokens = new ArrayList<>();
        int breaks = 0;
        for (Token token : all) {
            breaks += token.breaksBefore();
            if (!token.isComment()) {
                tokens.add(new Token(token.type(), token.text(), token.offset(), breaks, token.indented()));
                unclosed += token.is("{") ? 1 : token.is("}") ? -1 : 0;
                breaks = 0;
            }
        }
        body(statements.file(), 0, Optional.empty());
    }

    public List<SyntaxError> errors() {
        return errors;
    }

    public boolean startsStatement(Token token) {
        return statementOffsets.contains(token.offset());
    }

    /** The file and every pair of braces, each after those within it. */
    public List<Body> bodies() {
        return bodies;
    }

    /** The innermost body round a position in the text. */
    public Body bodyAt(int offset) {
        return bodies.stream()
                .filter(body -> body.opening() < offset && offset <= body.closing())
                .findFirst()
                .orElseThrow();
    }

    /** Reads statements up to and including the closing brace, or to the end of a file. */
    private int body(AbstractElement loop, int from, Optional<Token> opening) {
        loops.push(loop);
        int at = from;
        int previous = from;
        boolean closed = false;
        List<Body.Statement> read = new ArrayList<>();
        while (at < tokens.size() && errors.size() < MOST_ERRORS && !(opening.isPresent() && leavesBody(loop, at))) {
            if (opening.isPresent() && tokens.get(at).is("}")) {
                closed = true;
                break;
            }
            int end = once(loop, at);
            boolean broken = end == FAILED;
            if (broken) {
                // An optional part of the statement before may have been begun and broken off.
                int start = furthest > at
                                && !statements
                                        .firstWords(loop)
                                        .contains(tokens.get(at).text())
                        ? previous
                        : at;
                errors.add(new SyntaxMessages(statements, tokens, loop, opening.isEmpty())
                        .explain(start, Math.max(furthest, at), expectedWords, expectedAtoms));
                end = resume(loop, at, opening.isPresent());
                restartAt(end);
            } else {
                statementOffsets.add(tokens.get(at).offset());
            }
            read.add(new Body.Statement(tokens.subList(at, end), broken));
            previous = at;
            at = end;
        }
        loops.pop();
        bodies.add(new Body(
                loop,
                opening.map(Token::offset).orElse(-1),
                at < tokens.size() && opening.isPresent() ? tokens.get(at).offset() : Integer.MAX_VALUE,
                closed || opening.isEmpty(),
                read));
        if (opening.isPresent() && !closed && errors.size() < MOST_ERRORS) {
            unclosed--;
            errors.add(new SyntaxError(opening.get().offset(), 1, "This '{' is never closed. Add the missing '}'."));
        }
        return closed ? at + 1 : at;
    }

    /** Whether a brace is missing somewhere, and this line reads like the next statement outside the body. */
    private boolean leavesBody(AbstractElement loop, int at) {
        Token token = tokens.get(at);
        if (unclosed <= 0 || token.breaksBefore() == 0) {
            return false;
        }
        boolean belongsHere = statements.firstWords(loop).contains(token.text());
        return loops.stream()
                .skip(1)
                .anyMatch(outer -> statements.firstWords(outer).contains(token.text())
                        && (!belongsHere || !token.indented() && outer == statements.file()));
    }

    private int resume(AbstractElement loop, int statement, boolean nested) {
        Set<String> firstWords = statements.firstWords(loop);
        int depth = 0;
        for (int at = statement; at < tokens.size(); at++) {
            Token token = tokens.get(at);
            boolean fresh = token.breaksBefore() > 0 && firstWords.contains(token.text());
            if (at > statement && depth <= 0 && (nested ? token.is("}") || fresh : fresh && !token.indented())) {
                return at;
            }
            depth += token.is("{") ? 1 : token.is("}") && depth > 0 ? -1 : 0;
        }
        return tokens.size();
    }

    private int match(AbstractElement element, int at) {
        int end = once(element, at);
        if (end == FAILED) {
            return GrammarUtil.isOptionalCardinality(element) ? at : FAILED;
        }
        if (GrammarUtil.isMultipleCardinality(element)) {
            for (int next = once(element, end); next > end; next = once(element, end)) {
                end = next;
            }
        }
        return end;
    }

    private int once(AbstractElement wrapped, int at) {
        AbstractElement element = Statements.unwrapped(wrapped);
        if (element instanceof Keyword keyword) {
            if (at < tokens.size() && tokens.get(at).is(keyword.getValue())) {
                return at + 1;
            }
            if (insideAtom == 0 && reaches(at)) {
                expectedWords.add(keyword.getValue());
            }
            return FAILED;
        }
        if (element instanceof RuleCall call) {
            return call(call, at);
        }
        if (element instanceof Alternatives choice) {
            int longest = FAILED;
            for (AbstractElement alternative : choice.getElements()) {
                longest = Math.max(longest, match(alternative, at));
            }
            return longest;
        }
        return element instanceof Group group ? sequence(group.getElements(), at) : at;
    }

    private int sequence(List<AbstractElement> parts, int from) {
        int at = from;
        for (int i = 0; i < parts.size() && at != FAILED; i++) {
            at = match(parts.get(i), at);
            if (at != FAILED && Statements.isKeyword(parts.get(i), "{")) {
                at = body(parts.get(i + 1), at, Optional.of(tokens.get(at - 1)));
                i += 2;
            }
        }
        return at;
    }

    private int call(RuleCall call, int at) {
        Optional<Statements.Atom> atom = statements.atom(call.getRule());
        insideAtom += atom.isPresent() ? 1 : 0;
        int end;
        if (call.getRule() instanceof TerminalRule terminal) {
            end = at < tokens.size() && statements.matches(terminal, tokens.get(at)) ? at + 1 : FAILED;
        } else {
            end = match(call.getRule().getAlternatives(), at);
        }
        insideAtom -= atom.isPresent() ? 1 : 0;
        if (end == FAILED && atom.isPresent() && insideAtom == 0 && reaches(at)) {
            expectedAtoms.add(atom.get());
        }
        return end;
    }

    /** Whether a failure here is as far on as any so far. The furthest one is what the user got wrong. */
    private boolean reaches(int at) {
        if (at > furthest) {
            restartAt(at);
        }
        return at == furthest;
    }

    private void restartAt(int at) {
        furthest = at;
        expectedWords.clear();
        expectedAtoms.clear();
    }
}
