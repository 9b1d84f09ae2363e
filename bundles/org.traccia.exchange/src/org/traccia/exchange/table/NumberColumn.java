package org.traccia.exchange.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.traccia.core.text.Words;
import org.traccia.core.units.Dimension;
import org.traccia.core.units.Measure;
import org.traccia.core.units.Unit;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.sheet.Cell;
import org.traccia.exchange.sheet.Row;
import org.traccia.exchange.source.Texts;

/** Reads the quantities of a column, in whichever locale they were written, and refuses what could mean two things. */
final class NumberColumn {
    private static final Pattern QUANTITY = Pattern.compile(
            "(?i)(km\\.? ?)?([+-]?) ?([\\d.,]*\\d(?:[ '’]\\d{3}(?!\\d))*(?:[.,]\\d+)?)(e[+-]?\\d{1,2})? ?(\\D.*|0/00)?");
    private static final Pattern KILOMETRE_POST =
            Pattern.compile("(?i)(?:km\\.? ?)?(-?)(\\d+) ?\\+ ?(\\d+)([.,]\\d+)?");
    private static final Pattern ONE_IN = Pattern.compile("(?i)([+-]?)1 ?(?:in|su|:) ?([1-9]\\d*)");
    /** One mark and three digits: 1.234 is either a little over one, or over a thousand. */
    private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

    private final Heading heading;
    private final Dimension dimension;
    private final Optional<Unit> unit;
    private final Set<Character> decimalMarks;
    private final Set<Character> decimalMarksOfTable;
    private final Optional<Unit> usual;
    private final Remarks remarks;

    /** Takes the unit to assume where neither heading nor cell has one. Without it, such a cell is refused. */
    NumberColumn(Table table, Heading heading, Dimension dimension, Optional<Unit> usual, Remarks remarks) {
        this.heading = heading;
        this.dimension = dimension;
        this.usual = usual;
        this.remarks = remarks;
        unit = heading.unit().isEmpty() || dimension == Dimension.NUMBER
                ? Optional.empty()
                : Optional.of(unit(heading.unit(), heading.cell()));
        decimalMarks = decimalMarks(table.cells(heading.column()).stream());
        decimalMarksOfTable = decimalMarks(table.header().headings().stream()
                .filter(other -> !Set.of(Role.ARRIVAL, Role.DEPARTURE, Role.TIME, Role.DATE, Role.CODE)
                        .contains(other.role()))
                .flatMap(other -> table.cells(other.column()).stream()));
    }

    Cell cell(Row row) {
        return row.cell(heading.column());
    }

    /** The value of a cell that must have one, in SI. */
    double required(Row row) {
        return read(Table.required(row, heading)).si();
    }

    Optional<Measure> optional(Row row) {
        return Optional.of(cell(row)).filter(cell -> !isBlank(cell)).map(this::read);
    }

    /** Empty, or a dash that says so. */
    static boolean isBlank(Cell cell) {
        return cell.text().matches("[-\u2010-\u2015\u2212]*");
    }

    private Measure read(Cell cell) {
        if (cell.kind() == Cell.Kind.DAYS) {
            throw cell.refusal(
                    "The spreadsheet holds this as a date or a time. Format the cell as a number, and type it again.");
        }
        String text = plain(cell);
        Matcher post = KILOMETRE_POST.matcher(text);
        if (dimension == Dimension.LENGTH && post.matches()) {
            if (post.group(3).length() != 3) {
                throw cell.refusal(cell.shown() + " needs three digits of metres after the plus, as in 43+066.");
            }
            String fraction = post.group(4) == null ? "" : post.group(4).replace(',', '.');
            return Unit.KILOMETRE.show(Double.parseDouble(post.group(1) + post.group(2) + post.group(3) + fraction));
        }
        Matcher ratio = ONE_IN.matcher(text);
        if (dimension == Dimension.RATIO && ratio.matches()) {
            return Unit.PERMILLE.show(1 / Double.parseDouble(ratio.group(1) + ratio.group(2)));
        }
        Matcher parts = QUANTITY.matcher(text);
        if (!parts.matches()) {
            throw notANumber(cell);
        }
        Optional<String> written = Optional.ofNullable(parts.group(5)).or(() -> Optional.ofNullable(parts.group(1)));
        if (written.filter(rest -> UnitSpellings.parse(rest).isEmpty()).isPresent()) {
            throw notANumber(cell);
        }
        Unit its = written.map(spelling -> unit(spelling, cell)).or(() -> unit).orElseGet(() -> assumedUnit(cell));
        double value = Double.parseDouble(
                parts.group(2) + digits(parts.group(3), its, cell) + Objects.toString(parts.group(4), ""));
        return its.show(its.toSi(value));
    }

