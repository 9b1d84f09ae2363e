package org.traccia.simulation;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.traccia.core.StudyException;

/** A list of some rows for each train, which are made when they are asked for. */
final class Rows<T> extends AbstractList<T> implements RandomAccess {
    /** Makes one row of one train. */
    interface Maker<T> {
        T row(int train, int index);
    }

    /** For each train, the rows up to and with its own. */
    private final int[] ends;

    private final Maker<T> maker;

    Rows(int trains, IntUnaryOperator counts, Maker<T> maker) {
        ends = IntStream.range(0, trains).map(counts).toArray();
        for (int i = 1; i < trains; i++) {
            if (ends[i] > Integer.MAX_VALUE - ends[i - 1]) {
                throw new StudyException(
                        "The day has more than " + Integer.MAX_VALUE + " reservations, which is too many to list.");
            }
            ends[i] += ends[i - 1];
        }
        this.maker = maker;
    }

    @Override
    public int size() {
        return ends.length == 0 ? 0 : ends[ends.length - 1];
    }

    @Override
    public T get(int index) {
        Objects.checkIndex(index, size());
        int low = 0;
        for (int high = ends.length - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (ends[middle] > index) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return maker.row(low, index - (low == 0 ? 0 : ends[low - 1]));
    }
}
