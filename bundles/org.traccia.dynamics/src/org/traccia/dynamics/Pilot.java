package org.traccia.dynamics;

/** Finds the steps of a trip that are not those of its unhindered run: from a sequel where it can, and else by driving. */
final class Pilot {
    private Course course;

    /** Null until the train leaves the states that it shares with others. */
    private Driver driver;

    private boolean driverThere;

    /** Whether the train's state is one that other trips come to as well, and whether they are given its authority. */
    private boolean common = true;

    private boolean shared = true;

    /** Null unless the last step came from one. */
    private Sequel sequel;

    private int nextInSequel;

    /** Whether the train has had to brake for its authority. From then on, its motion is worked out less finely. */
    private boolean hindered;

    private double distance;
    private double speed;

    void take(Course next) {
        course = next;
        driver = null;
    }

    /** The state or the authority is no longer that with which the last step ended. */
    void interrupt() {
        driverThere = false;
        sequel = null;
    }

    /** The train moves as its unhindered run does. */
    void rejoin() {
        interrupt();
        common = true;
    }

    /** The train is in a state that follows from its authority alone. */
    void settle() {
        common |= shared;
    }

    /** Its motion has been cut short, at a spot where that happens to others or else at any. */
    void cut(boolean atSpot) {
        common &= shared && atSpot;
    }

    void authorise(boolean sharedWithOthers) {
        shared = sharedWithOthers;
    }

    /** The step from a state. Takes the next stop, or else the end. */
    Step next(double time, double from, double speedThere, Approach approach, double cap, double barrier) {
        common &= shared;
        Step step;
        if (common) {
            if (sequel == null || nextInSequel == sequel.ends().length) {
                sequel = course.sequel(new Sequel.Start(from, speedThere, approach, hindered), barrier);
                nextInSequel = 0;
            }
            Step known = sequel.steps().get(nextInSequel);
            distance = sequel.ends()[nextInSequel];
            speed = sequel.speeds()[nextInSequel++];
            step = new Step(known.phase(), known.cell(), time, known.start(), known.motion());
        } else {
            if (!driverThere) {
                place(time, from, speedThere, approach, cap);
            }
            step = driver.stepTowards(approach, course.ceilings());
            distance = driver.distance();
            speed = driver.speed();
        }
        hindered |= approach.hinders(step);
        return step;
    }

    /** At the end of the last step. */
    double distance() {
        return distance;
    }

    double speed() {
        return speed;
    }

    private void place(double time, double from, double speedThere, Approach approach, double cap) {
        driver =
                driver == null ? new Driver(course.free().train(), course.free().route()) : driver;
        driver.place(time, from, speedThere, cap, course.cutOffs(), approach.cutOffs());
        driverThere = true;
        if (hindered) {
            driver.coarsen();
        }
    }
}
