package org.traccia.exchange.table;

import java.util.OptionalDouble;
import org.traccia.exchange.sheet.Cell;
import org.traccia.exchange.sheet.Row;

/**
 * A train at a station, as one row or cell of a table gives it. It has at least one of its times.
 *
 * @param cell the one to blame for a time that cannot be
 */
record Visit(Row row, Cell station, OptionalDouble arrival, OptionalDouble departure, Cell cell) {
    double first() {
        return arrival.orElseGet(departure::getAsDouble);
    }

    double last() {
        return departure.orElseGet(arrival::getAsDouble);
    }
}
