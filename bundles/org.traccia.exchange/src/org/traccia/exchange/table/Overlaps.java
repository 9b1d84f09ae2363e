package org.traccia.exchange.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.traccia.core.line.Chainage;
import org.traccia.core.units.Measure;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.draft.Stretch;

/** Tidies the stretches of one kind that a table gives for one line. */
record Overlaps(String sheet, Remarks remarks) {
    private record Content(double from, double to, Measure value, Stretch.Way way) {
        Content(Stretch stretch, Stretch.Way way) {
            this(stretch.from(), stretch.to(), stretch.value(), way);
        }
    }

    /** Each once. The same limit for each direction is one for both. */
    List<Stretch> distinct(List<Stretch> stretches) {
        Set<Content> all = new HashSet<>();
        stretches.forEach(stretch -> all.add(new Content(stretch, stretch.way())));
        if (all.size() < stretches.size()) {
            remarks.leftOut(sheet + ": Rows that repeat another count once.");
        }
        Set<Content> seen = new HashSet<>();
        return stretches.stream()
                .map(stretch -> all.contains(new Content(stretch, Stretch.Way.RISING))
                                && all.contains(new Content(stretch, Stretch.Way.FALLING))
                        ? stretch.forTrains(Stretch.Way.BOTH)
                        : stretch)
                .filter(stretch -> seen.add(new Content(stretch, stretch.way())))
                .toList();
    }

    /**
     * For a network's table, which lists parallel tracks and counts on where the chainage jumps. Of two speed limits the
     * lower holds, and of other stretches the one that starts first.
     */
    List<Stretch> apart(List<Stretch> stretches) {
        List<Stretch> kept = new ArrayList<>();
        Map<Stretch.Way, Stretch> furthest = new EnumMap<>(Stretch.Way.class);
        for (Stretch next : stretches.stream()
                .sorted(Comparator.comparing(Stretch::way).thenComparing(Stretch::low))
                .toList()) {
            Stretch before = furthest.getOrDefault(next.way(), next);
            if (next.low() == next.high()) {
                remarks.leftOut(next.origin() + ": The stretch has no length.");
                continue;
            }
            boolean overlaps = before != next && next.low() < before.high();
            boolean differs = overlaps && signed(next) != signed(before);
            boolean limit = next.kind() == Stretch.Kind.SPEED;
            if (differs) {
                remarks.warning(next.origin() + ": From " + Chainage.label(next.low()) + " to "
                        + Chainage.label(Math.min(next.high(), before.high())) + " this gives " + next.value()
                        + ", and "
                        + before.origin() + " gives " + before.value() + ". The " + (limit ? "lower" : "latter")
                        + " is taken.");
            }
            if (!overlaps || limit && differs) {
                kept.add(next);
            } else if (next.high() > before.high()) {
                kept.add(next.above(before.high()));
            }
            furthest.put(next.way(), next.high() > before.high() ? next : before);
        }
        return kept;
    }

    /** A table whose column of lines is not known lays them all on one, and no check of the language would show it. */
    List<Stretch> watched(List<Stretch> stretches) {
        List<Stretch> limits = stretches.stream()
                .filter(stretch -> stretch.kind() == Stretch.Kind.SPEED && stretch.way() == Stretch.Way.BOTH)
                .sorted(Comparator.comparing(Stretch::low))
                .toList();
        IntStream.range(1, limits.size())
                .filter(i -> limits.get(i).low() < limits.get(i - 1).high())
                .findFirst()
                .ifPresent(i -> remarks.warning(limits.get(i).origin() + ": This limit overlaps that of "
                        + limits.get(i - 1).origin()
                        + ", and the lower holds. If they are of different lines, the table"
                        + " needs a column 'line'."));
        return stretches;
    }

    private static double signed(Stretch stretch) {
        return stretch.kind() == Stretch.Kind.GRADIENT && stretch.to() < stretch.from()
                ? -stretch.value().si()
                : stretch.value().si();
    }
}
