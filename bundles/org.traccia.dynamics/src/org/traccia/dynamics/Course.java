package org.traccia.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.traccia.core.StudyException;
import org.traccia.core.line.Route;
import org.traccia.core.train.Train;

/** All that the trips of one train over one route share. It never changes, so threads may share it too. */
public final class Course {
    /** In m²/s². A squared speed must pass a braking curve by more than rounding. */
    private static final double ABOVE = 1e-6;

    /** More are not kept, which costs only time. */
    private static final int MOST_SEQUELS = 2000;

    private final Itinerary itinerary;
    private final List<Cell> cells;
    private final List<Ceiling> ceilings;
    private final List<CutOff> cutOffs;
    private final Run free;
    private final double entrySpeed;
    private final double[] stands;
    private final Map<Sequel.Start, Sequel> sequels = new ConcurrentHashMap<>();

    /**
     * Finds the unhindered run.
     *
     * @throws StudyException if the train stalls, or its brakes cannot hold it
     */
    public Course(Train train, Route route, Itinerary itinerary) {
        double none = Double.POSITIVE_INFINITY;
        this.itinerary = itinerary;
        cells = Cells.of(train, route, itinerary, none);
        ceilings = Ceilings.over(cells, train, route, itinerary, none);
        cutOffs = CutOff.beforeBraking(ceilings, train.braking().buildUp());
        free = Driver.drive(train, route, itinerary, ceilings, none, List.of());
        entrySpeed = free.speedAt(0);
        stands =
                itinerary.stops().stream().mapToDouble(Itinerary.Stop::distance).toArray();
    }

    /** The unhindered run. */
    public Run free() {
        return free;
    }

    public Itinerary itinerary() {
        return itinerary;
    }

    public double entrySpeed() {
        return entrySpeed;
    }

    /**
     * The braking for a stand at a distance.
     *
     * @throws StudyException if the brakes cannot stop the train there
     */
    public Approach approach(double target) {
        if (target > free.route().length()) {
            return Approach.CLEAR;
        }
        if (target <= 0) {
            return new Approach(this, target, List.of(), List.of(), entrySpeed == 0 ? 0 : target - brakingOutside(0));
        }
        Train train = free.train();
        List<Ceiling> pieces = Ceilings.towards(target, cells, ceilings, train, free.route());
        return new Approach(
                this,
                target,
                pieces,
                CutOff.beforeBraking(pieces, train.braking().buildUp()),
                Double.NaN);
    }

    /** Takes the next stop, or else the end. Threads that race for a sequel make equal ones. */
    Sequel sequel(Sequel.Start start, double barrier) {
        Sequel known = sequels.get(start);
        if (known == null) {
            known = Sequel.of(this, start, barrier);
            if (sequels.size() < MOST_SEQUELS) {
                sequels.put(start, known);
            }
        }
        return known;
    }

    List<Cell> cells() {
        return cells;
    }

    List<Ceiling> ceilings() {
        return ceilings;
    }

    List<CutOff> cutOffs() {
        return cutOffs;
    }

    double brakePoint(Approach approach) {
        List<CutOff> curve = approach.cutOffs().isEmpty()
                ? approach.pieces().stream().map(CutOff::along).toList()
                : approach.cutOffs();
        int stops = Arrays.binarySearch(stands, approach.target());
        stops = stops >= 0 ? stops : -stops - 1;
        double lastStand = stops > 0 ? stands[stops - 1] : entrySpeed == 0 ? 0 : Double.NEGATIVE_INFINITY;
        for (CutOff piece : curve) {
            if (piece.end() <= lastStand) {
                continue;
            }
            DoubleUnaryOperator excess = at -> {
                double speed = free.speedAt(at);
                return speed * speed - piece.squaredSpeedAt(at) - ABOVE;
            };
            double start = Math.max(lastStand, piece.start());
            if (excess.applyAsDouble(start) > 0) {
                return start > 0
                        ? start
                        : start
                                - brakingOutside(piece.squaredAtStart())
                                + Math.sqrt(piece.squaredAtStart())
                                        * free.train().braking().buildUp();
            }
            if (excess.applyAsDouble(piece.end()) > 0) {
                return Math.max(start, Roots.rising(excess, start, piece.end()) - 1e-5);
            }
        }
        return approach.target();
    }

    /** The distance in which a train slows from its entry speed, on track like that at the start. */
    private double brakingOutside(double squaredSpeed) {
        Train train = free.train();
        double rate = cells.get(0).deceleration(train, 0, Math.sqrt((entrySpeed * entrySpeed + squaredSpeed) / 2));
        if (rate <= 0) {
            throw new StudyException("The brakes of train " + train.name() + " cannot slow it where it enters, at "
                    + free.route().label(0) + ".");
        }
        return (entrySpeed * entrySpeed - squaredSpeed) / (2 * rate)
                + entrySpeed * train.braking().buildUp();
    }
}
