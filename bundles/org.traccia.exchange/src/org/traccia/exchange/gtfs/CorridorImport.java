package org.traccia.exchange.gtfs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.traccia.core.line.Place;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.ImportOptions.Naming;
import org.traccia.exchange.draft.Draft;
import org.traccia.exchange.draft.LineDraft;
import org.traccia.exchange.draft.PlaceDraft;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.draft.TimetableDraft;
import org.traccia.exchange.draft.TripDraft;
import org.traccia.exchange.gtfs.Legs.Leg;
import org.traccia.exchange.gtfs.Legs.Mark;
import org.traccia.exchange.source.Texts;

/** Makes a line of the way between two stations, and a timetable of every train that runs on a part of it. */
final class CorridorImport {
    /** The numbers of a train's calls at the two ends, in the order of travel. */
    private record Link(int first, int last) {
        int hops() {
            return last - first;
        }
    }

    private final ServiceDay day;
    private final Station from;
    private final Station to;
    private final Remarks remarks;
    private final Train guide;
    private final Axis axis;
    private final Map<Station, PlaceDraft> places = new HashMap<>();
    private final Set<String> passing = new LinkedHashSet<>();
    private final Portions portions = new Portions();

    CorridorImport(ServiceDay day, Station from, Station to, Remarks remarks) {
        this.day = day;
        this.from = from;
        this.to = to;
        this.remarks = remarks;
        if (from == to) {
            throw new ExchangeException("The corridor starts and ends at " + label(from) + ". Name two stations.");
        }
        guide = day.trainsAt(Set.of(from)).stream()
                .filter(train -> train.stations().contains(to))
                .min(Comparator.comparing(Train::mode)
                        .thenComparing(train -> -link(train).hops())
                        .thenComparing(train -> train.first().shape().isEmpty())
                        .thenComparing(train -> !train.first().hasDistances())
                        .thenComparing(train -> -train.calls().size()))
                .orElseThrow(() -> day.noService("No train calls at both " + label(from) + " and " + label(to)));
        axis = new Axis(
                new GuideWay(guidingHops()),
                from,
                to,
                stations -> day.trainsAt(stations).stream()
                        .filter(train -> train.mode() == guide.mode())
                        .toList());
        if (axis.chainage(to) == 0) {
            throw new ExchangeException(to.origin(), label(to) + " has the coordinates of " + label(from) + ".");
        }
    }

    void addTo(Draft draft, Naming naming) {
        LineDraft line = new LineDraft(label(from) + " - " + label(to), from.origin());
        for (Station station : axis.corridor()) {
            places.put(station, place(station, naming));
            line.add(places.get(station));
        }
        List<Train> near = day.trainsAt(axis.stations());
        near.forEach(Train::hops);
        Legs cutter = new Legs(axis, near, !day.courses().areAllSketched());
        Map<Train, List<Leg>> legs = new LinkedHashMap<>();
        near.forEach(train -> legs.put(train, cutter.of(train)));
        List<Train> trains = day.ofMainMode(
                near.stream().filter(train -> !legs.get(train).isEmpty()).toList(),
                places.keySet(),
                "at the corridor's stations",
                remarks);
        List<Leg> used =
                trains.stream().flatMap(train -> legs.get(train).stream()).toList();
        boolean numbered = naming == Naming.PUBLIC && numbersDiffer(used);
        Function<Trip, String> name = trip -> numbered && !trip.number().isEmpty() ? trip.number() : trip.id();
        legs.forEach((train, own) -> {
            if (train.mode() == trains.get(0).mode()) {
                cutter.note(
                        train,
                        name.apply(
                                own.isEmpty()
                                        ? train.first()
                                        : own.get(0).trips().get(0)),
                        own);
            }
        });
        draft.add(line);
        draft.add(new TimetableDraft(
                day.day(),
                line,
                used.stream()
                        .flatMap(leg -> services(leg, name, numbered).stream())
                        .toList()));
        reportMeasure();
        if (!passing.isEmpty()) {
            remarks.assumed(
                    "Trains that pass an end of the corridor get a time there by interpolation, as do those that"
                            + " pass the last station before they leave it, or the first after they join. One that enters so"
                            + " is 'flying', and so does not stop at its last station. They are " + Texts.some(passing)
                            + ".");
        }
        cutter.report(remarks);
        portions.report(remarks);
        day.use(trains);
    }

    private PlaceDraft place(Station station, Naming naming) {
        String name = naming == Naming.IDS ? day.stations().identifier(station) : label(station);
        return PlaceDraft.of(name, Place.Kind.STATION, axis.chainage(station), station.origin())
                .alsoKnownAs(name.equals(label(station)) ? "stop_id " + Texts.some(station.ids()) : station.name());
    }

    private static boolean numbersDiffer(List<Leg> legs) {
        Map<String, String> numbers = new HashMap<>();
        legs.stream().map(leg -> leg.trips().get(0)).forEach(trip -> numbers.put(trip.id(), Texts.tidy(trip.number())));
        return !numbers.containsValue("") && Set.copyOf(numbers.values()).size() == numbers.size();
    }

