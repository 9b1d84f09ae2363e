package org.traccia.exchange.sheet;

import java.util.List;
import java.util.Optional;
import org.traccia.core.Limits;
import org.traccia.exchange.ExchangeException;

/**
 * A text file's table, or one sheet of a workbook.
 *
 * @param place such as "line.xlsx, sheet Curves"
 * @param stem the name of its file, without the extension
 * @param rows those that are not empty
 * @param tab the sheet's name in its workbook
 */
public record Sheet(String place, String stem, Optional<String> tab, List<Row> rows, MergedCells merged) {
    public Sheet with(List<Row> otherRows) {
        return new Sheet(place, stem, tab, otherRows, merged);
    }

    /** What a user calls it: its name in its workbook, or else that of its file. */
    public String name() {
        return tab.orElse(place);
    }

    static void requireWithinLimit(long cells, String place) {
        if (cells > Limits.SOURCE_VALUES) {
            throw new ExchangeException(place, "There are more cells than the limit of " + Limits.SOURCE_VALUES + ".");
        }
    }
}
