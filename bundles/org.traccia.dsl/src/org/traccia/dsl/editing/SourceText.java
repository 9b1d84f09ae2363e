package org.traccia.dsl.editing;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.ITextRegion;
import org.traccia.dsl.files.Revision;
import org.traccia.dsl.syntax.Body;
import org.traccia.dsl.syntax.Token;

/** Adds and removes statements in the manner of those round them. */
public record SourceText(Revision revision) {
    private static final String INDENT = "  ";
    private static final Pattern REST_OF_LINE = Pattern.compile("[ \\t]*(//[^\\r\\n]*)?(?=[\\r\\n]|\\z)");

    /** Where an element is written. */
    public static ITextRegion rangeOf(EObject element) {
        return NodeModelUtils.getNode(element).getTextRegion();
    }

    /** Where the values of a feature are written, if anywhere. */
    public static List<ITextRegion> rangesOf(EObject element, EStructuralFeature feature) {
        return NodeModelUtils.findNodesForFeature(element, feature).stream()
                .map(INode::getTextRegion)
                .toList();
    }

    /** An element as it is written, on one line and without comments. */
    public static String textOf(EObject element) {
        return NodeModelUtils.getTokenText(NodeModelUtils.getNode(element));
    }

    public String lineEnd() {
        return text().contains("\r\n") ? "\r\n" : text().contains("\r") ? "\r" : "\n";
    }

    public Body.Statement statementAt(int offset) {
        return revision.structure().bodyAt(offset).statementAt(offset).orElseThrow();
    }

    /** The statement that an element is, or is a part of. */
    public Body.Statement statementOf(EObject element) {
        return statementAt(rangeOf(element).getOffset());
    }

    /** The comment that ends the line of a statement, with the space before it; or else nothing. */
    public String commentAfter(Body.Statement statement) {
        return restOfLine(statement.end()).filter(rest -> !rest.isBlank()).orElse("");
    }

    /** A statement that has its lines to itself takes them with it, and the comment that ends the last. */
    public TextEdit remove(Body.Statement statement) {
        int start = statement.offset();
        if (standsAlone(statement)) {
            int from = lineStart(start);
            int end =
                    statement.end() + restOfLine(statement.end()).orElseThrow().length();
            int to = Math.min(text().length(), end + (text().startsWith("\r\n", end) ? 2 : 1));
            // Of the blank lines round a paragraph, one goes with it.
            boolean paragraph =
                    text().startsWith(lineEnd().repeat(2), from - 2 * lineEnd().length())
                            && (to == text().length() || text().startsWith(lineEnd(), to));
            from -= paragraph ? lineEnd().length() : 0;
            return new TextEdit(from, to - from, "");
        }
        boolean first = indentation(start).isPresent();
        int from = first ? start : text().substring(0, start).stripTrailing().length();
        int to = statement.end();
        while (first && to < text().length() && text().charAt(to) == ' ') {
            to++;
        }
        return new TextEdit(from, to - from, "");
    }

    /** Other statements in the place of one. Each has the comment that ended its line. */
    public TextEdit replace(Body.Statement statement, List<String> others) {
        if (others.isEmpty()) {
            return remove(statement);
        }
        String between = standsAlone(statement) ? commentAfter(statement) + newLine(statement) : " ";
        return new TextEdit(statement.offset(), statement.end() - statement.offset(), String.join(between, others));
    }

    public TextEdit after(Body.Statement statement, String added) {
        return standsAlone(statement)
                ? TextEdit.insert(
                        statement.end()
                                + restOfLine(statement.end()).orElseThrow().length(),
                        newLine(statement) + added)
                : TextEdit.insert(statement.end(), " " + added);
    }

    public TextEdit before(Body.Statement statement, String added) {
        return TextEdit.insert(statement.offset(), added + (standsAlone(statement) ? newLine(statement) : " "));
    }

    /** Adds a statement at the end of an element's body, which it opens if there is none. */
    public TextEdit into(EObject owner, String added) {
        Body.Statement own = statementOf(owner);
        Token last = own.tokens().get(own.tokens().size() - 1);
        if (!last.is("}")) {
            return TextEdit.insert(own.end(), " { " + added + " }");
        }
        Body body = revision.structure().bodyAt(last.offset());
        if (!body.statements().isEmpty()) {
            return after(body.statements().get(body.statements().size() - 1), added);
        }
        return indentation(last.offset())
                .map(indent -> TextEdit.insert(last.offset(), INDENT + added + lineEnd() + indent))
                .orElseGet(() -> TextEdit.insert(
                        last.offset(), (text().charAt(last.offset() - 1) == ' ' ? "" : " ") + added + " "));
    }

    /** Adds a declaration at the end of the file, after a blank line. */
    public TextEdit append(String declaration) {
        String gap = text().isBlank() ? "" : text().endsWith("\n") ? "\n" : "\n\n";
        return TextEdit.insert(text().length(), (gap + declaration.strip() + "\n").replace("\n", lineEnd()));
    }

    /** The white space before a position, if nothing else stands before it on its line. */
    public Optional<String> indentation(int offset) {
        return Optional.of(text().substring(lineStart(offset), offset)).filter(String::isBlank);
    }

    private boolean standsAlone(Body.Statement statement) {
        return indentation(statement.offset()).isPresent()
                && restOfLine(statement.end()).isPresent();
    }

    private String newLine(Body.Statement statement) {
        return lineEnd() + indentation(statement.offset()).orElse("");
    }

    /** Absent where more code follows on the line. */
    private Optional<String> restOfLine(int offset) {
        Matcher rest = REST_OF_LINE.matcher(text()).region(offset, text().length());
        return rest.lookingAt() ? Optional.of(rest.group()) : Optional.empty();
    }

    private int lineStart(int offset) {
        return Math.max(text().lastIndexOf('\n', offset - 1), text().lastIndexOf('\r', offset - 1)) + 1;
    }

    private String text() {
        return revision.text();
    }
}
