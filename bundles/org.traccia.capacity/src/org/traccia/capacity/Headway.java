package org.traccia.capacity;

import java.util.function.ToDoubleFunction;

/**
 * A least headway: a time that the leader needs, one that the follower needs, and what a faster follower gains over a
 * distance. In this form, its mean over all pairs costs no more than a sort.
 */
record Headway(ToDoubleFunction<Flow> leader, ToDoubleFunction<Flow> follower, double distance) {
    double of(Succession pair) {
        return leader.applyAsDouble(pair.leader())
                + follower.applyAsDouble(pair.follower())
                + Succession.catchUp(pair.leader(), pair.follower(), distance);
    }

    /** When trains come in random order. */
    double mean(Mix mix) {
        return mix.mean(leader) + mix.mean(follower) + mix.meanCatchUp(distance);
    }
}
