package org.traccia.exchange.table;

import java.util.ArrayList;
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
    private final Optional<String> chosen;
    private final Map<String, LineDraft> lines = new LinkedHashMap<>();

    /** Takes the name of the line that the user wants, if any. */
    TableLines(Draft draft, Optional<String> chosen) {
        this.draft = draft;
        this.chosen = chosen;
    }

    Map<LineDraft, List<Row>> of(Table table) {
        Optional<Heading> column = table.column(Role.LINE_NUMBER, Role.LINE, Role.LINE_NAME);
        if (column.isEmpty()) {
            return Map.of(only(table), table.rows());
        }
        Optional<Heading> title = table.column(Role.LINE_NAME).filter(name -> !name.equals(column.get()));
        Map<LineDraft, List<Row>> parts = new LinkedHashMap<>();
        table.groupedBy(column.get()).forEach((name, rows) -> {
            LineDraft line =
                    named(column.get().role() == Role.LINE_NUMBER ? LineChoice.plain(name) : name, rows.get(0));
            title.map(heading -> rows.get(0).cell(heading.column()).text())
                    .filter(text -> !text.isEmpty())
                    .ifPresent(line::describe);
            parts.computeIfAbsent(line, key -> new ArrayList<>()).addAll(rows);
        });
        return parts;
    }

    /** A line that no table names takes the name of its first file. */
    LineDraft only(Table table) {
        if (lines.size() > 1) {
            throw new ExchangeException(
                    table.header().row().place(),
                    "This table needs a column 'line', since the others describe "
                            + Texts.some(
                                    lines.values().stream().map(LineDraft::name).toList()) + ".");
        }
        return lines.values().stream()
                .findFirst()
                .orElseGet(() -> named(
                        chosen.orElse(table.sheet().stem()), table.header().row()));
    }

    private LineDraft named(String name, Row first) {
        return lines.computeIfAbsent(LineChoice.key(name), key -> {
            LineDraft line = new LineDraft(name, first.place());
            draft.add(line);
            return line;
        });
    }
}
