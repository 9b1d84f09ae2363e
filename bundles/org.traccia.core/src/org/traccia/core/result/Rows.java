package org.traccia.core.result;

import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;

/** The rows of a table, each made from its item when it is asked for. */
final class Rows<T> extends AbstractList<List<Cell>> {
    private final List<T> items;
    private final List<Function<T, Cell>> cells;

    Rows(List<T> items, List<Function<T, Cell>> cells) {
        this.items = items;
        this.cells = List.copyOf(cells);
    }

    @Override
    public int size() {
        return items.size();
    }

    @Override
    public List<Cell> get(int index) {
        return row(items.get(index));
    }

    /** A computed list may be much quicker to go through than to index. */
    @Override
    public Iterator<List<Cell>> iterator() {
        Iterator<T> each = items.iterator();
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return each.hasNext();
            }

            @Override
            public List<Cell> next() {
                return row(each.next());
            }
        };
    }

    @Override
    public Spliterator<List<Cell>> spliterator() {
        return Spliterators.spliterator(this, Spliterator.ORDERED);
    }

    /** Makes every cell and keeps none, so that one which cannot be made fails now. */
    void check() {
        items.forEach(this::row);
    }

    private List<Cell> row(T item) {
        Cell[] row = new Cell[cells.size()];
        for (int i = 0; i < row.length; i++) {
            row[i] = cells.get(i).apply(item);
        }
        return List.of(row);
    }
}