    /** A leg has the name and the class of the trip as which it starts. There is a service for each period. */
    private List<TripDraft> services(Leg leg, Function<Trip, String> naming, boolean numbered) {
        Train train = leg.train();
        train.requireForward(leg.first().call(), leg.lastCall());
        List<Trip> trips = leg.trips();
        Trip trip = trips.get(0);
        String name = naming.apply(trip);
        String alias = (numbered ? "trip_id " + trip.id() : trip.number()) + " "
                + trip.route().name()
                + (trips.size() == 1
                        ? ""
                        : " (goes on as "
                                + Texts.some(trips.stream().skip(1).map(naming).toList()) + ")");
        if (!leg.stands(leg.first()) || !leg.stands(leg.last())) {
            passing.add(name);
        }
        if (train.calls().subList(leg.first().call(), leg.lastCall() + 1).stream()
                .anyMatch(call -> !call.timed())) {
            remarks.assumed("Where a trip has no time at a station, one is interpolated by distance.");
        }
        IntStream.range(leg.first().call(), leg.lastCall()).forEach(call -> portions.add(train, call, name));
        List<TripDraft> services = new ArrayList<>();
        for (Trip.Repeat run : trip.runs()) {
            int shift = trip.shift(run);
            List<TripDraft.Call> calls = new ArrayList<>();
            for (Mark mark : leg.marks()) {
                if (leg.stands(mark) || mark == leg.first() || mark == leg.last()) {
                    calls.add(new TripDraft.Call(
                            places.get(mark.station()),
                            mark.arrival() + shift,
                            mark.departure() + shift,
                            leg.stands(mark)));
                }
            }
            services.add(
                    new TripDraft(name, trip.route().id(), calls, run.count(), run.headway(), alias, trip.origin()));
        }
        return services;
    }

    private void reportMeasure() {
        Set<Hop.Measure> measures = EnumSet.noneOf(Hop.Measure.class);
        axis.way().hopsOn(axis.part()).forEach(hop -> measures.add(hop.measure()));
        String units = guide.trips().stream()
                .flatMap(trip -> day.courses().unitOf(trip).stream())
                .distinct()
                .map(unit -> unit.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(" or "));
        String how = measures.stream()
                .map(measure -> switch (measure) {
                    case SHAPE -> "measured along the feed's shape";
                    case TRAVELLED -> "the feed's 'shape_dist_traveled', taken to be in " + units;
                    case STRAIGHT -> "the sum of straight lines between stations, which is too short";
                })
                .collect(Collectors.joining(", and in part "));
        remarks.assumed(
                (measures.equals(Set.of(Hop.Measure.STRAIGHT)) ? "The feed has no shape that fits, so the" : "The")
                        + " chainage is " + (measures.size() > 1 ? "in part " : "") + how
                        + ". The line is level and has no speed limits.");
        if (measures.contains(Hop.Measure.STRAIGHT)
                && units.isEmpty()
                && guide.trips().stream().anyMatch(Trip::hasDistances)) {
            remarks.leftOut("The 'shape_dist_traveled' of the trip "
                    + Texts.shown(guide.first().id())
                    + ", which fits its stations in none of feet, metres, kilometres and miles.");
        }
        if (!axis.guessed().isEmpty()) {
            remarks.assumed("The corridor follows the trip "
                    + Texts.shown(guide.first().id()) + ". Stations near its way" + " are taken to be on it: "
                    + Texts.some(axis.guessed().stream().map(this::label).toList()) + ".");
        }
    }

    /** By the fewest calls if the train loops. */
    private Link link(Train train) {
        List<Station> all = train.stations();
        int[] ends = IntStream.range(0, all.size())
                .filter(i -> all.get(i) == from || all.get(i) == to)
                .toArray();
        return IntStream.range(1, ends.length)
                .filter(n -> all.get(ends[n]) != all.get(ends[n - 1]))
                .mapToObj(n -> new Link(ends[n - 1], ends[n]))
                .min(Comparator.comparingInt(Link::hops))
                .orElseThrow();
    }

    /** All of the guide's, unless it comes to a station twice. */
    private List<Hop> guidingHops() {
        List<Station> all = guide.stations();
        Link link = Set.copyOf(all).size() == all.size() ? new Link(0, all.size() - 1) : link(guide);
        if (Set.copyOf(all.subList(link.first(), link.last() + 1)).size() <= link.hops()) {
            Trip trip = guide.tripAt(link.first());
            throw new ExchangeException(
                    trip.origin(),
                    "Between " + label(from) + " and " + label(to) + ", the trip " + Texts.shown(trip.id())
                            + " comes to a station twice, so its way is no single line. Name a shorter corridor.");
        }
        return guide.hops().subList(link.first(), link.last());
    }

    private String label(Station station) {
        return day.stations().label(station);
    }
}
