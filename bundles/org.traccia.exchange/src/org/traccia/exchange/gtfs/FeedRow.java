package org.traccia.exchange.gtfs;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVRecord;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.source.Texts;

/** A row of one of a feed's files. */
record FeedRow(String file, Map<String, Integer> columns, CSVRecord record) {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,2})?");
    private static final int MOST_DIGITS = 18;

    /** Refuses a row whose cells have slipped to the right. */
    FeedRow complete() {
        for (int i = columns.size(); i < record.size(); i++) {
            if (!record.get(i).isBlank()) {
                throw refusal("This row has more cells than the header. A text with a comma must be in quotes.");
            }
        }
        return this;
    }

    String place() {
        return file + ", row " + record.getRecordNumber();
    }

    /** Empty where the cell is, or the column is missing. */
    String optional(String column) {
        int index = columns.getOrDefault(column, Integer.MAX_VALUE);
        return index < record.size() ? record.get(index).strip() : "";
    }

    String text(String column) {
        String text = optional(column);
        if (text.isEmpty()) {
            throw columns.containsKey(column)
                    ? refusal("'" + column + "' is empty.")
                    : new ExchangeException(file, "The column '" + column + "' is missing from the first row.");
        }
        return text;
    }

    /** A spreadsheet may have added a point and zeros, or an exponent. */
    long whole(String column) {
        String text = text(column);
        long value = digits(text, 0, text.length());
        if (value >= 0) {
            return value;
        }
        double number = text.matches("\\d+\\.0+|.*[eE].*") ? number(column) : Double.NaN;
        if (!(number >= 0 && number <= Integer.MAX_VALUE && number == Math.rint(number))) {
            throw wrong(column, "a whole number");
        }
        return (long) number;
    }

    /** One of a few numbered cases. */
    int code(String column, int lowest, int highest) {
        long code = whole(column);
        if (code < lowest || code > highest) {
            throw wrong(column, "from " + lowest + " to " + highest);
        }
        return (int) code;
    }

    /** The same, where an empty cell means 0. */
    int optionalCode(String column, int highest) {
        return optional(column).isEmpty() ? 0 : code(column, 0, highest);
    }

    /** Absent if both cells are empty. */
    Optional<Coordinate> coordinate(String latitude, String longitude) {
        return optional(latitude).isEmpty() && optional(longitude).isEmpty()
                ? Optional.empty()
                : Optional.of(new Coordinate(degrees(latitude, 90), degrees(longitude, 180)));
    }

    /** NaN where the cell is empty, or negative, by which some feeds mean the same. */
    double distance(String column) {
        if (optional(column).isEmpty()) {
            return Double.NaN;
        }
        double value = number(column);
        if (Double.isNaN(value)) {
            throw wrong(column, "a number");
        }
        return value < 0 ? Double.NaN : value;
    }

    /** In s from the start of the service day. */
    OptionalInt time(String column) {
        String text = optional(column);
        if (text.isEmpty()) {
            return OptionalInt.empty();
        }
        int colon = text.indexOf(':');
        boolean withSeconds = text.length() == colon + 6 && text.charAt(colon + 3) == ':';
        long hours = colon <= 3 && (withSeconds || text.length() == colon + 3) ? digits(text, 0, colon) : -1;
        long minutes = hours < 0 ? -1 : digits(text, colon + 1, colon + 3);
        long seconds = withSeconds ? digits(text, colon + 4, colon + 6) : 0;
        if (minutes < 0 || minutes > 59 || seconds < 0 || seconds > 59) {
            throw wrong(column, "a time such as 06:05:00");
        }
        return OptionalInt.of((int) (hours * 3600 + minutes * 60 + seconds));
    }

    int requiredTime(String column) {
        return time(column).orElseThrow(() -> wrong(column, "a time such as 06:05:00"));
    }

    /** A spreadsheet may have taken it for a number. That does no harm if it kept all eight digits. */
    LocalDate date(String column) {
        try {
            return LocalDate.parse(
                    text(column).replaceAll("-|\\.0+$", "").replaceFirst("^(\\d)\\.(\\d{7})[eE]\\+?0?7$", "$1$2"),
                    DateTimeFormatter.BASIC_ISO_DATE);
        } catch (DateTimeParseException e) {
            throw wrong(column, "a date such as 20170725");
        }
    }

    ExchangeException refusal(String cause) {
        return new ExchangeException(place(), cause);
    }

    /** For an id that leads nowhere. */
    ExchangeException unknown(String column, String otherFile) {
        return refusal(
                "'" + column + "' is " + Texts.shown(optional(column)) + ", which " + otherFile + " does not have.");
    }

    ExchangeException repeated(String column) {
        return refusal("An earlier row has the same '" + column + "', " + Texts.shown(optional(column)) + ".");
    }

    /** -1 unless the range is all digits. A pattern is too slow for the millions in a large feed. */
    private static long digits(String text, int from, int to) {
        long value = to > from && to - from <= MOST_DIGITS ? 0 : -1;
        for (int i = from; i < to && value >= 0; i++) {
            char digit = text.charAt(i);
            value = digit >= '0' && digit <= '9' ? 10 * value + digit - '0' : -1;
        }
        return value;
    }

    private double number(String column) {
        String text = text(column).replace('\u2212', '-');
        return NUMBER.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
    }

    private double degrees(String column, int most) {
        double value = number(column);
        if (!(Math.abs(value) <= most)) {
            throw wrong(column, "degrees from -" + most + " to " + most);
        }
        return value;
    }

    private ExchangeException wrong(String column, String wanted) {
        return refusal("'" + column + "' is " + Texts.shown(optional(column)) + ", but must be " + wanted + ".");
    }
}
