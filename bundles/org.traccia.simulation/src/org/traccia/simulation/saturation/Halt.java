package org.traccia.simulation.saturation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.traccia.core.line.Chainage;
import org.traccia.core.line.Place;
import org.traccia.core.line.Span;
import org.traccia.network.Track;
import org.traccia.network.Way;
import org.traccia.simulation.signalling.Passage;
import org.traccia.simulation.signalling.Path;

/**
 * A place at which an added train may stand: its origin, its destination, or a station with a loop.
 *
 * @param node the step of the passage in which it stands; {@link Passage#OUTSIDE} at either end
 * @param distance on the usual way
 */
record Halt(String place, int node, Optional<Passage.Branch> branch, double distance) {
    /** In order, with the two ends. Takes whether there are to be any between them. */
    static List<Halt> of(Path usual, boolean waits) {
        Way way = usual.way();
        List<Halt> halts = new ArrayList<>();
        for (int i = 0; i < usual.claims().size() && waits; i++) {
            int step = i;
            usual.claims()
                    .step(i)
                    .station()
                    .filter(station -> station.yard().fits(station.trainLength()))
                    .ifPresent(station -> halts.add(new Halt(
                            station.yard().place().name(),
                            step,
                            Optional.empty(),
                            usual.claims().signal(step))));
        }
        usual.passage().branches().stream()
                .filter(branch -> waits && branch.shelters())
                .filter(branch -> branch.detour().from() > 0
                        && branch.detour().to() < way.legs().size())
                .forEach(branch -> inLoop(usual, branch).ifPresent(halts::add));
        halts.sort(Comparator.comparingDouble(Halt::distance));
        halts.add(0, new Halt("", Passage.OUTSIDE, Optional.empty(), 0));
        halts.add(new Halt("", Passage.OUTSIDE, Optional.empty(), way.length()));
        return halts;
    }

    /** The way over the loops of some halts, with the train standing in each. */
    static Way wayOver(Way usual, List<Halt> halts) {
        List<Halt> inLoops =
                halts.stream().filter(halt -> halt.branch.isPresent()).toList();
        return inLoops.isEmpty()
                ? usual
                : usual.with(inLoops.stream()
                                .map(halt -> halt.branch.orElseThrow().detour())
                                .toList())
                        .stoppingAt(inLoops.stream().map(Halt::place).toList());
    }

    /** Where the head stands on a way over this halt. */
    double on(Way way) {
        return node == Passage.OUTSIDE
                ? distance == 0 ? 0 : way.length()
                : way.passing(place).orElseThrow().distance();
    }

    /** Whether a train can stand here after it has stood at another. */
    boolean follows(Halt other) {
        return distance > other.distance
                && (node == Passage.OUTSIDE
                        || branch.map(Passage.Branch::from).orElse(node)
                                >= other.branch.map(Passage.Branch::to).orElse(other.node + 1));
    }

    private static Optional<Halt> inLoop(Path usual, Passage.Branch branch) {
        double signal = usual.claims().signal(branch.from());
        for (int node = branch.first(); node < branch.shelter(); node++) {
            signal += usual.passage().step(node).length();
        }
        Span step = new Span(
                signal,
                Chainage.snap(signal + usual.passage().step(branch.shelter()).length()));
        return branch.detour().legs().stream()
                .filter(leg ->
                        leg.track().role() == Track.Role.LOOP || leg.track().role() == Track.Role.PLAIN)
                .flatMap(leg -> leg.track().marks().stream())
                .filter(mark -> mark.place().kind() == Place.Kind.STATION)
                .flatMap(mark -> usual.way().passing(mark.place().name()).stream())
                .filter(passing -> passing.distance() > 0
                        && passing.distance() < usual.way().length())
                .map(passing -> new Halt(passing.name(), branch.shelter(), Optional.of(branch), passing.distance()))
                .filter(halt -> {
                    double at = halt.on(wayOver(usual.way(), List.of(halt)));
                    return at > step.from() && at <= step.to();
                })
                .findFirst();
    }
}
