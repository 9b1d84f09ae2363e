package org.traccia.exchange;

import java.time.LocalDate;
import java.util.List;

/**
 * What there is to choose from in a GTFS feed.
 *
 * @param stations those at which a train calls on any day, in alphabetical order, as {@link ImportOptions} takes them
 * @param firstDay the first on which a train runs
 * @param lastDay the last on which a train runs
 */
public record FeedSummary(List<String> stations, LocalDate firstDay, LocalDate lastDay) {
    public FeedSummary {
        stations = List.copyOf(stations);
    }
}
