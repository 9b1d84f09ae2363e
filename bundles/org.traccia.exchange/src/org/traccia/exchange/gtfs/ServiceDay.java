package org.traccia.exchange.gtfs;

import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.traccia.core.text.Words;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.FeedSummary;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.source.Texts;

/** A feed, with the trips of one day. Every other trip's rows are read and dropped, which keeps a large feed small. */
final class ServiceDay {
    private static final int NOT_AVAILABLE = 1;

    private final Feed feed;
    private final Optional<LocalDate> date;
    private final ServiceCalendar calendar;
    private final Stations stations;
    private final Set<String> services = new HashSet<>();
    private final Set<String> railServices = new HashSet<>();
    private final Map<String, Mode> modes = new HashMap<>();
    private final Map<String, Trip> trips = new LinkedHashMap<>();
    /** The trips of the day that are not on rails, and the stations that they serve. */
    private final Map<String, List<Station>> others = new HashMap<>();

    /** Why a trip cannot be read. That stops an import only if the trip is needed. */
    private final Map<String, ExchangeException> faults = new HashMap<>();

    private final Set<Train> used = new LinkedHashSet<>();
    private final Frequencies frequencies;
    private final Courses courses;
    private final Blocks blocks;
    private final Set<String> undated = new TreeSet<>();

    ServiceDay(Feed feed, Optional<LocalDate> date) {
        this.feed = feed;
        this.date = date;
        calendar = new ServiceCalendar(feed);
        stations = new Stations(feed);
        readTrips();
        if (railServices.isEmpty()) {
            throw new ExchangeException(feed.name(), "The feed has no trips by rail, metro or tram.");
        }
        if (date.isPresent() && trips.isEmpty()) {
            throw noService("No train runs");
        }
        feed.read(FeedImport.STOP_TIMES, this::readCall);
        frequencies = new Frequencies(feed, modes::containsKey, trips::containsKey);
        trips.values().removeIf(frequencies::neverRuns);
        List<Trip> sound = trips.values().stream().filter(this::settle).toList();
        courses = new Courses(feed, sound);
        blocks = new Blocks(feed, sound, modes::containsKey, courses);
    }

    Stations stations() {
        return stations;
    }

    /** Such as "Tuesday 2017-07-25". */
    String day() {
        return day(date.orElseThrow());
    }

    Courses courses() {
        return courses;
    }

    /** The trains that call at any of some stations. */
    List<Train> trainsAt(Set<Station> wanted) {
        List<Trip> found = trips.values().stream()
                .filter(trip -> trip.calls().stream().anyMatch(call -> wanted.contains(call.station())))
                .toList();
        for (Trip trip : found) {
            if (faults.containsKey(trip.id())) {
                throw faults.get(trip.id());
            }
        }
        return blocks.trainsOf(found);
    }

    /** Keeps those of the first mode among some trains, and lists the rest as left out. */
    List<Train> ofMainMode(List<Train> all, Set<Station> at, String where, Remarks remarks) {
        Mode main = all.stream().map(Train::mode).min(Comparator.naturalOrder()).orElseThrow();
        Map<Mode, Long> counts = new EnumMap<>(Mode.class);
        all.forEach(train -> counts.merge(train.mode(), (long) train.trips().size(), Long::sum));
        counts.put(
                Mode.OTHER,
                others.values().stream()
                        .filter(calls -> calls.stream().anyMatch(at::contains))
                        .count());
        counts.forEach((mode, count) -> {
            if (mode != main && count > 0) {
                remarks.leftOut(Words.count(count, mode.word() + " trip") + " " + where + ". Only " + main.word()
                        + " trips count.");
            }
        });
        return all.stream().filter(train -> train.mode() == main).toList();
    }

    /** Takes note of trains that the model has. */
    void use(List<Train> trains) {
        used.addAll(trains);
    }

    /** Tells what was left out of the whole feed, and what was assumed of the trains that the model has. */
    void report(Remarks remarks) {
        frequencies.report(
                used.stream()
                        .flatMap(train -> train.trips().stream())
                        .map(Trip::id)
                        .collect(Collectors.toCollection(LinkedHashSet::new)),
                remarks);
        blocks.report(used, remarks);
        feed.emptyFiles().forEach(file -> remarks.warning("The feed's " + file + " is empty, without even a header."));
        List<String> idle = calendar.changedOn(date.orElseThrow())
                .filter(service -> !services.contains(service))
                .sorted()
                .toList();
        if (!idle.isEmpty()) {
            remarks.leftOut("The day's exceptions for the services " + Texts.some(idle) + ", which no trip has.");
        }
        for (Train train : used) {
            train.stepBack(0, train.calls().size() - 1)
                    .ifPresent(
                            cause -> remarks.warning(
                                    "The trip " + Texts.shown(train.first().id()) + " " + cause
                                            + ". That is on another part of its way, so its times here are taken as they stand."));
        }
        if (!undated.isEmpty()) {
            remarks.leftOut("The trips of the services " + Texts.some(undated) + ", which no calendar file has.");
        }
        List<String> empty = trips.values().stream()
                .filter(trip -> trip.calls().isEmpty())
                .map(Trip::id)
                .toList();
        if (!empty.isEmpty()) {
            remarks.leftOut("The trips " + Texts.some(empty) + ", which have no stop times.");
        }
    }

