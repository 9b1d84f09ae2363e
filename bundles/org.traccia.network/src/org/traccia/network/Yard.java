package org.traccia.network;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.traccia.core.line.Place;

/**
 * The tracks of a station that gives only their number. It is a point, at which a train leaves the line as it stops.
 *
 * @param single whether it lies on single track, where every train needs one of these tracks
 * @param tracks on single track all of them, and elsewhere the loops
 * @param lengths of those tracks
 * @param firstNumber the number by which users know the first of them
 */
public record Yard(Place place, boolean single, List<Section> tracks, List<Double> lengths, int firstNumber) {
    /** The tracks of a station on single track that does not say. */
    public static final int USUAL_CROSSING_TRACKS = 2;

    public boolean fits(int track, double train) {
        return lengths.get(track) >= train;
    }

    public boolean fits(double train) {
        return lengths.stream().anyMatch(length -> length >= train);
    }

    /** The tracks that hold a train, from the shortest; and then, on single track, the others. */
    public int[] choicesFor(double train) {
        return IntStream.range(0, tracks.size())
                .filter(track -> single || fits(track, train))
                .boxed()
                .sorted(Comparator.comparing((Integer track) -> !fits(track, train))
                        .thenComparing(lengths::get))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return place.name().hashCode();
    }
}
