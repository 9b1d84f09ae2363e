package org.traccia.exchange.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.traccia.exchange.draft.Remarks;

/** Gathers the cells of one sheet of a workbook, as its XML goes by. */
final class Worksheet implements Part.Visitor {
    private static final Pattern ADDRESS = Pattern.compile("\\$?([A-Za-z]{1,3})\\$?(\\d{1,9})");

    private final Workbook book;
    private final String place;
    private final Remarks remarks;
    private final SortedMap<Integer, SortedMap<Integer, Cell>> cells = new TreeMap<>();
    private final Map<Cell, IsoMoment> moments = new HashMap<>();
    private final List<String> ranges = new ArrayList<>();
    private final List<Columns> hiddenColumns = new ArrayList<>();
    private int row;
    private int column;
    private boolean hiddenRow;

    private record Columns(int first, int last) {}

    Worksheet(Workbook book, String place, Remarks remarks) {
        this.book = book;
        this.place = place;
        this.remarks = remarks;
    }

    @Override
    public void open(String element, Part part) throws XMLStreamException {
        if (element.equals("row")) {
            book.count(1);
            row = part.attribute("r").map(Integer::parseInt).orElse(row + 1);
            column = -1;
            hiddenRow = isHidden(part);
        } else if (element.equals("c")) {
            book.count(1);
            column = part.attribute("r")
                    .map(name -> Cell.column(address(name).group(1)))
                    .orElse(column + 1);
            add(cell(part));
        } else if (element.equals("mergeCell")) {
            String[] ends = part.attribute("ref").orElse("").split(":");
            book.count(1
                    + Math.abs(Cell.column(address(ends[ends.length - 1]).group(1))
                            - Cell.column(address(ends[0]).group(1))));
            ranges.add(ends[0] + ":" + ends[ends.length - 1]);
        } else if (element.equals("col") && isHidden(part)) {
            book.count(1);
            hiddenColumns.add(new Columns(
                    Integer.parseInt(part.attribute("min").orElse("0")) - 1,
                    Integer.parseInt(part.attribute("max").orElse("0")) - 1));
        }
    }

    /** For when the whole part has been read. */
    Sheet finish(String stem, String tab) {
        boolean fromDayZero = moments.values().stream().anyMatch(IsoMoment::isOnDayZero);
        moments.forEach((cell, moment) -> cells.get(cell.row())
                .put(
                        cell.column(),
                        new Cell(
                                place,
                                cell.row(),
                                cell.column(),
                                NumberFormat.rounded(moment.days(fromDayZero)).toPlainString(),
                                Cell.Kind.DAYS)));
        MergedCells merged = new MergedCells();
        ranges.forEach(range -> merged.add(range(range)));
        List<Row> rows = new ArrayList<>();
        TreeMap<Integer, Cell> columns = new TreeMap<>();
        cells.forEach((number, own) -> {
            List<Cell> seen =
                    own.values().stream().filter(cell -> !merged.hides(cell)).toList();
            if (!seen.isEmpty()) {
                rows.add(new Row(place, number, seen, Integer.MAX_VALUE));
            }
            seen.forEach(cell -> columns.putIfAbsent(cell.column(), cell));
        });
        if (hiddenColumns.stream()
                .anyMatch(hidden -> Optional.ofNullable(columns.ceilingKey(hidden.first()))
                        .filter(filled -> filled <= hidden.last())
                        .isPresent())) {
            remarks.warning(place + ": Columns that are hidden are read too.");
        }
        return new Sheet(place, stem, Optional.of(tab), rows, merged);
    }

    private MergedCells.Range range(String ends) {
        Matcher first = address(ends.split(":")[0]);
        Matcher last = address(ends.split(":")[1]);
        int top = Integer.parseInt(first.group(2));
        int left = Cell.column(first.group(1));
        Cell value = cells.getOrDefault(top, new TreeMap<>()).getOrDefault(left, Cell.of(place, top, left, ""));
        return new MergedCells.Range(value, Integer.parseInt(last.group(2)), Cell.column(last.group(1)));
    }

    private void add(Cell cell) {
        if (!cell.isEmpty()) {
            cells.computeIfAbsent(row, key -> new TreeMap<>()).put(column, cell);
            if (hiddenRow) {
                remarks.warning(place + ": Rows that are hidden or filtered out are imported too.");
            }
        }
    }

    /** What the elements within a cell hold. */
    private static final class Content implements Part.Visitor {
        private String value = "";
        private Optional<String> inline = Optional.empty();
        private boolean formula;

        @Override
        public void open(String element, Part part) throws XMLStreamException {
            formula |= element.equals("f");
            if (element.equals("v")) {
                value = part.text().strip();
            } else if (element.equals("is")) {
                inline = Optional.of(part.richText());
            }
        }
    }

    private Cell cell(Part part) throws XMLStreamException {
        String type = part.attribute("t").orElse("n");
        NumberFormat format = book.format(Integer.parseInt(part.attribute("s").orElse("0")));
        Content content = new Content();
        part.within(content);
        String stored = content.value;
        if (content.inline.isPresent() && (type.equals("inlineStr") || stored.isEmpty())) {
            return text(Workbook.decoded(content.inline.get()));
        }
        if (stored.isEmpty()) {
            // An unsaved result must not pass for an empty cell.
            return content.formula && !type.equals("str") || type.equals("e")
                    ? error("#formula with no saved result")
                    : text("");
        }
        return switch (type) {
            case "n" ->
                Double.isFinite(Double.parseDouble(stored))
                        ? format.show(Double.parseDouble(stored), place, row, column)
                        : error(stored);
            case "s" -> text(book.string(Integer.parseInt(stored)));
            case "b" -> text(Set.of("0", "false").contains(stored) ? "FALSE" : "TRUE");
            case "e" -> error(Workbook.decoded(stored));
            case "d" -> {
                Cell cell = text(Workbook.decoded(stored));
                IsoMoment.parse(stored)
                        .filter(moment -> !cell.isEmpty())
                        .ifPresent(moment -> moments.put(cell, moment));
                yield cell;
            }
            default -> text(Workbook.decoded(stored));
        };
    }

    private Cell text(String text) {
        return Cell.of(place, row, column, text);
    }

    private Cell error(String text) {
        return new Cell(place, row, column, text, Cell.Kind.ERROR);
    }

    private static boolean isHidden(Part part) {
        return part.attribute("hidden").filter(Set.of("1", "true")::contains).isPresent();
    }

    private static Matcher address(String name) {
        Matcher parts = ADDRESS.matcher(name);
        if (!parts.matches()) {
            throw new NumberFormatException(name);
        }
        return parts;
    }
}
