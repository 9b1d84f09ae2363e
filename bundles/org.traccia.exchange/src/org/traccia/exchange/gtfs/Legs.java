package org.traccia.exchange.gtfs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.gtfs.Passages.Pass;
import org.traccia.exchange.gtfs.Passages.Passage;
import org.traccia.exchange.gtfs.Passages.Verdict;
import org.traccia.exchange.source.Texts;

/** Cuts out the parts of trains that run on a corridor, and tells of the trains that may not be whole. */
final class Legs {
    /**
     * A station that a train reaches.
     *
     * @param call the number of the train's call there, or of its last before
     * @param passing whether it has no call there, so that its time is interpolated
     */
    record Mark(Station station, int arrival, int departure, int call, boolean passing) {}

    /** A run along the corridor in one direction, over two stations or more. */
    record Leg(Train train, List<Mark> marks) {
        Mark first() {
            return marks.get(0);
        }

        Mark last() {
            return marks.get(marks.size() - 1);
        }

        /** The number of the train's call at its end, or of the first after. */
        int lastCall() {
            return last().call() + (last().passing() ? 1 : 0);
        }

        /** Those of the train's trips that it is a part of. */
        List<Trip> trips() {
            List<String> ids = train.trips().stream().map(Trip::id).toList();
            return train.trips()
                    .subList(
                            ids.indexOf(train.tripAt(first().call()).id()),
                            ids.indexOf(train.tripAt(lastCall() - 1).id()) + 1);
        }

        boolean stands(Mark mark) {
            return !mark.passing() && (train.calls().get(mark.call()).stops() || mark.departure() > mark.arrival());
        }
    }

    private final Axis axis;
    private final Passages passages;
    private final FasterWays faster;
    private final Set<String> straying = new LinkedHashSet<>();
    private final Set<String> tooFast = new LinkedHashSet<>();
    private final Set<String> unproven = new LinkedHashSet<>();
    private final Set<String> diverging = new LinkedHashSet<>();

    Legs(Axis axis, List<Train> trains, boolean shapesTell) {
        this.axis = axis;
        passages = new Passages(axis, shapesTell);
        faster = new FasterWays(axis, trains);
    }

    List<Leg> of(Train train) {
        List<Leg> legs = new ArrayList<>();
        List<Mark> marks = new ArrayList<>();
        for (int i = 0; i < train.hops().size(); i++) {
            for (List<Pass> run : runs(train, i)) {
                for (int n = 0; n < run.size(); n++) {
                    Mark mark = mark(train, i, run.get(n));
                    boolean goesOn = n == 0
                            && !marks.isEmpty()
                            && marks.get(marks.size() - 1).equals(mark);
                    if (n == 0 && !goesOn) {
                        cut(train, marks, legs);
                    }
                    if (!goesOn) {
                        marks.add(mark);
                    }
                }
            }
        }
        cut(train, marks, legs);
        return legs;
    }

    /** Takes note of a train of the corridor's mode, under the name that it has in the model, with what it gave. */
    void note(Train train, String name, Collection<Leg> legs) {
        int end = train.calls().size() - 1;
        boolean strays = false;
        for (int i = 0; i < end; i++) {
            Hop hop = train.hops().get(i);
            Verdict verdict = passages.of(hop).verdict();
            if (verdict == Verdict.STRAYS && overlapsCorridor(hop)) {
                strays = true;
                straying.add(name);
            } else if (verdict == Verdict.MAY_FOLLOW) {
                (runs(train, i).isEmpty() ? tooFast : unproven).add(name);
            }
        }
        boolean partial = legs.isEmpty()
                ? !strays
                        && train.stations().stream()
                                .anyMatch(station -> axis.isOnCorridor(station) && !axis.isEnd(station))
                : legs.size() > 1
                        || legs.stream().anyMatch(leg -> breaksOff(leg.first(), 0) || breaksOff(leg.last(), end));
        if (partial) {
            diverging.add(name);
        }
    }

    void report(Remarks remarks) {
        if (!straying.isEmpty()) {
            remarks.leftOut("Trains that take another way between two of the corridor's stations, by their shape or"
                    + " their 'shape_dist_traveled', are not on it there. They are " + Texts.some(straying) + ".");
        }
        if (!tooFast.isEmpty()) {
            remarks.leftOut("Trains that skip stations in the time of another, much faster line are not on the corridor"
                    + " there. They are " + Texts.some(tooFast) + ".");
        }
        if (!diverging.isEmpty()) {
            remarks.leftOut("Trains that join or leave the corridor on the way are followed only between the stations"
                    + " that they are known to reach, if there are two. One that turns back, or leaves and comes"
                    + " back, is a service for each part. They are " + Texts.some(diverging) + ".");
        }
        if (!unproven.isEmpty()) {
            remarks.assumed("No shape shows the way of the trains " + Texts.some(unproven) + ". They are taken to"
                    + " follow the corridor past the stations that they skip, though they may have another route.");
        }
    }

    private boolean overlapsCorridor(Hop hop) {
        return axis.partBetween(hop.from(), hop.to()).orElseThrow().overlaps(axis.part());
    }

    private boolean breaksOff(Mark mark, int endOfTrain) {
        return !axis.isEnd(mark.station()) && (mark.passing() || mark.call() != endOfTrain);
    }

    private List<List<Pass>> runs(Train train, int hop) {
        Passage passage = passages.of(train.hops().get(hop));
        return passage.verdict() == Verdict.MAY_FOLLOW
                        && faster.isTaken(train.calls().get(hop), train.calls().get(hop + 1))
                ? List.of()
                : passage.runs();
    }

    private static Mark mark(Train train, int hop, Pass pass) {
        if (pass.share() == 0 || pass.share() == 1) {
            int number = hop + (int) pass.share();
            Trip.Call call = train.calls().get(number);
            return new Mark(call.station(), call.arrival(), call.departure(), number, false);
        }
        int start = train.calls().get(hop).departure();
        int time = (int)
                Math.rint(start + pass.share() * (train.calls().get(hop + 1).arrival() - start));
        return new Mark(pass.station(), time, time, hop, true);
    }

    /** Empties the marks of one unbroken run into a leg for each direction that it takes on the corridor. */
    private void cut(Train train, List<Mark> marks, List<Leg> legs) {
        int[] senses = IntStream.range(1, marks.size())
                .map(i -> Double.compare(
                        axis.chainage(marks.get(i).station()),
                        axis.chainage(marks.get(i - 1).station())))
                .toArray();
        for (int start = 0, end = 1; end < marks.size(); end++) {
            if (end == senses.length || senses[end] != senses[start]) {
                List<Mark> within = marks.subList(start, end + 1).stream()
                        .filter(mark -> axis.isOnCorridor(mark.station()))
                        .toList();
                if (senses[start] != 0 && within.size() > 1) {
                    legs.add(new Leg(train, within));
                }
                start = end;
            }
        }
        marks.clear();
    }
}
