package org.traccia.exchange.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.traccia.core.units.Physics;
import org.traccia.exchange.sheet.Cell;
import org.traccia.exchange.sheet.Row;

/** Reads the trains of a timetable, in each of its three layouts. */
final class Workings {
    private static final Pattern TRAIN_NUMBER = Pattern.compile("\\p{L}{0,12}[ -]?\\d+\\p{L}?\\d*");
    /** In minutes, from one call to the next. */
    private static final int LONGEST_STEP = 180;

    private final Table table;

    Workings(Table table) {
        this.table = table;
    }

    /** The headings of a printed timetable's trains. Numbers such as 4.25 are times only under a train's number. */
    static List<Cell> trainColumns(Table table) {
        if (!table.header().has(Role.NAME) || table.header().describesTimes()) {
            return List.of();
        }
        List<Cell> others = table.header().others().stream()
                .filter(heading -> !table.isRefused(heading))
                .toList();
        Set<Cell> runs = others.stream()
                .filter(heading -> isCompactRun(heading, table.cells(heading.column())))
                .collect(Collectors.toSet());
        // Once one column is a train's, the like of it are too, so that a slip in one is refused and not passed over.
        return others.stream()
                .filter(heading -> runs.contains(heading)
                        || table.cells(heading.column()).stream()
                                .anyMatch(cell -> (TimeColumn.isClock(cell)
                                                || !runs.isEmpty()
                                                        && TimeColumn.compact(cell)
                                                                .isPresent())
                                        && mayBeTrain(heading, TimeColumn.isCertain(cell))))
                .toList();
    }

    static boolean mayBeTrain(Cell heading, boolean overCertainTimes) {
        return overCertainTimes || TRAIN_NUMBER.matcher(heading.text()).matches();
    }

    /**
     * Whether numbers such as 605 and 610 are times. Under a train's number, a leading zero shows it, and so do short
     * steps down or up the column. Under a name such as "IC Adria" it takes both, as codes may look the same.
     */
    private static boolean isCompactRun(Cell heading, List<Cell> cells) {
        List<Cell> given =
                cells.stream().filter(cell -> !TimeColumn.isBlank(cell)).toList();
        int[] minutes = given.stream()
                .flatMapToInt(cell -> TimeColumn.compact(cell).stream())
                .toArray();
        if (minutes.length < Math.max(2, given.size())
                || given.stream().allMatch(cell -> cell.text().length() < 3)) {
            return false;
        }
        boolean steps = IntStream.of(1, -1)
                .anyMatch(sense -> IntStream.range(1, minutes.length)
                        .allMatch(i -> Math.floorMod(sense * (minutes[i] - minutes[i - 1]), 24 * 60) <= LONGEST_STEP));
        boolean padded = given.stream().anyMatch(cell -> cell.text().matches("0\\d{3}(\\d\\d)?"));
        return mayBeTrain(heading, false)
                ? steps || padded
                : steps && padded && heading.text().matches("\\p{Lu}{1,4} \\p{Lu}\\p{Ll}*");
    }

    /** None if the table is only a list of arrivals. */
    List<Working> read() {
        Header header = table.header();
        List<Cell> columns = trainColumns(table);
        if (!columns.isEmpty()) {
            return byColumn(columns);
        }
        if (header.has(Role.TRAIN) && header.namesPlaces()) {
            return byCall();
        }
        boolean ends = Stream.of(Role.TRAIN, Role.FROM, Role.TO, Role.DEPARTURE, Role.ARRIVAL)
                .allMatch(header::has);
        return ends ? byJourney() : List.of();
    }

    /** The times of every column that has some. */
    static TimeColumn times(Table table) {
        return new TimeColumn(Stream.of(table.column(Role.ARRIVAL, Role.TIME), table.column(Role.DEPARTURE))
                .flatMap(Optional::stream)
                .flatMap(heading -> table.cells(heading.column()).stream())
                .toList());
    }

