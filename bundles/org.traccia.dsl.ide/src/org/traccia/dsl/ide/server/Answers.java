package org.traccia.dsl.ide.server;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.util.TextRegion;
import org.traccia.core.text.Words;
import org.traccia.dsl.editing.Occurrences;
import org.traccia.dsl.editing.Patch;
import org.traccia.dsl.files.Problem;
import org.traccia.dsl.files.RailFiles;
import org.traccia.dsl.files.Revision;
import org.traccia.dsl.ide.Colouring;
import org.traccia.dsl.ide.Formatting;
import org.traccia.dsl.ide.Hovers;
import org.traccia.dsl.ide.Navigation;
import org.traccia.dsl.ide.Outline;
import org.traccia.dsl.ide.Problems;
import org.traccia.dsl.ide.QuickFixes;
import org.traccia.dsl.ide.completion.Completions;
import org.traccia.dsl.ide.completion.Prefix;
import org.traccia.model.rail.RailPackage.Literals;

/** The services' answers about one document, in the protocol's terms. */
final class Answers {
    /** In the order of {@link Colouring.Role}. */
    static final List<String> TOKEN_TYPES = List.of("keyword", "variable", "type", "number", "string", "comment");

    private final Revision file;
    private final EditorWorkspace open;
    private final Positions positions;

    Answers(RailFiles language, EditorWorkspace open) throws IOException {
        file = language.open(open.file(), open);
        this.open = open;
        positions = new Positions(file.text());
    }

    List<Diagnostic> diagnostics() {
        return Problems.of(file).stream().map(this::diagnostic).toList();
    }

