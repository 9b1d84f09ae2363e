package org.traccia.analysis;

/** Hears how a long study is getting on, from the thread that computes it. It may throw to cancel the study. */
public interface Progress {
    void done(String study, int replications, int total);

    /** Hears of other steps, such as the points of a sweep. The total is 0 where it is not known. */
    default void step(String study, int steps, int total) {}
}
