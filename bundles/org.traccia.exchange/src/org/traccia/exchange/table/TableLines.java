package org.traccia.exchange.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.draft.Draft;
import org.traccia.exchange.draft.LineDraft;
import org.traccia.exchange.sheet.Row;
import org.traccia.exchange.source.Texts;

/** The lines that tables describe. Tables belong to one line, unless a column names theirs. */
final class TableLines {
    private final Draft draft;
    private final Map<String, LineDraft> lines = new LinkedHashMap<>();

    TableLines(Draft draft) {
        this.draft = draft;
    }

    Map<LineDraft, List<Row>> of(Table table) {
        Optional<Heading> column = table.column(Role.LINE);
        if (column.isEmpty()) {
            return Map.of(only(table), table.rows());
        }
        Map<LineDraft, List<Row>> parts = new LinkedHashMap<>();
        table.groupedBy(column.get()).forEach((name, rows) -> parts.put(named(name, rows.get(0)), rows));
        return parts;
    }

    /** A line that no table names takes the name of its first file. */
    LineDraft only(Table table) {
        if (lines.size() > 1) {
            throw new ExchangeException(
                    table.header().row().place(),
                    "This table needs a column 'line', since the others describe " + Texts.some(lines.keySet()) + ".");
        }
        return named(
                lines.keySet().stream().findFirst().orElse(table.sheet().stem()),
                table.header().row());
    }

    private LineDraft named(String name, Row first) {
        return lines.computeIfAbsent(name, key -> {
            LineDraft line = new LineDraft(name, first.place());
            draft.add(line);
            return line;
        });
    }
}
