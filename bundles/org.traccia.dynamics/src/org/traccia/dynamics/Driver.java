package org.traccia.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.traccia.core.line.Route;
import org.traccia.core.train.ForceCurve;
import org.traccia.core.train.Train;

/**
 * Drives a train forward under its speed ceiling. It pulls up to its cruising speed and holds that. It coasts where
 * a descent carries it faster, and from each cut-off that it meets. It brakes only along the ceiling. Each step ends
 * exactly at the first event in it.
 */
final class Driver {
    /** Speeds closer than this, in m/s, are the same. */
    private static final double SAME_SPEED = 1e-9;
    /** An acceleration below this, in m/s², is none. It keeps the driver from dithering where forces balance. */
    private static final double NO_ACCELERATION = 1e-9;
    /** A train that settles below 1 km/h has stalled, although in theory it never quite stops. */
    private static final double CRAWL = 1 / 3.6;

    private static final double SETTLED = 1e-5;

    private final Train train;
    private final Route route;
    private final CutOff.Cursor[] cutOffs = {new CutOff.Cursor(), new CutOff.Cursor()};
    private final double inertia;
    private final Integrator integrator;

    /** The cut-offs that the train could meet in the coming step. */
    private final List<CutOff> ahead = new ArrayList<>();

    private double cruise;
    private boolean anyCutOffs;
    private Step last;
    private double time;
    private double distance;
    private double speed;
    private double coastUntil;
    /** A train that coasts to a crawl pulls again, and heeds no cut-off before this spot. */
    private double pullUntil;

    Driver(Train train, Route route) {
        this.train = train;
        this.route = route;
        inertia = train.inertia();
        integrator = new Integrator(inertia);
    }

    /** Takes an infinite cruising speed and no coasting curves for the fastest run. */
    static Run drive(
            Train train,
            Route route,
            Itinerary itinerary,
            List<Ceiling> ceilings,
            double cruise,
            List<CutOff> coasting) {
        Driver driver = new Driver(train, route);
        driver.place(
                0,
                0,
                itinerary.entrySpeed(),
                cruise,
                coasting,
                CutOff.beforeBraking(ceilings, train.braking().buildUp()));
        List<Step> steps = new ArrayList<>(2 * ceilings.size());
        List<Itinerary.Stop> stops = itinerary.stops();
        int stop = 0;
        for (Ceiling ceiling : ceilings) {
            for (; stop < stops.size() && stops.get(stop).distance() <= ceiling.start(); stop++) {
                driver.speed = 0;
                driver.record(
                        Phase.STANDING,
                        ceiling.cell(),
                        Motion.uniform(stops.get(stop).dwell(), 0, 0));
                steps.add(driver.last);
            }
            while (driver.distance < ceiling.end()) {
                steps.add(driver.step(ceiling, ceiling.end()));
            }
        }
        return new Run(train, route, steps);
    }

    /** Starts afresh from a state, with a cruising speed and two sets of cut-offs. */
    void place(double moment, double spot, double speedThere, double cruising, List<CutOff> some, List<CutOff> more) {
        time = moment;
        distance = spot;
        speed = speedThere;
        cruise = cruising;
        coastUntil = 0;
        pullUntil = 0;
        ahead.clear();
        anyCutOffs = !some.isEmpty() || !more.isEmpty();
        cutOffs[0].restart(some, spot);
        cutOffs[1].restart(more, spot);
    }

    void coarsen() {
        integrator.coarsen();
    }

    double distance() {
        return distance;
    }

    double speed() {
        return speed;
    }

    /** Takes one step under the ceiling of a route, and the braking curve of an authority. */
    Step stepTowards(Approach approach, List<Ceiling> whole) {
        boolean onCurve = distance >= approach.curveStart();
        Ceiling ceiling = Ceiling.at(onCurve ? approach.pieces() : whole, distance);
        if (approach.hinders(step(ceiling, onCurve ? ceiling.end() : Math.min(ceiling.end(), approach.curveStart())))) {
            coarsen();
        }
        return last;
    }

    /** Takes one step under a piece of the ceiling, no further than a spot. */
    Step step(Ceiling ceiling, double furthest) {
        double allowed = ceiling.speedAt(distance);
        boolean onCeiling = speed >= allowed - SAME_SPEED;
        speed = onCeiling ? allowed : speed;
        double end = anyCutOffs ? lookAhead(furthest) : furthest;
        Cell cell = ceiling.cell();
        boolean idle = distance < coastUntil || speed > cruise + SAME_SPEED;
        ForceCurve effort = idle ? ForceCurve.NONE : cell.drive().traction();
        if (onCeiling
                && shortfall(ceiling, effort, distance) <= NO_ACCELERATION
                && (ceiling.deceleration() >= 0 || cruise >= allowed || idle)) {
            follow(ceiling, effort, end);
        } else if (idle || speed >= cruise - SAME_SPEED && cell.drag(distance, cruise) / inertia < -NO_ACCELERATION) {
            move(ceiling, Phase.COASTING, end);
        } else if (speed < cruise - SAME_SPEED || !hold(ceiling, end)) {
            move(ceiling, Phase.FULL_POWER, end);
        }
        return last;
    }

