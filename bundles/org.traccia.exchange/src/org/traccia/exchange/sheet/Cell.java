package org.traccia.exchange.sheet;

import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.source.Texts;

/**
 * A cell of a sheet.
 *
 * @param row counts from 1, as a spreadsheet shows it
 * @param column counts from 0
 * @param text tidied; empty for an empty cell
 */
public record Cell(String sheet, int row, int column, String text, Kind kind) {
    /** How far the text can be trusted. */
    public enum Kind {
        /** As a person typed it or a spreadsheet printed it, in any locale. */
        TEXT,
        /** A stored number. A point in it is always the decimal mark. */
        NUMBER,
        /** A stored number of days, which the workbook shows as a date or a time. */
        DAYS
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** Such as "C7". */
    public String address() {
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest >= 0; rest = rest / 26 - 1) {
            letters.insert(0, (char) ('A' + rest % 26));
        }
        return letters.toString() + row;
    }

    public String place() {
        return sheet + ", cell " + address();
    }

    public String shown() {
        return Texts.shown(text);
    }

    public ExchangeException refusal(String cause) {
        return new ExchangeException(place(), cause);
    }
}
