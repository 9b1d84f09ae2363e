package org.traccia.exchange.sheet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.source.Archive;
import org.traccia.exchange.source.SourceFiles;
import org.traccia.exchange.source.Texts;

/** Reads an XLSX workbook as a spreadsheet shows it. A formula counts as the value that was saved with it. */
public final class Workbook {
    private static final String USUAL_INDEX = "xl/workbook.xml";
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final Archive archive;
    private final Path path;
    private final String file;
    private final Remarks remarks;
    private final List<String> strings = new ArrayList<>();
    private final List<NumberFormat> styles = new ArrayList<>();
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

    /** The part that lists the sheets. Absent if the archive is no workbook. */
    public static Optional<String> index(Archive archive, String file) {
        return Relationships.of(archive, "", file)
                .part("officeDocument")
                .or(() -> archive.inAnyCase(USUAL_INDEX))
                .filter(name -> !name.matches("(?i)(word|ppt|visio)/.*|.*\\.bin"));
    }

    NumberFormat format(int style) {
        return style < styles.size() ? styles.get(style) : NumberFormat.GENERAL;
    }

    String string(int index) {
        return strings.get(index);
    }

    void count(int more) {
        cells += more;
        Sheet.requireWithinLimit(cells, file);
    }

    private List<Sheet> sheets() {
        String index = index(archive, file).orElseThrow();
        Relationships related = Relationships.of(archive, index, file);
        related.part("sharedStrings").ifPresent(this::readStrings);
        related.part("styles").ifPresent(this::readStyles);
        Map<String, Relationships.Link> links = new HashMap<>();
        related.links().forEach(link -> links.put(link.id(), link));
        List<Sheet> sheets = new ArrayList<>();
        Part.read(archive, index, file, (element, part) -> {
            if (element.equals("sheet")) {
                String tab = decoded(part.attribute("name").orElse(""));
                String place = file + ", sheet " + tab;
                Relationships.Link link = part.attribute("id")
                        .map(links::remove)
                        .orElseThrow(
                                () -> new ExchangeException(place, "The workbook is damaged: it lacks this sheet."));
                if (!part.attribute("state").orElse("visible").equals("visible")) {
                    remarks.leftOut(place + ": The sheet is hidden.");
                } else if (link.type().equals("worksheet")) {
                    Worksheet sheet = new Worksheet(this, place, remarks);
                    Part.read(archive, link.part(), file, sheet);
                    sheets.add(sheet.finish(SourceFiles.stem(path), tab));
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
        Map<Integer, NumberFormat> custom = new HashMap<>();
        Part.read(archive, name, file, (element, part) -> {
            if (element.equals("numFmts")) {
                part.within((inner, format) -> custom.put(
                        formatId(format),
                        new NumberFormat(format.attribute("formatCode").orElse(""))));
            } else if (element.equals("cellXfs")) {
                part.within((inner, style) -> {
                    if (inner.equals("xf")) {
                        styles.add(custom.getOrDefault(formatId(style), NumberFormat.builtIn(formatId(style))));
                    }
                });
            }
        });
    }

    private static int formatId(Part part) {
        return Integer.parseInt(part.attribute("numFmtId").orElse("0"));
    }

    /** A workbook writes a control character as {@code _x000D_}. */
    static String decoded(String text) {
        return Texts.tidy(ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)))));
    }
}
