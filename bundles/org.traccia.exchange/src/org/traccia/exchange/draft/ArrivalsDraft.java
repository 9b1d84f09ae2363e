package org.traccia.exchange.draft;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.traccia.core.text.Numbers;
import org.traccia.core.units.Physics;
import org.traccia.exchange.ExchangeException;

/**
 * The arrivals at one station, to become a {@code filling} study.
 *
 * @param times in s after midnight, in any order
 * @param wholeDay whether they are all the arrivals of a day, which then repeats
 * @param description a sentence on what was counted
 */
public record ArrivalsDraft(String name, List<Double> times, boolean wholeDay, String description, String origin) {
    public ArrivalsDraft {
        if (times.size() < 2) {
            throw new ExchangeException(
                    origin, "A filling curve needs at least two arrivals, and " + name + " has " + times.size() + ".");
        }
        TimetableDraft.requireWithinLimit(times.size(), origin);
    }

    Statement declaration(String uniqueName, Remarks remarks) {
        DoubleSummaryStatistics range = times.stream().mapToDouble(Math::rint).summaryStatistics();
        boolean folded = wholeDay && range.getMax() - range.getMin() >= Physics.DAY;
        if (folded) {
            remarks.assumed("The day's arrivals at " + name + " span 24 h or more. As the day repeats, those after"
                    + " 24:00 are written at their time of day.");
        }
        remarks.assumed("The source gives no time for which a train holds a station track, so 'dwell' is 5 min."
                + " The tracks needed depend on it.");
        Statement study = Statement.declaring("filling", uniqueName, "")
                .from(origin)
                .note(description)
                .add(Statement.listing(
                        "arrivals at",
                        times.stream()
                                .map(time -> folded ? Math.rint(time) % Physics.DAY : time)
                                .sorted()
                                .map(Numbers::clock)
                                .toList()));
        if (wholeDay) {
            study.add("whole day");
        }
        return study.add(Statement.of("dwell 5 min").comment("assumed"));
    }
}
