package org.traccia.exchange;

import java.util.List;

/**
 * The top of a table, and how it would be read.
 *
 * @param place such as "line.xlsx, sheet Curves"
 * @param lines those that its column of lines names, if it has one
 */
public record TablePreview(String place, List<Column> columns, int rows, List<String> lines) {
    public TablePreview {
        columns = List.copyOf(columns);
        lines = List.copyOf(lines);
    }

    /**
     * A column.
     *
     * @param heading as the table has it; may be empty
     * @param choice what it is read as, and how the options name it
     * @param cells its first few
     */
    public record Column(String heading, TableOptions.Column choice, List<String> cells) {
        public Column {
            cells = List.copyOf(cells);
        }
    }
}
