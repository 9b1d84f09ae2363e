package org.traccia.exchange.table;

import java.util.List;
import java.util.Optional;
import org.traccia.core.text.Words;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.TableOptions;
import org.traccia.exchange.sheet.Cell;
import org.traccia.exchange.sheet.Row;
import org.traccia.exchange.source.Texts;

/** Says why no table was found on a sheet, and what its columns most likely are. */
final class NoTable {
    private static final int MOST_LISTED = 40;

    private NoTable() {}

    static String why(Headings headings) {
        Optional<Row> header = headings.outline()
                .header()
                .filter(row ->
                        !headings.outline().body().isEmpty() || row.filled().size() > 1);
        return header.map(row -> row.place() + ": " + verdict(row, headings) + " The row has "
                                + listed(row.filled().stream().map(Cell::text).toList()) + ".")
                        .orElse(headings.sheet().place() + ": No row of known headings was found.")
                + " A table needs 'station' and 'km'; or 'from km', 'to km' and a 'gradient', 'radius' or 'speed';"
                + " or 'arrival'; or 'train', 'station' and 'departure'.";
    }

    static ExchangeException refusal(Headings headings) {
        List<TableOptions.Column> guess = new ColumnGuess(headings).choices();
        return new ExchangeException(why(headings)).liftedBy(options -> {
            TableOptions all = options;
            for (TableOptions.Column column : guess) {
                all = all.with(column);
            }
            return all;
        });
    }

    static String listed(List<String> headings) {
        List<String> shown = headings.stream().map(Texts::shown).toList();
        return shown.size() <= MOST_LISTED
                ? Words.and(shown)
                : String.join(", ", shown.subList(0, MOST_LISTED)) + " and " + (shown.size() - MOST_LISTED) + " more";
    }

    private static String verdict(Row row, Headings headings) {
        List<String> known = row.filled().stream()
                .filter(cell -> headings.of(cell).isPresent())
                .map(Cell::shown)
                .toList();
        if (known.isEmpty()) {
            return "No row of known headings was found.";
        }
        return known.size() == row.filled().size() && known.size() > 1
                ? "These headings are known, but they make no table."
                : "Of these headings, only " + Texts.some(known) + " can be used.";
    }
}
