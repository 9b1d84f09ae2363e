package org.traccia.exchange.table;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.traccia.core.line.Chainage;
import org.traccia.core.text.Words;
import org.traccia.core.units.Dimension;
import org.traccia.core.units.Measure;
import org.traccia.core.units.Unit;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.TableOptions;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.sheet.Cell;
import org.traccia.exchange.sheet.Row;
import org.traccia.exchange.source.Texts;

/** Reads the quantities of a column, in whichever locale they were written, and refuses what could mean two things. */
final class NumberColumn {
    /** A larger chainage is more likely in metres than in the kilometres that its heading only implies. */
    static final double LONGEST_LINE_KM = 2000;

    private static final Pattern QUANTITY = Pattern.compile(
            "(?i)((?:km|pk|mp)\\.? ?)?([+-]?) ?([\\d.,]*\\d(?:[ '’]\\d{3}(?!\\d))*(?:[.,]\\d+)?)(e[+-]?\\d{1,2})? ?(\\D.*|0/00)?");
    private static final Pattern BAND = Pattern.compile(
            "(?:(?:\\p{L}+ |> ?)?\\d+(?: ?km/h| ?mph)? ?(?=\\D))?([-<≤]=?|[\\p{L}' ]+?) ?(\\d+ ?(?:[^\\d\\s]+)?)");
    /** Units that are not read, but that must not be dropped from a number either. */
    private static final Pattern OTHER_UNITS = Pattern.compile("(?i)[cdhm]m|ch(ains?)?|y(ds?|ards?)?|kn|kt|°");

    private static final Pattern BLANK = Pattern.compile("[-\u2010-\u2015\u2212]*");
    private static final Pattern ONE_IN =
            Pattern.compile("(?i)([+-]?)1 ?(?:in|su|zu|sur|en|:|/) ?([1-9]\\d*(?:[.,]\\d\\d?)?)");
    /** One mark and three digits: 1.234 is either a little over one, or over a thousand. */
    private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

    private final Table table;
    private final Heading heading;
    private final Dimension dimension;
    private final Optional<Unit> unit;
    private final Optional<Mileage> mileage;
    private final Optional<Slope> slope;
    /** The heading of the chains or yards that are to be added to whole miles. */
    private final Optional<Cell> remainder;

    private final Set<Character> decimalMarks;
    private final Set<Character> decimalMarksOfTable;
    private final Optional<Unit> usual;
    /** A cell that speaks against the usual unit. */
    private final Optional<Cell> withOtherUnit;

    private final Remarks remarks;
    private Optional<String> firstBand = Optional.empty();

    /** Takes the unit to assume where neither heading nor cell has one. Without it, such a cell is refused. */
    NumberColumn(Table table, Heading heading, Dimension dimension, Optional<Unit> usual, Remarks remarks) {
        this.table = table;
        this.heading = heading;
        this.dimension = dimension;
        this.usual = usual;
        this.remarks = remarks;
        mileage = Mileage.spelt(heading.unit()).filter(found -> dimension == Dimension.LENGTH);
        slope = Slope.spelt(heading.unit()).filter(found -> dimension == Dimension.RATIO);
        unit = heading.unit().isEmpty() || dimension == Dimension.NUMBER || mileage.isPresent() || slope.isPresent()
                ? Optional.empty()
                : Optional.of(unit(heading.unit(), heading.cell()));
        remainder = Optional.of(table.header().row().cell(heading.column() + 1))
                .filter(next ->
                        unit.equals(Optional.of(Unit.MILE)) && remainderIn(next).isPresent() && !table.isRefused(next));
        remainder.ifPresent(next -> table.use(next.column()));
        decimalMarks = decimalMarks(table.cells(heading.column()).stream());
        decimalMarksOfTable = decimalMarks(table.header().headings().stream()
                .filter(other -> other.role().dimension().isPresent())
                .flatMap(other -> table.cells(other.column()).stream()));
        withOtherUnit = usual.flatMap(assumed -> table.cells(heading.column()).stream()
                .filter(cell -> Optional.of(QUANTITY.matcher(plain(cell)))
                        .filter(Matcher::matches)
                        .flatMap(NumberColumn::unitOf)
                        .flatMap(UnitSpellings::parse)
                        .filter(own -> own != assumed && own.dimension() == dimension)
                        .isPresent())
                .findFirst());
        if (heading.role().isPosition() && remainder.isEmpty()) {
            unit.ifPresent(its -> new DoubtfulChainage(table, heading, remarks).check(its));
        }
    }

