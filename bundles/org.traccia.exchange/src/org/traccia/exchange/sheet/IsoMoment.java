package org.traccia.exchange.sheet;

import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.traccia.core.units.Physics;

/**
 * A date or a time as a strict workbook stores it, in ISO 8601 (ECMA-376 part 1, 18.17.4).
 *
 * @param seconds after midnight, by the clock that is shown
 */
record IsoMoment(Optional<LocalDate> date, double seconds) {
    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
    /** Excel counts a 29 February 1900. Only from this day on do all spreadsheets agree on the number of a day. */
    private static final LocalDate AGREED = LocalDate.of(1900, 3, 1);

    private static final Pattern FORM = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)?[T ]?(?:(\\d\\d):(\\d\\d)(?::(\\d\\d(?:[.,]\\d+)?))?)?(?:Z|[+-]\\d\\d(?::?\\d\\d)?)?");

    static Optional<IsoMoment> parse(String text) {
        Matcher parts = FORM.matcher(text);
        try {
            if (!parts.matches()) {
                return Optional.of(new IsoMoment(
                        Optional.empty(),
                        Duration.parse(text.replaceFirst("(\\.\\d{9})\\d+", "$1"))
                                        .toMillis()
                                / 1000.0));
            }
            return Optional.of(new IsoMoment(
                    Optional.ofNullable(parts.group(1)).map(LocalDate::parse),
                    3600 * number(parts.group(2)) + 60 * number(parts.group(3)) + number(parts.group(4))));
        } catch (DateTimeParseException | ArithmeticException e) {
            return Optional.empty();
        }
    }

    boolean isOnDayZero() {
        return date.equals(Optional.of(DAY_ZERO));
    }

    /** Takes whether the workbook's times of day lie on 30 December 1899, rather than on the day after. */
    double days(boolean fromDayZero) {
        long day = date.map(
                        its -> ChronoUnit.DAYS.between(DAY_ZERO, its) - (fromDayZero || !its.isBefore(AGREED) ? 0 : 1))
                .orElse(0L);
        return day + Math.rint(seconds) / Physics.DAY;
    }

    private static double number(String digits) {
        return Double.parseDouble(Objects.toString(digits, "0").replace(',', '.'));
    }
}
