package org.traccia.exchange.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.traccia.core.text.Numbers;
import org.traccia.core.units.Physics;
import org.traccia.exchange.draft.PlaceDraft;
import org.traccia.exchange.draft.TripDraft;

/**
 * One train of a table.
 *
 * @param trainClass empty where the table gives none
 * @param visits in the order of the table, which need not be that of travel
 */
record Working(String name, String trainClass, List<Visit> visits) {
    private static final double HALF_DAY = Physics.DAY / 2;

    /** Finds the direction from the times. One that is earlier than the time before it is past midnight. */
    TripDraft on(Function<Visit, PlaceDraft> places) {
        Function<Visit, Double> chainage = visit -> places.apply(visit).chainage();
        List<Visit> rising =
                visits.stream().sorted(Comparator.comparing(chainage)).toList();
        for (int i = 1; i < rising.size(); i++) {
            if (chainage.apply(rising.get(i)).equals(chainage.apply(rising.get(i - 1)))) {
                throw rising.get(i)
                        .cell()
                        .refusal("Train " + name + " is at "
                                + rising.get(i).station().text() + " already, in "
                                + rising.get(i - 1).cell().address() + ". Give each journey its own name.");
            }
        }
        List<Visit> falling = new ArrayList<>(rising);
        Collections.reverse(falling);
        boolean listedFalling = chainage.apply(visits.get(0)) > chainage.apply(visits.get(visits.size() - 1));
        double lead = elapsed(rising) - elapsed(falling);
        List<Visit> order = lead > 0 || lead == 0 && listedFalling ? falling : rising;
        List<TripDraft.Call> calls = new ArrayList<>();
        double time = order.get(0).first();
        for (Visit visit : order) {
            double arrival = next(time, visit.first(), visit);
            time = next(arrival, visit.last(), visit);
            calls.add(new TripDraft.Call(places.apply(visit), arrival, time, true));
        }
        return new TripDraft(
                name,
                trainClass.isEmpty() ? "Train" : trainClass,
                calls,
                1,
                0,
                "",
                order.get(0).cell().place());
    }

    /** From one time of day to the next that shows another. */
    static double between(double from, double to) {
        return to >= from ? to - from : Math.floorMod(Math.round(to - from), Math.round(Physics.DAY));
    }

    private static double elapsed(List<Visit> order) {
        return IntStream.range(1, order.size())
                .mapToDouble(i -> Math.floorMod(
                        Math.round(order.get(i).first() - order.get(i - 1).first()), Math.round(Physics.DAY)))
                .sum();
    }

    private double next(double before, double written, Visit visit) {
        if (between(before, written) > HALF_DAY) {
            throw visit.cell()
                    .refusal("Train " + name + " is at " + visit.station().text() + " at " + Numbers.clock(written)
                            + ", which does not follow from the " + Numbers.clock(before) + " before it.");
        }
        return before + between(before, written);
    }
}
