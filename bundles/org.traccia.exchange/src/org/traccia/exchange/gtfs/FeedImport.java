package org.traccia.exchange.gtfs;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.FeedSummary;
import org.traccia.exchange.ImportOptions;
import org.traccia.exchange.draft.Draft;
import org.traccia.exchange.source.Texts;

/** Reads what the options ask for from a GTFS feed. */
public final class FeedImport {
    /** The file that makes a folder or an archive a feed. */
    public static final String STOP_TIMES = "stop_times.txt";

    private FeedImport() {}

    public static FeedSummary summarise(Path path) {
        try (Feed feed = new Feed(path)) {
            return new ServiceDay(feed, Optional.empty()).summary();
        }
    }

    public static void read(Path path, ImportOptions options, Draft draft) {
        try (Feed feed = new Feed(path)) {
            ServiceDay day = new ServiceDay(feed, options.date());
            if (options.date().isEmpty()
                    || options.station().isEmpty() && options.corridor().isEmpty()) {
                throw new ExchangeException(
                        feed.name(),
                        "A GTFS feed needs a date, and either a station or the two ends of a corridor. "
                                + day.coverage() + " It has "
                                + Texts.some(day.stations().labels()) + ".");
            }
            Function<String, Station> find = name -> day.stations().find(name, draft.remarks());
            options.corridor()
                    .ifPresent(ends -> new CorridorImport(
                                    day, find.apply(ends.from()), find.apply(ends.to()), draft.remarks())
                            .addTo(draft, options.naming()));
            options.station().ifPresent(name -> draft.add(StationArrivals.of(day, find.apply(name), draft.remarks())));
            day.report(draft.remarks());
        }
    }
}
