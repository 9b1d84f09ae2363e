package org.traccia.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.traccia.cli.LspEditor.json;
import static org.traccia.cli.LspEditor.quoted;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which editors differ, by the rules of the Language Server Protocol 3.17. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LspProtocolTest {
    private static final String LINE = "line Coast {\n  station Porto at 0 km\n  station Faro at 9 km\n}\n";
    private static final String VARIANT = "import \"../lines/coast.rail\"\nline Faster extends Coast {}\n";

    @TempDir
    private Path temporary;

    private Path folder;
    private LspEditor editor;

    @BeforeEach
    void start() throws IOException {
        folder = temporary.toRealPath();
        editor = new LspEditor(folder);
    }

    @AfterEach
    void stop() throws IOException {
        editor.close();
        assertEquals("", editor.errors());
    }

    private String uri(String name) {
        return folder.toUri() + name;
    }

    private void save(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    private Set<String> renamed(String uri) throws IOException {
        return editor.at(uri, "rename", 0, 7, ", newName: 'Shore'")
                .getAsJsonObject()
                .getAsJsonObject("changes")
                .keySet();
    }

    private static int code(JsonElement error) {
        return error.getAsJsonObject().get("code").getAsInt();
    }

    @Test
    void requestsAreRefusedBeforeTheStartAndAfterTheEnd() throws Exception {
        String uri = uri("a.rail");
        editor.open(uri, LINE);
        assertEquals(-32002, code(editor.about(uri, "documentSymbol", "x: 0")));
        assertEquals(-32002, code(editor.ask("shutdown", "null")));
        editor.initialize("{capabilities: {}}");
        assertEquals(-32803, code(editor.about(uri, "documentSymbol", "x: 0")), "it was opened too early");
        assertEquals(-32600, code(editor.ask("initialize", "{capabilities: {}}")));
        assertEquals(-32601, code(editor.at(uri, "signatureHelp", 0, 0, "")));
        assertEquals(-32602, code(editor.ask("textDocument/hover", "null")));
        assertTrue(editor.ask("shutdown", "null").isJsonNull());
        assertEquals(-32600, code(editor.about(uri, "documentSymbol", "x: 0")));
        assertEquals(-32600, code(editor.ask("shutdown", "null")));
        editor.tell("exit", "null");
        assertEquals(0, editor.server().waitFor());
    }

    @Test
    void anExitWithNoShutdownIsAFailure() throws Exception {
        editor.tell("exit", "null");
        assertEquals(1, editor.server().waitFor());
    }

    @Test
    void diagnosticsCountInUtf16AndNameTheirVersion() throws IOException {
        editor.initialize("{capabilities: {}}");
        String uri = uri("a.rail");
        editor.open(uri, "\uFEFFline Coast {\r\n  station \"🚉\" at 0 km\r  station Faro at 9 km\n}");
        assertEquals(List.of(), editor.diagnostics(uri));
        editor.change(uri, 7, "{range: {start: {line: 1, character: 19}, end: {line: 1, character: 99}}, text: ''}");
        JsonElement range = editor.told(
                        "textDocument/publishDiagnostics",
                        params -> params.get("version").getAsInt() == 7)
                .getAsJsonArray("diagnostics")
                .get(0)
                .getAsJsonObject()
                .get("range");
        assertEquals(json("{start: {line: 1, character: 18}, end: {line: 1, character: 19}}"), range);
    }

    @Test
    void aDocumentIsOneUnderEverySpellingOfItsUri() throws IOException {
        editor.initialize("{capabilities: {}}");
        String opened = uri("a b [1].rail").replace("file:///", "file://localhost/");
        editor.open(opened, LINE);
        assertEquals(List.of(), editor.diagnostics(opened));
        editor.change(uri("a%20b%20%5b1%5D.rail"), 2, "{text: 'line {'}");
        assertEquals(1, editor.diagnostics(opened).size());
        editor.tell("textDocument/didClose", "{textDocument: {uri: " + quoted(uri("a b [1].rail")) + "}}");
        assertEquals(List.of(), editor.diagnostics(opened));

        editor.change(opened, 3, "{range: {start: {line: 0, character: 0}, end: {line: 0, character: 0}}, text: 'x'}");
        assertTrue(editor.told("window/showMessage", params -> true).toString().contains("without opening it"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rootUri: URI", "rootPath: PATH", "rootUri: URI, workspaceFolders: []"})
    void aRenameReachesTheWholeRoot(String root) throws IOException {
        save("lines/coast.rail", LINE);
        save("variants/faster.rail", VARIANT);
        editor.initialize("{capabilities: {}, "
                + (root.contains("URI") ? root.replace("URI", quoted(uri(""))) : root.replace("PATH", quoted(folder)))
                + "}");
        editor.open(uri("lines/coast.rail"), LINE);
        assertEquals(Set.of(uri("lines/coast.rail"), uri("variants/faster.rail")), renamed(uri("lines/coast.rail")));
    }

    @Test
    void foldersComeAndGo() throws IOException {
        save("variants/faster.rail", VARIANT);
        editor.initialize("{capabilities: {}}");
        editor.open(uri("lines/coast.rail"), LINE);
        String variants = "[{name: 'v', uri: " + quoted(uri("variants")) + "}]";
        editor.tell("workspace/didChangeWorkspaceFolders", "{event: {added: " + variants + ", removed: []}}");
        assertEquals(2, renamed(uri("lines/coast.rail")).size());
        editor.tell("workspace/didChangeWorkspaceFolders", "{event: {removed: " + variants + ", added: []}}");
        assertEquals(1, renamed(uri("lines/coast.rail")).size());
    }

    @Test
    void anImportThatComesChangesAndGoesOnTheDiskIsNoticed() throws IOException {
        editor.initialize("{capabilities: {}}");
        save("variants/faster.rail", VARIANT);
        String uri = uri("variants/faster.rail");
        editor.open(uri, VARIANT);
        awaitDiagnostics("no such file");
        save("lines/coast.rail", LINE);
        awaitDiagnostics("[]");
        save("lines/coast.rail", LINE.replace("9 km", "9"));
        awaitDiagnostics("coast.rail has an error on line 3");
        Files.delete(folder.resolve("lines/coast.rail"));
        awaitDiagnostics("no such file");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Links need a privilege there")
    void aNewFileInALinkedFolderKeepsItsTextWhenItIsSaved() throws IOException {
        save("real/variants/faster.rail", VARIANT);
        Files.createSymbolicLink(folder.resolve("link"), folder.resolve("real"));
        editor.initialize("{capabilities: {}, rootUri: " + quoted(uri("link")) + "}");
        String uri = uri("link/lines/coast.rail");
        Set<String> both = Set.of(uri, uri("link/variants/faster.rail"));
        editor.open(uri, LINE);
        assertEquals(both, renamed(uri));
        save("real/lines/coast.rail", "");
        editor.change(uri, 2, "{range: {start: {line: 4, character: 0}, end: {line: 4, character: 0}}, text: '// x'}");
        assertEquals(both, renamed(uri));
    }

    private void awaitDiagnostics(String part) throws IOException {
        editor.told(
                "textDocument/publishDiagnostics",
                params -> params.get("diagnostics").toString().contains(part));
    }
}
