package org.traccia.exchange.gtfs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.traccia.core.units.Physics;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.source.Texts;

/** The periods in which frequencies.txt repeats the trips of a day. */
final class Frequencies {
    private record Period(int start, int end, int headway, String origin) {}

    private final Map<String, List<Period>> periods = new LinkedHashMap<>();
    private final Set<String> inexact = new HashSet<>();
    private final Set<String> cutShort = new HashSet<>();
    private final Set<String> emptyRows = new LinkedHashSet<>();
    private final Set<String> unknown = new LinkedHashSet<>();

    /** Takes tests of a trip's id. */
    Frequencies(Feed feed, Predicate<String> exists, Predicate<String> runs) {
        feed.readIfThere("frequencies.txt", row -> {
            String id = row.text("trip_id");
            if (runs.test(id)) {
                read(id, row);
            } else if (!exists.test(id)) {
                unknown.add(id);
            }
        });
    }

    /** Whether a trip is only a pattern for periods in which no train leaves. */
    boolean neverRuns(Trip trip) {
        return periods.containsKey(trip.id()) && periods.get(trip.id()).isEmpty();
    }

    /** No train leaves at the end of a period, and one that reaches into the next ends where that starts. */
    List<Trip.Repeat> of(Trip trip) {
        List<Period> own = new ArrayList<>(periods.getOrDefault(trip.id(), List.of()));
        own.sort(Comparator.comparingInt(Period::start));
        List<Trip.Repeat> repeats = new ArrayList<>();
        for (int i = 0; i < own.size(); i++) {
            Period period = own.get(i);
            int end = period.end();
            if (i + 1 < own.size() && own.get(i + 1).start() < end) {
                Period later = own.get(i + 1);
                if (later.end() < end || later.start() == period.start() && later.headway() != period.headway()) {
                    throw new ExchangeException(
                            later.origin(),
                            "This period and another of the trip " + Texts.shown(trip.id())
                                    + " lie one within the other. Give each time of day one 'headway_secs'.");
                }
                cutShort.add(trip.id());
                end = later.start();
            }
            if (end > period.start()) {
                int count = (end - period.start() + period.headway() - 1) / period.headway();
                repeats.add(new Trip.Repeat(period.start(), period.headway(), count));
            }
        }
        return repeats;
    }

    /** Takes the ids of the trips that the model has. */
    void report(Set<String> used, Remarks remarks) {
        List<String> assumed = used.stream().filter(inexact::contains).toList();
        if (!assumed.isEmpty()) {
            remarks.assumed("The trips " + Texts.some(assumed) + " keep to a headway and not to times, as their"
                    + " 'exact_times' is not 1. They are given even times from the start of each period.");
        }
        List<String> cut = used.stream().filter(cutShort::contains).toList();
        if (!cut.isEmpty()) {
            remarks.assumed("In frequencies.txt, periods of the trips " + Texts.some(cut)
                    + " overlap. Each is taken to end where the next starts.");
        }
        emptyRows.forEach(
                place -> remarks.leftOut(place + ": 'end_time' is 'start_time', so the period has no train."));
        if (!unknown.isEmpty()) {
            remarks.leftOut("The frequencies of the trips " + Texts.some(unknown) + ", which trips.txt does not have.");
        }
    }

    private void read(String id, FeedRow row) {
        Period period = new Period(
                row.requiredTime("start_time"),
                row.requiredTime("end_time"),
                row.code("headway_secs", 1, (int) Physics.DAY),
                row.place());
        if (period.end() < period.start()) {
            throw row.refusal("'end_time' is before 'start_time'.");
        }
        List<Period> own = periods.computeIfAbsent(id, key -> new ArrayList<>());
        if (period.end() == period.start()) {
            emptyRows.add(row.place());
            return;
        }
        own.add(period);
        if (row.optionalCode("exact_times", 1) == 0) {
            inexact.add(id);
        }
    }
}
