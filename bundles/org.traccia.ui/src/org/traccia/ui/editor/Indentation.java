package org.traccia.ui.editor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.traccia.dsl.syntax.Token;

/**
 * A new line starts under the last one, or a step further in after an opening brace. That is only an offer: spaces typed first
 * take its place, so a text comes out the same whether or not its indentation is typed.
 */
public final class Indentation implements IAutoEditStrategy {
    private static final String STEP = "  ";

    /** Where an offer ends, and the length that the text has with it. */
    private record Offer(int end, int textLength) {}

    private Optional<Offer> offer = Optional.empty();

    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        boolean offered =
                command.length == 0 && offer.equals(Optional.of(new Offer(command.offset, document.getLength())));
        offer = Optional.empty();
        if (command.text == null) {
            return;
        }
        if (List.of(document.getLegalLineDelimiters()).contains(command.text)) {
            newLine(document.get(), command, offered);
        } else if (offered && command.text.startsWith(" ")) {
            withdraw(document.get(), command);
        } else if (offered && command.text.equals("}")) {
            String text = document.get();
            openBrace(text.substring(0, command.offset)).ifPresent(brace -> {
                command.text = indentation(text, brace) + "}";
                withdraw(text, command);
            });
        }
    }

    private void newLine(String text, DocumentCommand command, boolean offered) {
        String indentation = indentation(text, command.offset);
        String rest = text.substring(command.offset + command.length)
                .lines()
                .findFirst()
                .orElse("");
        if (rest.isBlank() && opensABlock(text.substring(lineStart(text, command.offset), command.offset))) {
            indentation += indentation.endsWith("\t") ? "\t" : STEP;
        }
        command.text += indentation;
        if (offered) {
            withdraw(text, command);
        }
        if (rest.isBlank()) {
            offer = Optional.of(new Offer(
                    command.offset + command.text.length(), text.length() - command.length + command.text.length()));
        }
    }

    private static void withdraw(String text, DocumentCommand command) {
        command.length = indentation(text, command.offset).length();
        command.offset -= command.length;
    }

    private static boolean opensABlock(String line) {
        return openBrace(line).isPresent();
    }

    /** The innermost one that a text leaves open. Those in comments and quotes do not count. */
    private static Optional<Integer> openBrace(String text) {
        Deque<Integer> open = new ArrayDeque<>();
        for (Token token : Token.scan(text)) {
            if (token.is("{")) {
                open.push(token.offset());
            } else if (token.is("}")) {
                open.poll();
            }
        }
        return Optional.ofNullable(open.peek());
    }

    /** That of the line of an offset, but not beyond the offset. */
    private static String indentation(String text, int offset) {
        String line = text.substring(lineStart(text, offset), offset);
        return line.substring(0, line.length() - line.stripLeading().length());
    }

    private static int lineStart(String text, int offset) {
        return Math.max(text.lastIndexOf('\n', offset - 1), text.lastIndexOf('\r', offset - 1)) + 1;
    }
}
