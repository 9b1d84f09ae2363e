package org.traccia.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Plays an editor to {@code traccia lsp} in a process of its own, by the bytes of the protocol. */
final class LspEditor implements AutoCloseable {
    static final List<String> COMMAND = List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "lsp");

    private final Process server;
    private final Path errors;
    private final List<JsonObject> unread = new ArrayList<>();
    private int id;

    LspEditor(Path folder) throws IOException {
        errors = folder.resolve("errors.txt");
        server = new ProcessBuilder(COMMAND).redirectError(errors.toFile()).start();
    }

    /** Takes JSON that needs no quotes on its keys. */
    static JsonElement json(String lenient) {
        return JsonParser.parseString(lenient);
    }

    static String quoted(Object text) {
        return new Gson().toJson(text.toString());
    }

    Process server() {
        return server;
    }

    String errors() throws IOException {
        return Files.readString(errors);
    }

    void initialize(String params) throws IOException {
        ask("initialize", params);
        tell("initialized", "{}");
    }

    void open(String uri, String text) throws IOException {
        tell(
                "textDocument/didOpen",
                "{textDocument: {uri: %s, languageId: 'rail', version: 1, text: %s}}"
                        .formatted(quoted(uri), quoted(text)));
    }

    void change(String uri, int version, String changes) throws IOException {
        tell(
                "textDocument/didChange",
                "{textDocument: {uri: %s, version: %d}, contentChanges: [%s]}"
                        .formatted(quoted(uri), version, changes));
    }

    JsonElement at(String uri, String method, int line, int character, String more) throws IOException {
        return about(uri, method, "position: {line: " + line + ", character: " + character + "}" + more);
    }

    JsonElement about(String uri, String method, String more) throws IOException {
        return ask("textDocument/" + method, "{textDocument: {uri: " + quoted(uri) + "}, " + more + "}");
    }

    /** The result, or else the error. */
    JsonElement ask(String method, String params) throws IOException {
        send("{jsonrpc: '2.0', id: %d, method: '%s', params: %s}".formatted(++id, method, params));
        JsonObject answer = receive(message -> message.has("id"));
        return answer.get(answer.has("error") ? "error" : "result");
    }

    void tell(String method, String params) throws IOException {
        send("{jsonrpc: '2.0', method: '%s', params: %s}".formatted(method, params));
    }

    /** The parameters of the next notification of a kind that meets a condition. */
    JsonObject told(String method, Predicate<JsonObject> wanted) throws IOException {
        return receive(message -> message.has("method")
                        && message.get("method").getAsString().equals(method)
                        && wanted.test(message.getAsJsonObject("params")))
                .getAsJsonObject("params");
    }

    /** The next that are published under this very URI. */
    List<JsonElement> diagnostics(String uri) throws IOException {
        return told(
                        "textDocument/publishDiagnostics",
                        params -> params.get("uri").getAsString().equals(uri))
                .getAsJsonArray("diagnostics")
                .asList();
    }

    @Override
    public void close() {
        server.destroyForcibly().onExit().join();
    }

    private void send(String message) throws IOException {
        byte[] body = json(message).toString().getBytes(StandardCharsets.UTF_8);
        server.getOutputStream()
                .write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
        server.getOutputStream().write(body);
        server.getOutputStream().flush();
    }

    private JsonObject receive(Predicate<JsonObject> wanted) throws IOException {
        for (int i = 0; ; i++) {
            if (i == unread.size()) {
                unread.add(next());
            }
            if (wanted.test(unread.get(i))) {
                return unread.remove(i);
            }
        }
    }

    private JsonObject next() throws IOException {
        StringBuilder header = new StringBuilder();
        while (header.indexOf("\r\n\r\n") < 0) {
            int next = server.getInputStream().read();
            assertTrue(next >= 0, errors());
            header.append((char) next);
        }
        byte[] body = server.getInputStream()
                .readNBytes(Integer.parseInt(
                        header.substring("Content-Length:".length()).strip()));
        return json(new String(body, StandardCharsets.UTF_8)).getAsJsonObject();
    }
}
