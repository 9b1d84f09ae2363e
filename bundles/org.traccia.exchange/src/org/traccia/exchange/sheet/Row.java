package org.traccia.exchange.sheet;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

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

    /** With further cells, or others in the place of its own. */
    public Row with(List<Cell> cells) {
        SortedMap<Integer, Cell> all = new TreeMap<>();
        Stream.concat(filled.stream(), cells.stream()).forEach(cell -> all.put(cell.column(), cell));
        return new Row(sheet, number, List.copyOf(all.values()), width);
    }

    public int lastColumn() {
        return filled.get(filled.size() - 1).column();
    }

    public String place() {
        return number == 0 ? sheet : sheet + ", row " + number;
    }
}
