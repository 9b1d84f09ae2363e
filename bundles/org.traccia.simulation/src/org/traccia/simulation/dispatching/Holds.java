package org.traccia.simulation.dispatching;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** What one train holds, in the order in which it will give it back. */
final class Holds {
    private Hold[] holds = new Hold[8];
    private int first;
    private int end;

    int size() {
        return end - first;
    }

    Hold get(int index) {
        return holds[first + index];
    }

    /** Where the head is when the train next gives something back. */
    double nextClear() {
        return first < end ? holds[first].clear : Double.POSITIVE_INFINITY;
    }

    void add(Hold hold) {
        if (end == holds.length) {
            holds = Arrays.copyOfRange(holds, first, first + Math.max(8, 2 * size()));
            end -= first;
            first = 0;
        }
        int at = end++;
        for (; at > first && holds[at - 1].clear > hold.clear; at--) {
            holds[at] = holds[at - 1];
        }
        holds[at] = hold;
    }

    Hold removeFirst() {
        Hold hold = holds[first];
        holds[first++] = null;
        return hold;
    }

    void remove(Hold hold) {
        int at = end - 1;
        while (holds[at] != hold) {
            at--;
        }
        System.arraycopy(holds, at + 1, holds, at, --end - at);
        holds[end] = null;
    }

    List<Hold> those(Predicate<Hold> wanted) {
        return Arrays.stream(holds, first, end).filter(wanted).toList();
    }
}
