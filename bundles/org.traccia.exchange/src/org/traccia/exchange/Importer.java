package org.traccia.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.traccia.dsl.files.RailFiles;
import org.traccia.exchange.draft.Draft;
import org.traccia.exchange.gtfs.FeedImport;
import org.traccia.exchange.railtoolkit.RailtoolkitImport;
import org.traccia.exchange.sheet.Sheet;
import org.traccia.exchange.sheet.Workbook;
import org.traccia.exchange.table.TableImport;
import org.traccia.exchange.ttobench.BenchmarkImport;

/** Turns tables, timetable feeds and other tools' files into a model. Every refusal is an {@link ExchangeException}. */
public final class Importer {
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

    /** Makes one model of all the sources. It writes no file of the user's. */
    public Imported convert(List<Path> sources, ImportOptions options) {
        Map<SourceFormat, List<Path>> byFormat = new EnumMap<>(SourceFormat.class);
        Stream.of(SourceFormat.values()).forEach(format -> byFormat.put(format, new ArrayList<>()));
        sources.stream()
                .distinct()
                .forEach(source -> byFormat.get(recognise(source)).add(source));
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
        Draft draft = new Draft();
        RailtoolkitImport.read(byFormat.get(SourceFormat.RAILTOOLKIT), draft);
        byFormat.get(SourceFormat.TTOBENCH).forEach(file -> BenchmarkImport.read(file, draft));
        List<Sheet> sheets = new ArrayList<>();
        byFormat.get(SourceFormat.XLSX).forEach(file -> sheets.addAll(Workbook.read(file, draft.remarks())));
        byFormat.get(SourceFormat.CSV).forEach(file -> sheets.add(TableImport.readText(file)));
        TableImport.read(sheets, feeds.isEmpty() ? options.station() : Optional.empty(), draft);
        feeds.forEach(feed -> FeedImport.read(feed, options, draft));
        return new Proofreader(language).finish(draft, sources);
    }
}