    /** The list is marked as incomplete, because it holds only what matches the prefix. */
    CompletionList completions(Position at, boolean snippets) {
        int cursor = positions.offset(at);
        List<CompletionItem> items = new ArrayList<>();
        for (ContentAssistEntry entry : Completions.at(file, cursor)) {
            Prefix prefix = new Prefix(cursor - entry.getPrefix().length(), entry.getPrefix());
            boolean snippet = snippets && !entry.getEditPositions().isEmpty();
            CompletionItem item = new CompletionItem(entry.getLabel());
            item.setKind(
                    CompletionItemKind.valueOf(Words.capitalised(entry.getKind().toLowerCase(Locale.ROOT))));
            item.setDetail(entry.getDescription());
            item.setDocumentation(entry.getDocumentation());
            item.setSortText(String.format(Locale.ROOT, "%05d", items.size()));
            item.setFilterText(prefix.text() + entry.getLabel());
            item.setInsertTextMode(InsertTextMode.AsIs);
            item.setInsertTextFormat(snippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
            item.setTextEdit(Either.forLeft(new TextEdit(
                    positions.range(prefix.offset(), prefix.replacedUpTo(file.text()) - prefix.offset()),
                    snippet ? snippet(entry, prefix) : entry.getProposal())));
            items.add(item);
        }
        return new CompletionList(true, items);
    }

    Optional<Hover> hover(Position at) {
        return Hovers.at(file, positions.offset(at))
                .map(hover -> new Hover(
                        new MarkupContent(
                                MarkupKind.PLAINTEXT, hover.title() + "\n\n" + String.join("\n\n", hover.paragraphs())),
                        positions.range(hover.range())));
    }

    List<Location> definition(Position at) {
        return Navigation.definition(file, positions.offset(at))
                .map(link -> new Location(open.uriOf(link.file()), new Positions(link.text()).range(link.range())))
                .stream()
                .toList();
    }

    List<Location> references(Position at, boolean declarations) {
        Map<Revision, Positions> known = new HashMap<>();
        return Navigation.references(file, positions.offset(at)).stream()
                .filter(found -> declarations || !found.declares())
                .map(found -> new Location(
                        open.uriOf(Navigation.pathOf(found.file())),
                        known.computeIfAbsent(found.file(), other -> new Positions(other.text()))
                                .range(found.range())))
                .toList();
    }

    Optional<PrepareRenameResult> renamable(Position at) {
        int offset = positions.offset(at);
        return Occurrences.namedAt(file, offset)
                .map(named -> new PrepareRenameResult(
                        positions.range(Occurrences.nameRangeAt(file, offset).orElseThrow()), named.getName()));
    }

    WorkspaceEdit rename(Position at, String name) {
        return edit(Navigation.rename(file, positions.offset(at), name));
    }

    List<TextEdit> formatting() {
        return edits(positions, Formatting.of(file));
    }

    List<CodeAction> fixes(Range range) {
        List<CodeAction> actions = new ArrayList<>();
        for (Problem problem : file.problems()) {
            if (problem.offset() <= positions.offset(range.getEnd())
                    && positions.offset(range.getStart()) <= problem.end()) {
                for (QuickFixes.Fix fix : QuickFixes.of(file, problem)) {
                    CodeAction action = new CodeAction(fix.title());
                    action.setKind(CodeActionKind.QuickFix);
                    action.setDiagnostics(List.of(diagnostic(problem)));
                    action.setEdit(edit(Patch.of(file, List.of(fix.edit()))));
                    actions.add(action);
                }
            }
        }
        return actions;
    }

    List<DocumentSymbol> symbols() {
        return symbols(Outline.of(file));
    }

    List<FoldingRange> folds() {
        return Outline.folds(file).stream()
                .map(positions::range)
                .map(range -> new FoldingRange(
                        range.getStart().getLine(), range.getEnd().getLine()))
                .toList();
    }

    /** Five numbers a token, each token on one line and placed from the one before. */
    SemanticTokens colours() {
        List<Integer> data = new ArrayList<>();
        Position last = new Position(0, 0);
        for (Colouring.Coloured token : Colouring.of(file)) {
            Range range = positions.range(token.offset(), token.length());
            for (int line = range.getStart().getLine(); line <= range.getEnd().getLine(); line++) {
                Position start = line == range.getStart().getLine() ? range.getStart() : new Position(line, 0);
                int length =
                        Math.min(positions.lineEnd(line), token.offset() + token.length()) - positions.offset(start);
                if (length <= 0) {
                    continue;
                }
                data.addAll(List.of(
                        line - last.getLine(),
                        start.getCharacter() - (line == last.getLine() ? last.getCharacter() : 0),
                        length,
                        token.role().ordinal(),
                        0));
                last = start;
            }
        }
        return new SemanticTokens(data);
    }

    private List<DocumentSymbol> symbols(List<Outline.Entry> entries) {
        return entries.stream()
                .map(entry -> new DocumentSymbol(
                        entry.name(),
                        Literals.STUDY.isSuperTypeOf(entry.type())
                                ? SymbolKind.Function
                                : Literals.DECLARATION.isSuperTypeOf(entry.type())
                                        ? SymbolKind.Class
                                        : SymbolKind.Field,
                        positions.range(entry.range()),
                        positions.range(entry.nameRange()),
                        entry.kind(),
                        symbols(entry.parts())))
                .toList();
    }

    private Diagnostic diagnostic(Problem problem) {
        return new Diagnostic(
                positions.range(problem.offset(), problem.length()),
                problem.message(),
                problem.error() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                "traccia",
                problem.code());
    }

    private WorkspaceEdit edit(Patch patch) {
        return new WorkspaceEdit(patch.files().stream()
                .collect(Collectors.toMap(
                        one -> open.uriOf(one.file()), one -> edits(new Positions(one.before()), one.edits()))));
    }

    private static List<TextEdit> edits(Positions within, List<org.traccia.dsl.editing.TextEdit> edits) {
        return edits.stream()
                .map(edit -> new TextEdit(within.range(edit.offset(), edit.length()), edit.text()))
                .toList();
    }

    private static String snippet(ContentAssistEntry entry, Prefix prefix) {
        String proposal = entry.getProposal();
        StringBuilder text = new StringBuilder();
        int done = 0;
        int number = 0;
        for (TextRegion field : entry.getEditPositions()) {
            int start = field.getOffset() - prefix.offset();
            text.append(literal(proposal.substring(done, start)));
            done = start + field.getLength();
            text.append("${" + ++number + ":"
                    + literal(proposal.substring(start, done)).replace("}", "\\}") + "}");
        }
        return text + literal(proposal.substring(done));
    }

    /** A name may hold the marks of a snippet. */
    private static String literal(String text) {
        return text.replace("\\", "\\\\").replace("$", "\\$");
    }
}
