package org.traccia.simulation.signalling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.traccia.core.StudyException;
import org.traccia.network.Detour;
import org.traccia.network.Way;

/**
 * All the steps that a train could take from its origin to its destination: those of its way, and branches over other
 * tracks. Each step is a node, and the nodes of the way come first, in order.
 */
public final class Passage {
    /** The node of a train that has been granted nothing yet. */
    public static final int OUTSIDE = -1;

    /**
     * Other steps for those of the way from one up to before another.
     *
     * @param first its first node; the others follow
     * @param shelter the node after which a train stands wholly off the way, or {@link #OUTSIDE} if there is none
     */
    public record Branch(Detour detour, int from, int to, int first, int count, int shelter) {
        public boolean shelters() {
            return shelter != OUTSIDE;
        }
    }

    private final Way way;
    private final int main;
    private final List<Step> steps;
    private final List<Branch> branchOf = new ArrayList<>();
    private final List<Branch> branches = new ArrayList<>();

    /** For each place in the order of the way's steps, the nodes that can come there. */
    private final int[][] options;

    private final int[][] next;
    private final double greatestReach;
    private volatile Map<Integer, List<Integer>> nodesBySection;

    /**
     * Finds the steps.
     *
     * @throws StudyException if the way leads where there is no signalling, or no block
     */
    public Passage(Way way) {
        this.way = way;
        steps = new ArrayList<>(Steps.of(way));
        main = steps.size();
        Surroundings surroundings = new Surroundings(way, List.copyOf(steps));
        way.detours().forEach(detour -> surroundings.change(detour).ifPresent(change -> addBranch(detour, change)));
        options = new int[main + 1][];
        Arrays.setAll(options, i -> i < main ? new int[] {i} : new int[0]);
        for (Branch branch : branches) {
            int[] known = options[branch.from];
            options[branch.from] = IntStream.concat(Arrays.stream(known), IntStream.of(branch.first))
                    .toArray();
        }
        greatestReach = steps.stream()
                .flatMapToDouble(step -> Arrays.stream(step.locks(0)).mapToDouble(lock -> lock.clear() - step.length()))
                .max()
                .orElse(0);
        next = new int[steps.size()][];
        Arrays.setAll(next, node -> isLastOfItsKind(node) ? options[rank(node) + 1] : new int[] {node + 1});
    }

    public Way way() {
        return way;
    }

    public int size() {
        return steps.size();
    }

    public Step step(int node) {
        return steps.get(node);
    }

    /** The nodes that can follow one, that of the way first. There are none at the destination. */
    public int[] next(int node) {
        return node == OUTSIDE ? options[0] : next[node];
    }

    /** The furthest that the head runs beyond the end of a step before all that the step took is given back. */
    public double greatestReach() {
        return greatestReach;
    }

    public List<Branch> branches() {
        return Collections.unmodifiableList(branches);
    }

    public Optional<Branch> branchOf(int node) {
        return node < main ? Optional.empty() : Optional.of(branchOf.get(node - main));
    }

    /** The step of the way beside which a node lies. */
    public int rank(int node) {
        if (node < main) {
            return node;
        }
        Branch branch = branchOf.get(node - main);
        return node == branch.first + branch.count - 1
                ? branch.to - 1
                : Math.min(branch.from + node - branch.first, branch.to - 1);
    }

    /** The nodes in order, over some branches, which must be in order and not overlap. */
    public int[] nodes(List<Branch> taken) {
        IntStream.Builder nodes = IntStream.builder();
        int at = 0;
        for (Branch branch : taken) {
            IntStream.range(at, branch.from).forEach(nodes);
            IntStream.range(branch.first, branch.first + branch.count).forEach(nodes);
            at = branch.to;
        }
        IntStream.range(at, main).forEach(nodes);
        return nodes.build().toArray();
    }

    /** The nodes that take a section, or may take it as a station's track. */
    public List<Integer> nodesOn(int section) {
        if (nodesBySection == null) {
            Map<Integer, List<Integer>> index = new HashMap<>();
            for (int node = 0; node < steps.size(); node++) {
                int own = node;
                Stream.concat(
                                Arrays.stream(steps.get(node).locks()).map(Lock::section),
                                steps.get(node).station().stream().flatMap(station -> station.yard().tracks().stream()))
                        .forEach(each -> index.computeIfAbsent(each.id(), id -> new ArrayList<>())
                                .add(own));
            }
            nodesBySection = index;
        }
        return nodesBySection.getOrDefault(section, List.of());
    }

    private boolean isLastOfItsKind(int node) {
        return branchOf(node)
                .map(branch -> node == branch.first + branch.count - 1)
                .orElse(true);
    }

    private void addBranch(Detour detour, Surroundings.Change change) {
        int count = change.steps().size();
        Branch branch = new Branch(
                detour,
                change.from(),
                change.to(),
                steps.size(),
                count,
                change.shelter() < 0 ? OUTSIDE : steps.size() + change.shelter());
        branches.add(branch);
        steps.addAll(change.steps());
        branchOf.addAll(Collections.nCopies(count, branch));
    }
}
