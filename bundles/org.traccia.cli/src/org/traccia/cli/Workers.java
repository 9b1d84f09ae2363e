package org.traccia.cli;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** The threads that studies and their replications share. No more are made while one waits for another. */
final class Workers implements AutoCloseable {
    private static final long PATIENCE_IN_MILLISECONDS = 200;

    private final ForkJoinPool pool;

    /** What ended a thread. With no memory left to record a failure, a thread dies and its task is never done. */
    private volatile Throwable fatal;

    Workers(int size) {
        pool = new ForkJoinPool(
                size,
                ForkJoinPool.defaultForkJoinWorkerThreadFactory,
                (thread, failure) -> fatal = failure,
                false,
                size,
                size,
                1,
                full -> true,
                1,
                TimeUnit.MINUTES);
    }

    <T> Future<T> submit(Callable<T> task) {
        return pool.submit(() -> {
            try {
                return task.call();
            } catch (OutOfMemoryError e) {
                fatal = e;
                throw e;
            }
        });
    }

    /** Gives up as soon as any task has run out of memory, since no report will come of the others. */
    <T> T await(Future<T> task) throws InterruptedException, ExecutionException {
        while (fatal == null) {
            try {
                return task.get(PATIENCE_IN_MILLISECONDS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillAtWork) {
                // Look again whether a thread has died.
            }
        }
        throw new ExecutionException(fatal);
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
