package org.traccia.capacity;

import java.util.Comparator;
import java.util.List;
import org.traccia.core.result.Note;
import org.traccia.core.result.StudyResult;
import org.traccia.core.result.Table;
import org.traccia.core.units.Unit;

/** One class of train followed by another. */
record Succession(Flow leader, Flow follower) {
    private static final int MOST_CLASSES = 100;

    /**
     * A table with a row for each succession of a mix, and how often it happens in random order. Its rows are the
     * square of the classes, so of very many it takes the commonest, and says so.
     */
    static Table.Builder<Succession> table(String name, String title, Mix mix, StudyResult.Builder result) {
        List<Flow> flows = mix.flows().size() <= MOST_CLASSES ? mix.flows() : commonest(mix);
        if (flows.size() < mix.flows().size()) {
            double share = flows.stream().mapToDouble(Flow::share).sum();
            result.add(Note.info("The tables of successions hold only the " + MOST_CLASSES + " commonest of "
                    + mix.flows().size() + " kinds of train, which are "
                    + Unit.PERCENT.show(share).rounded() + " of the traffic. The figures count them all."));
        }
        List<Succession> all = flows.stream()
                .flatMap(leader -> flows.stream().map(follower -> new Succession(leader, follower)))
                .toList();
        return Table.of(name, title, all)
                .text("leader", "Leader", pair -> pair.leader().trainClass())
                .text("follower", "Follower", pair -> pair.follower().trainClass())
                .number("share", "Share", Unit.PERCENT, Succession::share);
    }

    private static List<Flow> commonest(Mix mix) {
        return mix.flows().stream()
                .sorted(Comparator.comparingDouble(Flow::share).reversed())
                .limit(MOST_CLASSES)
                .toList();
    }

    double share() {
        return leader.share() * follower.share();
    }

    /** The time that a faster follower gains on its leader over a distance; 0 if it is no faster. */
    static double catchUp(Flow leader, Flow follower, double distance) {
        return Math.max(0, distance / leader.speed() - distance / follower.speed());
    }
}
