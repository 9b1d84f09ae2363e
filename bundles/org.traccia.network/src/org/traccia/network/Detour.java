package org.traccia.network;

import java.util.List;

/** Other tracks for the legs of a way from one index up to before another. */
public record Detour(int from, int to, List<Leg> legs) {
    public Detour {
        legs = List.copyOf(legs);
    }
}
