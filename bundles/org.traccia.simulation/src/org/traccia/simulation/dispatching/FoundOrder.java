package org.traccia.simulation.dispatching;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.traccia.simulation.signalling.Lock;
import org.traccia.simulation.signalling.Path;
import org.traccia.simulation.signalling.Step;

/** An order for the trains under way, from a search. A train that enters later comes after them all. */
final class FoundOrder implements Order {
    private final Map<Integer, Deque<Claimant>> queues = new HashMap<>();
    private final Map<Claimant, Deque<Choice>> choices = new HashMap<>();

    /** Adds a move after all the others. */
    void add(Claimant train, Choice choice) {
        choices.computeIfAbsent(train, key -> new ArrayDeque<>()).add(choice);
        for (Lock lock : choice.locks(train.path().passage())) {
            queues.computeIfAbsent(lock.id(), key -> new ArrayDeque<>(4)).add(train);
        }
    }

    @Override
    public boolean isNext(Claimant train, Path path, Choice choice) {
        boolean enters = train.granted() == 0;
        if (!enters && !choice.equals(choices.get(train).peek())) {
            return false;
        }
        for (Lock lock : choice.locks(path.passage())) {
            if (first(lock.id()) != (enters ? -1 : train.index())) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void advance(Claimant train, Path path, Choice choice) {
        if (train.granted() == 0) {
            for (int step = 1; step < path.nodes().length; step++) {
                add(train, new Choice(path.nodes()[step], usualTrack(train, path, step)));
            }
            return;
        }
        Deque<Choice> own = choices.get(train);
        own.remove();
        if (own.isEmpty()) {
            choices.remove(train);
        }
        for (Lock lock : choice.locks(path.passage())) {
            queues.get(lock.id()).remove();
        }
    }

    @Override
    public Optional<Choice> choiceOf(Claimant train) {
        return Optional.ofNullable(choices.get(train)).map(Deque::peek);
    }

    @Override
    public int first(int section) {
        Deque<Claimant> queue = queues.get(section);
        return queue == null || queue.isEmpty() ? -1 : queue.peek().index();
    }

    private static int usualTrack(Claimant train, Path path, int step) {
        int planned = path == train.planned().path() ? train.planned().stairs().track(step) : Step.THROUGH;
        return path.claims()
                .step(step)
                .station()
                .filter(station -> station.yard().single() && planned == Step.THROUGH)
                .map(station -> station.choices()[0])
                .orElse(planned);
    }
}
