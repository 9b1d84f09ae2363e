package org.traccia.generator;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.traccia.core.result.Cell;
import org.traccia.core.result.Table;
import org.traccia.core.text.Digits;
import org.traccia.core.units.Unit;

/** Writes a table as RFC 4180 text, row by row, with each unit in its heading and nothing rounded. */
final class CsvTable {
    private static final CSVFormat FORMAT = CSVFormat.RFC4180;

    private CsvTable() {}

    static void write(Table table, Writer out) throws IOException {
        StringBuilder line = new StringBuilder();
        write(table.columns().stream().map(CsvTable::heading).toList(), line, out);
        for (List<Cell> row : table.rows()) {
            write(row, line, out);
        }
    }

    private static void write(List<Cell> row, StringBuilder line, Writer out) throws IOException {
        line.setLength(0);
        for (int i = 0; i < row.size(); i++) {
            if (row.get(i) instanceof Cell.Value number) {
                Digits.append(number.value(), i == 0 ? line : line.append(FORMAT.getDelimiterString()));
            } else {
                FORMAT.print(row.get(i) instanceof Cell.Text text ? inert(text.text()) : "", line, i == 0);
            }
        }
        out.append(line.append(FORMAT.getRecordSeparator()));
    }

    private static Cell heading(Table.Column column) {
        return new Cell.Text(
                column.unit() == Unit.NONE
                        ? column.name()
                        : column.name() + " (" + column.unit().symbol() + ")");
    }

    /** A spreadsheet would run a text that starts like a formula. An apostrophe keeps it text. */
    private static String inert(String text) {
        boolean word = text.isEmpty() || Character.isLetterOrDigit(text.charAt(0));
        return !word && text.matches("(?s)\\s*[=+@-].*|[\\t\\r].*") ? "'" + text : text;
    }
}