    private static String plain(Cell cell) {
        // No number is this long, and cutting it short keeps the patterns from recursing deeply.
        String text = cell.text().length() > 50 ? "" : cell.text();
        return Normalizer.normalize(text, Normalizer.Form.NFKC).replaceAll("[\u2010-\u2014\u2212]", "-");
    }

    /** With a decimal point, and no grouping. */
    private String digits(String written, Unit its, Cell cell) {
        String digits = written.replaceAll("[ '’]", "");
        if (cell.kind() == Cell.Kind.NUMBER) {
            return digits;
        }
        Optional<Character> decimal =
                AMBIGUOUS.matcher(written).matches() ? Optional.of(resolve(written, its, cell)) : decimalMark(written);
        if (decimal.isEmpty()) {
            return digits;
        }
        String mark = Pattern.quote(decimal.get().toString());
        String group = Pattern.quote(String.valueOf(other(decimal.get())));
        if (!digits.matches("(\\d*|[1-9]\\d{0,2}(" + group + "\\d{3})+)(" + mark + "\\d+)?")) {
            throw notANumber(cell);
        }
        return digits.replaceAll(group, "").replace(',', '.');
    }

    /** The decimal mark of a number such as 1.234, from the cells round it and from what its unit makes likely. */
    private char resolve(String written, Unit its, Cell cell) {
        char mark = written.charAt(written.length() - 4);
        boolean metres = its == Unit.METRE || its == Unit.FOOT;
        if (!decimalMarks.contains(other(mark)) && (decimalMarks.contains(mark) || !metres)) {
            return mark;
        }
        if (metres && decimalMarksOfTable.equals(Set.of(other(mark)))) {
            return other(mark);
        }
        String whole = written.replace(String.valueOf(mark), "");
        throw cell.refusal(cell.shown() + " may have a decimal mark or a thousands separator. For a whole number write "
                + whole + ", and else " + written.replace(mark, decimalMarks.contains(other(mark)) ? other(mark) : mark)
                + "0.");
    }

    private static Set<Character> decimalMarks(Stream<Cell> cells) {
        return cells.filter(cell -> cell.kind() == Cell.Kind.TEXT)
                .map(cell -> QUANTITY.matcher(plain(cell)))
                .filter(parts ->
                        parts.matches() && !AMBIGUOUS.matcher(parts.group(3)).matches())
                .flatMap(parts -> decimalMark(parts.group(3)).stream())
                .collect(Collectors.toSet());
    }

    /** The last mark, unless it comes twice and so groups thousands. */
    private static Optional<Character> decimalMark(String digits) {
        int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        if (last < 0) {
            return Optional.empty();
        }
        char mark = digits.charAt(last);
        return Optional.of(digits.indexOf(mark) == last ? mark : other(mark));
    }

    private static char other(char mark) {
        return mark == '.' ? ',' : '.';
    }

    private Unit unit(String spelling, Cell cell) {
        return UnitSpellings.parse(spelling)
                .filter(found -> found.dimension() == dimension)
                .orElseThrow(() -> cell.refusal(Texts.shown(spelling) + " is not a unit for " + dimension.description()
                        + "." + (dimension == Dimension.NUMBER ? "" : " Use " + Words.or(symbols()) + ".")));
    }

    private Unit assumedUnit(Cell cell) {
        if (usual.isEmpty()) {
            throw heading.cell()
                    .refusal("The heading " + heading.cell().shown() + " has no unit, so " + cell.shown() + " in "
                            + cell.address() + " may be in "
                            + Words.or(symbols().subList(0, 2))
                            + ". Add the unit to the heading, in brackets.");
        }
        if (dimension != Dimension.NUMBER) {
            remarks.assumed(heading.cell().place() + ": " + heading.cell().shown()
                    + " has no unit, and is taken to be in " + usual.get().symbol() + ".");
        }
        return usual.get();
    }

    private List<String> symbols() {
        return dimension.units().stream().map(Unit::symbol).toList();
    }

    private ExchangeException notANumber(Cell cell) {
        return cell.refusal(cell.shown() + " is not a number, which the column "
                + heading.cell().shown() + " needs.");
    }
}