    FeedSummary summary() {
        return new FeedSummary(
                stations.labels(),
                calendar.next(railServices, LocalDate.MIN)
                        .orElseThrow(() ->
                                new ExchangeException(feed.name(), "By the feed's calendar, no train ever runs.")),
                calendar.previous(railServices, LocalDate.MAX).orElseThrow());
    }

    String coverage() {
        FeedSummary summary = summary();
        return "The feed covers " + summary.firstDay() + " to " + summary.lastDay() + ".";
    }

    /** Takes words such as "No train calls at X". */
    ExchangeException noService(String what) {
        LocalDate day = date.orElseThrow();
        Optional<LocalDate> before = calendar.previous(railServices, day);
        Optional<LocalDate> after = calendar.next(railServices, day);
        boolean gap = trips.isEmpty() && before.isPresent() && after.isPresent();
        return new ExchangeException(
                feed.name(),
                what + " on " + day() + ". " + coverage()
                        + (gap
                                ? " The nearest days with trains are " + day(before.get()) + " and " + day(after.get())
                                        + "."
                                : ""));
    }

    private static String day(LocalDate day) {
        return day.getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.ENGLISH) + " " + day;
    }

    private void readTrips() {
        Map<String, Trip.Route> routes = new HashMap<>();
        feed.read("routes.txt", row -> {
            String name = Stream.of("route_short_name", "route_long_name")
                    .map(row::optional)
                    .filter(text -> !text.isEmpty())
                    .distinct()
                    .collect(Collectors.joining(", "));
            routes.put(
                    row.text("route_id"), new Trip.Route(row.text("route_id"), name, Mode.of(row.whole("route_type"))));
        });
        feed.read("trips.txt", row -> {
            String id = row.text("trip_id");
            String service = row.text("service_id");
            Trip.Route route = Optional.ofNullable(routes.get(row.text("route_id")))
                    .orElseThrow(() -> row.unknown("route_id", "routes.txt"));
            if (modes.put(id, route.mode()) != null) {
                throw row.repeated("trip_id");
            }
            services.add(service);
            boolean runs = date.isPresent() && calendar.runs(service, date.get());
            if (route.mode().isOnRails()) {
                (calendar.knows(service) ? railServices : undated).add(service);
            }
            if (runs && route.mode().isOnRails()) {
                trips.put(
                        id,
                        new Trip(
                                id,
                                row.optional("trip_short_name"),
                                route,
                                row.optional("shape_id"),
                                row.optional("block_id"),
                                new ArrayList<>(),
                                new ArrayList<>(),
                                row.place()));
            } else if (runs) {
                others.put(id, new ArrayList<>());
            }
        });
    }

    private void readCall(FeedRow row) {
        String id = row.text("trip_id");
        Mode mode = Optional.ofNullable(modes.get(id)).orElseThrow(() -> row.unknown("trip_id", "trips.txt"));
        if (!mode.isOnRails()) {
            if (others.containsKey(id)) {
                stations.at(row).ifPresent(others.get(id)::add);
            }
            return;
        }
        Station station = stations.call(row);
        Trip trip = trips.get(id);
        if (trip != null) {
            OptionalInt arrival = row.time("arrival_time");
            OptionalInt departure = row.time("departure_time");
            trip.calls()
                    .add(new Trip.Call(
                            row.whole("stop_sequence"),
                            station,
                            arrival.orElse(departure.orElse(0)),
                            departure.orElse(arrival.orElse(0)),
                            arrival.isPresent() || departure.isPresent(),
                            row.optionalCode("pickup_type", 3) != NOT_AVAILABLE
                                    || row.optionalCode("drop_off_type", 3) != NOT_AVAILABLE,
                            row.distance("shape_dist_traveled")));
        }
    }

    /** Returns whether the trip has calls, and is sound. */
    private boolean settle(Trip trip) {
        if (trip.calls().isEmpty()) {
            return false;
        }
        try {
            trip.repeats().addAll(frequencies.of(trip));
            trip.settle();
            return true;
        } catch (ExchangeException fault) {
            faults.put(trip.id(), fault);
            return false;
        }
    }
}
