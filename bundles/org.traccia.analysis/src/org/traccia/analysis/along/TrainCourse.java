package org.traccia.analysis.along;

import java.util.List;
import org.traccia.core.line.Span;
import org.traccia.core.result.Plot;
import org.traccia.core.text.Numbers;
import org.traccia.core.units.Unit;

/**
 * A train's way along a line. Distances are the line's own, and all is in SI.
 *
 * @param atPantograph whether energy is net at the pantograph, or else traction at the wheels
 * @param energy what has been used so far
 */
public record TrainCourse(
        String train,
        String towards,
        double time,
        boolean atPantograph,
        List<Plot.Point> speed,
        List<Plot.Point> energy,
        List<Leg> legs) {
    /** The energy used from one end of a section to the other. */
    public record Leg(String from, String to, Span span, double energy) {}

    public double totalEnergy() {
        return energy.get(energy.size() - 1).y();
    }

    /** Where the energy is measured, in words. */
    public String boundary() {
        return atPantograph ? "net at the pantograph" : "of traction at the wheels";
    }

    public String describe() {
        return train + " to " + towards + ": " + Numbers.duration(time) + ", "
                + Unit.KILOWATT_HOUR.show(totalEnergy()).rounded().replace('-', '−') + " " + boundary() + ".";
    }
}
