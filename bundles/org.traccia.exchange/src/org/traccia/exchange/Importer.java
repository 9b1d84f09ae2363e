package org.traccia.exchange;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.traccia.dsl.files.RailFiles;
import org.traccia.exchange.draft.Draft;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.gtfs.FeedImport;
import org.traccia.exchange.railtoolkit.RailtoolkitImport;
import org.traccia.exchange.sheet.Sheet;
import org.traccia.exchange.sheet.Workbook;
import org.traccia.exchange.source.Decoding;
import org.traccia.exchange.source.Texts;
import org.traccia.exchange.table.Previews;
import org.traccia.exchange.table.TableImport;
import org.traccia.exchange.ttobench.BenchmarkImport;

/** Turns tables, timetable feeds and other tools' files into a model. Every refusal is an {@link ExchangeException}. */
public final class Importer {
    /** A table may need its encoding, its columns, their units and its line, each of which shows only after the last. */
    private static final int MOST_TRIALS = 12;

    private final RailFiles language;

    /** Takes the language, with which it checks what it has written. */
    public Importer(RailFiles language) {
        this.language = language;
    }

    /** Takes a file, or the folder of a GTFS feed. */
    public static SourceFormat recognise(Path source) {
        return Recognition.of(source);
    }

    /** Reads a whole GTFS feed, which takes some seconds for a large one. */
    public static FeedSummary summarise(Path feed) {
        return FeedImport.summarise(feed);
    }

    /** What a column can be read as, for a user to choose from. Any heading that is known will do as well. */
    public static List<String> roles() {
        return Previews.roles();
    }

    /** The usual encodings from before Unicode. */
    public static List<Charset> encodings() {
        return Decoding.usual();
    }

    /** The top of each sheet and text table among the sources. */
    public static List<TablePreview> preview(List<Path> sources, TableOptions options) {
        return Previews.of(sheets(byFormat(sources), options, new Remarks()), options);
    }

    /**
     * Makes one model of all the sources. It writes no file of the user's. A refusal's {@link ExchangeException#remedy
     * remedy} has been tried, and the message says so if it did not go through.
     */
    public Imported convert(List<Path> sources, ImportOptions options) {
        try {
            return attempt(sources, options);
        } catch (ExchangeException refusal) {
            throw withTriedRemedy(refusal, sources, options);
        }
    }

    private ExchangeException withTriedRemedy(ExchangeException refusal, List<Path> sources, ImportOptions options) {
        List<TableOptions> tried = new ArrayList<>(List.of(options.tables()));
        ExchangeException last = refusal;
        for (Optional<TableOptions> next = refusal.remedy(options.tables());
                next.isPresent() && !tried.contains(next.get()) && tried.size() <= MOST_TRIALS;
                next = last.remedy(next.get())) {
            TableOptions trial = next.get();
            tried.add(trial);
            try {
                attempt(sources, options.reading(trial));
                return refusal.liftedBy(given -> trial);
            } catch (ExchangeException further) {
                last = further;
            }
        }
        TableOptions best = tried.get(tried.size() - 1);
        boolean helps = !best.columns().equals(options.tables().columns())
                || !best.encoding().equals(options.tables().encoding());
        return helps
                ? new ExchangeException(refusal.getMessage() + " With the likeliest options, this is still to mend: "
                                + last.getMessage())
                        .liftedBy(given -> best)
                : new ExchangeException(refusal.getMessage());
    }

    private static List<Sheet> sheets(Map<SourceFormat, List<Path>> byFormat, TableOptions options, Remarks remarks) {
        List<Sheet> sheets = new ArrayList<>();
        byFormat.get(SourceFormat.XLSX).forEach(file -> sheets.addAll(Workbook.read(file, remarks)));
        Decoding decoding = new Decoding(options.encoding(), remarks);
        byFormat.get(SourceFormat.CSV).forEach(file -> sheets.add(TableImport.readText(file, options, decoding)));
        return sheets;
    }

    private static Map<SourceFormat, List<Path>> byFormat(List<Path> sources) {
        Map<SourceFormat, List<Path>> byFormat = new EnumMap<>(SourceFormat.class);
        Stream.of(SourceFormat.values()).forEach(format -> byFormat.put(format, new ArrayList<>()));
        sources.stream()
                .distinct()
                .forEach(source -> byFormat.get(recognise(source)).add(source));
        return byFormat;
    }

    private static void requireUse(ImportOptions options, Map<SourceFormat, List<Path>> byFormat) {
        Predicate<SourceFormat> lacks = format -> byFormat.get(format).isEmpty();
        TableOptions tables = options.tables();
        if ((tables.line().isPresent() || !tables.columns().isEmpty())
                && Stream.of(SourceFormat.CSV, SourceFormat.XLSX).allMatch(lacks)) {
            throw new ExchangeException("A line and columns can be chosen only in a table, and no source is one.");
        }
        if (tables.encoding().isPresent()
                && Stream.of(SourceFormat.CSV, SourceFormat.RAILTOOLKIT, SourceFormat.TTOBENCH)
                        .allMatch(lacks)) {
            throw new ExchangeException(
                            "An encoding applies only to a text file. A workbook and a feed have their own.")
                    .liftedBy(TableOptions::inAnyEncoding);
        }
        List<Path> feeds = byFormat.get(SourceFormat.GTFS);
        if (feeds.size() > 1) {
            throw new ExchangeException(feeds.get(1).toString(), "This is a second GTFS feed. Import one at a time.");
        }
        if (feeds.isEmpty() && (options.date().isPresent() || options.corridor().isPresent())) {
            throw new ExchangeException("A date and a corridor apply only to a GTFS feed, and no source is one.");
        }
        if (options.naming() != ImportOptions.Naming.IDS && options.corridor().isEmpty()) {
            throw new ExchangeException("Public names apply only to a corridor of a GTFS feed.");
        }
    }

    private Imported attempt(List<Path> sources, ImportOptions options) {
        Map<SourceFormat, List<Path>> byFormat = byFormat(sources);
        requireUse(options, byFormat);
        List<Path> feeds = byFormat.get(SourceFormat.GTFS);
        Draft draft = new Draft();
        Decoding decoding = new Decoding(options.tables().encoding(), draft.remarks());
        RailtoolkitImport.read(byFormat.get(SourceFormat.RAILTOOLKIT), decoding, draft);
        byFormat.get(SourceFormat.TTOBENCH).forEach(file -> BenchmarkImport.read(file, decoding, draft));
        TableImport tables =
                new TableImport(sheets(byFormat, options.tables(), draft.remarks()), options.tables(), draft);
        try {
            tables.read(feeds.isEmpty() ? options.station() : Optional.empty());
            feeds.forEach(feed -> FeedImport.read(feed, options, draft));
            return new Proofreader(language).finish(draft, sources);
        } catch (ExchangeException refusal) {
            if (options.tables().line().isPresent()
                    || refusal.remedy(options.tables()).isPresent()) {
                throw refusal;
            }
            // In a table of a whole network, the fault is most likely on a line that the user does not want.
            List<String> lines = tables.lines();
            throw lines.size() < 2
                    ? refusal
                    : new ExchangeException(refusal.getMessage() + " The tables have " + lines.size()
                                    + " lines, and you can choose one: " + Texts.some(lines) + ".")
                            .liftedBy(given -> given.onLine(lines.get(0)));
        }
    }
}
