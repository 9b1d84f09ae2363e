package org.traccia.exchange.sheet;

import java.util.Optional;
import java.util.regex.Pattern;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.source.Texts;

/**
 * A cell of a sheet.
 *
 * @param row counts from 1, as a spreadsheet shows it
 * @param column counts from 0
 * @param text tidied; empty for an empty cell
 * @param bare the number alone, where its format puts words round it
 */
public record Cell(String sheet, int row, int column, String text, Kind kind, Optional<String> bare) {
    /** What spreadsheets write for an error, in their usual languages, and for a column that is too narrow. */
    private static final Pattern ERROR =
            Pattern.compile("#[¡¿]?[\\p{Lu}/0]{3,14}[!?]|#N/[AD]|#NV|#NB|#{4,}|#GETTING_DATA|Err:\\d{3}");

    /** How far the text can be trusted. */
    public enum Kind {
        /** As a person typed it or a spreadsheet printed it, in any locale. */
        TEXT,
        /** A stored number. A point in it is always the decimal mark. */
        NUMBER,
        /** A stored number of days, which the workbook shows as a date or a time. */
        DAYS,
        /** What a formula that failed has left, such as #N/A. */
        ERROR
    }

    public Cell(String sheet, int row, int column, String text, Kind kind) {
        this(sheet, row, column, text, kind, Optional.empty());
    }

    /** A text, which may be all that is left of an error. */
    public static Cell of(String sheet, int row, int column, String text) {
        boolean error = (text.startsWith("#") || text.startsWith("Err:"))
                && ERROR.matcher(text).matches();
        return new Cell(sheet, row, column, text, error ? Kind.ERROR : Kind.TEXT);
    }

    /** Such as "AB". */
    public static String letters(int column) {
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest >= 0; rest = rest / 26 - 1) {
            letters.insert(0, (char) ('A' + rest % 26));
        }
        return letters.toString();
    }

    public static int column(String letters) {
        return letters.chars().reduce(0, (sum, letter) -> 26 * sum + Character.toUpperCase(letter) - 'A' + 1) - 1;
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** Such as "C7". The headings that are given to a table with none lie in row 0, and have only their letter. */
    public String address() {
        return letters(column) + (row == 0 ? "" : row);
    }

    public String place() {
        return sheet + (row == 0 ? ", column " : ", cell ") + address();
    }

    public String shown() {
        return Texts.shown(text);
    }

    public ExchangeException refusal(String cause) {
        return new ExchangeException(place(), cause);
    }

    Cell at(int otherRow, int otherColumn) {
        return new Cell(sheet, otherRow, otherColumn, text, kind, bare);
    }
}
