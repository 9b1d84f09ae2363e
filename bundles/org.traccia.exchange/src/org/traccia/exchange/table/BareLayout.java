package org.traccia.exchange.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.traccia.exchange.sheet.Cell;
import org.traccia.exchange.sheet.Row;

/** A table that is published without its headings, and is known by the form of its rows. */
enum BareLayout {
    DB_LINES(
            "DB's Geo-Streckennetz",
            "mifcode strecke_nr richtung laenge von_km_i bis_km_i von_km_l bis_km_l elektrifizierung bahnnutzung"
                    + " geschwindigkeit strecke_kurzn gleisanzahl bahnart kmspru_typ_anf kmspru_typ_end",
            ".* \\d{4} [012] \\d+ \\d{8,9} \\d{8,9} .*\\d.\\d.\\+.* .*\\d.\\d.\\+.* .* .* (.*km/h)? .* .*gleisig|");

    private final String title;
    private final List<String> headings;
    private final List<String> forms;

    /** Takes a pattern for each of the first columns. */
    BareLayout(String title, String headings, String forms) {
        this.title = title;
        this.headings = List.of(headings.split(" "));
        this.forms = List.of(forms.split(" "));
    }

    static Optional<BareLayout> of(Row first) {
        return Stream.of(values()).filter(layout -> layout.fits(first)).findFirst();
    }

    String title() {
        return title;
    }

    Row header(String sheet) {
        return new Row(
                sheet,
                0,
                IntStream.range(0, headings.size())
                        .mapToObj(column -> Cell.of(sheet, 0, column, headings.get(column)))
                        .toList(),
                headings.size());
    }

    private boolean fits(Row row) {
        return row.lastColumn() < headings.size()
                && IntStream.range(0, forms.size())
                        .allMatch(column -> row.cell(column).text().matches(forms.get(column)));
    }
}