    /** Shuts off power if the train is on a cut-off, and returns how far the coming step may go. */
    private double lookAhead(double furthest) {
        double end = furthest;
        ahead.clear();
        if (distance < coastUntil && speed <= CRAWL) {
            pullUntil = coastUntil;
            coastUntil = 0;
        }
        for (CutOff.Cursor cursor : cutOffs) {
            end = Math.min(end, cursor.moveTo(distance));
            if (cursor.covers(distance) && distance >= pullUntil) {
                if (speed > CRAWL && speed * speed >= cursor.piece().squaredSpeedAt(distance) - 1e-7) {
                    coastUntil = Math.max(coastUntil, cursor.piece().until());
                } else if (cursor.piece().squaredSpeedAt(distance) > Math.max(speed * speed, CRAWL * CRAWL)) {
                    ahead.add(cursor.piece());
                }
            }
        }
        if (distance < coastUntil) {
            ahead.clear();
            return Math.min(end, coastUntil);
        }
        return end;
    }

    /** Holds the cruising speed for as long as that takes traction, unless the motors are too weak even to begin. */
    private boolean hold(Ceiling ceiling, double furthest) {
        Cell cell = ceiling.cell();
        double end = ceiling.deceleration() > 0 ? Math.min(furthest, ceiling.distanceAt(cruise)) : furthest;
        Ceiling level = new Ceiling(cell, distance, end, cruise, 0);
        if (end <= distance || shortfall(level, cell.drive().traction(), distance) > NO_ACCELERATION) {
            return false;
        }
        DoubleUnaryOperator rolling = at -> -cell.drag(at, cruise) / inertia - 2 * NO_ACCELERATION;
        speed = cruise;
        follow(
                level,
                cell.drive().traction(),
                rolling.applyAsDouble(end) > 0 ? Roots.rising(rolling, distance, end) : end);
        return true;
    }

    /** By how much an effort fails to keep the train on a ceiling, as an acceleration. */
    private double shortfall(Ceiling ceiling, ForceCurve effort, double at) {
        double allowed = ceiling.speedAt(at);
        return (ceiling.cell().drag(at, allowed) - effort.at(allowed)) / inertia - ceiling.deceleration();
    }

    private void follow(Ceiling ceiling, ForceCurve effort, double furthest) {
        double end = furthest;
        for (int i = 0; i < ahead.size() && ceiling.deceleration() == 0; i++) {
            CutOff cutOff = ahead.get(i);
            if (cutOff.squaredSpeedAt(end) < speed * speed) {
                end = cutOff.start() + (speed * speed - cutOff.squaredAtStart()) / cutOff.slope();
            }
        }
        DoubleUnaryOperator fallingBehind = at -> shortfall(ceiling, effort, at) - 2 * NO_ACCELERATION;
        if (ceiling.deceleration() > 0 && fallingBehind.applyAsDouble((distance + end) / 2) > 0) {
            end = (distance + end) / 2;
        }
        if (fallingBehind.applyAsDouble(end) > 0) {
            end = Roots.rising(fallingBehind, distance, end);
        }
        end = Math.max(Math.nextUp(distance), end);
        double exitSpeed = ceiling.speedAt(end);
        record(
                ceiling.deceleration() == 0 ? Phase.CRUISING : Phase.BRAKING,
                ceiling.cell(),
                Motion.uniform(2 * (end - distance) / (speed + exitSpeed), speed, -ceiling.deceleration()));
        distance = end;
        speed = exitSpeed;
    }

    /** Integrates one step, at full power or with none. */
    private void move(Ceiling ceiling, Phase phase, double end) {
        Cell cell = ceiling.cell();
        boolean pulling = phase == Phase.FULL_POWER;
        ForceCurve effort = pulling ? cell.drive().traction() : ForceCurve.NONE;
        int arc = effort.indexAt(speed);
        double acceleration = integrator.acceleration(cell, effort.arc(arc), distance, speed);
        if (arc > 0 && speed == effort.arc(arc).from() && acceleration < 0) {
            arc--;
        }
        if (speed < CRAWL && (speed == 0 ? acceleration < SETTLED : Math.abs(acceleration) < SETTLED)) {
            throw StallException.at(train, route, cell, distance, speed == 0 && acceleration < 0 ? 0 : CRAWL);
        }
        double room = end - distance;
        double arrival = speed + Math.sqrt(Math.max(0, speed * speed + 2 * acceleration * room));
        Motion motion = integrator.step(cell, effort.arc(arc), distance, speed, acceleration, 2.1 * room / arrival);
        double slowest = pulling ? effort.arc(arc).from() : distance < coastUntil ? CRAWL : cruise;
        double fastest = pulling ? Math.min(effort.end(arc), cruise) : Double.POSITIVE_INFINITY;
        advance(
                ceiling,
                phase,
                new Events(motion, distance).reaching(slowest, fastest).ending(end));
    }

    private void advance(Ceiling ceiling, Phase phase, Events events) {
        for (int i = 0; i < ahead.size(); i++) {
            events.meeting(ahead.get(i).squaredSpeedAt(distance), ahead.get(i).slope());
        }
        boolean onCeiling = events.meeting(ceiling.squaredSpeedAt(distance), -2 * ceiling.deceleration());
        record(phase, ceiling.cell(), events.motion());
        distance = events.distance();
        speed = onCeiling ? ceiling.speedAt(distance) : events.speed();
    }

    private void record(Phase phase, Cell cell, Motion motion) {
        last = new Step(phase, cell, time, distance, motion);
        time += motion.duration();
    }
}
