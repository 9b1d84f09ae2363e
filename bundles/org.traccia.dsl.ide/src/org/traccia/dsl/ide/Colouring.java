package org.traccia.dsl.ide;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.traccia.core.units.Unit;
import org.traccia.dsl.files.Revision;
import org.traccia.dsl.syntax.Statements;
import org.traccia.dsl.syntax.Token;

/** Tells what each token is. No word is reserved, so only the parser knows whether one is a keyword. */
public final class Colouring {
    /** What a token is shown as. */
    public enum Role {
        KEYWORD,
        NAME,
        UNIT,
        NUMBER,
        TEXT,
        COMMENT
    }

    /** A range of one role. */
    public record Coloured(int offset, int length, Role role) {}

    private Colouring() {}

    /** In the order of the text. Within a broken statement, it goes by the look of each token. */
    public static List<Coloured> of(Revision file) {
        Map<Integer, Role> parsed = new HashMap<>();
        for (ILeafNode leaf :
                NodeModelUtils.getNode(file.readable().model()).getRootNode().getLeafNodes()) {
            if (!leaf.isHidden()) {
                within(leaf).ifPresent(role -> parsed.put(leaf.getOffset(), role));
            }
        }
        Statements statements = file.files().service(Statements.class);
        List<Coloured> coloured = new ArrayList<>();
        for (Token token : Token.scan(file.text())) {
            Optional.ofNullable(parsed.get(token.offset()))
                    .or(() -> look(token, statements))
                    .ifPresent(role -> coloured.add(
                            new Coloured(token.offset(), token.text().length(), role)));
        }
        return coloured;
    }

    /** By the look of each token alone, for text that has not been parsed yet. */
    public static List<Coloured> guessed(String text, Statements statements) {
        List<Coloured> coloured = new ArrayList<>();
        boolean afterNumber = false;
        for (Token token : Token.scan(text)) {
            boolean unit = afterNumber && Unit.parse(token.text()).isPresent();
            (unit ? Optional.of(Role.UNIT) : look(token, statements))
                    .ifPresent(role -> coloured.add(
                            new Coloured(token.offset(), token.text().length(), role)));
            afterNumber = token.isNumber() || afterNumber && (unit || token.is("/"));
        }
        return coloured;
    }

    private static Optional<Role> within(ILeafNode leaf) {
        for (INode node = leaf;
                node != null && !node.hasDirectSemanticElement() || node == leaf;
                node = node.getParent()) {
            if (node.getGrammarElement() instanceof CrossReference) {
                return Optional.of(Role.NAME);
            }
            if (node.getGrammarElement() instanceof RuleCall call) {
                switch (call.getRule().getName()) {
                    case "Name", "Word" -> {
                        return Optional.of(Role.NAME);
                    }
                    case "UnitName", "CompoundUnit" -> {
                        return Optional.of(Role.UNIT);
                    }
                    default -> {}
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Role> look(Token token, Statements statements) {
        if (token.isComment()) {
            return Optional.of(Role.COMMENT);
        }
        if (token.opensQuotes()) {
            return Optional.of(Role.TEXT);
        }
        if (Character.isDigit(token.text().charAt(0))) {
            return Optional.of(Role.NUMBER);
        }
        return token.isWord() && statements.isKeyword(token.text()) ? Optional.of(Role.KEYWORD) : Optional.empty();
    }
}
