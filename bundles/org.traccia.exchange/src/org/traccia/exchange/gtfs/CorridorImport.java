package org.traccia.exchange.gtfs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.traccia.core.line.Place;
import org.traccia.core.line.Span;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.ImportOptions.Naming;
import org.traccia.exchange.draft.Draft;
import org.traccia.exchange.draft.LineDraft;
import org.traccia.exchange.draft.PlaceDraft;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.draft.TimetableDraft;
import org.traccia.exchange.draft.TripDraft;
import org.traccia.exchange.source.Texts;

/** Makes a line of the way between two stations, and a timetable of every train that runs on a part of it. */
final class CorridorImport {
    private final ServiceDay day;
    private final Station from;
    private final Station to;
    private final Remarks remarks;
    private final Axis axis;
    private final Map<Station, PlaceDraft> places = new HashMap<>();
    private final Map<String, List<List<Trip.Call>>> legsByTrip = new HashMap<>();
    private final Set<String> passing = new LinkedHashSet<>();
    private final Set<String> diverging = new LinkedHashSet<>();

    CorridorImport(ServiceDay day, Station from, Station to, Remarks remarks) {
        this.day = day;
        this.from = from;
        this.to = to;
        this.remarks = remarks;
        if (from == to) {
            throw new ExchangeException("The corridor starts and ends at " + label(from) + ". Name two stations.");
        }
        Trip guide = day.tripsAt(Set.of(from)).stream()
                .filter(trip -> trip.callsAt(to))
                .min(Comparator.comparing((Trip trip) -> trip.route().mode())
                        .thenComparing(trip -> -linking(trip).size())
                        .thenComparing(trip -> trip.shape().isEmpty())
                        .thenComparing(trip -> -trip.calls().size()))
                .orElseThrow(() -> day.noService("No train calls at both " + label(from) + " and " + label(to)));
        axis = new Axis(extended(guide), day.shape(guide.shape()));
        Supplier<List<Trip>> alike = () -> day.tripsAt(axis.stations()).stream()
                .filter(trip -> trip.route().mode() == guide.route().mode())
                .toList();
        for (int known = 0; known < axis.stations().size(); ) {
            known = axis.stations().size();
            axis.complete(alike.get());
        }
        axis.extend(alike.get(), from, to);
        if (chainage(to) == 0) {
            throw new ExchangeException(to.origin(), label(to) + " has the coordinates of " + label(from) + ".");
        }
    }

    void addTo(Draft draft, Naming naming) {
        String name = label(from) + " - " + label(to);
        LineDraft line = new LineDraft(name, from.origin());
        axis.stations().stream()
                .filter(station -> chainage(station) >= 0 && chainage(station) <= chainage(to))
                .sorted(Comparator.comparing(this::chainage))
                .forEach(station -> {
                    places.put(station, place(station, naming));
                    line.add(places.get(station));
                });
        List<Trip> trips = day.ofMainMode(
                day.tripsAt(axis.stations()).stream()
                        .filter(trip -> !legs(trip).isEmpty())
                        .toList(),
                places.keySet(),
                "at the corridor's stations",
                remarks);
        Set<Station> inner = new HashSet<>(places.keySet());
        inner.removeAll(List.of(from, to));
        day.tripsAt(inner).stream()
                .filter(trip -> trip.route().mode() == trips.get(0).route().mode()
                        && legs(trip).isEmpty())
                .forEach(trip -> diverging.add(trip.id()));
        draft.add(line);
        draft.add(new TimetableDraft(day.day(), line, services(trips, naming)));
        remarks.assumed(
                axis.isShaped()
                        ? "The chainage is measured along the feed's shape. The line is level and has no speed limits."
                        : "The feed has no shape that fits, so the chainage is the sum of straight lines between stations,"
                                + " which is too short. The line is level and has no speed limits.");
        if (!passing.isEmpty()) {
            remarks.assumed("Trains that pass an end of the corridor get a time there by interpolation. One that enters"
                    + " so is 'flying', and so does not stop at its last station. They are " + Texts.some(passing)
                    + ".");
        }
        if (!diverging.isEmpty()) {
            remarks.leftOut(
                    "Trains that join or leave the corridor on the way are followed only between their first and"
                            + " last calls on it, if they have two. They are " + Texts.some(diverging) + ".");
        }
    }

    private PlaceDraft place(Station station, Naming naming) {
        String name = naming == Naming.IDS ? day.stations().identifier(station) : label(station);
        return PlaceDraft.of(name, Place.Kind.STATION, chainage(station), station.origin())
                .alsoKnownAs(name.equals(label(station)) ? "stop_id " + Texts.some(station.ids()) : station.name());
    }

