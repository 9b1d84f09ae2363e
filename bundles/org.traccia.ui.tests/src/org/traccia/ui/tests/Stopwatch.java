package org.traccia.ui.tests;

import static org.traccia.ui.tests.User.pause;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.function.IntToLongFunction;

/** Times an action for the benchmarks, and prints what it found. */
public final class Stopwatch {
    public static final int SETTLING_MS = 700;
    private static final int ROUNDS = 20;

    private Stopwatch() {}

    /** The action is given the number of its round. What comes afterwards is not timed. */
    public static void measure(String what, IntConsumer timed, Runnable afterwards) {
        report(what, round -> {
            long taken = time(() -> timed.accept(round));
            afterwards.run();
            return taken;
        });
    }

    /** In ms. */
    static long time(Runnable action) {
        long start = System.nanoTime();
        action.run();
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    }

    /** Each round gives its own time, in ms. */
    static void report(String what, IntToLongFunction rounds) {
        long[] times = new long[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            times[round] = rounds.applyAsLong(round);
            pause(SETTLING_MS);
        }
        long first = times[0];
        Arrays.sort(times);
        System.out.println(what + ": first " + first + " ms, median " + times[ROUNDS / 2] + " ms, slowest "
                + times[ROUNDS - 1] + " ms");
    }
}
