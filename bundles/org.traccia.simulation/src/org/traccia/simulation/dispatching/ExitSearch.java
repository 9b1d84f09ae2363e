package org.traccia.simulation.dispatching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.traccia.core.line.Chainage;
import org.traccia.network.Section;
import org.traccia.simulation.signalling.Lock;
import org.traccia.simulation.signalling.Passage;
import org.traccia.simulation.signalling.Step;

/**
 * Looks for an order in which all trains get out. It removes each train whose way is free. When none is left, it moves
 * trains on to where those that come the other way can still pass them, and goes on. It may miss an order that exists.
 */
final class ExitSearch {
    /** A choice that is to be taken as granted. */
    record Request(Claimant train, Choice choice) {}

    private record Move(Claimant train, List<Choice> choices) {}

    private final Board board;
    private final Interlocking interlocking;
    private final Collection<Claimant> running;
    private final Map<Claimant, Pawn> pawns = new LinkedHashMap<>();
    private final List<Move> moves = new ArrayList<>();

    ExitSearch(int sections, Interlocking interlocking, Collection<Claimant> running) {
        board = new Board(sections);
        this.interlocking = interlocking;
        this.running = running;
    }

    /** An order for all that remains, once a train has been granted a choice. */
    Optional<FoundOrder> after(Claimant train, Choice choice) {
        if (!solve(Optional.of(new Request(train, choice)), train, pawn -> true)) {
            return Optional.empty();
        }
        FoundOrder order = new FoundOrder();
        moves.forEach(move -> move.choices.forEach(each -> order.add(move.train, each)));
        return Optional.of(order);
    }

    /** Whether all get out if some trains stay where they are until another has gone on. */
    boolean letsGo(Claimant waiting, Set<Claimant> staying, Optional<Request> request) {
        return solve(request, waiting, pawn -> !staying.contains(pawn.train) || pawns.get(waiting).moved);
    }

    /** After a search that failed, the index of a train that it left on the way of another; negative if there is none. */
    int obstacleOf(Claimant train) {
        Passage passage = train.path().passage();
        return pawns.values().stream()
                .filter(pawn -> !pawn.gone && pawn.train != train)
                .filter(pawn -> pawn.held.stream()
                        .anyMatch(held -> !passage.nodesOn(held.lock().id()).isEmpty()))
                .mapToInt(pawn -> pawn.train.index())
                .findFirst()
                .orElse(-1);
    }

    private boolean solve(Optional<Request> request, Claimant also, Predicate<Pawn> mayMove) {
        setUp(request, also);
        List<Pawn> left = new ArrayList<>(pawns.values());
        boolean moved = true;
        while (moved && !left.isEmpty()) {
            moved = false;
            left.forEach(this::settle);
            for (Pawn pawn : left) {
                moved |= isFree(pawn, mayMove) && leaves(pawn);
            }
            left.removeIf(pawn -> pawn.gone);
            for (int i = 0; i < left.size() && !moved; i++) {
                moved = isFree(left.get(i), mayMove) && makesRoom(left.get(i), left);
            }
        }
        left.forEach(board::lift);
        return left.isEmpty();
    }

    private void setUp(Optional<Request> request, Claimant also) {
        pawns.clear();
        moves.clear();
        running.forEach(this::pawn);
        pawn(also);
        request.ifPresent(asked -> {
            Pawn pawn = pawn(asked.train);
            for (Lock lock : asked.choice.locks(pawn.passage)) {
                interlocking
                        .ahead(lock)
                        .filter(hold -> hold.owner != asked.train)
                        .ifPresent(hold -> pawn.ties.add(new Pawn.Tie(hold.owner, lock.id())));
            }
            pawn.grant(asked.choice);
        });
        pawns.values().forEach(board::put);
    }

    private Pawn pawn(Claimant train) {
        return pawns.computeIfAbsent(train, key -> new Pawn(pawns.size() + 1, train));
    }

    /** A train runs up to its signal, unless it is behind another under moving block or waits outside. */
    private void settle(Pawn pawn) {
        pawn.ties.removeIf(tie -> !pawns.get(tie.leader()).holds(tie.section()));
        if (!pawn.settled && pawn.ties.isEmpty() && pawn.at >= pawn.firstStand) {
            board.move(pawn, pawn.held.stream().filter(Pawn.Held::keptAtRest).toList());
            pawn.settled = true;
        }
    }

    private static boolean isFree(Pawn pawn, Predicate<Pawn> mayMove) {
        return pawn.ties.isEmpty() && (mayMove.test(pawn) || pawn.passage.next(pawn.node).length == 0);
    }

    private boolean leaves(Pawn pawn) {
        Optional<Reach.Point> exit = new Reach(pawn, board).exit();
        exit.ifPresent(point -> move(pawn, point, List.of()));
        pawn.gone = exit.isPresent();
        return pawn.gone;
    }

    private boolean makesRoom(Pawn pawn, List<Pawn> left) {
        Reach reach = new Reach(pawn, board);
        List<Pawn.Held> before = pawn.held;
        for (Reach.Point signal : reach.stands()) {
            Reach.Point stand = reach.sheltered(signal);
            List<Pawn.Held> held = reach.heldAt(stand);
            board.move(pawn, held);
            boolean passable = left.stream().allMatch(other -> other == pawn || canPass(other, held));
            board.move(pawn, before);
            if (passable) {
                move(pawn, stand, held);
                return true;
            }
        }
        return false;
    }

    private void move(Pawn pawn, Reach.Point to, List<Pawn.Held> held) {
        moves.add(new Move(pawn.train, to.choices()));
        board.move(pawn, held);
        pawn.node = to.choice().node();
        pawn.at = Chainage.snap(to.at());
        pawn.settled = true;
        pawn.moved = true;
    }

    /** Whether a train comes from behind one that holds some sections, or has another way round it. */
    private boolean canPass(Pawn train, List<Pawn.Held> obstacle) {
        for (Pawn.Held held : obstacle) {
            Lock own = held.lock();
            for (int node : train.passage.nodesOn(own.id())) {
                if (train.hasAhead(node) && !getsBy(train, node, own)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean getsBy(Pawn train, int node, Lock obstacle) {
        Step step = train.passage.step(node);
        if (step.station().isPresent()) {
            Step.Station station = step.station().get();
            return !station.yard().single()
                    || station.yard().tracks().stream()
                            .anyMatch(track -> !board.opposes(track.id(), station.sense(), train));
        }
        if (obstacle.section().kind() == Section.Kind.SWITCH) {
            return false;
        }
        return !isOpposed(train, IntStream.of(node)) || hasAnotherWay(train, node);
    }

    private boolean hasAnotherWay(Pawn train, int node) {
        Passage passage = train.passage;
        Optional<Passage.Branch> own = passage.branchOf(node);
        int rank = passage.rank(node);
        return own.filter(branch -> train.hasAhead(branch.from())
                                && !isOpposed(train, IntStream.range(branch.from(), branch.to())))
                        .isPresent()
                || passage.branches().stream()
                        .filter(branch -> branch.from() <= rank && rank < branch.to() && train.hasAhead(branch.first()))
                        .anyMatch(branch ->
                                !isOpposed(train, IntStream.range(branch.first(), branch.first() + branch.count())));
    }

    private boolean isOpposed(Pawn train, IntStream nodes) {
        return nodes.anyMatch(node -> Arrays.stream(train.passage.step(node).locks())
                .anyMatch(lock -> board.opposes(lock.id(), lock.sense(), train)));
    }
}
