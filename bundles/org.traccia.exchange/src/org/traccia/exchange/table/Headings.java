package org.traccia.exchange.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.traccia.exchange.TableOptions.Column;
import org.traccia.exchange.sheet.Cell;
import org.traccia.exchange.sheet.Row;
import org.traccia.exchange.sheet.Sheet;
import org.traccia.exchange.source.Texts;

/** What the cells of one sheet mean as headings: what the user has chosen, or else what their words say. */
final class Headings {
    private final boolean alone;
    private final Map<String, Optional<Meaning>> known = new HashMap<>();
    private final Map<Spot, Optional<Meaning>> chosen = new HashMap<>();
    private final Map<Column, Cell> matched = new HashMap<>();
    private final Optional<BareLayout> layout;
    private Sheet sheet;
    private Outline outline;

    /** A heading is the same wherever a header is repeated. */
    private record Spot(int column, String text) {
        Spot(Cell cell) {
            this(cell.column(), cell.text());
        }
    }

    /** Takes whether it is the only sheet, so that a column's letter can mean no other. */
    Headings(Sheet original, List<Column> choices, boolean alone) {
        this.alone = alone;
        sheet = original;
        layout = original.rows().stream().findFirst().flatMap(BareLayout::of);
        layout.ifPresent(bare -> insert(0, bare.header(original.place())));
        outline = Outline.of(sheet.rows());
        Optional<Integer> understood = TableFinder.firstHeader(this);
        understood.ifPresent(i -> outline = Outline.under(sheet.rows(), i));
        for (Column choice : choices) {
            Optional<String> own = own(choice.heading());
            String wanted = own.orElse(choice.heading());
            List<Cell> cells = named(wanted, String::equalsIgnoreCase);
            if (cells.isEmpty()) {
                cells = named(
                        wanted,
                        (one, other) ->
                                !Texts.key(one).isEmpty() && Texts.key(one).equals(Texts.key(other)));
            }
            if (cells.isEmpty() && (alone || own.isPresent() || understood.isEmpty())) {
                cells = lettered(wanted).stream().toList();
            }
            cells.forEach(cell -> choose(cell, choice));
        }
    }

    /** With a header, if it had none and the columns are known all the same. */
    Sheet sheet() {
        return sheet;
    }

    Outline outline() {
        return outline;
    }

    Optional<BareLayout> layout() {
        return layout;
    }

    /** A heading for which a choice holds. */
    Optional<Cell> match(Column choice) {
        return Optional.ofNullable(matched.get(choice));
    }

    boolean isChosen(Cell cell) {
        return !chosen.isEmpty() && chosen.containsKey(new Spot(cell));
    }

    Optional<Heading> of(Cell cell) {
        Optional<Meaning> meaning = isChosen(cell)
                ? chosen.get(new Spot(cell))
                : cell.kind() == Cell.Kind.TEXT ? known.computeIfAbsent(cell.text(), Meaning::of) : Optional.empty();
        return meaning.map(its -> new Heading(cell, its));
    }

    /** The choice that gives a role to one column of a header, and to no other. */
    Column choice(String role, Optional<Row> header, int column) {
        String text = header.map(row -> row.cell(column).text()).orElse("");
        Set<Integer> namesakes = new HashSet<>();
        header.ifPresent(row -> row.filled().stream()
                .filter(cell -> cell.text().equalsIgnoreCase(text))
                .forEach(cell -> namesakes.add(cell.column())));
        boolean named = namesakes.size() == 1 && !text.equals(label(column));
        boolean taken = header.stream()
                .flatMap(row -> row.filled().stream())
                .anyMatch(cell -> Texts.key(cell.text()).equalsIgnoreCase(Cell.letters(column)));
        return new Column(
                role,
                (alone ? "" : sheet.place() + ":") + (named ? text : taken ? label(column) : Cell.letters(column)));
    }

    private void choose(Cell cell, Column choice) {
        matched.putIfAbsent(choice, cell);
        chosen.put(
                new Spot(cell),
                Meaning.of(choice.role())
                        .map(meaning -> meaning.unit().isEmpty() ? withOwnUnit(meaning, cell) : meaning)
                        .map(meaning -> meaning.ranked(Meaning.CHOSEN)));
    }

    private static Meaning withOwnUnit(Meaning meaning, Cell cell) {
        return Meaning.of(cell.text())
                .filter(own -> own.role() == meaning.role()
                        || own.role().isPosition() && meaning.role().isPosition())
                .map(own -> new Meaning(meaning.role(), own.unit(), own.implied(), own.rank()))
                .or(() -> Meaning.unitIn(cell.text(), meaning.role()).map(meaning::in))
                .orElse(meaning);
    }

    /** What follows the name of this sheet or of its file, and a colon. */
    private Optional<String> own(String heading) {
        return Stream.of(sheet.place(), sheet.name(), sheet.place().replaceFirst(", sheet .*", ""))
                .filter(name -> heading.regionMatches(true, 0, name + ":", 0, name.length() + 1))
                .findFirst()
                .map(name -> heading.substring(name.length() + 1));
    }

    /** In the first header, or else in any row that might be a further one. */
    private List<Cell> named(String heading, BiPredicate<String, String> alike) {
        String wanted = Texts.tidy(heading);
        return Stream.concat(
                        outline.header().stream(),
                        sheet.rows().stream()
                                .filter(row -> row.filled().size() > 1
                                        && row.filled().stream().noneMatch(Outline::isNumber)))
                .flatMap(row -> row.filled().stream())
                .filter(cell -> cell.text().length() < 2 * wanted.length() + 10 && alike.test(wanted, cell.text()))
                .toList();
    }

    /** The heading of a column such as "C". A column that has none gets one. */
    private Optional<Cell> lettered(String heading) {
        String letters = heading.strip().replaceFirst("(?i)^column ", "");
        if (!letters.matches("[A-Z]{1,3}") || Cell.column(letters) >= outline.width()) {
            return Optional.empty();
        }
        int column = Cell.column(letters);
        Row old = outline.header()
                .orElseGet(() -> new Row(
                        sheet.place(), 0, List.of(), outline.body().get(0).width()));
        if (!old.cell(column).isEmpty()) {
            return Optional.of(old.cell(column));
        }
        Cell cell = Cell.of(sheet.place(), old.number(), column, label(column));
        int index = sheet.rows().size() - outline.body().size();
        if (outline.header().isPresent()) {
            List<Row> rows = new ArrayList<>(sheet.rows());
            rows.remove(--index);
            sheet = sheet.with(rows);
        }
        insert(index, old.with(List.of(cell)));
        outline = Outline.under(sheet.rows(), index);
        return Optional.of(cell);
    }

    private void insert(int index, Row row) {
        List<Row> rows = new ArrayList<>(sheet.rows());
        rows.add(index, row);
        sheet = sheet.with(rows);
    }

    private static String label(int column) {
        return "column " + Cell.letters(column);
    }
}
