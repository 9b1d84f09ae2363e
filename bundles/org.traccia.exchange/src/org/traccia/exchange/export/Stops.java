package org.traccia.exchange.export;

import java.util.List;
import java.util.Optional;
import org.traccia.model.rail.Stop;

/** The {@code stop} statements of a run or a service. */
public record Stops(List<Stop> statements) {
    /** One by name overrides {@code stop everywhere}, which passes over a mere point. */
    public Optional<Stop> at(String place, boolean point) {
        return statements.stream()
                .filter(stop -> stop.getPlaces().stream()
                        .anyMatch(named -> named.getName().equals(place)))
                .findFirst()
                .or(() -> statements.stream()
                        .filter(stop -> stop.getPlaces().isEmpty() && !point)
                        .findFirst());
    }
}