    Cell cell(Row row) {
        return row.cell(heading.column());
    }

    /** The value of a cell that must have one, in SI. */
    double required(Row row) {
        return whole(row, read(Table.required(row, heading))).si();
    }

    Optional<Measure> optional(Row row) {
        return Optional.of(cell(row)).filter(cell -> !isBlank(cell)).map(cell -> whole(row, read(cell)));
    }

    /** The top of a band such as "100-120" or "up to 50 km/h". Absent for any other cell. */
    Optional<Measure> top(Row row) {
        Cell cell = cell(row);
        Matcher band = BAND.matcher(plain(cell));
        boolean is = cell.kind() == Cell.Kind.TEXT
                && band.matches()
                && (band.group(1).equals("-")
                        ? band.start(1) > 0
                        : band.group(1).matches("[<≤]=?") || Term.UP_TO.isSaidBy(band.group(1)));
        if (!is || isFalling(plain(cell))) {
            return Optional.empty();
        }
        remarks.assumed(heading.cell().place() + ": " + heading.cell().shown() + " gives bands, such as "
                + Texts.shown(firstBand.orElse(cell.text())) + ". The top of each is taken as the limit.");
        firstBand = firstBand.or(() -> Optional.of(cell.text()));
        return Optional.of(read(Cell.of(cell.sheet(), cell.row(), cell.column(), band.group(2))));
    }

