package org.traccia.exchange.table;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.traccia.core.units.Unit;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.sheet.Cell;

/** Reads a chainage that is written as a post and the way beyond it. */
final class Post {
    private static final String PREFIX = "(?i)(-?)(?:(?:km|p\\.?k|bk|sta)\\.? ?)?(-?)";
    /** 43+166, or in Spain 43/166. */
    private static final Pattern KILOMETRES =
            Pattern.compile(PREFIX + "(\\d+) ?(?:\\+|/(?=\\d{3})) ?(\\d+)([.,]\\d+)?(?: ?km)?");
    /** DB's "1,2 + 45" is 45 m beyond km 1.2, and its "-0,4 + -66" is 66 m before km -0.4. */
    private static final Pattern HECTOMETRES = Pattern.compile(PREFIX + "(\\d+[.,]\\d) ?\\+ ?(-?\\d+(?:[.,]\\d+)?)");
    /** SNCF's 000-603 is 603 m before the origin. */
    private static final Pattern BEFORE_ORIGIN = Pattern.compile("0{1,3}-(\\d{3})");
    /** SNCF's D+936 counts from a post that has a letter, and no chainage. */
    private static final Pattern LETTERED = Pattern.compile("[A-Z]\\+\\d{3}");

    private Post() {}

    static boolean isOne(String text) {
        return KILOMETRES.matcher(text).matches()
                || HECTOMETRES.matcher(text).matches()
                || BEFORE_ORIGIN.matcher(text).matches()
                || Mileage.isSpeltOut(text);
    }

    static boolean isLettered(Cell cell) {
        return LETTERED.matcher(cell.text()).matches();
    }

    /** In m. Takes the cell's text in its plain form, and the unit of its column. */
    static OptionalDouble read(String text, Optional<Unit> unit, Cell cell, Remarks remarks) {
        Matcher post = KILOMETRES.matcher(text);
        if (post.matches()) {
            boolean feet = unit.equals(Optional.of(Unit.FOOT));
            if (unit.equals(Optional.of(Unit.MILE))) {
                throw cell.refusal(
                        cell.shown() + " is in a column of miles, where the digits after a plus may be chains,"
                                + " yards or feet. Write it as 12.43, or as 12m 34ch.");
            }
            if (post.group(4).length() != (feet ? 2 : 3)) {
                throw cell.refusal(cell.shown()
                        + (feet
                                ? " needs two digits of feet after the plus, as in 431+06."
                                : " needs three digits of metres after the plus, as in 43+066."));
            }
            double size = Double.parseDouble(post.group(3)
                    + post.group(4)
                    + Objects.toString(post.group(5), "").replace(',', '.'));
            return OptionalDouble.of(sign(post) * (feet ? Unit.FOOT.toSi(size) : size));
        }
        post = HECTOMETRES.matcher(text);
        if (post.matches()) {
            double beyond = Double.parseDouble(post.group(4).replace(',', '.'));
            if (Math.abs(beyond) >= 100) {
                remarks.warning(
                        cell.place() + ": " + cell.shown() + " lies where the chainage jumps back. It is read as"
                                + " the sum, so what follows may be out of order. Add 'chainage' statements to the line.");
            }
            double start = new BigDecimal(post.group(3).replace(',', '.'))
                    .movePointRight(3)
                    .doubleValue();
            return OptionalDouble.of(sign(post) * start + beyond);
        }
        post = BEFORE_ORIGIN.matcher(text);
        return post.matches() ? OptionalDouble.of(-Integer.parseInt(post.group(1))) : Mileage.speltOut(text, cell);
    }

    private static int sign(Matcher post) {
        return post.group(1).isEmpty() && post.group(2).isEmpty() ? 1 : -1;
    }
}
