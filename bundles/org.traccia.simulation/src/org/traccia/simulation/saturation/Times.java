package org.traccia.simulation.saturation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.traccia.network.Section;

/** A union of closed intervals of time. Each knows the section that keeps it from beginning earlier. It never changes. */
final class Times {
    static final Times NONE = new Times(List.of());

    /** In s. Times closer than this are the same. */
    static final double SAME = 1e-6;

    record Interval(double from, double to, Optional<Section> limit) {}

    private final List<Interval> intervals;

    private Times(List<Interval> intervals) {
        this.intervals = intervals;
    }

    /** Takes intervals in any order, which may overlap or be empty. */
    static Times of(List<Interval> any) {
        List<Interval> sorted = new ArrayList<>(any);
        sorted.sort(Comparator.comparingDouble(Interval::from));
        List<Interval> joined = new ArrayList<>();
        for (Interval next : sorted) {
            Interval last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (last != null && next.from <= last.to) {
                joined.set(joined.size() - 1, new Interval(last.from, Math.max(last.to, next.to), last.limit));
            } else if (next.from <= next.to) {
                joined.add(next);
            }
        }
        return new Times(joined);
    }

    List<Interval> intervals() {
        return intervals;
    }

    boolean isEmpty() {
        return intervals.isEmpty();
    }

    Times or(Times other) {
        return other.isEmpty()
                ? this
                : isEmpty()
                        ? other
                        : of(Stream.concat(intervals.stream(), other.intervals.stream())
                                .toList());
    }

    Times later(double seconds) {
        return new Times(intervals.stream()
                .map(interval -> new Interval(interval.from + seconds, interval.to + seconds, interval.limit))
                .toList());
    }

    Times upTo(double latest) {
        return of(intervals.stream()
                .map(interval -> new Interval(interval.from, Math.min(interval.to, latest), interval.limit))
                .toList());
    }

    /** Without some open intervals, which must be in order of their starts. One that only touches takes nothing. */
    Times without(List<Interval> barred) {
        if (barred.isEmpty()) {
            return this;
        }
        List<Interval> left = new ArrayList<>();
        int first = 0;
        for (Interval own : intervals) {
            double from = own.from;
            Optional<Section> limit = own.limit;
            while (first < barred.size() && barred.get(first).to <= from) {
                first++;
            }
            for (int i = first; i < barred.size() && barred.get(i).from < own.to - SAME; i++) {
                Interval bar = barred.get(i);
                if (bar.to > from + SAME) {
                    if (bar.from >= from - SAME) {
                        left.add(new Interval(from, Math.max(from, bar.from), limit));
                    }
                    from = bar.to;
                    limit = bar.limit;
                }
            }
            if (from <= own.to + SAME) {
                left.add(new Interval(from, Math.max(from, own.to), limit));
            }
        }
        return new Times(left);
    }

    boolean contains(double time) {
        return latest(time, time).isPresent();
    }

    /** The last of these times between two others. */
    OptionalDouble latest(double from, double to) {
        return intervals.stream()
                .filter(interval -> interval.from <= to + 4 * SAME && interval.to >= from - 4 * SAME)
                .mapToDouble(interval -> Math.min(interval.to, to))
                .max();
    }
}
