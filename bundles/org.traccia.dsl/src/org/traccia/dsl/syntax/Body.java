package org.traccia.dsl.syntax;

import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.AbstractElement;

/**
 * A file, or what stands between a pair of braces.
 *
 * @param loop the statements that the grammar allows here
 * @param opening the offset of the opening brace; -1 for a file
 * @param closing the offset of the closing brace or, where that is missing, of whatever follows
 */
public record Body(AbstractElement loop, int opening, int closing, boolean closed, List<Statement> statements) {
    /** The tokens of one statement, without comments. A broken one is what was passed over after an error. */
    public record Statement(List<Token> tokens, boolean broken) {
        public int offset() {
            return tokens.get(0).offset();
        }

        public int end() {
            return tokens.get(tokens.size() - 1).end();
        }
    }

    public boolean isFile() {
        return opening < 0;
    }

    /** The statement that holds a position, or ends there. */
    public Optional<Statement> statementAt(int offset) {
        return statements.stream()
                .filter(statement -> statement.offset() <= offset && offset <= statement.end())
                .reduce((first, second) -> second);
    }
}
