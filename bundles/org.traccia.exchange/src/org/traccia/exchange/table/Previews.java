package org.traccia.exchange.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.TableOptions;
import org.traccia.exchange.TablePreview;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.sheet.Row;
import org.traccia.exchange.sheet.Sheet;

/** Shows how the first table of each sheet would be read, whether or not it is understood. */
public final class Previews {
    private static final int ROWS = 8;
    private static final int MOST_COLUMNS = 100;

    private Previews() {}

    /** What a column can be read as. */
    public static List<String> roles() {
        List<String> roles = new ArrayList<>(List.of(TableOptions.Column.UNUSED));
        for (Role role : Role.values()) {
            units(role).forEach(unit -> roles.add(role.in(unit)));
        }
        return roles;
    }

    public static List<TablePreview> of(List<Sheet> sheets, TableOptions options) {
        return TableImport.headings(sheets, options).stream().map(Previews::of).toList();
    }

    private static Stream<String> units(Role role) {
        return switch (role) {
            case CHAINAGE, FROM, TO -> Stream.of("km", "m", "mi", "miles.chains", "miles.yards");
            case LENGTH -> Stream.of("m", "km");
            case ALTITUDE, RADIUS -> Stream.of("m", "ft");
            case GRADIENT -> Stream.of("‰", "%");
            case SPEED -> Stream.of("km/h", "mph");
            default -> Stream.of("");
        };
    }

    private static TablePreview of(Headings headings) {
        Optional<Table> table;
        List<String> lines;
        try {
            table = TableFinder.in(headings, new Remarks()).stream().findFirst();
            lines = new LineChoice(table.stream().toList(), new Remarks()).lines();
        } catch (ExchangeException fault) {
            // The import names the fault. Until then, the user needs to see the cells.
            table = Optional.empty();
            lines = List.of();
        }
        Outline outline = table.map(
                        found -> new Outline(Optional.of(found.header().row()), found.rows()))
                .orElse(headings.outline());
        Optional<Header> header = table.map(Table::header)
                .or(() -> outline.header().map(row -> Header.of(row, Optional.empty(), headings)));
        List<Row> top = outline.body().subList(0, Math.min(ROWS, outline.body().size()));
        return new TablePreview(
                headings.sheet().place(),
                IntStream.range(0, Math.min(MOST_COLUMNS, outline.width()))
                        .mapToObj(column -> new TablePreview.Column(
                                outline.heading(column),
                                headings.choice(role(header, column), outline.header(), column),
                                top.stream().map(row -> row.cell(column).text()).toList()))
                        .toList(),
                outline.body().size(),
                lines.stream().sorted(Comparator.naturalOrder()).toList());
    }

    private static String role(Optional<Header> header, int column) {
        return header.flatMap(found -> found.over(column)
                        .filter(heading -> found.candidates(heading.role()).contains(heading)))
                .map(heading -> heading.meaning().toString())
                .orElse(TableOptions.Column.UNUSED);
    }
}
