package org.traccia.exchange.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.traccia.core.text.Words;
import org.traccia.core.units.Physics;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.draft.ArrivalsDraft;
import org.traccia.exchange.draft.Draft;
import org.traccia.exchange.sheet.Cell;
import org.traccia.exchange.sheet.Row;
import org.traccia.exchange.source.Texts;

/** Makes a {@code filling} study of the arrivals at each station of a table. */
record ArrivalTable(Table table, Draft draft) {
    /** In s. A list that spans more is taken as all the arrivals of a day. */
    private static final double MOST_OF_A_DAY = 18 * 3600;

    /** From a list of arrivals: every station's, or only the one that is wanted. */
    void read(Optional<String> wanted) {
        Optional<Heading> column = table.column(Role.NAME)
                .or(() -> table.peek(Role.CODE, Role.ABBREVIATION)
                        .filter(code -> !code.cell().text().equalsIgnoreCase("id")));
        column.ifPresent(heading -> table.use(heading.column()));
        Map<String, List<Row>> stations = column.map(table::groupedBy)
                .orElseGet(() -> Map.of(
                        wanted.or(table.sheet()::tab).orElse(table.sheet().stem()), table.rows()));
        // The spellings of one station are one station.
        Map<String, String> spellings = new HashMap<>();
        Map<String, List<Row>> merged = new LinkedHashMap<>();
        stations.forEach((name, rows) -> merged.computeIfAbsent(
                        spellings.computeIfAbsent(Texts.key(name), key -> name), key -> new ArrayList<>())
                .addAll(rows));
        TimeColumn times = Workings.times(table);
        Heading arrival = table.column(Role.ARRIVAL, Role.TIME, Role.DEPARTURE).orElseThrow();
        Optional<Heading> departure = table.column(Role.DEPARTURE);
        for (String name :
                wanted.map(one -> List.of(find(one, merged.keySet()))).orElse(List.copyOf(merged.keySet()))) {
            List<Row> rows = merged.get(name);
            if (rows.size() == 1 && merged.size() > 1 && wanted.isEmpty()) {
                draft.remarks().leftOut(rows.get(0).place() + ": " + name + " has only this arrival.");
            } else {
                warnOfRepeats(rows);
                add(
                        name,
                        rows.stream()
                                .map(row -> time(row, arrival, departure, times))
                                .toList());
            }
        }
        departure.ifPresent(
                heading -> draft.remarks()
                        .leftOut(
                                heading.cell().place()
                                        + ": A departure counts only for a train that has no arrival. The study has one 'dwell' for all."));
    }

    /** From a timetable: each train that calls, starts or ends at the station. */
    void read(List<Working> workings, String wanted) {
        List<Visit> visits =
                workings.stream().flatMap(working -> working.visits().stream()).toList();
        String name = find(
                wanted,
                visits.stream()
                        .map(visit -> visit.station().text())
                        .collect(Collectors.toCollection(LinkedHashSet::new)));
        add(
                name,
                visits.stream()
                        .filter(visit -> Texts.key(visit.station().text()).equals(Texts.key(name)))
                        .map(Visit::first)
                        .toList());
    }

    private void warnOfRepeats(List<Row> rows) {
        Set<String> seen = new HashSet<>();
        table.peek(Role.TRAIN).stream()
                .flatMap(train -> rows.stream().map(row -> row.cell(train.column())))
                .filter(cell -> !cell.isEmpty() && !seen.add(cell.text()))
                .findFirst()
                .ifPresent(cell -> draft.remarks()
                        .warning(cell.place() + ": Train " + cell.text()
                                + " is listed again, and counts again. A timetable needs a column 'station'."));
    }

    private String find(String wanted, Set<String> names) {
        return names.stream()
                .filter(name -> Texts.key(name).equals(Texts.key(wanted)))
                .findFirst()
                .orElseThrow(() -> new ExchangeException(
                        table.sheet().place(),
                        "There is no station " + Texts.shown(wanted) + "." + Words.didYouMean(wanted, names)
                                + " The table has " + Texts.some(names) + "."));
    }

    private double time(Row row, Heading arrival, Optional<Heading> departure, TimeColumn times) {
        Cell cell = row.cell(arrival.column());
        OptionalDouble leaves =
                departure.map(heading -> times.read(row.cell(heading.column()))).orElse(OptionalDouble.empty());
        if (new MidnightMarks(draft.remarks()).isMark(times.read(cell).orElse(-1), leaves, cell)) {
            return leaves.getAsDouble();
        }
        return Stream.concat(Stream.of(arrival), departure.stream())
                .flatMapToDouble(heading -> times.read(row.cell(heading.column())).stream())
                .findFirst()
                .orElseThrow(() ->
                        row.cell(arrival.column()).refusal("The row has no time. Fill it in, or delete the row."));
    }

    private void add(String name, List<Double> written) {
        List<Double> times = acrossMidnight(written);
        boolean wholeDay = span(times) > MOST_OF_A_DAY && span(times) < Physics.DAY;
        if (wholeDay) {
            draft.remarks()
                    .assumed("The arrivals at " + name + " span most of a day, so they are taken to repeat daily.");
        }
        draft.add(new ArrivalsDraft(
                name,
                times,
                wholeDay,
                Words.count(times.size(), "arrival") + " from a table.",
                table.header().row().place()));
    }

    /** A list that steps back once over midnight goes on past 24:00, if it then spans less than it does as written. */
    private static List<Double> acrossMidnight(List<Double> times) {
        int[] back = IntStream.range(1, times.size())
                .filter(i -> times.get(i) < times.get(i - 1) - Physics.DAY / 2)
                .toArray();
        if (back.length != 1) {
            return times;
        }
        List<Double> later = IntStream.range(0, times.size())
                .mapToObj(i -> times.get(i) + (i >= back[0] ? Physics.DAY : 0))
                .toList();
        return span(later) < span(times) ? later : times;
    }

    private static double span(List<Double> times) {
        return Collections.max(times) - Collections.min(times);
    }
}
