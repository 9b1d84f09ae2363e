package org.traccia.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Gives the help for the workbench, which the script of a checkout starts itself. */
@Command(name = "studio", description = "Open the workbench.")
final class StudioCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FOLDER", arity = "0..1", description = "A folder of .rail files, to open as a project.")
    private Path folder;

    @Option(names = "--sirius", description = "Build and start the workbench with Eclipse Sirius in it.")
    private boolean sirius;

    @Override
    public Integer call() {
        spec.commandLine()
                .getErr()
                .println("traccia: this is the command line alone. Run ./traccia studio in a checkout, "
                        + "or traccia-studio in the workbench's own archive.");
        return Exit.BAD_INPUT;
    }
}
