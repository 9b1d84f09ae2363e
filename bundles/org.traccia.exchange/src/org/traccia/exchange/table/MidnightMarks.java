package org.traccia.exchange.table;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.traccia.core.units.Physics;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.sheet.Cell;

/** Tells a real midnight from the 00:00 that a database writes for no time, as for the arrival at an origin. */
record MidnightMarks(Remarks remarks) {
    /** In s. No train waits this long for a time that is exactly midnight, unless it is on its way through the night. */
    private static final double LONG_WAIT = 3600;
    /** In s. A train with a time this near to midnight may well run then. */
    private static final double NEAR = 6 * 3600;

    List<Working> without(List<Working> workings) {
        // Once a table is seen to write 00:00 for no time, it does so at the ends of every train.
        boolean habit = workings.stream()
                .anyMatch(working ->
                        IntStream.range(0, working.visits().size()).anyMatch(i -> isMark(working.visits(), i, false)));
        List<Working> cleared = new ArrayList<>();
        for (Working working : workings) {
            List<Visit> visits = new ArrayList<>();
            for (int i = 0; i < working.visits().size(); i++) {
                Visit visit = working.visits().get(i);
                if (!isMark(working.visits(), i, habit)) {
                    visits.add(visit);
                    continue;
                }
                report(visit.cell());
                double time = Math.max(visit.first(), visit.last());
                if (time > 0) {
                    visits.add(new Visit(
                            visit.row(),
                            visit.station(),
                            OptionalDouble.of(time),
                            OptionalDouble.empty(),
                            visit.cell()));
                }
            }
            cleared.add(new Working(working.name(), working.trainClass(), visits));
        }
        return cleared;
    }

    /** For a list of calls at one station, where no train has another time to go by. */
    boolean isMark(double arrival, OptionalDouble departure, Cell cell) {
        boolean mark = arrival == 0 && departure.orElse(0) > LONG_WAIT;
        if (mark) {
            report(cell);
        }
        return mark;
    }

    private void report(Cell cell) {
        remarks.assumed(cell.sheet() + ": A 00:00 that does not fit a train's other times is taken to mean no time.");
    }

    private static boolean isMark(List<Visit> visits, int i, boolean habit) {
        Visit visit = visits.get(i);
        if (visit.first() != 0 && visit.last() != 0) {
            return false;
        }
        boolean end = i == 0 || i == visits.size() - 1;
        boolean before = hasOther(visits, i, time -> time % Physics.DAY > Physics.DAY - NEAR);
        boolean after = hasOther(visits, i, time -> time % Physics.DAY < NEAR);
        if (visit.first() == visit.last()) {
            return hasOther(visits, i, time -> true) && (end ? habit && !before && !after : !spansMidnight(visits, i));
        }
        double wait = Working.between(visit.first(), visit.last());
        return wait > Physics.DAY / 2 || !(visit.first() == 0 ? before : after) && (wait > LONG_WAIT || habit && end);
    }

    /** Whether midnight lies between the times of the nearest calls on either side. */
    private static boolean spansMidnight(List<Visit> visits, int i) {
        double[] earlier = times(visits.subList(0, i)).toArray();
        OptionalDouble later = times(visits.subList(i + 1, visits.size())).findFirst();
        return earlier.length == 0
                || later.isEmpty()
                || Math.abs(earlier[earlier.length - 1] % Physics.DAY - later.getAsDouble() % Physics.DAY)
                        > Physics.DAY / 2;
    }

    private static boolean hasOther(List<Visit> visits, int i, DoublePredicate test) {
        return times(visits.subList(0, i)).anyMatch(test)
                || times(visits.subList(i + 1, visits.size())).anyMatch(test);
    }

    private static DoubleStream times(List<Visit> visits) {
        return visits.stream()
                .flatMapToDouble(visit -> DoubleStream.of(visit.first(), visit.last()))
                .filter(time -> time != 0);
    }
}
