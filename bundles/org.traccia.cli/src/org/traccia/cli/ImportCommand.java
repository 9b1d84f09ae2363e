package org.traccia.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import org.traccia.core.text.Words;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.ImportOptions;
import org.traccia.exchange.Imported;
import org.traccia.exchange.Importer;
import org.traccia.exchange.TableOptions;
import org.traccia.generator.WholeFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Turns tables, feeds and other tools' files into a model. */
@Command(
        name = "import",
        description = "Make a model of tables (CSV, XLSX), a GTFS feed, or railtoolkit or TTOBench files.")
final class ImportCommand implements Callable<Integer> {
    private static final int MOST_LISTED = 12;

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "A source, or the folder of a GTFS feed. Its format is told by its content.")
    private List<Path> files;

    @Option(names = "--out", required = true, paramLabel = "X.rail", description = "The model to write.")
    private Path target;

    @Option(names = "--force", description = "Replace the model if it exists.")
    private boolean force;

    @Option(names = "--date", paramLabel = "YYYY-MM-DD", description = "The day of service of a GTFS feed.")
    private Optional<String> date = Optional.empty();

    @Option(names = "--station", paramLabel = "NAME", description = "Write this station's arrivals as a filling study.")
    private Optional<String> station = Optional.empty();

    @Option(names = "--from", paramLabel = "NAME", description = "Where a corridor of a GTFS feed starts.")
    private Optional<String> from = Optional.empty();

    @Option(names = "--to", paramLabel = "NAME", description = "Where it ends.")
    private Optional<String> to = Optional.empty();

    @Option(
            names = "--public-names",
            description = "Call a corridor's stations by name and its trains by number, not by the feed's ids.")
    private boolean publicNames;

    @Option(
            names = "--line",
            paramLabel = "NAME",
            description = "Take this line from a table of many, by number or name.")
    private Optional<String> line = Optional.empty();

    @Option(
            names = "--column",
            paramLabel = "ROLE=HEADING",
            description =
                    "Read a column as if it had a known heading, as in km=PKD or 'speed (mph)=VMAX'. Name a column"
                            + " with no heading by its letter. May be repeated.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of texts that are not Unicode, such as windows-1250 or cp850.")
    private Optional<String> encoding = Optional.empty();

    @Override
    public Integer call() throws InterruptedException, ExecutionException {
        if (from.isPresent() != to.isPresent()) {
            throw new ParameterException(spec.commandLine(), "A corridor needs both --from and --to.");
        }
        ImportOptions options = new ImportOptions(
                date.map(this::day),
                station,
                from.map(start -> new ImportOptions.Corridor(start, to.orElseThrow())),
                publicNames ? ImportOptions.Naming.PUBLIC : ImportOptions.Naming.IDS,
                new TableOptions(line, columns.stream().map(this::column).toList(), encoding.map(this::charset)));
        Messages messages = new Messages(spec.commandLine().getErr());
        try {
            refuseToOverwrite();
            WholeFile.check(target);
            Imported imported = new Importer(Language.files()).convert(files, options);
            Path file = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
            Files.createDirectories(file.getParent());
            WholeFile.write(file, imported.text().getBytes(StandardCharsets.UTF_8));
            messages.remark(imported.remarks());
            messages.err().println(Messages.printable("Wrote " + target + ": " + some(imported.declarations()) + "."));
            if (line.isEmpty()
                    && imported.declarations().stream()
                                    .filter(name -> name.startsWith("line "))
                                    .count()
                            > MOST_LISTED) {
                messages.err().println("To take only one of these lines, add --line NAME.");
            }
            return Exit.OK;
        } catch (ExchangeException e) {
            messages.refuse(e);
            e.remedy(options.tables()).ifPresent(remedy -> {
                messages.err().println("This is most likely what you want. Check its choices before you run it:");
                messages.err().println(Messages.printable("  " + command(remedy)));
            });
        } catch (IOException e) {
            messages.cannotWrite(target, e);
        }
        return Exit.BAD_INPUT;
    }

    private TableOptions.Column column(String text) {
        return TableOptions.Column.parse(text)
                .orElseThrow(() -> new ParameterException(
                        spec.commandLine(), "--column must be ROLE=HEADING, such as km=PKD, not '" + text + "'."));
    }

    private Charset charset(String name) {
        try {
            return Charset.forName(name.strip()
                    .replaceFirst("^(?i:cp|ibm|dos|oem)?[- ]?(?=\\d{3,4}$)", "cp")
                    .replaceFirst("^(?i)latin-", "latin"));
        } catch (IllegalArgumentException e) {
            throw new ParameterException(
                    spec.commandLine(),
                    "There is no encoding '" + name + "'. The usual ones are UTF-8, "
                            + Words.and(Importer.encodings().stream()
                                    .map(Charset::name)
                                    .toList()) + ".");
        }
    }

    /** This command, with other options for its tables. */
    private ShellCommand command(TableOptions tables) {
        ShellCommand command = new ShellCommand("import");
        files.forEach(command::file);
        command.option("--out", target.toString());
        command.flag("--force", force);
        date.ifPresent(day -> command.option("--date", day));
        station.ifPresent(name -> command.option("--station", name));
        from.ifPresent(name -> command.option("--from", name));
        to.ifPresent(name -> command.option("--to", name));
        command.flag("--public-names", publicNames);
        tables.encoding().ifPresent(charset -> command.option("--encoding", charset.name()));
        tables.columns().forEach(column -> command.option("--column", column.toString()));
        tables.line().ifPresent(name -> command.option("--line", name));
        return command;
    }

    private LocalDate day(String text) {
        try {
            return LocalDate.parse(
                    text, text.contains("-") ? DateTimeFormatter.ISO_LOCAL_DATE : DateTimeFormatter.BASIC_ISO_DATE);
        } catch (DateTimeParseException e) {
            throw new ParameterException(
                    spec.commandLine(), "--date must be a day such as 2017-07-25, not '" + text + "'.");
        }
    }

    private void refuseToOverwrite() throws IOException {
        if (!Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        if (Files.isDirectory(target)) {
            throw new ExchangeException(target.toString(), "This is a folder. Name a file in it, such as model.rail.");
        }
        for (Path source : files) {
            if (Files.exists(source) && Files.exists(target) && Files.isSameFile(source, target)) {
                throw new ExchangeException(target.toString(), "This is one of the sources. Name another file.");
            }
        }
        if (!force) {
            throw new ExchangeException(target.toString(), "The file exists. Add --force to replace it.");
        }
    }

    private static String some(List<String> declarations) {
        return declarations.size() <= MOST_LISTED
                ? Words.and(declarations)
                : String.join(", ", declarations.subList(0, MOST_LISTED - 1)) + " and "
                        + (declarations.size() - MOST_LISTED + 1) + " more";
    }
}
