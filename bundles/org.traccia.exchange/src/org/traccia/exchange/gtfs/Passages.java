package org.traccia.exchange.gtfs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.traccia.core.line.Span;

/** Decides, by the best evidence that a feed has, where a hop runs on a corridor. Distances are in m. */
final class Passages {
    /** Two shapes of the same tracks are no further apart than this. */
    static final double SAME_LINE = 500;
    /** A line may stray from the straight one between two stations by this share of its length. */
    private static final double STRAY = 0.5;
    /** A shape that stays by the axis for less than this only crosses it, or leaves it. */
    private static final double SHORTEST_RUN = 2000;

    private static final double STEP = 200;

    /**
     * A station of the axis that a hop reaches.
     *
     * @param share of the hop's time: 0 at the call that it starts from, and 1 at the next
     */
    record Pass(Station station, double share) {}

    /** What is known of a hop's way. */
    enum Verdict {
        /** Its shape or its length is the axis's, or it skips no station of the corridor. */
        FOLLOWS,
        /** Nothing shows which way it takes past the stations that it skips. */
        MAY_FOLLOW,
        /** It links two stations of the axis, but by its shape or its length it leaves the axis between them. */
        STRAYS,
        ELSEWHERE
    }

    /** Each run is the stations of one unbroken part of the hop on the axis, in order. */
    record Passage(Verdict verdict, List<List<Pass>> runs) {}

    private record Sample(double along, double position) {}

    private final Axis axis;
    private final GuideWay way;
    private final boolean shapesTell;
    private final List<Station> corridor;
    private final Map<Hop, Passage> known = new HashMap<>();

    Passages(Axis axis, boolean shapesTell) {
        this.axis = axis;
        this.shapesTell = shapesTell;
        way = axis.way();
        corridor = axis.corridor();
    }

    Passage of(Hop hop) {
        return known.computeIfAbsent(hop, this::decide);
    }

    private Passage decide(Hop hop) {
        Optional<Span> part = axis.partBetween(hop.from(), hop.to());
        Optional<Polyline> path = hop.path().filter(any -> shapesTell);
        if (way.hops().contains(hop)) {
            return whole(hop, Verdict.FOLLOWS);
        }
        if (path.isPresent() && way.isShaped(part.orElse(axis.part()))) {
            return byShapes(hop, path.get(), part);
        }
        if (part.isPresent()
                && way.isMeasured(part.get())
                && (path.isPresent() || hop.travelled().isPresent())) {
            return followsIf(GuideWay.isAsLong(hop.length(), part.get()), hop);
        }
        if (part.isPresent() && path.isPresent()) {
            return followsIf(staysBy(path.get(), part.get()), hop);
        }
        return axis.links(hop.from(), hop.to())
                ? whole(hop, axis.skipsStations(hop.from(), hop.to()) ? Verdict.MAY_FOLLOW : Verdict.FOLLOWS)
                : new Passage(Verdict.ELSEWHERE, List.of());
    }

    private Passage byShapes(Hop hop, Polyline path, Optional<Span> part) {
        if (part.isPresent() && GuideWay.isAsLong(hop.length(), part.get()) && staysBy(path, part.get())) {
            return whole(hop, Verdict.FOLLOWS);
        }
        List<List<Pass>> runs = runs(hop, path);
        boolean unbroken = runs.size() == 1
                && runs.get(0).get(0).share() == 0
                && runs.get(0).get(runs.get(0).size() - 1).share() == 1;
        return new Passage(unbroken ? Verdict.FOLLOWS : part.isPresent() ? Verdict.STRAYS : Verdict.ELSEWHERE, runs);
    }

    private Passage followsIf(boolean follows, Hop hop) {
        return follows ? whole(hop, Verdict.FOLLOWS) : new Passage(Verdict.STRAYS, List.of());
    }

    /** Its two calls, and each end of the corridor that lies between them. */
    private Passage whole(Hop hop, Verdict verdict) {
        double start = axis.chainage(hop.from());
        double length = axis.chainage(hop.to()) - start;
        List<Pass> run = new ArrayList<>(List.of(new Pass(hop.from(), 0), new Pass(hop.to(), 1)));
        for (Station end : List.of(corridor.get(0), corridor.get(corridor.size() - 1))) {
            double share = (axis.chainage(end) - start) / length;
            if (share > 0 && share < 1) {
                run.add(new Pass(end, share));
            }
        }
        run.sort(Comparator.comparingDouble(Pass::share));
        return new Passage(verdict, List.of(run));
    }

    private boolean staysBy(Polyline path, Span part) {
        boolean shaped = way.isShaped(part);
        return path.every(STEP)
                .allMatch(along -> way.nearest(path.pointAt(along), part, shaped ? SAME_LINE : Double.POSITIVE_INFINITY)
                        .filter(foot -> foot.aside() <= Math.max(SAME_LINE, STRAY * foot.segment()))
                        .isPresent());
    }

    private List<List<Pass>> runs(Hop hop, Polyline path) {
        List<List<Sample>> stretches = new ArrayList<>();
        Optional<Sample> last = Optional.empty();
        for (double along : path.every(STEP).toArray()) {
            Optional<Sample> sample = way.nearest(path.pointAt(along), way.whole(), SAME_LINE)
                    .map(foot -> new Sample(along, foot.along()));
            if (sample.isPresent()) {
                // A leap along the axis is a short cut past a loop or a terminus.
                if (last.isEmpty()
                        || Math.abs(sample.get().position() - last.get().position()) > SHORTEST_RUN) {
                    stretches.add(new ArrayList<>());
                }
                stretches.get(stretches.size() - 1).add(sample.get());
            }
            last = sample;
        }
        return stretches.stream()
                .map(stretch -> passes(hop, path, stretch.get(0), stretch.get(stretch.size() - 1)))
                .filter(run -> !run.isEmpty())
                .toList();
    }

    private List<Pass> passes(Hop hop, Polyline path, Sample first, Sample last) {
        boolean fromStart = first.along() == 0;
        boolean toEnd = last.along() > path.length() - 1;
        if (last.along() - first.along() < SHORTEST_RUN && !(fromStart && toEnd)) {
            return List.of();
        }
        List<Pass> run = new ArrayList<>();
        if (fromStart && axis.position(hop.from()).isPresent()) {
            run.add(new Pass(hop.from(), 0));
        }
        if (toEnd && axis.position(hop.to()).isPresent()) {
            run.add(new Pass(hop.to(), 1));
        }
        // A junction at a station can lie between two samples, so the search for stations goes a little further.
        Span covered = Span.between(first.position(), last.position());
        for (Station station : corridor) {
            double position = axis.position(station).orElseThrow();
            if (station != hop.from()
                    && station != hop.to()
                    && position > covered.from() - SAME_LINE
                    && position < covered.to() + SAME_LINE) {
                path.nearest(way.pointAt(position), new Span(first.along(), last.along()), Survey.BESIDE)
                        .map(foot -> foot.along() / path.length())
                        .filter(share -> share > 0 && share < 1)
                        .ifPresent(share -> run.add(new Pass(station, share)));
            }
        }
        run.sort(Comparator.comparingDouble(Pass::share));
        return run;
    }
}
