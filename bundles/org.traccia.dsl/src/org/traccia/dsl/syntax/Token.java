package org.traccia.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;

/**
 * A word, a number, a sign or a comment.
 *
 * @param type the lexer's number for its kind
 * @param breaksBefore the line ends between it and the token before; 1 for the first
 * @param indented whether white space other than a line end comes just before it
 */
public record Token(int type, String text, int offset, int breaksBefore, boolean indented) {
    /** The tokens of a text, without the white space. */
    public static List<Token> scan(String text) {
        RailLexer lexer = new RailLexer();
        lexer.setCharStream(new ANTLRStringStream(text));
        List<Token> tokens = new ArrayList<>();
        int breaks = 1;
        boolean indented = false;
        for (var next = lexer.nextToken(); next.getType() != CommonToken.EOF; next = lexer.nextToken()) {
            String word = next.getText();
            if (next.getType() == RailLexer.RULE_WS) {
                breaks += (int) (word + " ").lines().count() - 1;
                indented = !word.endsWith("\n") && !word.endsWith("\r");
            } else {
                tokens.add(new Token(next.getType(), word, ((CommonToken) next).getStartIndex(), breaks, indented));
                breaks = 0;
                indented = false;
            }
        }
        return tokens;
    }

    public boolean is(String word) {
        return text.equals(word);
    }

    public boolean isComment() {
        return isLineComment() || type == RailLexer.RULE_ML_COMMENT;
    }

    public boolean isLineComment() {
        return type == RailLexer.RULE_SL_COMMENT;
    }

    public boolean isNumber() {
        return type == RailLexer.RULE_DIGITS;
    }

    public boolean isSign() {
        return type == RailLexer.RULE_MINUS || is("+");
    }

    public boolean isWord() {
        return type == RailLexer.RULE_ID || !text.isEmpty() && Character.isLetter(text.codePointAt(0));
    }

    public int end() {
        return offset + text.length();
    }

    public boolean isString() {
        return type == RailLexer.RULE_STRING;
    }

    /** True of a string, and of the start of one that is never closed. */
    public boolean opensQuotes() {
        return text.startsWith("\"") || text.startsWith("\u201C");
    }
}
