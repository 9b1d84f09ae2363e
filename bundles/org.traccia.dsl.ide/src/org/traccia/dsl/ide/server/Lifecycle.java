package org.traccia.dsl.ide.server;

import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Lets through what the protocol allows at each stage: little before {@code initialize}, or after {@code shutdown}. */
final class Lifecycle implements Endpoint {
    private enum Stage {
        STARTING,
        SERVING,
        SHUT_DOWN
    }

    private final Endpoint server;
    private Stage stage = Stage.STARTING;

    Lifecycle(Endpoint server) {
        this.server = server;
    }

    boolean isShutDown() {
        return stage == Stage.SHUT_DOWN;
    }

    @Override
    public CompletableFuture<?> request(String method, Object parameter) {
        boolean initialize = method.equals("initialize");
        if (stage == Stage.SHUT_DOWN) {
            return refusal(ResponseErrorCode.InvalidRequest, "The server has been shut down.");
        }
        if (stage == Stage.STARTING && !initialize) {
            return refusal(ResponseErrorCode.ServerNotInitialized, "The first request must be 'initialize'.");
        }
        if (stage == Stage.SERVING && initialize) {
            return refusal(ResponseErrorCode.InvalidRequest, "The server has been initialized already.");
        }
        try {
            CompletableFuture<?> answer = server.request(method, parameter);
            stage = method.equals("shutdown") ? Stage.SHUT_DOWN : Stage.SERVING;
            return answer;
        } catch (RuntimeException e) {
            // LSP4J has a method for every request of the protocol, which throws this unless it is overridden.
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof UnsupportedOperationException) {
                    return refusal(ResponseErrorCode.MethodNotFound, "The server does not offer '" + method + "'.");
                }
            }
            if (parameter == null) {
                return refusal(ResponseErrorCode.InvalidParams, "'" + method + "' needs parameters.");
            }
            throw e;
        }
    }

    @Override
    public void notify(String method, Object parameter) {
        if (stage == Stage.SERVING || method.equals("exit")) {
            server.notify(method, parameter);
        }
    }

    private static CompletableFuture<?> refusal(ResponseErrorCode code, String message) {
        return CompletableFuture.failedFuture(new ResponseErrorException(new ResponseError(code, message, null)));
    }
}
