package org.traccia.core.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.traccia.core.StudyException;
import org.traccia.core.units.Unit;

class TableTest {
    private static final int LONG = 50_000;

    private final AtomicInteger asked = new AtomicInteger();

    private List<Integer> counting(int size) {
        return new AbstractList<>() {
            @Override
            public Integer get(int index) {
                asked.incrementAndGet();
                return index;
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    private static Table lengths(List<Integer> metres) {
        return Table.of("t", "", metres).number("x", "", Unit.KILOMETRE, x -> x).build();
    }

    @Test
    void aLongTableMakesOnlyTheRowsThatAreAskedFor() {
        Table table = lengths(counting(LONG));
        asked.set(0);
        assertEquals(LONG, table.rows().size());
        assertEquals(List.of(new Cell.Value(41.5)), table.rows().get(41_500));
        assertEquals(
                List.of(List.of(new Cell.Value(0)), List.of(new Cell.Value(0.001))),
                table.rows().stream().limit(2).toList());
        assertEquals(3, asked.get());
    }

    @Test
    void aValueThatIsNotFiniteFailsTheStudyAtAnyLength() {
        for (int size : List.of(3, LONG)) {
            Table.Builder<Integer> table =
                    Table.of("t", "", counting(size)).number("x", "", Unit.NONE, x -> 1.0 / (size - 1 - x));
            assertThrows(StudyException.class, table::build);
        }
    }

    @Test
    void aListThatIsUsedAgainLeavesItsTableAlone() {
        List<Integer> items = new ArrayList<>(counting(LONG));
        Table table = lengths(items);
        items.clear();
        assertEquals(List.of(new Cell.Value(2)), table.rows().get(2000));
    }
}
