package org.traccia.exchange.draft;

import java.util.List;
import java.util.function.UnaryOperator;
import org.traccia.core.text.Numbers;

/**
 * A train of a timetable, in one direction along a line.
 *
 * @param calls two or more, in the order of travel. Only the first and the last may be passing times
 * @param count how many such trains run, one every {@code interval} seconds
 * @param alias another name by which the source knows it; may be empty
 */
public record TripDraft(
        String name, String trainClass, List<Call> calls, int count, double interval, String alias, String origin) {

    /** Times are in s after the midnight that starts the day. An arrival that is not known equals the departure. */
    public record Call(PlaceDraft place, double arrival, double departure, boolean stops) {}

    Call first() {
        return calls.get(0);
    }

    Call last() {
        return calls.get(calls.size() - 1);
    }

    /** A service is flying at both ends or at neither, so its start decides. */
    boolean isFlying() {
        return !first().stops();
    }

    /** A train that is made to stop where it really passes cannot be held to its time there. */
    boolean hasPlannedArrival() {
        return last().stops() || isFlying();
    }

    /** Takes the way to write a name, which is worth remembering from one train to the next. */
    Statement statement(String uniqueName, UnaryOperator<String> written) {
        Statement service = Statement.declaring(
                        "service",
                        uniqueName,
                        ": " + written.apply(trainClass) + " from "
                                + written.apply(first().place().name()) + " to "
                                + written.apply(last().place().name()))
                .comment(alias)
                .from(origin)
                .add("departs " + Numbers.clock(first().departure())
                        + (count > 1 ? " every " + duration(interval) + " count " + count : ""));
        if (isFlying()) {
            service.add("flying");
        }
        for (Call call : calls.subList(1, calls.size() - 1)) {
            double dwell = Math.rint(call.departure() - call.arrival());
            service.add("stop at " + written.apply(call.place().name()) + (dwell > 0 ? " for " + duration(dwell) : "")
                    + " until " + Numbers.clock(call.departure()));
        }
        return hasPlannedArrival() ? service.add("arrives " + Numbers.clock(last().arrival())) : service;
    }

    private static String duration(double seconds) {
        long whole = Math.round(seconds);
        return whole % 60 == 0 ? whole / 60 + " min" : whole + " s";
    }
}
