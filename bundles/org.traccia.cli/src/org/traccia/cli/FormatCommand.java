package org.traccia.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import org.traccia.dsl.files.RailFiles;
import org.traccia.dsl.files.Reformatted;
import org.traccia.generator.WholeFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Lays out models in place. */
@Command(name = "format", description = "Lay out models in place. Comments, encoding and line ends are kept.")
final class FormatCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "A .rail file.")
    private List<Path> files;

    @Option(names = "--check", description = "Change nothing; exit with 1 if a file would change.")
    private boolean check;

    @Override
    public Integer call() throws InterruptedException, ExecutionException {
        RailFiles language = Language.files();
        Messages messages = new Messages(spec.commandLine().getErr());
        int status = Exit.OK;
        for (Path file : files) {
            status = Math.max(status, format(file, language.format(file), messages));
        }
        return status;
    }

    private int format(Path file, Reformatted outcome, Messages messages) {
        messages.print(outcome.errors());
        if (outcome.bytes().isEmpty()) {
            return outcome.errors().isEmpty() ? Exit.OK : Exit.BAD_INPUT;
        }
        if (check) {
            messages.err().println(file + " is not formatted.");
            return Exit.FAILED;
        }
        try {
            WholeFile.write(file, outcome.bytes().get());
        } catch (IOException e) {
            messages.cannotWrite(file, e);
            return Exit.BAD_INPUT;
        }
        messages.err().println("Formatted " + file + ".");
        return Exit.OK;
    }
}
