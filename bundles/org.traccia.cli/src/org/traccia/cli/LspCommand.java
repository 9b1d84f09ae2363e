package org.traccia.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** Serves an editor. */
@Command(name = "lsp", description = "Serve an editor by the Language Server Protocol, on standard input and output.")
final class LspCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        throw new UnsupportedOperationException("the language server is not part of this build");
    }
}
