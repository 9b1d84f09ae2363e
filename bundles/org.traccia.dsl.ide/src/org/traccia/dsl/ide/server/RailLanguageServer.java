package org.traccia.dsl.ide.server;

import java.io.File;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.traccia.dsl.files.RailFiles;

/** Serves one editor, until it says to exit or closes the connection. */
public final class RailLanguageServer implements LanguageServer {
    private final ScheduledExecutorService worker =
            Executors.newSingleThreadScheduledExecutor(RailLanguageServer::daemon);
    private final Documents documents;
    private volatile LanguageClient client;
    private StreamMessageProducer messages;

    private RailLanguageServer(RailFiles language) {
        documents = new Documents(language, () -> client, worker);
    }

    /** Returns whether the editor shut the server down before it left, as the protocol asks. */
    public static boolean serve(RailFiles language, InputStream in, OutputStream out) {
        RailLanguageServer server = new RailLanguageServer(language);
        Map<String, JsonRpcMethod> methods = new HashMap<>(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
        methods.putAll(ServiceEndpoints.getSupportedMethods(LanguageServer.class));
        MessageJsonHandler json = new MessageJsonHandler(methods);
        Lifecycle lifecycle = new Lifecycle(ServiceEndpoints.toEndpoint(server));
        RemoteEndpoint editor = new RemoteEndpoint(new StreamMessageConsumer(out, json), lifecycle);
        json.setMethodProvider(editor);
        editor.setJsonHandler(json);
        server.client = ServiceEndpoints.toServiceObject(editor, LanguageClient.class);
        server.messages = new StreamMessageProducer(in, json, editor);
        try {
            server.messages.listen(editor);
            if (lifecycle.isShutDown()) {
                // An editor need not wait for its answers before it says to exit.
                server.drained().join();
            }
            return lifecycle.isShutDown();
        } finally {
            server.worker.shutdownNow();
        }
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        documents.start(
                roots(params),
                Optional.ofNullable(params.getCapabilities())
                        .map(ClientCapabilities::getTextDocument)
                        .map(TextDocumentClientCapabilities::getCompletion)
                        .map(CompletionCapabilities::getCompletionItem)
                        .map(CompletionItemCapabilities::getSnippetSupport)
                        .orElse(false));
        ServerCapabilities can = new ServerCapabilities();
        can.setPositionEncoding(PositionEncodingKind.UTF16);
        can.setTextDocumentSync(TextDocumentSyncKind.Incremental);
        WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
        folders.setSupported(true);
        folders.setChangeNotifications(true);
        can.setWorkspace(new WorkspaceServerCapabilities(folders));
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
        documents.stopChecking();
        return drained();
    }

    @Override
    public void exit() {
        messages.close();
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

            @Override
            public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
                documents.changeFolders(
                        paths(params.getEvent().getAdded()),
                        paths(params.getEvent().getRemoved()));
            }
        };
    }

    /** Completes when every request that came before has its answer. */
    private CompletableFuture<Object> drained() {
        return CompletableFuture.supplyAsync(() -> null, worker);
    }

    /** An editor names its folders in the newest way that it knows. */
    @SuppressWarnings("deprecation")
    private static List<Path> roots(InitializeParams params) {
        List<Path> folders = paths(params.getWorkspaceFolders());
        return !folders.isEmpty()
                ? folders
                : Optional.ofNullable(params.getRootUri())
                        .or(() -> Optional.ofNullable(params.getRootPath())
                                .filter(path -> !path.isEmpty())
                                .map(path -> new File(path).toURI().toString()))
                        .flatMap(Uris::fileOf)
                        .stream()
                        .toList();
    }

    private static List<Path> paths(List<WorkspaceFolder> folders) {
        return Stream.ofNullable(folders)
                .flatMap(List::stream)
                .flatMap(folder -> Uris.fileOf(folder.getUri()).stream())
                .toList();
    }

    private static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "language server");
        thread.setDaemon(true);
        return thread;
    }
}
