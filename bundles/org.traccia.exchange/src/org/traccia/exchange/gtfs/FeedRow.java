package org.traccia.exchange.gtfs;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVRecord;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.source.Texts;

/** A row of one of a feed's files. */
record FeedRow(String file, Map<String, Integer> columns, CSVRecord record) {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,2})?");
    private static final Pattern WHOLE = Pattern.compile("(\\d{1,18})(?:\\.0+)?");
    private static final Pattern TIME = Pattern.compile("(\\d{1,3}):([0-5]\\d)(?::([0-5]\\d))?");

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

    long whole(String column) {
        Matcher digits = WHOLE.matcher(text(column));
        if (!digits.matches()) {
            throw wrong(column, "a whole number");
        }
        return Long.parseLong(digits.group(1));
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

    /** In s from the start of the service day. */
    OptionalInt time(String column) {
        if (optional(column).isEmpty()) {
            return OptionalInt.empty();
        }
        Matcher time = TIME.matcher(optional(column));
        if (!time.matches()) {
            throw wrong(column, "a time such as 06:05:00");
        }
        return OptionalInt.of(Integer.parseInt(time.group(1)) * 3600
                + Integer.parseInt(time.group(2)) * 60
                + (time.group(3) == null ? 0 : Integer.parseInt(time.group(3))));
    }

    int requiredTime(String column) {
        return time(column).orElseThrow(() -> wrong(column, "a time such as 06:05:00"));
    }

    LocalDate date(String column) {
        try {
            return LocalDate.parse(text(column).replace("-", ""), DateTimeFormatter.BASIC_ISO_DATE);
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

    private double degrees(String column, int most) {
        String text = text(column).replace('\u2212', '-');
        double value = NUMBER.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
        if (!(Math.abs(value) <= most)) {
            throw wrong(column, "degrees from -" + most + " to " + most);
        }
        return value;
    }

    private ExchangeException wrong(String column, String wanted) {
        return refusal("'" + column + "' is " + Texts.shown(optional(column)) + ", but must be " + wanted + ".");
    }
}
