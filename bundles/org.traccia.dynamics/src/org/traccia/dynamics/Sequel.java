package org.traccia.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * How a train goes on from a state under an authority, for some steps. Drivers learn of signals at the same few spots,
 * so hindered trains come back to the same states again and again, and each is worked out once.
 *
 * @param steps whose times count from the state
 * @param speeds at the end of each
 */
record Sequel(List<Step> steps, double[] ends, double[] speeds) {
    private static final int MOST_STEPS = 12;

    /** All that a sequel depends on. */
    record Start(double distance, double speed, Approach approach, boolean hindered) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Start start
                    && distance == start.distance
                    && speed == start.speed
                    && approach == start.approach
                    && hindered == start.hindered;
        }

        @Override
        public int hashCode() {
            return 31 * (31 * Double.hashCode(distance + 0.0) + Double.hashCode(speed + 0.0))
                    + Double.hashCode(approach.target());
        }
    }

    /**
     * Drives up to a stop at most.
     *
     * @throws StallException if the train cannot make even one step
     */
    static Sequel of(Course course, Start start, double barrier) {
        Approach approach = start.approach;
        Driver driver = new Driver(course.free().train(), course.free().route());
        driver.place(0, start.distance, start.speed, Double.POSITIVE_INFINITY, course.cutOffs(), approach.cutOffs());
        if (start.hindered) {
            driver.coarsen();
        }
        List<Step> steps = new ArrayList<>();
        DoubleStream.Builder ends = DoubleStream.builder();
        DoubleStream.Builder speeds = DoubleStream.builder();

        // A driver who is placed anew would pull again, so no sequel ends in a coast.
        while (driver.distance() < Math.min(barrier, approach.target())
                && (steps.size() < MOST_STEPS || steps.get(steps.size() - 1).phase() == Phase.COASTING)) {

            try {
                steps.add(driver.stepTowards(approach, course.ceilings()));
            } catch (StallException e) {
                if (steps.isEmpty()) {
                    throw e;
                }
                break;
            }
            ends.add(driver.distance());
            speeds.add(driver.speed());
        }
        return new Sequel(steps, ends.build().toArray(), speeds.build().toArray());
    }
}
