package org.traccia.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.traccia.core.text.Words;
import org.traccia.dsl.files.LoadedFiles;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.ExportFormat;
import org.traccia.exchange.Exported;
import org.traccia.exchange.Exporter;
import org.traccia.generator.WholeFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes a model in another tool's format. */
@Command(name = "export", description = "Write a model in another format.")
final class ExportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A .rail file.")
    private Path file;

    @Option(
            names = "--format",
            required = true,
            paramLabel = "NAME",
            completionCandidates = Formats.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    private String format;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where to write.")
    private Path folder;

    @Override
    public Integer call() throws InterruptedException, ExecutionException {
        ExportFormat chosen = Stream.of(ExportFormat.values())
                .filter(candidate -> candidate.word().equalsIgnoreCase(format))
                .findFirst()
                .orElseThrow(() -> new ParameterException(
                        spec.commandLine(),
                        "There is no format '" + format + "'. Use " + Words.or(Formats.WORDS) + "."));
        Messages messages = new Messages(spec.commandLine().getErr());
        LoadedFiles loaded = Language.files().load(List.of(file));
        messages.print(loaded.diagnostics());
        if (loaded.hasErrors()) {
            messages.err().println("Nothing was written.");
            return Exit.BAD_INPUT;
        }
        try {
            Exported exported =
                    new Exporter(Language.files()).convert(loaded.models().get(0), chosen);
            messages.remark(exported.remarks());
            Files.createDirectories(folder);
            for (Exported.File each : exported.files()) {
                WholeFile.write(folder.resolve(each.name()), each.text().getBytes(StandardCharsets.UTF_8));
                messages.err().println("Wrote " + folder.resolve(each.name()) + ".");
            }
            return Exit.OK;
        } catch (ExchangeException e) {
            messages.refuse(e);
        } catch (IOException e) {
            messages.cannotWrite(folder, e);
        }
        return Exit.BAD_INPUT;
    }

    /** The formats, for the help and for shell completion. */
    static final class Formats implements Iterable<String> {
        static final List<String> WORDS =
                Stream.of(ExportFormat.values()).map(ExportFormat::word).toList();

        @Override
        public Iterator<String> iterator() {
            return WORDS.iterator();
        }
    }
}
