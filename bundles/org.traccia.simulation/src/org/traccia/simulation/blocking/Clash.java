package org.traccia.simulation.blocking;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.traccia.core.line.Span;
import org.traccia.simulation.signalling.Rules;

/**
 * Two trains that want one section at once, where that is worst.
 *
 * @param slot of the first of them, which is the earlier in the plan
 * @param along on that train's way
 * @param time on that train's clock
 * @param overlap by how much one of them would have to move there
 */
public record Clash(int first, int second, Slot slot, Span along, double time, double overlap) {
    private static final int EFFORT = 10;

    /** Two trains, and by how many periods the second is moved. */
    private record Pair(int first, int second, long periods) {}

    /** The clashes of a plan on some sections, in order of time. The search ends once it has found a number of them. */
    public static List<Clash> of(Plan plan, double period, IntPredicate sections, int most) {
        Uses all = new Uses(plan);
        Map<Pair, Clash> worst = new HashMap<>();
        for (int section : all.sections()) {
            List<Uses.Use> uses = sections.test(section) ? all.on(section, period) : List.of();
            for (int i = 0; i < uses.size() && worst.size() < most; i++) {
                Uses.Use use = uses.get(i);
                for (long j = i + 1; worst.size() < most; j++) {
                    Uses.Use next = uses.get((int) (j % uses.size()));
                    double shift = j < uses.size() ? 0 : j / uses.size() * period;
                    if (next.from() + shift >= use.departure() + use.slot().to() - Rules.TOUCH) {
                        break;
                    }
                    Uses.Use other = new Uses.Use(next.train(), next.slot(), next.departure() + shift);
                    boolean inOrder = use.train() <= other.train();
                    note(plan, period, inOrder ? use : other, inOrder ? other : use, worst);
                }
            }
        }
        return worst.values().stream()
                .sorted(Comparator.comparingDouble(Clash::time)
                        .thenComparingInt(Clash::first)
                        .thenComparingInt(Clash::second))
                .toList();
    }

    private static void note(Plan plan, double period, Uses.Use one, Uses.Use other, Map<Pair, Clash> worst) {
        double later = other.departure() - one.departure();
        double overlap = one.slot().overlap(other.slot(), later);
        double departure = plan.trains().get(one.train()).departure();
        long periods =
                Math.round((later + departure - plan.trains().get(other.train()).departure()) / period);
        if (overlap <= Rules.TOUCH || one.train() == other.train() && periods == 0) {
            return;
        }
        Pair pair = new Pair(one.train(), other.train(), periods);
        Clash known = worst.get(pair);
        // Of equal overlaps, the first on the way counts.
        boolean earlier =
                known != null && one.slot().along().from() < known.slot.along().from();
        if (known == null || overlap > known.overlap + (earlier ? -Rules.TOUCH : Rules.TOUCH)) {
            worst.put(pair, located(one, other, departure, overlap));
        }
    }

    private static Clash located(Uses.Use one, Uses.Use other, double departure, double overlap) {
        Slot own = one.slot();
        double later = other.departure() - one.departure();
        if (!own.isFollowedBy(other.slot())) {
            double time = departure + Math.max(own.from(), other.slot().from() + later);
            return new Clash(one.train(), other.train(), own, own.along(), time, overlap);
        }
        Wake mine = own.wake().orElseThrow();
        Wake theirs = other.slot().wake().orElseThrow();
        boolean leads = own.gapBefore(other.slot()) - later <= overlap;
        double spot = (leads ? mine.gapBefore(theirs, EFFORT) : theirs.gapBefore(mine, EFFORT)).spot();
        double at = own.along().from() + spot;
        double time = departure + Math.max(mine.needs(spot), theirs.needs(spot) + later);
        return new Clash(one.train(), other.train(), own, new Span(at, at), time, overlap);
    }
}
