package org.traccia.exchange;

import java.time.LocalDate;
import java.util.Optional;

/**
 * What to take from the sources. A station goes by its name or its id.
 *
 * @param date the day of service, for a GTFS feed
 * @param station whose arrivals become a {@code filling} study
 * @param corridor the part of a GTFS feed that becomes a line and its timetable
 * @param naming what the stations and the trains of a GTFS feed are called in the model
 */
public record ImportOptions(
        Optional<LocalDate> date,
        Optional<String> station,
        Optional<Corridor> corridor,
        Naming naming,
        TableOptions tables) {
    public static final ImportOptions NONE =
            new ImportOptions(Optional.empty(), Optional.empty(), Optional.empty(), Naming.IDS);

    public ImportOptions(
            Optional<LocalDate> date, Optional<String> station, Optional<Corridor> corridor, Naming naming) {
        this(date, station, corridor, naming, TableOptions.NONE);
    }

    /** Whichever is not the name stands in a comment. */
    public enum Naming {
        /** The feed's ids, where it has them. */
        IDS,
        /** What passengers know: the names of stations, and the numbers of trains if each has its own. */
        PUBLIC
    }

    /** The stations at the two ends. The chainage starts at the first, and trains of both directions are taken. */
    public record Corridor(String from, String to) {}

    public ImportOptions on(LocalDate day) {
        return new ImportOptions(Optional.of(day), station, corridor, naming, tables);
    }

    public ImportOptions at(String name) {
        return new ImportOptions(date, Optional.of(name), corridor, naming, tables);
    }

    public ImportOptions between(String from, String to) {
        return new ImportOptions(date, station, Optional.of(new Corridor(from, to)), naming, tables);
    }

    public ImportOptions named(Naming way) {
        return new ImportOptions(date, station, corridor, way, tables);
    }

    public ImportOptions reading(TableOptions way) {
        return new ImportOptions(date, station, corridor, naming, way);
    }
}
