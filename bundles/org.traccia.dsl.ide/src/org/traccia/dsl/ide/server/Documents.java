package org.traccia.dsl.ide.server;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.xtext.ide.server.Document;
import org.traccia.dsl.editing.EditRefused;
import org.traccia.dsl.files.Problem;
import org.traccia.dsl.files.RailFiles;

/** Keeps the open documents, and answers each request on the text as it was when the request came. */
final class Documents implements TextDocumentService {
    /** In ms. Typing faster than this checks only the last state. */
    private static final int PAUSE = 80;

    private final RailFiles language;
    private final Supplier<LanguageClient> client;
    private final ScheduledExecutorService worker;
    private final AtomicLong changes = new AtomicLong();
    private volatile OpenFiles open = new OpenFiles(List.of(), Map.of());
    private volatile boolean snippets;

    Documents(RailFiles language, Supplier<LanguageClient> client, ScheduledExecutorService worker) {
        this.language = language;
        this.client = client;
        this.worker = worker;
    }

    void start(List<Path> folders, boolean clientTakesSnippets) {
        open = new OpenFiles(folders, open.documents());
        snippets = clientTakesSnippets;
    }

    /** Any open file may import the one that changed, so all are checked again. */
    void checkSoon() {
        long change = changes.incrementAndGet();
        OpenFiles state = open;
        for (OpenFiles.Document document : state.documents().values()) {
            worker.schedule(
                    () -> {
                        if (changes.get() == change) {
                            client.get()
                                    .publishDiagnostics(
                                            new PublishDiagnosticsParams(document.uri(), diagnostics(state, document)));
                        }
                    },
                    PAUSE,
                    TimeUnit.MILLISECONDS);
        }
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        open = open.with(new OpenFiles.Document(
                params.getTextDocument().getUri(), params.getTextDocument().getText()));
        checkSoon();
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        String uri = params.getTextDocument().getUri();
        Document before = new Document(0, open.unsaved(OpenFiles.pathOf(uri)).orElse(""));
        open = open.with(new OpenFiles.Document(
                uri, before.applyTextDocumentChanges(params.getContentChanges()).getContents()));
        checkSoon();
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        String uri = params.getTextDocument().getUri();
        open = open.without(uri);
        worker.execute(() -> client.get().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of())));
        checkSoon();
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        checkSoon();
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return answer(
                params.getTextDocument(), file -> Either.forRight(file.completions(params.getPosition(), snippets)));
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return answer(
                params.getTextDocument(),
                file -> file.hover(params.getPosition()).orElse(null));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return answer(params.getTextDocument(), file -> Either.forLeft(file.definition(params.getPosition())));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        return answer(
                params.getTextDocument(),
                file -> file.references(
                        params.getPosition(), params.getContext().isIncludeDeclaration()));
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return answer(
                params.getTextDocument(),
                file -> file.renamable(params.getPosition())
                        .map(Either3::<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>forSecond)
                        .orElse(null));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return answer(params.getTextDocument(), file -> file.rename(params.getPosition(), params.getNewName()));
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return answer(params.getTextDocument(), Answers::formatting);
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return answer(
                params.getTextDocument(),
                file -> file.fixes(params.getRange()).stream()
                        .map(Either::<Command, CodeAction>forRight)
                        .toList());
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return answer(
                params.getTextDocument(),
                file -> file.symbols().stream()
                        .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                        .toList());
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return answer(params.getTextDocument(), Answers::folds);
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return answer(params.getTextDocument(), Answers::colours);
    }

    private <T> CompletableFuture<T> answer(TextDocumentIdentifier document, Function<Answers, T> question) {
        OpenFiles state = open;
        return CompletableFutures.computeAsync(worker, cancel -> {
            cancel.checkCanceled();
            try {
                return question.apply(new Answers(language.open(OpenFiles.pathOf(document.getUri()), state), state));
            } catch (EditRefused e) {
                throw failure(e.getMessage());
            } catch (IOException e) {
                throw failure(RailFiles.unreadable(e).message());
            }
        });
    }

    private List<Diagnostic> diagnostics(OpenFiles state, OpenFiles.Document document) {
        Range start = new Range(new Position(0, 0), new Position(0, 0));
        try {
            return new Answers(language.open(OpenFiles.pathOf(document.uri()), state), state).diagnostics();
        } catch (IOException e) {
            Problem problem = RailFiles.unreadable(e);
            return List.of(
                    new Diagnostic(start, problem.message(), DiagnosticSeverity.Error, "traccia", problem.code()));
        } catch (RuntimeException e) {
            // A scheduled task would swallow it, and the last diagnostics would pass for current.
            return List.of(new Diagnostic(start, "Internal error: " + e, DiagnosticSeverity.Error, "traccia"));
        }
    }

    private static ResponseErrorException failure(String message) {
        return new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, message, null));
    }
}
