package org.traccia.exchange.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.traccia.core.line.Chainage;
import org.traccia.core.text.Words;
import org.traccia.core.units.Dimension;
import org.traccia.core.units.Measure;
import org.traccia.core.units.Unit;
import org.traccia.exchange.draft.LineDraft;
import org.traccia.exchange.draft.PlaceDraft;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.draft.Stretch;
import org.traccia.exchange.sheet.Cell;
import org.traccia.exchange.sheet.Row;
import org.traccia.exchange.source.Texts;

/** A table of gradients, curves or limits: each row has both its ends, or else holds until the next. */
final class StretchTable {
    private static final Pattern STRAIGHT =
            Pattern.compile("(?i)∞|inf(inity|inito)?|straight|rettifilo|rettilineo|retta");
    private static final Pattern LEVEL = Pattern.compile("(?i)level|orizzontale|piano");

    private final Table table;
    private final Remarks remarks;
    private final NumberColumn from;
    private final Optional<NumberColumn> to;
    private final Optional<NumberColumn> length;
    private final Map<Stretch.Kind, NumberColumn> values = new EnumMap<>(Stretch.Kind.class);

    StretchTable(Table table, Remarks remarks) {
        this.table = table;
        this.remarks = remarks;
        Heading start = table.column(Role.FROM, Role.CHAINAGE).orElseThrow();
        Optional<Heading> end = table.column(Role.TO);
        // "km from" and "to" share one unit.
        from = chainage(start.unit().isEmpty() ? start.in(end.map(Heading::unit).orElse("")) : start);
        to = end.map(heading -> chainage(heading.unit().isEmpty() ? heading.in(start.unit()) : heading));
        length = end.isPresent() || table.header().describesPlaces()
                ? Optional.empty()
                : table.column(Role.LENGTH).map(this::chainage);
        add(Stretch.Kind.SPEED, Role.SPEED, Dimension.SPEED, Optional.of(Unit.KILOMETRE_PER_HOUR));
        add(Stretch.Kind.GRADIENT, Role.GRADIENT, Dimension.RATIO, Optional.empty());
        add(Stretch.Kind.CURVE, Role.RADIUS, Dimension.LENGTH, Optional.of(Unit.METRE));
        if (!table.header().describesPlaces()) {
            add(Stretch.Kind.TRACKS, Role.TRACKS, Dimension.NUMBER, Optional.of(Unit.NONE));
        }
    }

    void read(List<Row> rows, LineDraft line) {
        double[] starts =
                rows.stream().mapToDouble(row -> position(from, row, line)).toArray();
        if (to.isEmpty() && length.isEmpty()) {
            requireOrder(rows, starts);
            values.keySet().forEach(kind -> readChanges(kind, rows, starts, line));
            return;
        }
        double sense = starts[starts.length - 1] < starts[0] ? -1 : 1;
        for (Stretch.Kind kind : values.keySet()) {
            for (int i = 0; i < starts.length; i++) {
                Row row = rows.get(i);
                double end = to.isPresent()
                        ? position(to.get(), row, line)
                        : Chainage.snap(starts[i] + sense * length.orElseThrow().required(row));
                if (kind != Stretch.Kind.CURVE
                        && values.size() == 1
                        && NumberColumn.isBlank(values.get(kind).cell(row))) {
                    throw values.get(kind).cell(row).refusal("The cell is empty. Fill it in, or delete the row.");
                }
                add(kind, row, starts[i], end, line);
            }
        }
    }

    private NumberColumn chainage(Heading heading) {
        return new NumberColumn(table, heading, Dimension.LENGTH, Optional.empty(), remarks);
    }

    private void add(Stretch.Kind kind, Role role, Dimension dimension, Optional<Unit> usual) {
        table.column(role)
                .ifPresent(heading -> values.put(kind, new NumberColumn(table, heading, dimension, usual, remarks)));
    }

    /** A chainage, or the name of a place. */
    private static double position(NumberColumn column, Row row, LineDraft line) {
        String text = column.cell(row).text();
        if (text.matches("(?i)(km\\.? ?)?\\P{L}*(e[+-]?\\d+)? ?(km|m|mi|ft)?")) {
            return Chainage.snap(column.required(row));
        }
        return line.place(text)
                .orElseThrow(() -> column.cell(row)
                        .refusal(Texts.shown(text) + " is neither a chainage nor a place in a table of stations."
                                + Words.didYouMean(
                                        text,
                                        line.places().stream()
                                                .map(PlaceDraft::name)
                                                .toList())))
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

    /** An empty cell ends a curve, but lets any other value go on. */
    private void readChanges(Stretch.Kind kind, List<Row> rows, double[] starts, LineDraft line) {
        NumberColumn column = values.get(kind);
        int last = starts.length - 1;
        int[] given = IntStream.rangeClosed(0, last)
                .filter(i -> kind == Stretch.Kind.CURVE || !NumberColumn.isBlank(column.cell(rows.get(i))))
                .toArray();
        if (given.length == last && last > 0 && given[0] == 1 && table.header().describesPlaces()) {
            remarks.assumed(column.cell(rows.get(0)).place()
                    + ": Only this first cell is empty, so each value is taken for the section that leads to its row.");
            IntStream.of(given).forEach(i -> add(kind, rows.get(i), starts[i - 1], starts[i], line));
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
                add(kind, rows.get(given[n]), starts[given[n]], end, line);
            }
        }
    }

    private void add(Stretch.Kind kind, Row row, double start, double end, LineDraft line) {
        Cell cell = values.get(kind).cell(row);
        if (kind == Stretch.Kind.CURVE && STRAIGHT.matcher(cell.text()).matches()) {
            return;
        }
        Optional<Measure> value =
                kind == Stretch.Kind.GRADIENT && LEVEL.matcher(cell.text()).matches()
                        ? Optional.of(Unit.PERMILLE.show(0))
                        : values.get(kind).optional(row);
        if (kind == Stretch.Kind.CURVE) {
            // The sign of a radius is the hand of the curve, and 0 is the custom for straight track.
            value = value.filter(radius -> radius.si() != 0)
                    .map(radius -> radius.unit().show(Math.abs(radius.si())));
        }
        value.ifPresent(measure -> line.add(new Stretch(kind, start, end, measure, cell.place())));
    }
}
