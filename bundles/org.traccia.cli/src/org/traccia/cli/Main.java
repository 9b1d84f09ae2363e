package org.traccia.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.traccia.core.text.OutOfMemory;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code traccia} command. */
@Command(
        name = "traccia",
        description = "Capacity, station and energy studies of railway lines, from .rail files.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:all is well",
            "1:an expect failed, a study could not be computed, or format --check found a file to change",
            "2:bad input or usage"
        })
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(
            CheckCommand.class,
            ReportCommand.class,
            FormatCommand.class,
            ImportCommand.class,
            ExportCommand.class,
            LspCommand.class,
            StudioCommand.class,
            CompletionCommand.class);

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show the stack trace of an internal error.")
    private boolean debug;

    private final String options;

    private Main(String options) {
        this.options = options;
    }

    public static void main(String[] arguments) {
        Language.start();
        System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), arguments));
    }

    /** Runs a command, and returns its exit status. */
    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        return run(out, err, OutOfMemory.OPTIONS, List.of(arguments));
    }

    /** The same, in a Java whose options come from a given environment variable. */
    static int run(PrintWriter out, PrintWriter err, String options, List<String> words) {
        String[] arguments = words.toArray(String[]::new);
        Main main = new Main(options);
        CommandLine line = new CommandLine(main);
        commandsFor(arguments).forEach(line::addSubcommand);
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((failure, command, parsed) -> main.crashed(failure, err));
        try {
            return line.execute(arguments);
        } catch (OutOfMemoryError | LinkageError e) {
            return main.crashed(e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Picocli takes some milliseconds over each command, which a check has none to spare of. */
    private static List<Class<?>> commandsFor(String... arguments) {
        return arguments.length > 0 && arguments[0].equals("check") ? List.of(CheckCommand.class) : COMMANDS;
    }

    private int crashed(Throwable failure, PrintWriter err) {
        err.println(
                OutOfMemory.caused(failure)
                        ? "traccia: out of memory. " + OutOfMemory.advice(options)
                        : "traccia: internal error: " + failure
                                + (debug ? "" : ". Run again with --debug for details."));
        if (debug) {
            failure.printStackTrace(err);
        }
        return Exit.FAILED;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }

    /** Reads the version from the jar. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"Traccia " + (version == null ? "(not packaged)" : version)};
        }
    }
}
