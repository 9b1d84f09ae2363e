package org.traccia.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import org.traccia.core.Limits;
import org.traccia.core.StudyException;
import org.traccia.core.line.Place;
import org.traccia.core.train.Train;
import org.traccia.network.Section;
import org.traccia.network.Way;
import org.traccia.network.Yard;
import org.traccia.simulation.saturation.Flow;
import org.traccia.simulation.saturation.Flows;
import org.traccia.simulation.saturation.Room;
import org.traccia.simulation.signalling.Timing;

/**
 * Fits more trains round a timetable that does not move, and that they repeat with. Each takes the path that arrives first,
 * from and to any track, and may wait in loops on the way. Choosing one by one may miss a denser packing, so the count is a lower bound.
 */
public final class Saturation {

    /**
     * A kind of train to add.
     *
     * @param ways its way between any two places
     */
    public record Candidate(
            Train train, Place from, Place to, boolean flying, BiFunction<Place, Place, Service.Way> ways) {}

    /** A period of time. */
    public record Period(double from, double to) {}

    /**
     * The terms on which trains are added.
     *
     * @param departures when they may leave; a day at most
     * @param closed when the whole line is closed, every day
     * @param buffer kept free before and after every blocking time
     * @param longestWait at any one station
     */
    public record Terms(Period departures, Optional<Period> closed, double buffer, double longestWait) {}

    /** A section that has set the time of some of the added trains. */
    public record Limit(String section, int trains) {}

    /**
     * What has been added.
     *
     * @param added each with a service that has its waits as planned times
     * @param limits from the section that has set the most times
     */
    public record Outcome(List<PlannedTrain> added, List<Limit> limits) {}

    private record Alike(Service kind, Map<Yard, Integer> tracks) {}

    private Saturation() {}

    /**
     * Adds one train of each candidate in turn, for as long as all of them fit.
     *
     * @return the trains added, each with a service of its own that has its waits as planned times
     * @throws StudyException if a candidate cannot run at all
     */
    public static List<PlannedTrain> of(BlockingTimes plan, List<Candidate> candidates, Terms terms) {
        return of(plan, candidates, terms, added -> {});
    }

    /** The same, with a listener that hears how many trains have been added so far. It may throw to end the search. */
    public static List<PlannedTrain> of(
            BlockingTimes plan, List<Candidate> candidates, Terms terms, IntConsumer progress) {
        List<Service> kinds = candidates.stream()
                .map(candidate -> new Service(
                        "Extra " + candidate.train().name(),
                        candidate.train(),
                        candidate.ways().apply(candidate.from(), candidate.to()),
                        Service.Plan.of(candidate.flying(), List.of())))
                .toList();
        return search(plan.timetable(), kinds, terms, Optional.empty(), progress)
                .added();
    }

    /**
     * Adds one train like each of some services in turn, for as long as all of them fit. Those services make no calls.
     *
     * @param place where present, only its switches and tracks count
     * @throws StudyException if one of them cannot run at all
     */
    public static Outcome search(
            Timetable timetable, List<Service> kinds, Terms terms, Optional<String> place, IntConsumer progress) {
        Room room = new Room(timetable.plan(), terms, timetable.railway().sectionsAt(place));
        List<List<Service>> variants =
                kinds.stream().map(kind -> variants(kind, timetable)).toList();
        List<Flows> flows = variants.stream()
                .map(own -> new Flows(own.stream()
                        .map(kind ->
                                new Flow(timetable.routing(kind), room, place.isEmpty() && terms.longestWait() > 0))
                        .toList()))
                .toList();
        List<PlannedTrain> added = new ArrayList<>();
        Map<Section, Integer> limits = new LinkedHashMap<>();
        Map<Alike, Service> alike = new HashMap<>();
        while (added.size() < Limits.TRAINS) {
            progress.accept(added.size());
            List<Flows.Taken> round = flows.stream()
                    .map(Flows::take)
                    .takeWhile(Optional::isPresent)
                    .map(Optional::get)
                    .toList();
            if (round.size() < flows.size() || flows.isEmpty()) {
                return new Outcome(
                        added,
                        limits.entrySet().stream()
                                .map(limit -> new Limit(timetable.nameOf(limit.getKey()), limit.getValue()))
                                .sorted(Comparator.comparingInt(limit -> -limit.trains()))
                                .toList());
            }
            for (int i = 0; i < round.size(); i++) {
                Flow.Found found = round.get(i).found();
                Service kind = variants.get(i).get(round.get(i).flow());
                Service service = found.calls().isEmpty()
                        ? alike.computeIfAbsent(new Alike(kind, found.tracks()), key -> service(kind, found))
                        : service(kind, found);
                added.add(new PlannedTrain(kind.name() + " " + (added.size() + 1), service, found.departure()));
                found.limit().ifPresent(section -> limits.merge(section, 1, Integer::sum));
            }
        }
        throw new StudyException("More than " + Limits.TRAINS + " trains would fit, which is the limit.");
    }

    /** A service, and then the same over each other whole way on which it can run. */
    private static List<Service> variants(Service kind, Timetable timetable) {
        List<Service> variants = new ArrayList<>(List.of(kind));
        for (Way way : kind.tracksOn(timetable.railway()).alternatives()) {
            try {
                Service other = new Service(kind.name(), kind.unhindered().train(), way, kind.routes(), kind.plan());
                timetable.routing(other);
                variants.add(other);
            } catch (StudyException cannotRunThere) {
                continue;
            }
        }
        return variants;
    }

    private static Service service(Service kind, Flow.Found found) {
        Service.Plan plan = kind.plan();
        Timing timing = found.calls().isEmpty()
                ? kind.timing()
                : new Timing(
                        kind.unhindered().train(),
                        kind.routes().apply(found.way()),
                        new Service.Plan(
                                plan.flyingStart(),
                                plan.flyingEnd(),
                                found.calls(),
                                OptionalDouble.empty(),
                                plan.priority()));
        return new Service(kind.name(), found.way(), timing, kind.routes(), Optional.of(found.tracks()));
    }
}
