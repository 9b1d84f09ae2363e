package org.traccia.simulation.dispatching;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.traccia.simulation.signalling.Path;

/**
 * Grants a step only if every train can still get out. It keeps an order that proves so, and looks for a new one only
 * when a train asks out of turn. A search that fails costs a wait, and never a deadlock: the old order still holds.
 */
final class Guard {
    private final ExitSearch search;
    private final Set<Claimant> refused = new LinkedHashSet<>();
    private Order order;

    Guard(Rulebook rules, Interlocking interlocking, Collection<Claimant> running) {
        search = new ExitSearch(rules.plan().graph().sections().size(), interlocking, running);
        order = rules.order().<Order>map(PlannedOrder::new).orElseGet(FoundOrder::new);
    }

    /** If it says yes, the train must be granted its choice. */
    Verdict admit(Claimant train, Path path, Choice choice, double now) {
        if (order.isNext(train, path, choice)) {
            order.advance(train, path, choice);
        } else {
            Optional<FoundOrder> found = search.after(train, choice);
            if (found.isEmpty()) {
                refused.add(train);
                return new Verdict(Verdict.Reason.UNSAFE, cause(train, choice), Double.POSITIVE_INFINITY);
            }
            order = found.get();
            refused.stream().filter(other -> other != train).forEach(other -> other.wake(now));
        }
        if (!refused.isEmpty()) {
            refused.remove(train);
        }
        return Verdict.GRANTED;
    }

    /** Whether the trains have so far kept the order of their plan. Others may then be waiting for one yet to start. */
    boolean keepsToThePlan() {
        return order instanceof PlannedOrder;
    }

    boolean isPlannedNext(Claimant train, Path path, Choice choice) {
        return keepsToThePlan() && order.isNext(train, path, choice);
    }

    Optional<Choice> choiceOf(Claimant train) {
        return order.choiceOf(train);
    }

    /** The trains that wait because they could lock the railway up. */
    Collection<Claimant> refused() {
        return refused;
    }

    /** Whether a waiting train could go while some others stay, but not if one of those made a choice first. */
    boolean wouldPostpone(Claimant train, Choice choice, Claimant waiting, Set<Claimant> staying) {
        return !search.letsGo(waiting, staying, Optional.of(new ExitSearch.Request(train, choice)))
                && search.letsGo(waiting, staying, Optional.empty());
    }

    private int cause(Claimant train, Choice choice) {
        return Arrays.stream(choice.locks(train.path().passage()))
                .mapToInt(lock -> order.first(lock.id()))
                .filter(index -> index >= 0 && index != train.index())
                .findFirst()
                .orElseGet(() -> search.obstacleOf(train));
    }
}
