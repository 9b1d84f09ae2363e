package org.traccia.exchange.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.traccia.core.text.Words;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.sheet.Cell;
import org.traccia.exchange.sheet.Row;
import org.traccia.exchange.source.Texts;

/** Narrows the tables of a whole network to one line. */
record LineChoice(List<Table> tables, Remarks remarks) {
    private static final Pattern GROUPED = Pattern.compile("\\d{1,3}([ ,.']\\d{3})+");
    private static final Pattern DECIMAL = Pattern.compile("\\d{3,9}[.,]0{1,2}|\\d(\\.\\d{1,12})?[Ee]\\+0?\\d");

    /** The name of a line, without what a spreadsheet may have done to it as a number. */
    static String plain(String name) {
        String text = Texts.narrow(name);
        if (DECIMAL.matcher(text).matches()) {
            return new BigDecimal(text.replace(',', '.')).stripTrailingZeros().toPlainString();
        }
        return GROUPED.matcher(text).matches() ? text.replaceAll("\\D", "") : text;
    }

    /** The same for all its spellings. A spreadsheet turns the line 001000 into 1000. */
    static String key(String name) {
        return plain(name).replaceFirst("^0+(?=\\d+$)", "");
    }

    /** Those that the most tables have come first, and then those with the most rows. */
    List<String> lines() {
        Map<String, List<Integer>> sizes = new LinkedHashMap<>();
        for (Table table : tables) {
            rowsByLine(table)
                    .forEach((name, rows) -> sizes.computeIfAbsent(name, any -> new ArrayList<>())
                            .add(rows.size()));
        }
        return sizes.keySet().stream()
                .sorted(Comparator.<String, Integer>comparing(
                                name -> -sizes.get(name).size())
                        .thenComparing(name -> -sizes.get(name).stream()
                                .mapToInt(Integer::intValue)
                                .sum()))
                .toList();
    }

    /** Drops the rows of other lines. The line goes by its number or by its name. */
    void keep(String wanted) {
        if (tables.stream().noneMatch(table -> table.header().namesLines())) {
            tables.forEach(table -> refuseUnknownColumn(table, wanted));
            remarks.assumed("No table has a column of lines, so all rows are taken to be of line " + wanted + ".");
            return;
        }
        String line = find(Texts.tidy(wanted));
        for (Table table : tables) {
            if (table.header().namesLines()) {
                table.column(Role.LINE_NUMBER, Role.LINE, Role.LINE_NAME);
                table.keep(rowsByLine(table).entrySet().stream()
                        .filter(group -> key(group.getKey()).equals(key(line)))
                        .flatMap(group -> group.getValue().stream())
                        .toList());
                if (table.rows().isEmpty()) {
                    remarks.warning(table.sheet().place() + " has no row of line " + line + ".");
                }
            } else {
                refuseUnknownColumn(table, line);
            }
        }
    }

    private String find(String wanted) {
        Map<String, Set<String>> names = new LinkedHashMap<>();
        for (Table table : tables) {
            rowsByLine(table).forEach((line, rows) -> {
                Set<String> own = names.computeIfAbsent(line, any -> new LinkedHashSet<>());
                table.header().headings().stream()
                        .filter(heading -> heading.role().isLine())
                        .forEach(heading -> rows.forEach(
                                row -> own.add(row.cell(heading.column()).text())));
            });
        }
        for (UnaryOperator<String> form : List.<UnaryOperator<String>>of(LineChoice::key, Texts::key)) {
            Map<String, String> found = names.keySet().stream()
                    .filter(line -> !form.apply(wanted).isEmpty()
                            && names.get(line).stream().map(form).anyMatch(form.apply(wanted)::equals))
                    .collect(Collectors.toMap(LineChoice::key, line -> line, (one, other) -> one, LinkedHashMap::new));
            if (found.containsKey(key(wanted)) || found.size() == 1) {
                return found.getOrDefault(key(wanted), found.values().iterator().next());
            }
            if (!found.isEmpty()) {
                throw new ExchangeException(Texts.shown(wanted) + " is the name of the lines "
                                + Texts.some(found.values()) + ". Choose one by its number.")
                        .liftedBy(options ->
                                options.onLine(found.values().iterator().next()));
            }
        }
        throw noSuchLine(wanted, names);
    }

    private ExchangeException noSuchLine(String wanted, Map<String, Set<String>> names) {
        String words = " " + Texts.key(wanted) + " ";
        List<String> akin = names.keySet().stream()
                .filter(line ->
                        names.get(line).stream().anyMatch(name -> (" " + Texts.key(name) + " ").contains(words)))
                .toList();
        Optional<String> meant = akin.stream().findFirst().or(() -> Words.closest(wanted, names.keySet()));
        ExchangeException refusal = new ExchangeException("There is no line " + Texts.shown(wanted) + ". "
                + (akin.isEmpty()
                        ? "The tables have " + Texts.some(names.keySet())
                        : "These have it in their names: "
                                + Texts.some(akin.stream()
                                        .map(line -> String.join(" ", names.get(line))
                                                .strip())
                                        .toList()))
                + ".");
        return meant.map(line -> refusal.liftedBy(options -> options.onLine(line)))
                .orElse(refusal);
    }

    /** A table that names lines under an unknown heading would else be taken for a single one. */
    private static void refuseUnknownColumn(Table table, String line) {
        for (Cell heading : table.header().others()) {
            List<String> values = table.cells(heading.column()).stream()
                    .map(cell -> key(cell.text()))
                    .toList();
            if (values.stream().filter(key(line)::equalsIgnoreCase).count() > 1
                    && values.stream().distinct().count() > 1
                    && !table.isRefused(heading)) {
                throw table.reading(
                        heading,
                        Role.LINE_NUMBER.word(),
                        heading.refusal("No column is known to name the lines, but " + heading.shown() + " has "
                                + Texts.shown(line) + " among others."));
            }
        }
    }

    private static Map<String, List<Row>> rowsByLine(Table table) {
        return Stream.of(table)
                .filter(each -> !each.rows().isEmpty())
                .flatMap(each -> each.peek(Role.LINE_NUMBER, Role.LINE, Role.LINE_NAME).stream())
                .findFirst()
                .map(table::groupedBy)
                .orElse(Map.of());
    }
}
