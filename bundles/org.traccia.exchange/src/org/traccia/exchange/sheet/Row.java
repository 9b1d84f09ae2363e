package org.traccia.exchange.sheet;

import java.util.List;

/**
 * A row of a sheet.
 *
 * @param filled the cells that are not empty, from left to right
 * @param width the fields that a text file has in this row, empty ones too. A workbook's rows have no end
 */
public record Row(String sheet, int number, List<Cell> filled, int width) {
    public Cell cell(int column) {
        for (Cell cell : filled) {
            if (cell.column() == column) {
                return cell;
            }
        }
        return new Cell(sheet, number, column, "", Cell.Kind.TEXT);
    }

    public String place() {
        return sheet + ", row " + number;
    }
}
