package org.traccia.simulation.running;

import java.util.Arrays;

/**
 * The trains in the order of their next events: a binary heap in which each train knows its place. Times within a
 * microsecond are the same, and the train that is earlier in the plan then goes first.
 */
final class Agenda {
    private final int[] trains;
    private final long[] keys;
    private final int[] places;
    private final double[] times;
    private int size;

    Agenda(int count) {
        trains = new int[count];
        keys = new long[count];
        places = new int[count];
        times = new double[count];
        Arrays.fill(places, -1);
    }

    boolean isEmpty() {
        return size == 0;
    }

    int first() {
        return trains[0];
    }

    double firstTime() {
        return times[trains[0]];
    }

    /** Brings a train's next event forward to a time, unless it is earlier already. */
    void wake(int train, double time) {
        if (places[train] < 0 || time < times[train]) {
            schedule(train, time);
        }
    }

    /** Sets a train's next event. With an infinite time it has none, and sleeps until it is woken. */
    void schedule(int train, double time) {
        int place = places[train];
        if (time < Double.POSITIVE_INFINITY) {
            times[train] = time;
            settle(place < 0 ? size++ : place, train, (long) Math.rint(time * 1e6));
        } else if (place >= 0) {
            places[train] = -1;
            if (place < --size) {
                settle(place, trains[size], keys[size]);
            }
        }
    }

    private void settle(int start, int train, long key) {
        int place = start;
        while (place > 0 && isBefore(train, key, (place - 1) / 2)) {
            put(place, trains[(place - 1) / 2], keys[(place - 1) / 2]);
            place = (place - 1) / 2;
        }
        for (int child = 2 * place + 1; child < size; child = 2 * place + 1) {
            if (child + 1 < size && isBefore(trains[child + 1], keys[child + 1], child)) {
                child++;
            }
            if (isBefore(train, key, child)) {
                break;
            }
            put(place, trains[child], keys[child]);
            place = child;
        }
        put(place, train, key);
    }

    private boolean isBefore(int train, long key, int place) {
        return key < keys[place] || key == keys[place] && train < trains[place];
    }

    private void put(int place, int train, long key) {
        trains[place] = train;
        keys[place] = key;
        places[train] = place;
    }
}
