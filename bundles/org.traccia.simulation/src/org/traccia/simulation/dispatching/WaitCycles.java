package org.traccia.simulation.dispatching;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.traccia.simulation.signalling.Lock;
import org.traccia.simulation.signalling.Passage;
import org.traccia.simulation.signalling.Step;

/** Finds out whether a section can be wanted, however indirectly, by a train that waits behind the one that holds it. */
final class WaitCycles {
    private final List<List<Integer>> wants;
    private final int[] wantedFrom;

    private WaitCycles(int sections) {
        wants = new ArrayList<>(Collections.nCopies(sections, List.of()));
        wantedFrom = new int[sections];
    }

    static boolean exist(List<Passage> passages, int sections) {
        WaitCycles graph = new WaitCycles(sections);
        for (Passage passage : passages) {
            for (int node = 0; node < passage.size(); node++) {
                graph.link(passage, needs(passage.step(node)), node);
            }
        }
        return graph.hasCycle();
    }

    /** No train waits for a loop that is beside a running track, and the tracks of any other station count as one. */
    private static Lock[] needs(Step step) {
        boolean optional =
                step.station().filter(station -> !station.yard().single()).isPresent();
        return step.locks(optional ? Step.THROUGH : 0);
    }

    /** A train that has stood has given back its overlap, and must ask for that again. */
    private void link(Passage passage, Lock[] held, int node) {
        for (int next : passage.next(node)) {
            Lock[] needed = needs(passage.step(next));
            if (needed.length == 0) {
                link(passage, held, next);
            }
            for (Lock wanted : needed) {
                Optional<Lock> same = Arrays.stream(held)
                        .filter(own -> own.id() == wanted.id())
                        .findFirst();
                Arrays.stream(held)
                        .filter(own -> same.isEmpty() || same.get().isOverlap() && !own.isOverlap())
                        .forEach(own -> add(own.id(), wanted.id()));
            }
        }
    }

    private void add(int from, int to) {
        if (wants.get(from).isEmpty()) {
            wants.set(from, new ArrayList<>(2));
        }
        if (!wants.get(from).contains(to)) {
            wants.get(from).add(to);
            wantedFrom[to]++;
        }
    }

    /** By Kahn's method: what cannot be taken away, starting from the sections that none wants, is a cycle. */
    private boolean hasCycle() {
        Deque<Integer> unwanted = IntStream.range(0, wantedFrom.length)
                .filter(section -> wantedFrom[section] == 0)
                .boxed()
                .collect(Collectors.toCollection(ArrayDeque::new));
        int left = wantedFrom.length;
        for (; !unwanted.isEmpty(); left--) {
            for (int next : wants.get(unwanted.pop())) {
                if (--wantedFrom[next] == 0) {
                    unwanted.push(next);
                }
            }
        }
        return left > 0;
    }
}
