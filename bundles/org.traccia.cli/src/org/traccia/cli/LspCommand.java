package org.traccia.cli;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import org.traccia.dsl.files.RailFiles;
import org.traccia.dsl.ide.server.RailLanguageServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Serves an editor. */
@Command(name = "lsp", description = "Serve an editor by the Language Server Protocol, on standard input and output.")
final class LspCommand implements Callable<Integer> {
    @Option(names = "--stdio", hidden = true, description = "Changes nothing. Some editors always pass it.")
    private boolean stdio;

    @Override
    public Integer call() throws InterruptedException, ExecutionException {
        RailFiles language = Language.files();
        return RailLanguageServer.serve(language, System.in, System.out) ? Exit.OK : Exit.FAILED;
    }
}
