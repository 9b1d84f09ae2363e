package org.traccia.core.result;

/** A picture of a result, as data. Its values are SI, and its axes say in which unit to show them. */
public sealed interface Chart permits Plot, BarChart, TimeChart, LineDrawing, TrackPlan {
    /** Its key in {@code results.json}. */
    String name();

    String title();
}