    /** A row for each call. */
    private List<Working> byCall() {
        Heading station = table.column(Role.NAME, Role.CODE, Role.ABBREVIATION).orElseThrow();
        Optional<Heading> arrival = table.column(Role.ARRIVAL, Role.TIME);
        Optional<Heading> departure = table.column(Role.DEPARTURE);
        Heading train = table.peek(Role.TRAIN).orElseThrow();
        if (table.cells(station.column()).stream().map(Cell::text).distinct().count() < 2
                || table.groupedBy(train).size() == table.rows().size()) {
            return List.of();
        }
        table.use(train.column());
        TimeColumn times = times(table);
        List<Working> workings = new ArrayList<>();
        table.groupedBy(train).forEach((name, rows) -> {
            List<Visit> visits = new ArrayList<>();
            for (Row row : rows) {
                List<Cell> cells = Stream.of(arrival, departure)
                        .flatMap(Optional::stream)
                        .map(heading -> row.cell(heading.column()))
                        .toList();
                Optional<Cell> timed =
                        cells.stream().filter(cell -> !TimeColumn.isBlank(cell)).findFirst();
                if (timed.isPresent()) {
                    visits.add(new Visit(
                            row,
                            Table.required(row, station),
                            time(times, row, arrival),
                            time(times, row, departure),
                            timed.get()));
                } else if (cells.stream().allMatch(Cell::isEmpty)) {
                    throw cells.get(0).refusal("The row has no time. If the train does not call there, put a dash.");
                }
            }
            workings.add(new Working(name, trainClass(rows), visits));
        });
        return workings;
    }

    /** A row for each train. A station's own board has the same headings, but there trains arrive first. */
    private List<Working> byJourney() {
        Heading departure = table.column(Role.DEPARTURE).orElseThrow();
        Heading arrival = table.column(Role.ARRIVAL).orElseThrow();
        TimeColumn times = times(table);
        long journeys = table.rows().stream()
                .filter(row -> times.read(row.cell(departure.column())).orElse(Double.NaN)
                        < times.read(row.cell(arrival.column())).orElse(Double.NaN))
                .count();
        if (2 * journeys <= table.rows().size()) {
            return List.of();
        }
        Heading train = table.column(Role.TRAIN).orElseThrow();
        Heading from = table.column(Role.FROM).orElseThrow();
        Heading to = table.column(Role.TO).orElseThrow();
        return table.rows().stream()
                .map(row -> new Working(
                        Table.required(row, train).text(),
                        trainClass(List.of(row)),
                        List.of(end(times, row, from, departure), end(times, row, to, arrival))))
                .toList();
    }

    private static Visit end(TimeColumn times, Row row, Heading station, Heading time) {
        Cell cell = row.cell(time.column());
        if (TimeColumn.isBlank(cell)) {
            throw cell.refusal("The train needs its " + time.cell().shown() + ".");
        }
        return new Visit(row, Table.required(row, station), times.read(cell), times.read(cell), cell);
    }

    /** A row for each station, or two for its arrival and its departure, and a column for each train. */
    private List<Working> byColumn(List<Cell> headings) {
        Map<String, List<Row>> stations =
                table.groupedBy(table.column(Role.NAME).orElseThrow());
        int nameColumn = table.column(Role.NAME).orElseThrow().column();
        TimeColumn times = new TimeColumn(headings.stream()
                .flatMap(heading -> table.cells(heading.column()).stream())
                .toList());
        List<Working> workings = new ArrayList<>();
        for (Cell heading : headings) {
            table.use(heading.column());
            List<Visit> visits = new ArrayList<>();
            stations.values().forEach(rows -> {
                List<Cell> cells = rows.stream()
                        .map(row -> row.cell(heading.column()))
                        .filter(cell -> !TimeColumn.isBlank(cell))
                        .toList();
                if (cells.size() > 2) {
                    throw cells.get(2).refusal("This is a third time for one train at one station.");
                }
                if (!cells.isEmpty()) {
                    OptionalDouble upper = times.read(cells.get(0));
                    OptionalDouble lower = times.read(cells.get(cells.size() - 1));
                    boolean down = Working.between(upper.getAsDouble(), lower.getAsDouble()) < Physics.DAY / 2;
                    visits.add(new Visit(
                            rows.get(0),
                            rows.get(0).cell(nameColumn),
                            down ? upper : lower,
                            down ? lower : upper,
                            cells.get(0)));
                }
            });
            workings.add(new Working(heading.text(), "", visits));
        }
        return workings;
    }

    private static OptionalDouble time(TimeColumn times, Row row, Optional<Heading> column) {
        return column.map(heading -> times.read(row.cell(heading.column()))).orElse(OptionalDouble.empty());
    }

    private String trainClass(List<Row> rows) {
        return table.column(Role.CLASS).stream()
                .flatMap(heading ->
                        rows.stream().map(row -> row.cell(heading.column()).text()))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }
}
