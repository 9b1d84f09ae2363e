package org.traccia.exchange.gtfs;

import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.traccia.core.text.Words;
import org.traccia.core.units.Physics;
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
    private final Set<String> railServices = new HashSet<>();
    private final Map<String, Mode> modes = new HashMap<>();
    private final Map<String, Trip> trips = new LinkedHashMap<>();
    /** The trips of the day that are not on rails, and the stations that they serve. */
    private final Map<String, List<Station>> others = new HashMap<>();

    private final Set<String> settled = new HashSet<>();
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
        feed.readIfThere("frequencies.txt", this::readFrequency);
    }

    Stations stations() {
        return stations;
    }

    /** Such as "Tuesday 2017-07-25". */
    String day() {
        return day(date.orElseThrow());
    }

    /** The trips that call at any of some stations, with their calls in order. */
    List<Trip> tripsAt(Set<Station> wanted) {
        List<Trip> found = trips.values().stream()
                .filter(trip -> trip.calls().stream().anyMatch(call -> wanted.contains(call.station())))
                .toList();
        found.stream().filter(trip -> settled.add(trip.id())).forEach(Trip::settle);
        return found;
    }

    /** Keeps those of the first mode among some trips, and lists the rest as left out. */
    List<Trip> ofMainMode(List<Trip> all, Set<Station> at, String where, Remarks remarks) {
        Mode main = all.stream()
                .map(trip -> trip.route().mode())
                .min(Comparator.naturalOrder())
                .orElseThrow();
        Map<Mode, Long> counts = new EnumMap<>(Mode.class);
        all.forEach(trip -> counts.merge(trip.route().mode(), 1L, Long::sum));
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
        return all.stream().filter(trip -> trip.route().mode() == main).toList();
    }

    void reportGaps(Remarks remarks) {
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

    /** The points of a shape, in order; none if the feed lacks it. */
    List<Coordinate> shape(String id) {
        Map<Long, Coordinate> points = new TreeMap<>();
        if (!id.isEmpty()) {
            feed.readIfThere("shapes.txt", row -> {
                if (row.optional("shape_id").equals(id)) {
                    row.coordinate("shape_pt_lat", "shape_pt_lon")
                            .ifPresent(point -> points.put(row.whole("shape_pt_sequence"), point));
                }
            });
        }
        return List.copyOf(points.values());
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
                                    || row.optionalCode("drop_off_type", 3) != NOT_AVAILABLE));
        }
    }

    /** No train leaves at the end time itself. */
    private void readFrequency(FeedRow row) {
        Trip trip = trips.get(row.text("trip_id"));
        if (trip != null) {
            int start = row.requiredTime("start_time");
            int length = row.requiredTime("end_time") - start;
            int headway = row.code("headway_secs", 1, (int) Physics.DAY);
            if (length < 0) {
                throw row.refusal("'end_time' is before 'start_time'.");
            }
            trip.repeats().add(new Trip.Repeat(start, headway, Math.max(1, (length + headway - 1) / headway)));
        }
    }
}
