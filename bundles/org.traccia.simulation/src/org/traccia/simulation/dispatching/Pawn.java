package org.traccia.simulation.dispatching;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.traccia.core.line.Chainage;
import org.traccia.simulation.signalling.Lock;
import org.traccia.simulation.signalling.Passage;
import org.traccia.simulation.signalling.Step;

/** A train in a search: it stands at a signal, and moves from signal to signal in no time. */
final class Pawn {
    /** A section, and where the head is when the train gives it back. */
    record Held(Lock lock, double clear, boolean keptAtRest) {}

    /** A train ahead in a section of moving block. */
    record Tie(Claimant leader, int section) {}

    final int id;
    final Claimant train;
    final Passage passage;

    /** A flying train that is refused a signal before this spot stays outside, with all that it holds. */
    final double firstStand;

    final List<Tie> ties = new ArrayList<>(0);
    List<Held> held = new ArrayList<>();
    int node;
    double at;
    boolean settled;
    boolean moved;
    boolean gone;

    Pawn(int id, Claimant train) {
        this.id = id;
        this.train = train;
        passage = train.path().passage();
        node = train.node();
        at = train.claims().signal(train.granted());
        firstStand = train.progress().passed() < 0 ? train.path().routing().firstStand() : 0;
        for (int i = 0; i < train.holds.size(); i++) {
            Hold hold = train.holds.get(i);
            held.add(new Held(hold.lock, hold.clear, train.keeps(hold)));
        }
        train.following.stream()
                .filter(hold -> hold.ahead.isHeld())
                .forEach(hold -> ties.add(new Tie(hold.ahead.owner, hold.lock.id())));
    }

    boolean holds(int section) {
        for (Held each : held) {
            if (each.lock.id() == section) {
                return true;
            }
        }
        return false;
    }

    /** What it would hold just after being granted a choice, before it has moved. */
    void grant(Choice choice) {
        Step step = passage.step(choice.node());
        double end = Chainage.snap(at + step.length());
        boolean shelter =
                step.station().filter(station -> station.holds(choice.track())).isPresent();
        Map<Integer, Held> all = new LinkedHashMap<>();
        for (Held each : held) {
            all.put(
                    each.lock.id(),
                    new Held(each.lock, each.clear, !shelter && !each.lock.isOverlap() && each.clear > end));
        }
        for (Lock lock : choice.locks(passage)) {
            double clear = Chainage.snap(at + lock.clear());
            all.merge(
                    lock.id(),
                    new Held(lock, clear, !lock.isOverlap() && clear > end),
                    (old, added) -> added.keptAtRest || old.lock.isOverlap() ? added : old);
        }
        held = new ArrayList<>(all.values());
        node = choice.node();
        at = end;
    }

    /** Whether a node of its passage could still be ahead of it. */
    boolean hasAhead(int other) {
        int rank = node == Passage.OUTSIDE ? -1 : passage.rank(node);
        Optional<Passage.Branch> own = node == Passage.OUTSIDE ? Optional.empty() : passage.branchOf(node);
        Optional<Passage.Branch> branch = passage.branchOf(other);
        if (branch.isPresent() && branch.equals(own)) {
            return other > node;
        }
        return branch.map(Passage.Branch::from).orElse(other)
                > own.map(each -> each.to() - 1).orElse(rank);
    }
}
