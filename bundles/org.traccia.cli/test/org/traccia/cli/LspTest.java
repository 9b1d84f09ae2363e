package org.traccia.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Drives {@code traccia lsp} in a process of its own, by the bytes of the protocol. */
@Timeout(120)
class LspTest {
    private static final String LINE = "line Coast {\r\n  station Città at 0 km\r\n  station Faro at 9 km\r\n}\r\n";
    private static final String STUDY =
            "import \"line.rail\"\n/* two\nlines */\nfilling F {\n  station Città on Coast\n  arrivals poisson 50 trains/day\n  dwell 5\n}\n";

    @TempDir
    private Path folder;

    private Process server;
    private String uri;
    private int id;

    @BeforeEach
    void start() throws IOException {
        Files.writeString(folder.resolve("line.rail"), LINE);
        uri = folder.resolve("study.rail").toUri().toString();
        server = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "lsp")
                .redirectError(folder.resolve("errors.txt").toFile())
                .start();
        ask("initialize", "{capabilities: {textDocument: {completion: {completionItem: {snippetSupport: true}}}}}");
        tell("initialized", "{}");
    }

    @AfterEach
    void stop() {
        server.destroyForcibly();
    }

    @Test
    void servesAnEditorFromOpeningAFileToExit() throws Exception {
        tell(
                "textDocument/didOpen",
                "{textDocument: {uri: '%s', languageId: 'rail', version: 1, text: %s}}"
                        .formatted(uri, new Gson().toJson(STUDY)));
        JsonObject problem = diagnostics().get(0).getAsJsonObject();
        assertEquals("missing-unit", problem.get("code").getAsString());
        assertEquals(json("{start: {line: 6, character: 8}, end: {line: 6, character: 9}}"), problem.get("range"));

        JsonElement fixes = about("codeAction", "range: " + problem.get("range") + ", context: {diagnostics: []}");
        JsonObject fix = fixes.getAsJsonArray()
                .get(0)
                .getAsJsonObject()
                .getAsJsonObject("edit")
                .getAsJsonObject("changes")
                .getAsJsonArray(uri)
                .get(0)
                .getAsJsonObject();
        assertEquals(" min", fix.get("newText").getAsString());
        tell(
                "textDocument/didChange",
                "{textDocument: {uri: '%s', version: 2}, contentChanges: [{range: %s, text: ' min'}]}"
                        .formatted(uri, fix.get("range")));
        assertEquals(List.of(), diagnostics());

        assertEquals(
                List.of("Città", "Faro"),
                completions(4, 10).stream()
                        .map(item -> item.getAsJsonObject().get("label").getAsString())
                        .toList());
        assertTrue(completions(8, 0).toString().contains("run ${1:RunningTime} {"));
        assertTrue(at("hover", 4, 21, "").toString().contains("9 km long, with 2 stations"));
        assertEquals(
                json("{line: 1, character: 10}"),
                at("definition", 4, 12, "")
                        .getAsJsonArray()
                        .get(0)
                        .getAsJsonObject()
                        .getAsJsonObject("range")
                        .get("start"));
        assertEquals(
                2,
                at("references", 4, 12, ", context: {includeDeclaration: true}")
                        .getAsJsonArray()
                        .size());
        assertEquals(
                Set.of(uri, folder.resolve("line.rail").toRealPath().toUri().toString()),
                at("rename", 4, 12, ", newName: 'Porto'")
                        .getAsJsonObject()
                        .getAsJsonObject("changes")
                        .keySet());
        assertEquals(
                "The name 'Faro' is taken.",
                at("rename", 4, 12, ", newName: 'Faro'")
                        .getAsJsonObject()
                        .get("message")
                        .getAsString());
        assertEquals(json("[{startLine: 1, endLine: 2}, {startLine: 3, endLine: 7}]"), about("foldingRange", "x: 0"));
        assertEquals(
                "F",
                about("documentSymbol", "x: 0")
                        .getAsJsonArray()
                        .get(0)
                        .getAsJsonObject()
                        .get("name")
                        .getAsString());
        assertEquals(json("[]"), about("formatting", "options: {tabSize: 2, insertSpaces: true}"));
        // The keyword and the path, and then the comment once on each of its lines.
        assertTrue(about("semanticTokens/full", "x: 0")
                .toString()
                .startsWith("{\"data\":[0,0,6,0,0,0,7,11,4,0,1,0,6,5,0,1,0,8,5,0,"));

        ask("shutdown", "null");
        tell("exit", "null");
        assertEquals(0, server.waitFor());
        assertEquals("", Files.readString(folder.resolve("errors.txt")));
    }

    @Test
    void endsWhenTheEditorGoesAway() throws Exception {
        server.getOutputStream().close();
        assertEquals(1, server.waitFor());
    }

    private List<JsonElement> completions(int line, int character) throws IOException {
        return at("completion", line, character, "")
                .getAsJsonObject()
                .getAsJsonArray("items")
                .asList();
    }

    private JsonElement at(String method, int line, int character, String more) throws IOException {
        return about(method, "position: {line: " + line + ", character: " + character + "}" + more);
    }

    private JsonElement about(String method, String more) throws IOException {
        return ask("textDocument/" + method, "{textDocument: {uri: '" + uri + "'}, " + more + "}");
    }

    /** The result, or else the error. */
    private JsonElement ask(String method, String params) throws IOException {
        send("{jsonrpc: '2.0', id: %d, method: '%s', params: %s}".formatted(++id, method, params));
        JsonObject answer = receive(message -> message.has("id"));
        return answer.get(answer.has("error") ? "error" : "result");
    }

    private void tell(String method, String params) throws IOException {
        send("{jsonrpc: '2.0', method: '%s', params: %s}".formatted(method, params));
    }

    private List<JsonElement> diagnostics() throws IOException {
        return receive(message -> message.has("method"))
                .getAsJsonObject("params")
                .getAsJsonArray("diagnostics")
                .asList();
    }

    private void send(String message) throws IOException {
        byte[] body = json(message).toString().getBytes(StandardCharsets.UTF_8);
        server.getOutputStream()
                .write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
        server.getOutputStream().write(body);
        server.getOutputStream().flush();
    }

    private JsonObject receive(Predicate<JsonObject> wanted) throws IOException {
        StringBuilder header = new StringBuilder();
        while (header.indexOf("\r\n\r\n") < 0) {
            int next = server.getInputStream().read();
            assertTrue(next >= 0, Files.readString(folder.resolve("errors.txt")));
            header.append((char) next);
        }
        byte[] body = server.getInputStream()
                .readNBytes(Integer.parseInt(
                        header.substring("Content-Length:".length()).strip()));
        JsonObject message = json(new String(body, StandardCharsets.UTF_8)).getAsJsonObject();
        return wanted.test(message) ? message : receive(wanted);
    }

    private static JsonElement json(String lenient) {
        return JsonParser.parseString(lenient);
    }
}
