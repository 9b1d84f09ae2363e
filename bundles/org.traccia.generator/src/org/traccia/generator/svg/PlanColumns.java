package org.traccia.generator.svg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.traccia.core.result.TrackPlan.Heading;
import org.traccia.core.result.TrackPlan.Post;
import org.traccia.core.result.TrackPlan.Rail;
import org.traccia.core.result.TrackPlan.Strip;
import org.traccia.core.result.TrackPlan.Symbol;

/** Spaces the columns of a strip so that its labels fit, and finds where to wrap it. */
final class PlanColumns {
    /** Beside a label, for a signal or a switch. */
    private static final double CLEARANCE = 26;

    private static final double WIDEST_LABEL = 200;
    private static final double LEAST_GAP = 20;
    private static final double ROOM_FOR_AN_ARROW = 44;
    private static final double SLANT = 34;
    private static final double WIDEST_SLANT = 130;

    // What it costs to wrap within something.
    private static final int SIDE_TRACK = 1;
    private static final int SWITCHES = 100;
    private static final int LABEL = 10_000;

    /** A column lies no nearer than this to an earlier one. */
    private record Need(int from, double room) {}

    private final Strip strip;
    private final double[] x;
    private final List<List<Need>> needs = new ArrayList<>();
    private final int[] costs;
    private final boolean[] slanting;

    PlanColumns(Strip strip, double width) {
        this.strip = strip;
        x = new double[strip.columns()];
        costs = new int[x.length];
        slanting = new boolean[x.length];
        Arrays.stream(x).forEach(column -> needs.add(new ArrayList<>()));
        strip.rails().stream()
                .filter(rail -> rail.from().level() != rail.to().level())
                .forEach(rail ->
                        Arrays.fill(slanting, rail.from().column(), rail.to().column(), true));
        strip.rails().forEach(this::makeRoom);
        strip.symbols().forEach(this::makeRoom);
        keepApart(post -> Math.max(widthOf(post.name()), widthOf(post.remark())));
        keepApart(post -> widthOf(post.chainage()));
        for (int i = 1; i < x.length; i++) {
            x[i] = x[i - 1] + LEAST_GAP;
            for (Need need : needs.get(i)) {
                x[i] = Math.max(x[i], x[need.from] + need.room);
            }
        }
        fill(width);
    }

    static String label(String text) {
        return TextWidth.fitted(text, WIDEST_LABEL);
    }

    double x(int column) {
        return x[column];
    }

    /** The column after which the label of a level rail stands, clear of switches if it can. */
    int labelled(Rail rail) {
        return IntStream.range(rail.from().column(), rail.to().column())
                .filter(column -> !slanting[column])
                .findFirst()
                .orElse(rail.from().column());
    }

    double length() {
        return x[x.length - 1];
    }

    /** Where the row ends that starts at a position: between two columns, and on the open line if it can. */
    double endOfRow(double start, double width) {
        if (length() - start <= width + 0.5) {
            return length();
        }
        double end = Math.min(start + width, length() - width / 3);
        int least = Integer.MAX_VALUE;
        int first = Arrays.binarySearch(x, start);
        for (int i = Math.max(0, Math.abs(first) - 2); x[i] < start + width; i++) {
            double cut = (x[i] + x[i + 1]) / 2;
            if (cut > start + width / 3 && cut <= Math.min(start + width, length() - width / 3) && costs[i] <= least) {
                least = costs[i];
                end = cut;
            }
        }
        return end;
    }

    private static double widthOf(String text) {
        return TextWidth.of(label(text));
    }

    private void makeRoom(Rail rail) {
        int from = rail.from().column();
        int to = rail.to().column();
        double rise = Math.abs(rail.to().level() - rail.from().level());
        double label = widthOf(rail.label());
        if (rise > 0) {
            need(
                    from,
                    to,
                    Math.max(
                            Math.min(WIDEST_SLANT, SLANT * Math.max(1, rise)),
                            label > 0 ? 2 * label + 3 * CLEARANCE : 0));
            charge(from, to, SWITCHES);
        } else if (rail.kind() == Rail.Kind.PLATFORM) {
            need(labelled(rail), labelled(rail) + 1, label + CLEARANCE);
            charge(from, to, SWITCHES);
        } else {
            if (label > 0) {
                need(labelled(rail), labelled(rail) + 1, label + CLEARANCE);
                charge(labelled(rail), labelled(rail) + 1, LABEL);
            }
            if (rail.heading() != Heading.BOTH) {
                need(from, to, ROOM_FOR_AN_ARROW);
            }
            if (rail.kind() != Rail.Kind.RUNNING) {
                charge(from, to, SIDE_TRACK);
            }
        }
    }

    private void makeRoom(Symbol symbol) {
        int column = symbol.spot().column();
        if (!symbol.label().isEmpty()) {
            double room = widthOf(symbol.label()) + LEAST_GAP;
            need(column - 1, column, room);
            need(column, column + 1, room);
        }
    }

    private void keepApart(ToDoubleFunction<Post> width) {
        List<Post> posts = strip.posts().stream()
                .filter(post -> width.applyAsDouble(post) > 0)
                .toList();
        for (int i = 1; i < posts.size(); i++) {
            Post one = posts.get(i - 1);
            Post other = posts.get(i);
            // At an end of the strip, a label may have to stand wholly on the inner side of its post.
            double room = width.applyAsDouble(one) * (i == 1 ? 1 : 0.5)
                    + width.applyAsDouble(other) * (i == posts.size() - 1 ? 1 : 0.5);
            need(one.column(), other.column(), room + 10);
        }
    }

    private void need(int from, int to, double room) {
        if (from >= 0 && from < to && to < x.length) {
            needs.get(to).add(new Need(from, room));
        }
    }

    private void charge(int from, int to, int cost) {
        for (int i = from; i < to; i++) {
            costs[i] = Math.max(costs[i], cost);
        }
    }

    /** A short strip is drawn out to the whole width. Its switches stay as steep, and its stubs as short. */
    private void fill(double width) {
        boolean[] fixed = slanting.clone();
        strip.rails().stream()
                .filter(rail -> rail.kind() == Rail.Kind.ELSEWHERE)
                .forEach(rail ->
                        Arrays.fill(fixed, rail.from().column(), rail.to().column(), true));
        long free = IntStream.range(0, x.length - 1).filter(i -> !fixed[i]).count();
        double extra = free == 0 ? 0 : Math.max(0, width - length()) / free;
        double added = 0;
        for (int i = 1; i < x.length; i++) {
            added += fixed[i - 1] ? 0 : extra;
            x[i] += added;
        }
    }
}