    /** "100-80" is no band. It may be the limits of two directions, or of two kinds of train. */
    private static boolean isFalling(String band) {
        double[] ends = Stream.of(band.split("\\D+"))
                .filter(digits -> !digits.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();
        return ends[0] > ends[ends.length - 1];
    }

    /** Empty, or a dash that says so. */
    static boolean isBlank(Cell cell) {
        return BLANK.matcher(cell.text()).matches();
    }

    private Measure read(Cell cell) {
        if (cell.kind() == Cell.Kind.DAYS) {
            throw cell.refusal(
                    "The spreadsheet holds this as a date or a time. Format the cell as a number, and type it again.");
        }
        if (cell.bare().isPresent() && !isUnderstood(plain(cell))) {
            remarks.assumed(heading.cell().place() + ": The words that the number format of "
                    + heading.cell().shown() + " adds are taken to be no unit.");
            return read(new Cell(
                    cell.sheet(), cell.row(), cell.column(), cell.bare().get(), cell.kind()));
        }
        String text = plain(cell);
        if (dimension == Dimension.LENGTH) {
            OptionalDouble post = Post.read(text, unit, cell, remarks);
            OptionalDouble metres =
                    post.isEmpty() && mileage.isPresent() ? mileage.get().read(text, cell) : post;
            if (metres.isPresent()) {
                return (heading.role().isPosition() ? Unit.KILOMETRE : Unit.METRE)
                        .show(Chainage.snap(metres.getAsDouble()));
            }
        }
        Matcher ratio = ONE_IN.matcher(text);
        if (dimension == Dimension.RATIO && ratio.matches()) {
            return Slope.ONE_IN.of(
                    Double.parseDouble(ratio.group(1) + ratio.group(2).replace(',', '.')));
        }
        return quantity(text, cell);
    }

    private Measure quantity(String text, Cell cell) {
        Matcher parts = QUANTITY.matcher(text);
        if (!parts.matches()) {
            throw notANumber(cell);
        }
        Optional<String> written = unitOf(parts);
        if (written.map(rest -> UnitSpellings.parse(rest).isEmpty()).orElse(mileage.isPresent())) {
            throw notANumber(cell);
        }
        if (written.isEmpty() && slope.isPresent()) {
            // The run of a gradient has thousands as often as a length in metres.
            return slope.get().of(number(parts, slope.get() == Slope.ONE_IN ? Unit.METRE : Unit.NONE, cell));
        }
        Unit its = written.map(spelling -> unit(spelling, cell)).or(() -> unit).orElseGet(() -> assumedUnit(cell));
        double value = number(parts, its, cell);
        if (written.isEmpty()
                && heading.meaning().implied()
                && Math.abs(value) > LONGEST_LINE_KM
                && its == Unit.KILOMETRE) {
            throw table.reading(
                    heading.cell(),
                    heading.role().in("m"),
                    cell.refusal(heading.cell().shown() + " is usually in km, but " + cell.shown()
                            + " looks like metres. Add the unit to the heading, in brackets."));
        }
        return its.show(its.toSi(value));
    }

    private double number(Matcher quantity, Unit its, Cell cell) {
        return Double.parseDouble(
                quantity.group(2) + digits(quantity.group(3), its, cell) + Objects.toString(quantity.group(4), ""));
    }

    private Measure whole(Row row, Measure miles) {
        Optional<Cell> rest = remainder.map(next -> row.cell(next.column())).filter(cell -> !isBlank(cell));
        if (rest.isEmpty()) {
            return miles;
        }
        double more = remainderIn(remainder.get())
                .orElseThrow()
                .read(plain(rest.get()), rest.get())
                .orElseThrow(() -> notANumber(rest.get()));
        return Unit.KILOMETRE.show(
                Chainage.snap(miles.si() + (plain(cell(row)).startsWith("-") ? -Math.abs(more) : more)));
    }

    /** For a heading such as "Chains" or "From (yds)". */
    private static Optional<Mileage> remainderIn(Cell heading) {
        return Stream.of(Texts.key(heading.text()).split(" "))
                .flatMap(word -> Mileage.spelt(word).stream())
                .filter(found -> !found.hasMiles())
                .findFirst();
    }

    private static boolean isUnderstood(String text) {
        Matcher parts = QUANTITY.matcher(text);
        return ONE_IN.matcher(text).matches()
                || parts.matches()
                        && unitOf(parts)
                                .filter(rest -> UnitSpellings.parse(rest).isEmpty()
                                        && !OTHER_UNITS.matcher(rest).matches())
                                .isEmpty();
    }

    /** After the number, or before it as in "km 12" and "MP 12". */
    private static Optional<String> unitOf(Matcher quantity) {
        return Optional.ofNullable(quantity.group(5))
                .or(() -> Optional.ofNullable(quantity.group(1)).map(word -> word.matches("(?i)mp.*") ? "mi" : "km"));
    }

    private static String plain(Cell cell) {
        // No number is this long, and cutting it short keeps the patterns from recursing deeply.
        String text = cell.text().length() > 50 ? "" : cell.text();
        return Texts.narrow(text).replaceAll("[\u2010-\u2014\u2212]", "-");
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

    private ExchangeException noUnit(Cell cell) {
        Role role = heading.role();
        // Both ends of a stretch have one unit, which shows best in the second.
        Heading telling = role == Role.FROM ? table.peek(Role.TO).orElse(heading) : heading;
        String likely = table.isInMiles() && (role == Role.ALTITUDE || role == Role.RADIUS)
                ? "ft"
                : new Sample(table.rows(), telling.column())
                        .likelyUnit(role, heading.cell().text());
        List<String> doubt = switch (likely) {
            case "ft" -> List.of("ft", "m");
            case "mi", "miles.chains", "miles.yards" -> List.of("mi", "miles.chains", "miles.yards");
            case "1 in", "m/m" -> List.of(likely, "%", "‰");
            default -> symbols().subList(0, 2);
        };
        return table.reading(
                heading.cell(),
                role.in(likely),
                heading.cell()
                        .refusal("The heading " + heading.cell().shown() + " has no unit, so " + cell.shown() + " in "
                                + cell.address() + " may be in " + Words.or(doubt)
                                + ". Add the unit to the heading, in brackets."));
    }

    private Unit assumedUnit(Cell cell) {
        if (usual.isEmpty()) {
            throw noUnit(cell);
        }
        if (withOtherUnit.isPresent()) {
            Cell other = withOtherUnit.get();
            throw table.reading(
                    heading.cell(),
                    heading.role().in(other.text().replaceFirst(".*\\d ?", "")),
                    cell.refusal(cell.shown() + " has no unit, and " + other.address() + " has " + other.shown()
                            + ". Add the unit to the cell, or to the heading, in brackets."));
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

    /** Where hardly a cell is a number, the heading most likely means something else here. */
    private ExchangeException notANumber(Cell cell) {
        ExchangeException refusal = cell.refusal(cell.shown() + " is not a number, which the column "
                + heading.cell().shown() + " needs.");
        return new Sample(table.rows(), heading.column()).isWords()
                ? table.reading(heading.cell(), TableOptions.Column.UNUSED, refusal)
                : refusal;
    }
}
