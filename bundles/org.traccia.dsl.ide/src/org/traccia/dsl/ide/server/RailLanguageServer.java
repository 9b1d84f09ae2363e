package org.traccia.dsl.ide.server;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.traccia.dsl.files.RailFiles;

/** Serves one editor, until it says to exit or closes the connection. */
public final class RailLanguageServer implements LanguageServer {
    private final ScheduledExecutorService worker =
            Executors.newSingleThreadScheduledExecutor(RailLanguageServer::daemon);
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private final Documents documents;
    private volatile LanguageClient client;
    private volatile boolean shutDown;

    private RailLanguageServer(RailFiles language) {
        documents = new Documents(language, () -> client, worker);
    }

    /** Returns whether the editor shut the server down before it left, as the protocol asks. */
    public static boolean serve(RailFiles language, InputStream in, OutputStream out) {
        RailLanguageServer server = new RailLanguageServer(language);
        ExecutorService threads = Executors.newCachedThreadPool(RailLanguageServer::daemon);
        Launcher<LanguageClient> launcher =
                LSPLauncher.createServerLauncher(server, in, out, threads, UnaryOperator.identity());
        server.client = launcher.getRemoteProxy();
        Future<Void> listening = launcher.startListening();
        threads.submit(() -> {
            try {
                return listening.get();
            } finally {
                server.exit();
            }
        });
        try {
            return server.ended.join();
        } finally {
            server.worker.shutdownNow();
            threads.shutdown();
        }
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        documents.start(
                Stream.ofNullable(params.getWorkspaceFolders())
                        .flatMap(List::stream)
                        .map(folder -> OpenFiles.pathOf(folder.getUri()))
                        .toList(),
                Optional.ofNullable(params.getCapabilities())
                        .map(ClientCapabilities::getTextDocument)
                        .map(TextDocumentClientCapabilities::getCompletion)
                        .map(CompletionCapabilities::getCompletionItem)
                        .map(CompletionItemCapabilities::getSnippetSupport)
                        .orElse(false));
        ServerCapabilities can = new ServerCapabilities();
        can.setTextDocumentSync(TextDocumentSyncKind.Incremental);
        can.setCompletionProvider(new CompletionOptions(false, List.of(".", "(")));
        can.setHoverProvider(true);
        can.setDefinitionProvider(true);
        can.setReferencesProvider(true);
        can.setRenameProvider(new RenameOptions(true));
        can.setDocumentFormattingProvider(true);
        can.setCodeActionProvider(true);
        can.setDocumentSymbolProvider(true);
        can.setFoldingRangeProvider(true);
        can.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(
                new SemanticTokensLegend(Answers.TOKEN_TYPES, List.of()), true));
        return CompletableFuture.completedFuture(new InitializeResult(can, new ServerInfo("Traccia")));
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        return CompletableFuture.supplyAsync(() -> null, worker);
    }

    @Override
    public void exit() {
        ended.complete(shutDown);
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // The server writes no trace.
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return new WorkspaceService() {
            @Override
            public void didChangeConfiguration(DidChangeConfigurationParams params) {
                // The server has no settings.
            }

            @Override
            public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
                documents.checkSoon();
            }
        };
    }

    private static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "language server");
        thread.setDaemon(true);
        return thread;
    }
}
