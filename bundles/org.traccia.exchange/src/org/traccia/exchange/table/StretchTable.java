package org.traccia.exchange.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.traccia.core.line.Chainage;
import org.traccia.core.text.Words;
import org.traccia.core.units.Dimension;
import org.traccia.exchange.draft.LineDraft;
import org.traccia.exchange.draft.PlaceDraft;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.draft.Stretch;
import org.traccia.exchange.sheet.Cell;
import org.traccia.exchange.sheet.Row;
import org.traccia.exchange.source.Texts;

/** A table of gradients, curves or limits: each row has both its ends, or else holds until the next. */
final class StretchTable {
    private static final Pattern CHAINAGE =
            Pattern.compile("(?i)((km|pk|mp)\\.? ?)?\\P{L}*(e[+-]?\\d+)? ?(km|m|mi|ft)?");

    private final Table table;
    private final Remarks remarks;
    private final NumberColumn from;
    private final Optional<NumberColumn> to;
    private final Optional<NumberColumn> length;
    private final Optional<Heading> direction;
    private final Map<Stretch.Kind, StretchValues> values = new EnumMap<>(Stretch.Kind.class);

    StretchTable(Table table, Remarks remarks) {
        this.table = table;
        this.remarks = remarks;
        Heading start = table.column(Role.FROM, Role.CHAINAGE).orElseThrow();
        Optional<Heading> end = table.column(Role.TO);
        // "km from" and "to" share one unit.
        from = chainage(start.unit().isEmpty() ? end.map(start::inUnitOf).orElse(start) : start);
        to = end.map(heading -> chainage(heading.unit().isEmpty() ? heading.inUnitOf(start) : heading));
        length = end.isPresent() || table.header().describesPlaces()
                ? Optional.empty()
                : table.column(Role.LENGTH).map(this::chainage);
        table.column(Role.SPEED)
                .ifPresent(heading -> values.put(Stretch.Kind.SPEED, StretchValues.speeds(table, heading, remarks)));
        if (table.header().has(Role.GRADIENT)) {
            values.put(Stretch.Kind.GRADIENT, new Gradients(table, remarks));
        }
        table.column(Role.RADIUS)
                .ifPresent(heading -> values.put(Stretch.Kind.CURVE, StretchValues.radii(table, heading, remarks)));
        if (!table.header().describesPlaces()) {
            table.column(Role.TRACKS)
                    .ifPresent(
                            heading -> values.put(Stretch.Kind.TRACKS, StretchValues.tracks(table, heading, remarks)));
        }
        direction = table.header().has(Role.SPEED) ? table.column(Role.DIRECTION) : Optional.empty();
    }

    void read(List<Row> all, LineDraft line) {
        List<Row> rows = all.stream()
                .filter(row -> Stream.concat(Stream.of(from), to.stream())
                        .noneMatch(column -> table.leavesOut(column.cell(row))))
                .toList();
        if (rows.isEmpty()) {
            return;
        }
        Overlaps overlaps = new Overlaps(table.sheet().place(), remarks);
        for (Stretch.Kind kind : values.keySet()) {
            List<Stretch> stretches = overlaps.distinct(
                    to.isEmpty() && length.isEmpty() ? changes(kind, rows, line) : withEnds(kind, rows, line));
            (table.isNetwork() ? overlaps.apart(stretches) : overlaps.watched(stretches)).forEach(line::add);
        }
        to.ifPresent(end -> table.peek(Role.LENGTH)
                .ifPresent(heading -> new Jumps(table, heading, remarks)
                        .find(rows, row -> Math.abs(position(end, row, line) - position(from, row, line)))));
    }

    private List<Stretch> withEnds(Stretch.Kind kind, List<Row> rows, LineDraft line) {
        double[] starts = starts(rows, line);
        double sense = starts[starts.length - 1] < starts[0] && !table.isUnordered() ? -1 : 1;
        List<Stretch> stretches = new ArrayList<>();
        for (int i = 0; i < starts.length; i++) {
            Row row = rows.get(i);
            double end = to.isPresent()
                    ? position(to.get(), row, line)
                    : Chainage.snap(starts[i] + sense * length.orElseThrow().required(row));
            Cell cell = values.get(kind).cell(row);
            if (kind != Stretch.Kind.CURVE
                    && NumberColumn.isBlank(cell)
                    && values.size() == 1
                    && !table.leavesOut(cell)) {
                throw cell.refusal("The cell is empty. Fill it in, or delete the row.");
            }
            stretch(kind, row, starts[i], end).ifPresent(stretches::add);
        }
        return stretches;
    }

    private NumberColumn chainage(Heading heading) {
        return new NumberColumn(table, heading, Dimension.LENGTH, Optional.empty(), remarks);
    }

    private double[] starts(List<Row> rows, LineDraft line) {
        return rows.stream().mapToDouble(row -> position(from, row, line)).toArray();
    }