    private List<TripDraft> services(List<Trip> trips, Naming naming) {
        boolean numbered = naming == Naming.PUBLIC
                && trips.stream()
                                .map(trip -> Texts.tidy(trip.number()))
                                .filter(number -> !number.isEmpty())
                                .distinct()
                                .count()
                        == trips.size();
        List<TripDraft> services = new ArrayList<>();
        for (Trip trip : trips) {
            String name = numbered ? trip.number() : trip.id();
            String alias = (numbered ? "trip_id " + trip.id() : trip.number()) + " "
                    + trip.route().name();
            for (List<Trip.Call> leg : legs(trip)) {
                for (Trip.Repeat run : trip.runs()) {
                    List<TripDraft.Call> calls = calls(leg, trip.shift(run));
                    if (!calls.get(0).stops() || !calls.get(calls.size() - 1).stops()) {
                        passing.add(name);
                    }
                    services.add(new TripDraft(
                            name, trip.route().id(), calls, run.count(), run.headway(), alias, trip.origin()));
                }
                if (leavesMidway(leg.get(0), trip.calls().get(0))
                        || leavesMidway(
                                leg.get(leg.size() - 1),
                                trip.calls().get(trip.calls().size() - 1))) {
                    diverging.add(name);
                }
                if (leg.stream().anyMatch(call -> !call.timed())) {
                    remarks.assumed("Where a trip has no time at a station, one is interpolated by distance.");
                }
            }
        }
        return services;
    }

    private boolean leavesMidway(Trip.Call endOfLeg, Trip.Call endOfTrip) {
        return endOfLeg != endOfTrip && chainage(endOfLeg.station()) > 0 && chainage(endOfLeg.station()) < chainage(to);
    }

    /** The parts of a trip that run along the axis in one direction, and overlap the corridor. */
    private List<List<Trip.Call>> legs(Trip trip) {
        return legsByTrip.computeIfAbsent(trip.id(), id -> findLegs(trip));
    }

    private List<List<Trip.Call>> findLegs(Trip trip) {
        List<Trip.Call> calls = trip.calls();
        List<List<Trip.Call>> legs = new ArrayList<>();
        for (int start = 0; start + 1 < calls.size(); ) {
            double sense = sense(calls.get(start), calls.get(start + 1));
            int end = start + 1;
            while (sense != 0 && end + 1 < calls.size() && sense(calls.get(end), calls.get(end + 1)) == sense) {
                end++;
            }
            if (sense != 0
                    && Span.between(
                                    chainage(calls.get(start).station()),
                                    chainage(calls.get(end).station()))
                            .overlaps(new Span(0, chainage(to)))) {
                legs.add(calls.subList(start, end + 1));
            }
            start = end;
        }
        return legs;
    }

    /** 0 where the train does not follow the axis. */
    private double sense(Trip.Call one, Trip.Call next) {
        return axis.links(one.station(), next.station())
                ? Math.signum(chainage(next.station()) - chainage(one.station()))
                : 0;
    }

    /** The calls within the corridor, and a passing time at each of its ends that the train runs through. */
    private List<TripDraft.Call> calls(List<Trip.Call> leg, int shift) {
        List<TripDraft.Call> calls = new ArrayList<>();
        for (int i = 0; i < leg.size(); i++) {
            Trip.Call call = leg.get(i);
            if (i > 0) {
                addPassing(leg.get(i - 1), call, shift, calls);
            }
            if (places.containsKey(call.station())) {
                boolean stands = call.stops() || call.departure() > call.arrival();
                calls.add(new TripDraft.Call(
                        places.get(call.station()), call.arrival() + shift, call.departure() + shift, stands));
            }
        }
        return IntStream.range(0, calls.size())
                .filter(i -> i == 0 || i == calls.size() - 1 || calls.get(i).stops())
                .mapToObj(calls::get)
                .toList();
    }

    private void addPassing(Trip.Call before, Trip.Call after, int shift, List<TripDraft.Call> calls) {
        double start = chainage(before.station());
        double length = chainage(after.station()) - start;
        for (Station end : length > 0 ? List.of(from, to) : List.of(to, from)) {
            double share = (chainage(end) - start) / length;
            if (share > 0 && share < 1) {
                double time = Math.rint(before.departure() + share * (after.arrival() - before.departure())) + shift;
                calls.add(new TripDraft.Call(places.get(end), time, time, false));
            }
        }
    }

    /** The stations of a trip from one end of the corridor to the other, by the fewest calls if it loops. */
    private List<Station> linking(Trip trip) {
        List<Station> all = trip.calls().stream().map(Trip.Call::station).toList();
        int[] ends = IntStream.range(0, all.size())
                .filter(i -> all.get(i) == from || all.get(i) == to)
                .toArray();
        return IntStream.range(1, ends.length)
                .filter(n -> all.get(ends[n]) != all.get(ends[n - 1]))
                .mapToObj(n -> all.subList(ends[n - 1], ends[n] + 1))
                .min(Comparator.comparingInt(List::size))
                .orElseThrow();
    }

    /** The whole trip, unless it comes to a station twice. */
    private List<Station> extended(Trip trip) {
        List<Station> all = trip.calls().stream().map(Trip.Call::station).toList();
        List<Station> way = Set.copyOf(all).size() == all.size() ? all : linking(trip);
        if (Set.copyOf(way).size() < way.size()) {
            throw new ExchangeException(
                    trip.origin(),
                    "Between " + label(from) + " and " + label(to) + ", the trip " + Texts.shown(trip.id())
                            + " comes to a station twice, so its way is no single line. Name a shorter corridor.");
        }
        return way;
    }

    private double chainage(Station station) {
        return (axis.distance(station) - axis.distance(from)) * Math.signum(axis.distance(to) - axis.distance(from))
                + 0.0;
    }

    private String label(Station station) {
        return day.stations().label(station);
    }
}
