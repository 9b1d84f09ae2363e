package org.traccia.exchange.gtfs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.traccia.core.text.Words;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.source.Texts;

/** The stations of a feed, and which of them trains call at. */
final class Stations {
    /** In m. Stops of one name that are further apart are in different towns. */
    private static final double ONE_SITE = 1000;

    private final String feedName;
    private final Map<String, Station> byStop = new HashMap<>();
    private final Map<String, List<Station>> byName = new HashMap<>();
    private final Set<Station> served = new HashSet<>();

    Stations(Feed feed) {
        feedName = feed.name();
        List<FeedRow> children = new ArrayList<>();
        List<FeedRow> loose = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        feed.read("stops.txt", row -> {
            int type = row.optionalCode("location_type", 4);
            if (!ids.add(row.text("stop_id"))) {
                throw row.repeated("stop_id");
            }
            if (type == 1) {
                add(row, station(row, true));
            } else if (type == 0 && row.optional("parent_station").isEmpty()) {
                loose.add(row);
            } else if (type == 0) {
                children.add(row);
            }
        });
        for (FeedRow row : loose) {
            addByName(row);
        }
        for (FeedRow row : children) {
            Station parent = byStop.get(row.text("parent_station"));
            if (parent == null) {
                // Extracts of larger feeds often lose the parents.
                addByName(row);
            } else {
                add(row, parent);
            }
        }
    }

    /** The station of a row of stop_times.txt, at which trains are then known to call. */
    Station call(FeedRow row) {
        Station station = at(row).orElseThrow(() -> row.unknown("stop_id", "stops.txt"));
        served.add(station);
        return station;
    }

    Optional<Station> at(FeedRow row) {
        return Optional.ofNullable(byStop.get(row.optional("stop_id")));
    }

    /** Its name, with its id if trains call at another of that name. */
    String label(Station station) {
        boolean shared = byName.get(Texts.key(station.name())).stream()
                .anyMatch(other -> other != station && served.contains(other));
        return shared ? withId(station) : station.name();
    }

    /** Its id. One that has none takes its label, and an id of its stops too if that label is another's id. */
    String identifier(Station station) {
        String label = label(station);
        return station.id()
                .map(Texts::tidy)
                .orElse(byStop.getOrDefault(label, station) == station ? label : withId(station));
    }

    List<String> labels() {
        return served.stream()
                .map(this::label)
                .sorted(Comparator.comparing(Texts::key).thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    /** By its name, by an id, or by words of its name that no other has. */
    Station find(String wanted, Remarks remarks) {
        String key = Texts.key(wanted);
        List<Predicate<Station>> exact = List.of(
                station -> label(station).equals(Texts.tidy(wanted)),
                station -> station.ids().contains(wanted),
                station -> Texts.key(label(station)).equals(key)
                        || Texts.key(station.name()).equals(key));
        Optional<Station> found = first(exact, wanted);
        if (found.isPresent()) {
            return found.get();
        }
        Station near = first(
                        List.of(
                                station -> Texts.key(station.name()).startsWith(key + " "),
                                station -> (" " + Texts.key(station.name()) + " ").contains(" " + key + " ")),
                        wanted)
                .orElseThrow(() -> new ExchangeException(
                        feedName,
                        byStop.containsKey(wanted) || byName.containsKey(key)
                                ? "No train calls at " + Texts.shown(wanted)
                                        + " on any day. Buses and ferries are not read."
                                : "There is no station " + Texts.shown(wanted) + "." + suggestion(key)
                                        + " The feed has " + Texts.some(labels()) + "."));
        remarks.assumed(Texts.shown(wanted) + " is taken to be " + label(near) + ".");
        return near;
    }

    /** Compares with as many words of each name as were typed. */
    private String suggestion(String key) {
        int words = key.split(" ").length;
        Map<String, String> byStart = new LinkedHashMap<>();
        labels().forEach(label -> byStart.putIfAbsent(
                Stream.of(Texts.key(label).split(" ")).limit(words).collect(Collectors.joining(" ")), label));
        return Words.closest(key, byStart.keySet())
                .map(start -> " Did you mean '" + byStart.get(start) + "'?")
                .orElse("");
    }

    private Optional<Station> first(List<Predicate<Station>> tests, String wanted) {
        for (Predicate<Station> test : tests) {
            List<Station> matches = served.stream().filter(test).toList();
            if (matches.size() > 1) {
                throw new ExchangeException(
                        feedName,
                        Texts.shown(wanted) + " fits several stations: "
                                + Texts.some(matches.stream()
                                        .map(station -> "'" + label(station) + "'")
                                        .sorted()
                                        .toList())
                                + ". Name one in full.");
            }
            if (!matches.isEmpty()) {
                return Optional.of(matches.get(0));
            }
        }
        return Optional.empty();
    }

    private static String withId(Station station) {
        return station.name() + " (" + Texts.tidy(station.ids().get(0)) + ")";
    }

    private static Station station(FeedRow row, boolean parent) {
        String name = Texts.tidy(row.optional("stop_name"));
        return new Station(
                name.isEmpty() ? Texts.tidy(row.text("stop_id")) : name,
                row.coordinate("stop_lat", "stop_lon"),
                row.place(),
                parent);
    }

    private void addByName(FeedRow row) {
        Station own = station(row, false);
        add(
                row,
                byName.getOrDefault(Texts.key(own.name()), List.of()).stream()
                        .filter(other -> other.isWithin(ONE_SITE, own))
                        .findFirst()
                        .orElse(own));
    }

    private void add(FeedRow row, Station station) {
        if (station.ids().isEmpty()) {
            byName.computeIfAbsent(Texts.key(station.name()), key -> new ArrayList<>())
                    .add(station);
        }
        station.ids().add(row.text("stop_id"));
        byStop.put(row.text("stop_id"), station);
    }
}
