package org.traccia.dsl.ide.server;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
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
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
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
import org.traccia.dsl.editing.EditRefused;
import org.traccia.dsl.files.RailFiles;

/** Keeps the open documents, and answers each request on the text as it was when the request came. */
final class Documents implements TextDocumentService {
    private final RailFiles language;
    private final Supplier<LanguageClient> client;
    private final ScheduledExecutorService worker;
    private final Checks checks;
    private OpenFiles open = OpenFiles.NONE;
    private volatile boolean snippets;

    Documents(RailFiles language, Supplier<LanguageClient> client, ScheduledExecutorService worker) {
        this.language = language;
        this.client = client;
        this.worker = worker;
        checks = new Checks(language, found -> client.get().publishDiagnostics(found), worker);
    }

    void start(List<Path> folders, boolean clientTakesSnippets) {
        changeFolders(folders, List.of());
        snippets = clientTakesSnippets;
    }

    void changeFolders(List<Path> added, List<Path> removed) {
        open = new OpenFiles(
                Stream.concat(open.folders().stream().filter(folder -> !removed.contains(folder)), added.stream())
                        .distinct()
                        .toList(),
                open.documents());
    }

    void checkSoon() {
        checks.checkSoon(open);
    }

    void stopChecking() {
        checks.checkSoon(OpenFiles.NONE);
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        open = open.with(new Document(item.getUri(), item.getVersion(), item.getText()));
        checkSoon();
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        String uri = params.getTextDocument().getUri();
        Optional<Document> known = open.document(uri);
        if (known.isEmpty() && params.getContentChanges().stream().allMatch(change -> change.getRange() != null)) {
            client.get()
                    .showMessage(new MessageParams(
                            MessageType.Error,
                            "The editor changed " + uri + " without opening it. Close it and open it again."));
            return;
        }
        Document before = known.orElse(new Document(uri, 0, ""));
        int version = Objects.requireNonNullElse(params.getTextDocument().getVersion(), before.version());
        open = open.with(before.changed(version, params.getContentChanges()));
        checkSoon();
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        Optional<Document> closed = open.document(params.getTextDocument().getUri());
        open = open.without(params.getTextDocument().getUri());
        checkSoon();
        closed.ifPresent(checks::withdraw);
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
                        params.getPosition(),
                        params.getContext() == null || params.getContext().isIncludeDeclaration()));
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
                return question.apply(new Answers(language, new EditorWorkspace(state, document.getUri())));
            } catch (EditRefused e) {
                throw failure(e.getMessage());
            } catch (IOException e) {
                throw failure(RailFiles.unreadable(e).message());
            }
        });
    }

    private static ResponseErrorException failure(String message) {
        return new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, message, null));
    }
}