    /** A chainage, or the name of a place. */
    private static double position(NumberColumn column, Row row, LineDraft line) {
        Cell cell = column.cell(row);
        String text = cell.text();
        if (CHAINAGE.matcher(text).matches() || Post.isOne(text) || cell.kind() != Cell.Kind.TEXT) {
            return Chainage.snap(column.required(row));
        }
        return line.place(text)
                .orElseThrow(() -> cell.refusal(Texts.shown(text)
                        + " is neither a chainage nor a place in a table of stations."
                        + Words.didYouMean(
                                text,
                                line.places().stream().map(PlaceDraft::name).toList())))
                .chainage();
    }

    private void requireOrder(List<Row> rows, double[] starts) {
        for (int i = 1; i < starts.length; i++) {
            if ((starts[i] - starts[i - 1]) * (starts[starts.length - 1] - starts[0]) < 0) {
                throw from.cell(rows.get(i))
                        .refusal("The chainage turns back here. With no column 'to', each value holds"
                                + " until the next row, so the rows must be in order.");
            }
        }
    }

    /** The limits of each direction follow each other. A limit holds from its row on, the way that its trains run. */
    private List<Stretch> changes(Stretch.Kind kind, List<Row> all, LineDraft line) {
        Map<Stretch.Way, List<Row>> ways = all.stream()
                .collect(Collectors.groupingBy(
                        row -> way(kind, row), () -> new EnumMap<>(Stretch.Way.class), Collectors.toList()));
        if (ways.size() > 1 && ways.containsKey(Stretch.Way.BOTH)) {
            throw ways.get(Stretch.Way.BOTH)
                    .get(0)
                    .cell(direction.orElseThrow().column())
                    .refusal(
                            "This limit is for both directions, and others are for one. Such a table needs a column 'to'.");
        }
        List<Stretch> stretches = new ArrayList<>();
        ways.forEach((way, rows) -> {
            if (table.isUnordered()) {
                remarks.assumed(table.sheet().place()
                        + ": The rows are put in order, and each value holds until the next higher chainage.");
                rows.sort(Comparator.comparing(row -> position(from, row, line)));
            }
            double[] starts = starts(rows, line);
            requireOrder(rows, starts);
            addChanges(kind, rows, starts, stretches);
        });
        return stretches;
    }

    /** An empty cell ends a curve, but lets any other value go on. */
    private void addChanges(Stretch.Kind kind, List<Row> rows, double[] starts, List<Stretch> stretches) {
        StretchValues column = values.get(kind);
        int last = starts.length - 1;
        int[] given = IntStream.rangeClosed(0, last)
                .filter(i -> kind == Stretch.Kind.CURVE || !NumberColumn.isBlank(column.cell(rows.get(i))))
                .toArray();
        if (given.length == last && last > 0 && given[0] == 1 && table.header().describesPlaces()) {
            remarks.assumed(column.cell(rows.get(0)).place()
                    + ": Only this first cell is empty, so each value is taken for the section that leads to its row.");
            IntStream.of(given)
                    .forEach(i ->
                            stretch(kind, rows.get(i), starts[i - 1], starts[i]).ifPresent(stretches::add));
            return;
        }
        if (given.length > 0 && given[given.length - 1] - given[0] >= given.length) {
            remarks.assumed(table.header().row().place() + ": A " + kind.name().toLowerCase(Locale.ROOT)
                    + " holds through the rows that leave it empty.");
        }
        double beyond = starts[last] < starts[0] ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        for (int n = 0; n < given.length; n++) {
            double end = n + 1 < given.length
                    ? starts[given[n + 1]]
                    : given[n] < last && !table.header().describesPlaces() ? starts[last] : beyond;
            if (end != starts[given[n]]) {
                stretch(kind, rows.get(given[n]), starts[given[n]], end).ifPresent(stretches::add);
            }
        }
    }

    private Optional<Stretch> stretch(Stretch.Kind kind, Row row, double start, double end) {
        StretchValues column = values.get(kind);
        return column.value(row)
                .map(value ->
                        new Stretch(kind, start, end, value, column.cell(row).place(), way(kind, row)));
    }

    private Stretch.Way way(Stretch.Kind kind, Row row) {
        if (kind != Stretch.Kind.SPEED || direction.isEmpty()) {
            return Stretch.Way.BOTH;
        }
        Cell cell = row.cell(direction.get().column());
        Optional<Term> term = Term.of(cell.text(), Term.BOTH_WAYS, Term.RISING_CHAINAGE, Term.FALLING_CHAINAGE);
        if (term.isEmpty() && !NumberColumn.isBlank(cell)) {
            remarks.assumed(table.sheet().place() + ": It is not known which way " + cell.shown()
                    + " is, so its limits hold for both directions. Of two limits, the lower holds.");
        }
        if (term.isEmpty() || term.get() == Term.BOTH_WAYS) {
            return Stretch.Way.BOTH;
        }
        boolean rising = term.get() == Term.RISING_CHAINAGE;
        remarks.assumed(table.sheet().place() + ": A limit for the direction " + cell.shown()
                + " is taken to hold towards " + (rising ? "rising" : "falling") + " chainage.");
        return rising ? Stretch.Way.RISING : Stretch.Way.FALLING;
    }
}
