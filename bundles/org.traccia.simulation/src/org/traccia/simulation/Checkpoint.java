package org.traccia.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.traccia.core.StudyException;
import org.traccia.dynamics.Trip;
import org.traccia.network.Section;
import org.traccia.simulation.running.Journal;
import org.traccia.simulation.running.Mishap;
import org.traccia.simulation.signalling.Path;
import org.traccia.simulation.signalling.Timing;

/** Where the delays of a timetable are taken: at each train's destination, or at one place that some of them pass. */
public final class Checkpoint {
    private final Timetable timetable;
    private final Optional<String> place;

    /** The places in the timetable of the trains that count, and for each train its place among those or else -1. */
    private final int[] counted;

    private final int[] numbers;

    /** Hears of one day. Its times count from each train's planned departure. */
    class Recorder implements Journal {
        private final double[] times = new double[counted.length];
        private final List<KnockOns.Loss> losses = new ArrayList<>();

        @Override
        public void arrived(int train, Path path, Trip trip, double departure) {
            if (numbers[train] >= 0) {
                double at = spot(path);
                times[numbers[train]] =
                        (at > 0 ? trip.timeAt(at) : trip.start() + trip.run().departure(0)) - departure;
            }
        }

        @Override
        public void delayed(int train, int cause, Section section, double seconds) {
            losses.add(new KnockOns.Loss(train, cause, section, seconds));
        }

        double[] times() {
            return times;
        }

        List<KnockOns.Loss> losses() {
            return losses;
        }
    }

    private Checkpoint(Timetable timetable, Optional<String> place) {
        this.timetable = timetable;
        this.place = place;
        counted = IntStream.range(0, timetable.trains().size())
                .filter(train -> place.isEmpty()
                        || timetable.way(train).passing(place.get()).isPresent())
                .toArray();
        numbers = new int[timetable.trains().size()];
        Arrays.fill(numbers, -1);
        IntStream.range(0, counted.length).forEach(i -> numbers[counted[i]] = i);
    }

    public static Checkpoint destinations(Timetable timetable) {
        return new Checkpoint(timetable, Optional.empty());
    }

    /**
     * Takes a train's arrival at a place, or its departure if it starts there.
     *
     * @throws StudyException if no train passes it
     */
    public static Checkpoint at(Timetable timetable, String place) {
        Checkpoint checkpoint = new Checkpoint(timetable, Optional.of(place));
        if (checkpoint.counted.length == 0) {
            throw new StudyException("No train passes " + place + ".");
        }
        return checkpoint;
    }

    public Timetable timetable() {
        return timetable;
    }

    public Optional<String> place() {
        return place;
    }

    /** Those that count, in the timetable's order. */
    public List<PlannedTrain> trains() {
        return Arrays.stream(counted).mapToObj(timetable.trains()::get).toList();
    }

    /** The place in the timetable of one of those. */
    public int index(int number) {
        return counted[number];
    }

    Recorder recorder() {
        return new Recorder();
    }

    /** The time against which a train's delay is measured. */
    double due(int number) {
        Path path = path(number);
        double at = spot(path);
        return at == path.timing().length()
                ? path.timing().due()
                : path.timing().reaches(at);
    }

    /** A deadline belongs to the day on which a train was written. */
    double writtenDeparture(int number) {
        return timetable.trains().get(counted[number]).departure() - timetable.movedBy(counted[number]);
    }

    /** When each train would be here with its own delays, but the railway to itself. */
    double[] alone(IntFunction<Mishap> mishaps) {
        double[] times = new double[counted.length];
        for (int i = 0; i < times.length; i++) {
            Timing timing = path(i).timing();
            Mishap mishap = mishaps.apply(counted[i]);
            double at = spot(path(i));
            times[i] = timing.reaches(at) + timing.latenessAlone(at, mishap.departure(), mishap::dwell);
        }
        return times;
    }

    private Path path(int number) {
        return timetable.plan().trains().get(counted[number]).path();
    }

    private double spot(Path path) {
        double end = path.timing().length();
        return place.isEmpty()
                ? end
                : Math.min(end, path.way().passing(place.get()).orElseThrow().distance());
    }
}
