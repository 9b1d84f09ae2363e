package org.traccia.analysis.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.traccia.core.result.TrackPlan;
import org.traccia.core.result.TrackPlan.Heading;
import org.traccia.core.result.TrackPlan.Rail;
import org.traccia.core.result.TrackPlan.Symbol;

/** A strip whose columns are known only by their order until all have been named. */
final class Draft {
    /** A column. Several can share a position, as the two ends of a switch of no length do. */
    record Key(double position, int slot) {
        static final Comparator<Key> ORDER =
                Comparator.comparingDouble((Key key) -> key.position + 0.0).thenComparingInt(Key::slot);

        Point on(double level) {
            return new Point(this, level + 0.0);
        }
    }

    record Point(Key key, double level) {}

    private final Map<Key, Integer> columns = new TreeMap<>(Key.ORDER);
    private final List<Supplier<Rail>> rails = new ArrayList<>();
    private final List<Supplier<Symbol>> symbols = new ArrayList<>();
    private final List<Supplier<TrackPlan.Post>> posts = new ArrayList<>();

    void rail(Rail.Kind kind, Point one, Point other, String label) {
        rail(kind, one, other, Heading.BOTH, label, "");
    }

    /** Takes the ends in any order. */
    void rail(Rail.Kind kind, Point one, Point other, Heading heading, String label, String number) {
        int order = Key.ORDER.compare(one.key, other.key);
        if (order != 0) {
            Supplier<TrackPlan.Spot> from = spot(order < 0 ? one : other);
            Supplier<TrackPlan.Spot> to = spot(order < 0 ? other : one);
            rails.add(() -> new Rail(kind, from.get(), to.get(), heading, label, number));
        }
    }

    void symbol(Symbol.Kind kind, Point at, Heading heading, String label) {
        Supplier<TrackPlan.Spot> spot = spot(at);
        symbols.add(() -> new Symbol(kind, spot.get(), heading, label));
    }

    void post(Key key, String name, String remark, String chainage) {
        columns.put(key, 0);
        posts.add(() -> new TrackPlan.Post(columns.get(key), name, remark, chainage));
    }

    TrackPlan.Strip finish(String title) {
        int next = 0;
        for (Map.Entry<Key, Integer> column : columns.entrySet()) {
            column.setValue(next++);
        }
        List<TrackPlan.Post> inOrder = made(posts);
        inOrder.sort(Comparator.comparingInt(TrackPlan.Post::column));
        return new TrackPlan.Strip(title, next, made(rails), made(symbols), inOrder);
    }

    private Supplier<TrackPlan.Spot> spot(Point point) {
        columns.put(point.key, 0);
        return () -> new TrackPlan.Spot(columns.get(point.key), point.level);
    }

    private static <T> List<T> made(List<Supplier<T>> parts) {
        Set<T> distinct = new LinkedHashSet<>();
        parts.forEach(part -> distinct.add(part.get()));
        return new ArrayList<>(distinct);
    }
}
