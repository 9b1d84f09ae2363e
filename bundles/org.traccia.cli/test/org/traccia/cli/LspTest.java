package org.traccia.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.traccia.cli.LspEditor.json;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Asks {@code traccia lsp} for each of its services. */
@Timeout(120)
class LspTest {
    private static final String LINE = "line Coast {\r\n  station Città at 0 km\r\n  station Faro at 9 km\r\n}\r\n";
    private static final String STUDY =
            "import \"line.rail\"\n/* two\nlines */\nfilling F {\n  station Città on Coast\n  arrivals poisson 50 trains/day\n  dwell 5\n}\n";

    @TempDir
    private Path folder;

    private LspEditor editor;
    private String uri;

    @BeforeEach
    void start() throws IOException {
        Files.writeString(folder.resolve("line.rail"), LINE);
        uri = folder.resolve("study.rail").toUri().toString();
        editor = new LspEditor(folder);
        editor.initialize("{capabilities: {textDocument: {completion: {completionItem: {snippetSupport: true}}}}}");
    }

    @AfterEach
    void stop() {
        editor.close();
    }

    @Test
    void servesAnEditorFromOpeningAFileToExit() throws Exception {
        editor.open(uri, STUDY);
        JsonObject problem = editor.diagnostics(uri).get(0).getAsJsonObject();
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
        editor.change(uri, 2, "{range: " + fix.get("range") + ", text: ' min'}");
        assertEquals(List.of(), editor.diagnostics(uri));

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

        editor.ask("shutdown", "null");
        editor.tell("exit", "null");
        assertEquals(0, editor.server().waitFor());
        assertEquals("", editor.errors());
    }

    @Test
    void endsWhenTheEditorGoesAway() throws Exception {
        editor.server().getOutputStream().close();
        assertEquals(1, editor.server().waitFor());
    }

    private List<JsonElement> completions(int line, int character) throws IOException {
        return at("completion", line, character, "")
                .getAsJsonObject()
                .getAsJsonArray("items")
                .asList();
    }

    private JsonElement at(String method, int line, int character, String more) throws IOException {
        return editor.at(uri, method, line, character, more);
    }

    private JsonElement about(String method, String more) throws IOException {
        return editor.about(uri, method, more);
    }
}
