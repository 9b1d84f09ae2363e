package org.traccia.exchange.table;

import java.text.Normalizer;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.traccia.core.units.Physics;
import org.traccia.exchange.sheet.Cell;
import org.traccia.exchange.source.Texts;

/** Reads times of day, as people write them and as spreadsheets keep them. One instance serves one table. */
final class TimeColumn {
    private static final Pattern CLOCK = Pattern.compile(
            "(?i)(?:(\\d{4}-\\d\\d-\\d\\d)[T ]|T)?(\\d{1,3}) ?[:.,h] ?(\\d\\d)(?:[:.](\\d\\d(?:[.,]0+|(?<=:\\d\\d)[.,]\\d+)?))? ?(?:([ap])\\.?m\\.?|Z|h|Uhr)?");
    private static final Pattern LOCAL_DATE = Pattern.compile(
            "^(\\d\\d?[/.-]\\d\\d?[/.-]\\d{2,4}|\\d{4}/\\d\\d/\\d\\d|\\d\\d? \\p{L}{3,9} \\d{4}) (?=\\d)");
    private static final Pattern RAISED_MINUTES = Pattern.compile("(\\d\\d?)([⁰¹²³⁴-⁹]{2})");
    private static final Pattern HALF_MINUTE = Pattern.compile("^(\\d\\d?)[:.]?(\\d\\d) ?½$");
    private static final Pattern COMPACT = Pattern.compile("(\\d{1,2})(\\d\\d)");
    private static final Pattern WITH_SECONDS = Pattern.compile("(\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern DECIMAL = Pattern.compile("\\d{1,5}([.,]\\d{1,20})?");
    private static final Pattern NONE = Pattern.compile("[-|.…=\u2010-\u2015\u2212\u2193\u2191]*");
    /** Below this, a number of days is a time that may pass 24:00. Above it, it holds a date. */
    private static final double FIRST_DATE = 42;

    private static final long DAYS_FROM_1900_TO_1970 = 25_569;
    private static final int MOST_HOURS = 999;
    private static final int LONGEST = 60;

    /** Whether some cell is a fraction of a day that has lost its format, so that 0.25 is one too. */
    private final boolean fractions;
    /** Whether some cell has the form 6.05, so that 0.25 and 7 have it too. */
    private final boolean dotted;

    /** Whether some cell has the form 2358 or 105, so that 5 is what a spreadsheet leaves of 0005. */
    private final boolean compactAtNight;

    private final double firstDay;

    TimeColumn(List<Cell> cells) {
        requireOneLocalDate(cells);
        List<String> numbers = cells.stream()
                .filter(cell -> cell.kind() != Cell.Kind.DAYS)
                .map(TimeColumn::plain)
                .toList();
        fractions = numbers.stream().anyMatch(text -> text.matches("[01][.,]\\d{5,}"));
        dotted = numbers.stream().anyMatch(text -> text.matches("([2-9]|\\d\\d)[.,]\\d\\d"));
        compactAtNight = numbers.stream().anyMatch(text -> text.matches("(2[23]|0?[01])\\d\\d"));
        firstDay = cells.stream()
                .filter(cell -> !isBlank(cell))
                .mapToDouble(cell -> Math.floor(seconds(cell) / Physics.DAY))
                .filter(day -> day >= FIRST_DATE)
                .min()
                .orElse(0);
    }

    /** Empty, or one of the marks with which a timetable shows that a train does not call. */
    static boolean isBlank(Cell cell) {
        return NONE.matcher(cell.text()).matches();
    }

    static boolean looksLikeTime(Cell cell) {
        return cell.kind() == Cell.Kind.DAYS
                || plain(cell).matches("0[.,]\\d{5,}|\\d{3,4}|0\\d{5}|\\d{1,2}[.,]\\d")
                || isClock(cell);
    }

    /** Whether it could not as well be a number. */
    static boolean isCertain(Cell cell) {
        return cell.kind() == Cell.Kind.DAYS || cell.text().contains(":") && isClock(cell);
    }

    /** In minutes after midnight, for a cell of the form 060530, 0605, 605 or 5. */
    static OptionalInt compact(Cell cell) {
        Matcher six = WITH_SECONDS.matcher(cell.text());
        String text = six.matches() ? six.group(1) + six.group(2) : cell.text();
        int digits = cell.kind() != Cell.Kind.DAYS && text.matches("\\d{1,4}") ? Integer.parseInt(text) : -1;
        return digits >= 0 && digits < 4800 && digits % 100 < 60
                ? OptionalInt.of(digits / 100 * 60 + digits % 100)
                : OptionalInt.empty();
    }

    static boolean isClock(Cell cell) {
        return cell.kind() == Cell.Kind.DAYS || CLOCK.matcher(plain(cell)).matches();
    }

    /** In s after midnight. Where cells have dates, it is the midnight before the earliest. */
    OptionalDouble read(Cell cell) {
        if (isBlank(cell)) {
            return OptionalDouble.empty();
        }
        double seconds = seconds(cell) - firstDay * Physics.DAY;
        if (seconds < 0) {
            throw cell.refusal(
                    "This time has no date, though others in the table have one. If it stands for no time, empty the cell.");
        }
        if (seconds >= MOST_HOURS * 3600) {
            throw cell.refusal("This is more than " + MOST_HOURS + " h after the table's first day. Check the dates.");
        }
        return OptionalDouble.of(seconds);
    }

    private double seconds(Cell cell) {
        String text = plain(cell);
        if (cell.kind() == Cell.Kind.DAYS && !text.startsWith("-")) {
            double days = Double.parseDouble(cell.text());
            if (days >= 2 && days < FIRST_DATE) {
                throw cell.refusal(
                        "The spreadsheet holds this as " + text + " days. If it is a time, type it with a colon.");
            }
            return Math.rint(days * Physics.DAY);
        }
        if (DECIMAL.matcher(text).matches()) {
            OptionalDouble found = decimal(cell, text.replace(',', '.'));
            if (found.isPresent()) {
                return found.getAsDouble();
            }
        }
        Matcher six = WITH_SECONDS.matcher(text);
        if (six.matches()) {
            return time(cell, Integer.parseInt(six.group(1)), six.group(2), six.group(3));
        }
        Matcher clock = CLOCK.matcher(text);
        if (!clock.matches()) {
            throw cell.refusal(cell.shown() + " is not a time of day. Write it as 06:05 or 6.05.");
        }
        int hours = Integer.parseInt(clock.group(2));
        if (clock.group(5) != null) {
            if (hours > 12) {
                throw cell.refusal(cell.shown() + " has more than 12 hours, and AM or PM as well.");
            }
            hours = hours % 12 + (clock.group(5).equalsIgnoreCase("p") ? 12 : 0);
        }
        return day(cell, clock.group(1)) * Physics.DAY
                + time(cell, hours, clock.group(3), Objects.toString(clock.group(4), "0"));
    }

    /** Absent for a number that is to be read as hours and minutes, such as 6.05. */
    private OptionalDouble decimal(Cell cell, String text) {
        double value = Double.parseDouble(text);
        int decimals = text.contains(".") ? text.length() - text.indexOf('.') - 1 : 0;
        if (fractions && !dotted && value < 2 || value > 10_000 && decimals > 0) {
            return OptionalDouble.of(Math.rint(value * Physics.DAY));
        }
        Matcher compact = COMPACT.matcher(text);
        if (compact.matches()) {
            return OptionalDouble.of(time(cell, Integer.parseInt(compact.group(1)), compact.group(2), "0"));
        }
        if (decimals == 0 && dotted) {
            return OptionalDouble.of(time(cell, (int) value, "0", "0"));
        }
        if (decimals == 0 && value < 100 && compactAtNight) {
            return OptionalDouble.of(time(cell, 0, text, "0"));
        }
        if (decimals == 2 && (value >= 1 || dotted || text.startsWith("00"))) {
            return OptionalDouble.empty();
        }
        throw cell.refusal(cell.shown() + " may be hours and minutes, decimal hours or a fraction of a day."
                + " Write it as 06:50, or with two digits of minutes.");
    }

    private static double time(Cell cell, int hours, String minutes, String seconds) {
        // Only a colon makes it certain that a number as large as 50.30 is a time.
        boolean late = hours >= 48 && !cell.text().contains(":");
        double exact = Double.parseDouble(seconds.replace(',', '.'));
        if (late || Integer.parseInt(minutes) > 59 || exact >= 60) {
            throw cell.refusal(cell.shown() + " has too many hours, minutes or seconds for a time of day.");
        }
        return hours * 3600 + Integer.parseInt(minutes) * 60 + Math.rint(exact);
    }

    /** Counted as a spreadsheet counts days; 0 where there is no date. */
    private static long day(Cell cell, String date) {
        try {
            return date == null ? 0 : LocalDate.parse(date).toEpochDay() + DAYS_FROM_1900_TO_1970;
        } catch (DateTimeParseException e) {
            throw cell.refusal(cell.shown() + " has a date that does not exist.");
        }
    }

    private static String plain(Cell cell) {
        if (cell.text().length() > LONGEST) {
            return "";
        }
        Matcher raised = RAISED_MINUTES.matcher(cell.text());
        if (raised.matches()) {
            return raised.group(1) + ":" + Normalizer.normalize(raised.group(2), Normalizer.Form.NFKC);
        }
        String text = LOCAL_DATE.matcher(Texts.narrow(cell.text())).replaceFirst("");
        return HALF_MINUTE.matcher(text).replaceFirst("$1:$2:30");
    }

    /** 01/02/2024 is either of two days, which is no matter so long as the whole table has that date. */
    private static void requireOneLocalDate(List<Cell> cells) {
        Set<String> dates = new HashSet<>();
        for (Cell cell : cells) {
            Matcher date = LOCAL_DATE.matcher(cell.text());
            if (date.find() && dates.add(date.group()) && dates.size() > 1) {
                throw cell.refusal(cell.shown() + " is on another day than the times before it. Where a table has"
                        + " several days, write them as 2017-07-25 06:05.");
            }
        }
    }
}
