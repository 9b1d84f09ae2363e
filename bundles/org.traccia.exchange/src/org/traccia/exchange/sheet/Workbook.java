package org.traccia.exchange.sheet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.source.Archive;
import org.traccia.exchange.source.SourceFiles;
import org.traccia.exchange.source.Texts;

/** Reads the values of an XLSX workbook. A formula counts as the value that was saved with it. */
public final class Workbook {
    public static final String INDEX = "xl/workbook.xml";

    private static final Pattern ADDRESS = Pattern.compile("([A-Z]{1,3})\\d+");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final Archive archive;
    private final Path path;
    private final String file;
    private final Remarks remarks;
    private final Map<String, String> partsById = new HashMap<>();
    private final List<String> strings = new ArrayList<>();
    private final List<NumberStyle> styles = new ArrayList<>();
    private long cells;

    private Workbook(Archive archive, Path path, Remarks remarks) {
        this.archive = archive;
        this.path = path;
        this.remarks = remarks;
        file = SourceFiles.name(path);
    }

    /** The sheets that are shown and have any content. */
    public static List<Sheet> read(Path file, Remarks remarks) {
        try (Archive archive = Archive.open(file)) {
            return new Workbook(archive, file, remarks).sheets();
        }
    }

    private List<Sheet> sheets() {
        Part.read(archive, "xl/_rels/workbook.xml.rels", file, (element, part) -> {
            String target = part.attribute("Target").orElse("");
            String name = target.startsWith("/") ? target.substring(1) : "xl/" + target;
            String type = part.attribute("Type").orElse("");
            if (type.endsWith("/sharedStrings")) {
                readStrings(name);
            } else if (type.endsWith("/styles")) {
                readStyles(name);
            } else if (type.endsWith("/worksheet")) {
                partsById.put(part.attribute("Id").orElse(""), name);
            }
        });
        List<Sheet> sheets = new ArrayList<>();
        Part.read(archive, INDEX, file, (element, part) -> {
            Optional<String> name = part.attribute("id").map(partsById::remove);
            if (element.equals("sheet") && name.isPresent()) {
                String tab = Texts.tidy(part.attribute("name").orElse(""));
                String place = file + ", sheet " + tab;
                if (part.attribute("state").orElse("visible").equals("visible")) {
                    sheets.add(new Sheet(place, SourceFiles.stem(path), Optional.of(tab), rows(name.get(), place)));
                } else {
                    remarks.leftOut(place + ": The sheet is hidden.");
                }
            }
        });
        sheets.removeIf(sheet -> sheet.rows().isEmpty());
        return sheets;
    }

    private void readStrings(String name) {
        Part.read(archive, name, file, (element, part) -> {
            if (element.equals("si")) {
                strings.add(decoded(part.richText()));
                Sheet.requireWithinLimit(strings.size(), file);
            }
        });
    }

    private void readStyles(String name) {
        Map<Integer, NumberStyle> custom = new HashMap<>();
        Part.read(archive, name, file, (element, part) -> {
            if (element.equals("numFmts")) {
                part.within((inner, format) -> custom.put(
                        formatId(format),
                        NumberStyle.of(format.attribute("formatCode").orElse(""))));
            } else if (element.equals("cellXfs")) {
                part.within((inner, style) -> {
                    if (inner.equals("xf")) {
                        styles.add(custom.getOrDefault(formatId(style), NumberStyle.builtIn(formatId(style))));
                    }
                });
            }
        });
    }

    private static int formatId(Part part) {
        return Integer.parseInt(part.attribute("numFmtId").orElse("0"));
    }

    private List<Row> rows(String name, String place) {
        List<Row> rows = new ArrayList<>();
        Part.read(archive, name, file, (element, part) -> {
            if (element.equals("row")) {
                int next = rows.isEmpty() ? 1 : rows.get(rows.size() - 1).number() + 1;
                boolean hidden = part.attribute("hidden")
                        .filter(Set.of("1", "true")::contains)
                        .isPresent();
                Row row = row(
                        part, place, part.attribute("r").map(Integer::parseInt).orElse(next));
                Sheet.requireWithinLimit(++cells, file);
                if (hidden && !row.filled().isEmpty()) {
                    remarks.warning(place + ": Rows that are hidden or filtered out are imported too.");
                }
                rows.add(row);
            }
        });
        rows.removeIf(row -> row.filled().isEmpty());
        return rows;
    }

    private Row row(Part row, String place, int number) throws XMLStreamException {
        List<Cell> all = new ArrayList<>();
        row.within((element, part) -> {
            if (element.equals("c")) {
                int next = all.isEmpty() ? 0 : all.get(all.size() - 1).column() + 1;
                all.add(cell(
                        part,
                        place,
                        number,
                        part.attribute("r").map(Workbook::column).orElse(next)));
                Sheet.requireWithinLimit(++cells, file);
            }
        });
        return new Row(
                place, number, all.stream().filter(cell -> !cell.isEmpty()).toList(), Integer.MAX_VALUE);
    }

    private Cell cell(Part cell, String place, int row, int column) throws XMLStreamException {
        String type = cell.attribute("t").orElse("n");
        int styleIndex = Integer.parseInt(cell.attribute("s").orElse("0"));
        StringBuilder value = new StringBuilder();
        Set<String> children = new HashSet<>();
        cell.within((element, part) -> {
            children.add(element);
            if (element.equals("v") || element.equals("is")) {
                value.append(element.equals("v") ? part.text() : part.richText());
            }
        });
        String stored = value.toString().strip();
        if (stored.isEmpty()) {
            // An unsaved result must not pass for an empty cell.
            boolean unsaved = children.contains("f") && !type.equals("str");
            return new Cell(place, row, column, unsaved ? "#formula with no saved result" : "", Cell.Kind.TEXT);
        }
        if (type.equals("n") && Double.isFinite(Double.parseDouble(stored))) {
            NumberStyle style = styleIndex < styles.size() ? styles.get(styleIndex) : NumberStyle.PLAIN;
            return new Cell(
                    place,
                    row,
                    column,
                    style.show(stored),
                    style == NumberStyle.DAYS ? Cell.Kind.DAYS : Cell.Kind.NUMBER);
        }
        String text = switch (type) {
            case "s" -> strings.get(Integer.parseInt(stored));
            case "b" -> stored.equals("0") ? "FALSE" : "TRUE";
            default -> decoded(stored);
        };
        return new Cell(place, row, column, text, Cell.Kind.TEXT);
    }

    /** A workbook writes a control character as {@code _x000D_}. */
    private static String decoded(String text) {
        return Texts.tidy(ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)))));
    }

    private static int column(String address) {
        Matcher parts = ADDRESS.matcher(address);
        if (!parts.matches()) {
            throw new NumberFormatException(address);
        }
        return parts.group(1).chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1) - 1;
    }
}
