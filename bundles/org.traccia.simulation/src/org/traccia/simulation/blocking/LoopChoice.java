package org.traccia.simulation.blocking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.traccia.core.StudyException;
import org.traccia.core.units.Physics;
import org.traccia.network.TrackGraph;
import org.traccia.simulation.signalling.Claims;
import org.traccia.simulation.signalling.Passage;
import org.traccia.simulation.signalling.Path;
import org.traccia.simulation.signalling.Rules;

/**
 * Plans trains over loops, other platforms and further running tracks, where that keeps them out of others' way. Each
 * train chooses as it comes to a switch, so the first to arrive makes room.
 */
final class LoopChoice {
    /** In s. A train that stops there anyway also takes a track that lessens its overlaps by this much. */
    private static final double WORTH_IT = 1;

    private record Fork(double time, int train, int step) {}

    /** How many trains a train would be in the way of, and by how much in all. */
    private record Trouble(int trains, double overlap) {}

    private final List<Wish> trains;
    private final Bookings bookings;
    private final BitSet contested = new BitSet();
    private final Map<Claims, Stairs> stairs = new HashMap<>();
    private final Queue<Fork> forks =
            new PriorityQueue<>(Comparator.comparingDouble((Fork fork) -> Math.rint(fork.time * 1e6))
                    .thenComparingInt(Fork::train));

    LoopChoice(TrackGraph graph, List<Wish> wishes, double period) {
        trains = new ArrayList<>(wishes);
        bookings = new Bookings(graph, period);
        wishes.stream().map(wish -> wish.path().passage()).distinct().forEach(passage -> {
            for (Passage.Branch branch : passage.branches()) {
                IntStream.concat(
                                IntStream.range(branch.from(), branch.to()),
                                IntStream.range(branch.first(), branch.first() + branch.count()))
                        .forEach(node ->
                                Arrays.stream(passage.step(node).locks()).forEach(lock -> contested.set(lock.id())));
            }
        });
    }

    List<Wish> choose() {
        for (int i = 0; i < trains.size() && !contested.isEmpty(); i++) {
            int train = i;
            Wish wish = trains.get(train);
            if (wish.tracks().isEmpty()) {
                slots(wish.path()).forEach(slot -> bookings.add(slot, wish.departure(), train));
                next(train, 0);
            }
        }
        while (!forks.isEmpty()) {
            Fork fork = forks.remove();
            decide(fork);
            next(fork.train, fork.step + 1);
        }
        return trains;
    }

    private void next(int train, int from) {
        Wish wish = trains.get(train);
        for (int step = from; step < wish.path().claims().size(); step++) {
            if (wish.path().options(step).length > 1) {
                forks.add(new Fork(wish.departure() + wish.path().claims().askTime(step), train, step));
                return;
            }
        }
    }

    private void decide(Fork fork) {
        Wish wish = trains.get(fork.train);
        Path own = wish.path();
        Path best = own;
        double most = 0;
        for (int node : own.options(fork.step)) {
            Optional<Passage.Branch> branch = own.passage().branchOf(node);
            Trouble now = branch.map(other -> trouble(fork, own, other.to())).orElse(new Trouble(0, 0));
            if (now.trains > 0) {
                try {
                    Path other = own.taking(fork.step, node);
                    double gain = gain(
                            now,
                            trouble(fork, other, branch.orElseThrow().to()),
                            stops(other, fork.step, branch.get()));
                    best = gain > most ? other : best;
                    most = Math.max(most, gain);
                } catch (StudyException e) {
                    // The train cannot run on that track, so it is no choice.
                    continue;
                }
            }
        }
        if (best != own) {
            slots(own).forEach(slot -> bookings.remove(slot, wish.departure(), fork.train));
            slots(best).forEach(slot -> bookings.add(slot, wish.departure(), fork.train));
            trains.set(fork.train, wish.on(best));
        }
    }

    private static double gain(Trouble now, Trouble then, boolean stops) {
        if (then.trains < now.trains) {
            return (now.trains - then.trains) * Physics.DAY;
        }
        return stops && then.trains == now.trains ? Math.floor((now.overlap - then.overlap) / WORTH_IT) : 0;
    }

    private static boolean stops(Path path, int step, Passage.Branch branch) {
        Claims claims = path.claims();
        return claims.timing().call(claims.callsBefore(step)) <= claims.signal(step + branch.count());
    }

    /** From a fork up to a step of the usual way. */
    private Trouble trouble(Fork fork, Path path, int until) {
        double departure = trains.get(fork.train).departure();
        Stairs own = stairsOf(path);
        Map<Integer, Double> overlaps = new TreeMap<>();
        for (Slot slot :
                own.slots().subList(own.firstSlot(fork.step), own.slots().size())) {
            if (path.passage().rank(path.nodes()[slot.firstStep()]) >= until) {
                break;
            }
            bookings.visit(slot.lock().id(), departure + slot.from(), departure + slot.to(), (other, time, train) -> {
                double overlap = slot.overlap(other, time - departure);
                if (train != fork.train && overlap > Rules.TOUCH) {
                    overlaps.merge(train, overlap, Math::max);
                }
            });
        }
        return new Trouble(
                overlaps.size(),
                overlaps.values().stream().mapToDouble(Double::doubleValue).sum());
    }

    private Stream<Slot> slots(Path path) {
        return stairsOf(path).slots().stream()
                .filter(slot -> contested.get(slot.lock().id()));
    }

    private Stairs stairsOf(Path path) {
        return stairs.computeIfAbsent(path.claims(), Stairs::through);
    }
}
