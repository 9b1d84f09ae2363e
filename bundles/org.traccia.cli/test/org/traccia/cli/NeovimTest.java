package org.traccia.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A real Neovim, set up as the manual says, edits a file. It must end with what {@code traccia check} finds. */
class NeovimTest {
    private static final Pattern SET_UP = Pattern.compile("(?s)```lua\n(.*?)```");
    private static final String LINE = "line Coast {\n  station Città at 0 km\n  station Faro at 9 km\n}";

    /** Waits for the diagnostics of each state of the text, and writes the last ones as the command line would. */
    private static final String SESSION = """
            local published
            local show = vim.lsp.handlers["textDocument/publishDiagnostics"]
            vim.lsp.handlers["textDocument/publishDiagnostics"] = function(err, result, ...)
              published = result.version
              return show(err, result, ...)
            end
            local function settle()
              assert(vim.wait(120000, function()
                return published and published == vim.lsp.util.buf_versions[vim.api.nvim_get_current_buf()]
              end), "no diagnostics came")
            end
            function Edit()
              local done, fault = pcall(function()
                settle()
                for _, keys in ipairs(vim.fn.readfile("keys.txt")) do
                  vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(keys, true, false, true), "ntx", false)
                end
                settle()
                local lines = {}
                for _, found in ipairs(vim.diagnostic.get(0)) do
                  local _, column = vim.str_utfindex(vim.fn.getline(found.lnum + 1), found.col)
                  local severity = found.severity == vim.diagnostic.severity.ERROR and "error" or "warning"
                  table.insert(lines, (":%d:%d: %s: %s [%s]"):format(found.lnum + 1, column + 1, severity, found.message, found.code))
                end
                vim.fn.writefile(lines, "diagnostics.txt")
                vim.cmd("write")
              end)
              print(fault)
              vim.cmd(done and "quit" or "cquit")
            end
            """;

    @TempDir
    private Path folder;

    /** The text, the keys, and the text that they leave. */
    static Stream<Arguments> sessions() {
        String hill = "line Hill { station \"🚉\" at 1 kg station Top at 2 }";
        return Stream.of(
                Arguments.of(LINE, List.of("Go" + hill + "<Esc>"), LINE + "\n" + hill + "\n"),
                Arguments.of(
                        LINE + "\n",
                        List.of("ggdG", "p", "/9 km<CR>", "$rg"),
                        "\n" + LINE.replace("9 km", "9 kg") + "\n"),
                Arguments.of(
                        LINE.replace("\n", "\r\n") + "\r\n",
                        List.of("2Gyyp", "ggdG", "u", "ggJ", "Gdd", "u", ":%s/ at 9/\\r at 9/<CR>", "$xx"),
                        "line Coast { station Città at 0 km\r\n  station Città at 0 km\r\n  station Faro\r\n at 9 \r\n}\r\n"));
    }

    @ParameterizedTest
    @MethodSource("sessions")
    void endsWithTheDiagnosticsOfCheck(String before, List<String> keys, String after) throws Exception {
        Path file = Files.writeString(folder.resolve("coast [1].rail"), before);
        Files.write(folder.resolve("keys.txt"), keys);
        String setUp = SET_UP.matcher(Files.readString(Traccia.ROOT.resolve("docs/editors.md")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        String command =
                LspEditor.COMMAND.stream().map(word -> "[[" + word + "]]").collect(Collectors.joining(", "));
        Files.writeString(folder.resolve("init.lua"), SESSION + setUp.replace("\"traccia\", \"lsp\"", command));

        Process neovim = neovim(file);
        try {
            assertTrue(neovim.waitFor(5, TimeUnit.MINUTES), "Neovim hangs");
            assertEquals(0, neovim.exitValue(), Files.readString(folder.resolve("neovim.txt")));
        } finally {
            neovim.destroyForcibly();
        }

        assertEquals(after, Files.readString(file));
        List<String> checked = Traccia.run("check", file)
                .err()
                .lines()
                .filter(line -> line.startsWith(file.toString()))
                .map(line -> line.substring(file.toString().length()))
                .toList();
        assertFalse(checked.isEmpty());
        assertEquals(checked, Files.readAllLines(folder.resolve("diagnostics.txt")));
    }

    private Process neovim(Path file) {
        ProcessBuilder neovim = new ProcessBuilder(
                        "nvim", "--headless", "--clean", "-n", "-u", "init.lua", "-c", "lua Edit()", file.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("neovim.txt").toFile());
        List.of("XDG_CACHE_HOME", "XDG_STATE_HOME")
                .forEach(name -> neovim.environment().put(name, folder.toString()));
        try {
            return neovim.start();
        } catch (IOException absent) {
            return abort("Neovim is not installed: " + absent.getMessage());
        }
    }
}
