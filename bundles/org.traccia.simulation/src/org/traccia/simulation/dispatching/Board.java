package org.traccia.simulation.dispatching;

import java.util.List;

/** Which pawns hold each section, during a search. */
final class Board {
    private final int[] count;

    /** The sum of the holders' ids, which names the holder where there is one. */
    private final int[] sum;

    private final int[] sense;

    Board(int sections) {
        count = new int[sections];
        sum = new int[sections];
        sense = new int[sections];
    }

    void put(Pawn pawn) {
        for (Pawn.Held held : pawn.held) {
            count[held.lock().id()]++;
            sum[held.lock().id()] += pawn.id;
            sense[held.lock().id()] = held.lock().sense();
        }
    }

    void lift(Pawn pawn) {
        for (Pawn.Held held : pawn.held) {
            count[held.lock().id()]--;
            sum[held.lock().id()] -= pawn.id;
        }
    }

    /** Replaces what a pawn holds. */
    void move(Pawn pawn, List<Pawn.Held> held) {
        lift(pawn);
        pawn.held = held;
        put(pawn);
    }

    boolean isFree(int section, Pawn pawn) {
        return count[section] == 0 || count[section] == 1 && sum[section] == pawn.id;
    }

    /** Whether a train that faces the other way holds a section, or any other holds a switch. */
    boolean opposes(int section, int way, Pawn pawn) {
        return !isFree(section, pawn) && (way == 0 || sense[section] != way);
    }
}
