package org.traccia.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.traccia.core.text.Words;
import org.traccia.dsl.files.LoadedFiles;
import org.traccia.exchange.EarlierExport;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.ExportFormat;
import org.traccia.exchange.Exported;
import org.traccia.exchange.Exporter;
import org.traccia.generator.WholeFolder;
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

    @Option(names = "--force", description = "Also replace files of the same name that are not an earlier export.")
    private boolean force;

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
            WholeFolder.check(folder, List.of(), List::of);
            Exported exported =
                    new Exporter(Language.files()).convert(loaded.models().get(0), chosen);
            messages.remark(exported.remarks());
            WholeFolder.write(
                    folder,
                    exported.files().stream()
                            .map(each -> WholeFolder.Entry.of(each.name(), each.text()))
                            .toList(),
                    () -> replaceable(exported, chosen));
            exported.files().forEach(each -> messages.err().println("Wrote " + folder.resolve(each.name()) + "."));
            return Exit.OK;
        } catch (ExchangeException e) {
            messages.refuse(e);
        } catch (IOException e) {
            messages.cannotWrite(folder, e);
            boolean forceWouldDo = e instanceof WholeFolder.InTheWayException own
                    && Files.isRegularFile(Path.of(own.getFile()), LinkOption.NOFOLLOW_LINKS);
            messages.err().println("Nothing was written." + (forceWouldDo ? " Add --force to replace that file." : ""));
        }
        return Exit.BAD_INPUT;
    }

    private List<String> replaceable(Exported exported, ExportFormat chosen) throws IOException {
        List<String> names = new ArrayList<>();
        for (Exported.File each : exported.files()) {
            if (force || EarlierExport.isAt(folder.resolve(each.name()), chosen)) {
                names.add(each.name());
            }
        }
        return names;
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
