package org.traccia.simulation.saturation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.traccia.core.StudyException;
import org.traccia.dynamics.StallException;
import org.traccia.simulation.signalling.Routing;

/**
 * All the runs of an added train between its halts. Once it is back at speed it runs as if it had not stopped, so a
 * long run is a start, a part of the run from end to end, and a finish. Their number grows only as that of the halts.
 */
final class Stints {
    /**
     * Some steps of a stint, from one up to before another.
     *
     * @param joint the step of the through run at which a start joins it, or a finish leaves it
     * @param lag what to add to the time of the stint's start, to get that of the through run
     */
    record Piece(Stint stint, int from, int to, int joint, double lag) {}

    private final Routing routing;
    private final List<Halt> halts;
    private final Stint through;
    private final Map<Integer, Piece> starts = new TreeMap<>();
    private final Map<Integer, Piece> finishes = new HashMap<>();

    /** By the halt at which they end, those that are too short to join the through run. */
    private final Map<Integer, List<Stint>> direct = new HashMap<>();

    /** By the halt at which they start. */
    private final Map<Integer, List<Stint>> leaving = new HashMap<>();

    Stints(Routing routing, List<Halt> halts) {
        this.routing = routing;
        this.halts = halts;
        int last = halts.size() - 1;
        through = new Stint(routing, halts, 0, last);
        for (int from = 0; from < last; from++) {
            boolean ended = false;
            for (int to = from + 1; to <= last && !ended; to++) {
                ended = add(from, to);
            }
        }
        List<Piece> joined = new ArrayList<>(starts.values());
        for (int to = 1; to < last; to++) {
            for (int i = joined.size() - 1; i >= 0 && !finishes.containsKey(to); i--) {
                if (joined.get(i).stint.to() < to) {
                    add(joined.get(i).stint.from(), to);
                    break;
                }
            }
        }
        starts.put(0, new Piece(through, 0, 0, 0, 0));
        finishes.put(last, new Piece(through, through.steps(), through.steps(), through.steps(), 0));
    }

    Stint through() {
        return through;
    }

    Optional<Piece> start(int halt) {
        return Optional.ofNullable(starts.get(halt));
    }

    Optional<Piece> finish(int halt) {
        return Optional.ofNullable(finishes.get(halt));
    }

    List<Stint> direct(int halt) {
        return direct.getOrDefault(halt, List.of());
    }

    /** The longest that a train takes to run a distance from a halt, however soon it stops again. */
    double timeToClear(int halt, double distance) {
        return leaving.getOrDefault(halt, List.of()).stream()
                .mapToDouble(stint -> stint.timing().reaches(distance))
                .max()
                .orElse(0);
    }

    /** Returns whether longer stints from the same halt have nothing to add. */
    private boolean add(int from, int to) {
        if (!halts.get(to).follows(halts.get(from))) {
            return false;
        }
        Stint stint;
        try {
            stint = new Stint(routing, halts, from, to);
        } catch (StudyException e) {
            // The train cannot stop at the one halt, or cannot get away from the other.
            return e instanceof StallException;
        }
        leaving.computeIfAbsent(from, halt -> new ArrayList<>()).add(stint);
        int[] alike = IntStream.range(0, stint.steps())
                .filter(step -> stint.lagBehind(through, step).isPresent())
                .toArray();
        if (alike.length == 0) {
            direct.computeIfAbsent(to, halt -> new ArrayList<>()).add(stint);
            return false;
        }
        int first = alike[0];
        int last = alike[alike.length - 1];
        starts.putIfAbsent(
                from,
                new Piece(
                        stint,
                        0,
                        first,
                        stint.node(first),
                        stint.lagBehind(through, first).orElseThrow()));
        finishes.putIfAbsent(
                to,
                new Piece(
                        stint,
                        last + 1,
                        stint.steps(),
                        stint.node(last) + 1,
                        stint.lagBehind(through, last).orElseThrow()));
        return true;
    }
}
