package org.traccia.exchange.table;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.traccia.core.units.Unit;
import org.traccia.exchange.sheet.Cell;

/** The British ways to write a distance, for which the language has no unit. A mile has 80 chains, or 1760 yards. */
enum Mileage {
    CHAINS("ch|chs|chains?", 80, 0),
    YARDS("yds?|yards?", 1760, 0),
    /** 12.34 is 12 miles and 34 chains. */
    MILES_AND_CHAINS("(m|mi|miles?)(and)?(ch|chs|chains?)", 80, 2),
    /** 12.0748 is 12 miles and 748 yards. */
    MILES_AND_YARDS("(m|mi|miles?)(and)?(yds?|yards?)", 1760, 4);

    private static final Pattern SPELT_OUT = Pattern.compile(
            "(?i)(-?)(\\d{1,4}) ?(?:m|mi|miles?) ?(\\d{1,4}(?:\\.\\d+)?) ?(?:(c|ch|chs|chains?)|y|yds?|yards?)");
    private static final Pattern PAIR = Pattern.compile("(-?)(\\d{1,4})(?:([.,: ])(\\d{1,4}))?");
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,7}(\\.\\d{1,2})?");

    private final Pattern spelling;
    private final int perMile;
    private final int digits;

    Mileage(String spelling, int perMile, int digits) {
        this.spelling = Pattern.compile(spelling);
        this.perMile = perMile;
        this.digits = digits;
    }

    static Optional<Mileage> spelt(String unit) {
        String key = WordList.key(unit);
        return Stream.of(values())
                .filter(mileage -> mileage.spelling.matcher(key).matches())
                .findFirst();
    }

    static boolean isSpeltOut(String text) {
        return SPELT_OUT.matcher(text).matches();
    }

    /** In m, from a text such as "12m 34ch". */
    static OptionalDouble speltOut(String text, Cell cell) {
        Matcher parts = SPELT_OUT.matcher(text);
        return parts.matches()
                ? OptionalDouble.of((parts.group(4) == null ? YARDS : CHAINS)
                        .metres(parts.group(1), parts.group(2), parts.group(3), cell))
                : OptionalDouble.empty();
    }

    boolean hasMiles() {
        return digits > 0;
    }

    /** In m. */
    OptionalDouble read(String text, Cell cell) {
        if (!hasMiles()) {
            return NUMBER.matcher(text).matches()
                    ? OptionalDouble.of(Unit.MILE.toSi(Double.parseDouble(text) / perMile))
                    : OptionalDouble.empty();
        }
        Matcher parts = PAIR.matcher(text);
        if (!parts.matches()) {
            return OptionalDouble.empty();
        }
        String rest = parts.group(4) == null ? "0" : parts.group(4);
        // A spreadsheet takes 12.30 for a number, and drops its last zero.
        boolean decimal = parts.group(3) != null && ".,".contains(parts.group(3));
        return OptionalDouble.of(metres(
                parts.group(1),
                parts.group(2),
                decimal ? rest + "0".repeat(Math.max(0, digits - rest.length())) : rest,
                cell));
    }

    private double metres(String sign, String miles, String rest, Cell cell) {
        double part = Double.parseDouble(rest);
        if (part >= perMile) {
            throw cell.refusal(cell.shown() + " has too many " + (perMile == CHAINS.perMile ? "chains" : "yards")
                    + ": a mile has " + perMile + ".");
        }
        return (sign.isEmpty() ? 1 : -1) * Unit.MILE.toSi(Integer.parseInt(miles) + part / perMile);
    }
}
