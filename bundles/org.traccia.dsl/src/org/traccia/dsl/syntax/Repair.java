package org.traccia.dsl.syntax;

import java.util.List;

/** Makes a text with syntax errors readable, with everything that is sound still at its own offset. */
public final class Repair {
    private Repair() {}

    /** Blanks the broken statements, and closes the open bodies. */
    public static String of(String text, Recogniser structure) {
        StringBuilder repaired = new StringBuilder(text);
        for (Body body : structure.bodies()) {
            for (Body.Statement statement : body.statements()) {
                for (int at = statement.offset(); statement.broken() && at < statement.end(); at++) {
                    repaired.setCharAt(at, text.charAt(at) == '\n' ? '\n' : ' ');
                }
            }
        }
        for (Body body : structure.bodies()) {
            if (!body.closed()) {
                close(repaired, body);
            }
        }
        return repaired.toString();
    }

    private static void close(StringBuilder text, Body body) {
        List<Body.Statement> statements = body.statements();
        int at = statements.isEmpty()
                ? body.opening() + 1
                : statements.get(statements.size() - 1).end();
        while (at < text.length() && text.charAt(at) == '}') {
            at++;
        }
        if (at == text.length()) {
            text.append('}');
        } else if (Character.isWhitespace(text.charAt(at))) {
            text.setCharAt(at, '}');
        }
    }
}
