package org.traccia.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.traccia.core.line.Direction;
import org.traccia.core.line.Span;
import org.traccia.dynamics.Run;
import org.traccia.network.Section;
import org.traccia.network.Track;
import org.traccia.network.TrackGraph;
import org.traccia.network.Way;

/** Where the trains of a day were, from their motion alone. It knows nothing of what they were granted. */
final class Presence {
    /** In s. */
    private static final double TOUCH = 0.02;

    /** In m. Under moving block, trains are looked at this far apart. */
    private static final double STEP = 150;

    /** A section or, under moving block, a spot in it. */
    private record Spot(Section section, double onLine) {}

    private record StationTrack(String station, int number) {}

    private record Visit(String train, double from, double to) {}

    private final Map<Object, List<Visit>> visits = new HashMap<>();

    Presence(UndisturbedDay day) {
        List<UndisturbedDay.Stay> stays = day.stays();
        TrackGraph graph = day.checkpoint().timetable().railway().graph();
        // All other tracks of a station are sections on the way.
        stays.stream()
                .filter(stay -> graph.yard(stay.station().name())
                        .filter(yard -> stay.number() >= yard.firstNumber())
                        .isPresent())
                .forEach(stay -> add(
                        new StationTrack(stay.station().name(), stay.number()),
                        new Visit(stay.train().name(), stay.from(), stay.to())));
        for (int i = 0; i < day.journeys().size(); i++) {
            Operation.Journey journey = day.journeys().get(i);
            Way way = day.way(i);
            NavigableSet<Double> ends = new TreeSet<>(List.of(0.0, way.length()));
            stays.stream()
                    .filter(stay -> stay.train().name().equals(journey.train().name()))
                    .filter(stay -> way.graph()
                            .yard(stay.station().name())
                            .filter(yard -> stay.number() >= yard.firstNumber()
                                    && yard.fits(stay.number() - yard.firstNumber(), way.trainLength()))
                            .isPresent())
                    .map(stay ->
                            way.passing(stay.station().name()).orElseThrow().distance())
                    .filter(at -> journey.run().speedAt(at) == 0)
                    .forEach(ends::add);
            ends.headSet(way.length()).forEach(from -> add(journey, way, new Span(from, ends.higher(from))));
        }
    }

    /** Each pair of trains that were in one place at once, in words. */
    List<String> meetings() {
        List<String> meetings = new ArrayList<>();
        visits.forEach((where, all) -> {
            for (Visit one : all) {
                all.stream()
                        .filter(other -> one.train.compareTo(other.train) < 0
                                && Math.min(one.to, other.to) - Math.max(one.from, other.from) > TOUCH)
                        .forEach(other -> meetings.add(one + " and " + other + " at " + where));
            }
        });
        return meetings;
    }

    /** A train is off the line while it stands on a track of a station that is a point. */
    private void add(Operation.Journey journey, Way way, Span onTheLine) {
        for (Way.Piece piece : way.pieces()) {
            Track.Role role = piece.leg().track().role();
            boolean shared =
                    piece.control().isMovingBlock() && (role == Track.Role.RUNNING || role == Track.Role.PLAIN);
            Span span = piece.part().span();
            for (Section section : piece.part().sections()) {
                if (!shared) {
                    add(new Spot(section, 0), journey, new Span(piece.from(), piece.to()), onTheLine);
                }
                for (double at = span.from() + 1; shared && at < span.to(); at += STEP) {
                    double onWay = piece.from()
                            + (piece.leg().direction() == Direction.FORWARD ? at - span.from() : span.to() - at);
                    add(new Spot(section, at), journey, new Span(onWay, onWay), onTheLine);
                }
            }
        }
    }

    private void add(Spot spot, Operation.Journey journey, Span where, Span onTheLine) {
        Run run = journey.run();
        if (where.overlaps(onTheLine)) {
            add(
                    spot,
                    new Visit(
                            journey.train().name(),
                            journey.start() + run.departure(Math.max(where.from(), onTheLine.from())),
                            journey.start()
                                    + run.arrival(
                                            Math.min(where.to() + run.train().length(), onTheLine.to()))));
        }
    }

    private void add(Object where, Visit visit) {
        visits.computeIfAbsent(where, key -> new ArrayList<>()).add(visit);
    }
}
