package org.traccia.analysis.filling;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.traccia.analysis.reading.Reading;
import org.traccia.analysis.reading.Trace;
import org.traccia.analysis.traffic.Schedule;
import org.traccia.core.StudyException;
import org.traccia.core.line.Span;
import org.traccia.core.result.Note;
import org.traccia.core.text.Numbers;
import org.traccia.core.units.Physics;
import org.traccia.core.units.Unit;
import org.traccia.model.query.LineLayout;
import org.traccia.model.query.Names;
import org.traccia.model.query.Quantities;
import org.traccia.model.query.StationLayout;
import org.traccia.model.query.Timetables;
import org.traccia.model.query.Variants;
import org.traccia.model.rail.FillingStudy;
import org.traccia.model.rail.GammaArrivals;
import org.traccia.model.rail.ListedArrivals;
import org.traccia.model.rail.NormalArrivals;
import org.traccia.model.rail.Quantity;
import org.traccia.model.rail.RailPackage.Literals;
import org.traccia.model.rail.RandomArrivals;
import org.traccia.model.rail.Station;
import org.traccia.model.rail.TimeOfDay;
import org.traccia.model.rail.TimetabledArrivals;
import org.traccia.model.rail.UniformArrivals;
import org.traccia.stations.ArrivalList;
import org.traccia.stations.GapLaw;

/**
 * What a filling study asks of a station. It has either a list of arrivals or a law, and a dwell or tracks or both.
 *
 * @param risks the one to design for comes first
 * @param built the tracks that the station has
 */
record Demand(
        String station,
        Optional<ArrivalList> list,
        Optional<GapLaw> law,
        List<Double> risks,
        OptionalDouble dwell,
        OptionalInt built,
        OptionalDouble classWidth) {

    private static final double USUAL_CLASS_WIDTH = 60;
    private static final double USUAL_RISK = 0.1;
    private static final double MOST_OF_A_DAY = 18 * 3600;

    static Demand read(FillingStudy study, Reading reading) {
        Trace trace = reading.trace();
        Optional<ArrivalList> list = list(study, reading);
        Optional<GapLaw> law = study.getArrivals() instanceof RandomArrivals random
                ? Optional.of(law(random, trace))
                : Optional.empty();
        List<Double> risks = study.getRisk() == null
                ? List.of(USUAL_RISK)
                : study.getRisk().getValues().stream()
                        .map(risk -> trace.given(risk, "risk"))
                        .distinct()
                        .toList();
        if (study.getRisk() == null) {
            trace.fallback(study, "risk", Unit.PERCENT.show(USUAL_RISK).toString());
        }
        if (list.isPresent() || study.getClassWidth() != null) {
            trace.givenOr(study, Literals.FILLING_STUDY__CLASS_WIDTH, USUAL_CLASS_WIDTH);
        }
        Demand demand = new Demand(
                study.getStation() == null ? "The station" : study.getStation().getName(),
                list,
                law,
                risks,
                dwell(study, trace),
                built(study, reading),
                Quantities.valid(study.getClassWidth()));
        if (demand.dwell.isEmpty() && demand.built.isEmpty()) {
            throw new StudyException(
                    "Station " + demand.station + " gives no 'tracks', and the study no 'dwell'. Give at least one.");
        }
        return demand;
    }

    double risk() {
        return risks.get(0);
    }

    double classWidthOrDefault() {
        return classWidth.orElse(USUAL_CLASS_WIDTH);
    }

    private static Optional<ArrivalList> list(FillingStudy study, Reading reading) {
        OptionalDouble day = study.isWholeDay() ? OptionalDouble.of(Physics.DAY) : OptionalDouble.empty();
        if (study.getArrivals() instanceof TimetabledArrivals timetabled) {
            String station = study.getStation().getName();
            Schedule schedule = Schedule.of(study, reading, false);
            OptionalDouble period = timetabled.getTimetable().getPeriod() == null ? day : schedule.period();
            double[] times = schedule.arrivalsAt(station);
            if (times.length < 2) {
                throw new StudyException("A filling curve needs two arrivals at least, and timetable "
                        + timetabled.getTimetable().getName() + " has " + times.length + " at " + station + ".");
            }
            reading.trace()
                    .add(Note.info("The arrivals are those of the trains that call, start or end at " + station
                            + ", when they run unhindered."));
            double[] inOrder = Arrays.stream(times)
                    .map(time -> period.isPresent() ? time % period.getAsDouble() : time)
                    .sorted()
                    .toArray();
            return Optional.of(list(
                    study,
                    period.isEmpty() && schedule.period().isPresent() ? fromTheLull(inOrder) : inOrder,
                    period,
                    reading.trace()));
        }
        return study.getArrivals() instanceof ListedArrivals listed
                ? Optional.of(list(
                        study,
                        listed.getTimes().stream()
                                .mapToDouble(TimeOfDay::getSeconds)
                                .sorted()
                                .toArray(),
                        day,
                        reading.trace()))
                : Optional.empty();
    }

    /** The arrivals of a day that repeats, from the end of the longest gap between them. */
    private static double[] fromTheLull(double[] times) {
        double start = org.traccia.simulation.Timetable.endOfLull(
                Arrays.stream(times).mapToObj(time -> new Span(time, time)).toList(), Physics.DAY);
        return Arrays.stream(times)
                .map(time -> time - Math.floor((time - start + 1e-6) / Physics.DAY) * Physics.DAY)
                .sorted()
                .toArray();
    }

    private static ArrivalList list(FillingStudy study, double[] times, OptionalDouble period, Trace trace) {
        boolean wholeDay = period.isPresent();
        trace.given(
                study.getArrivals(),
                "arrivals",
                times.length + ", from " + Numbers.clock(times[0]) + " to " + Numbers.clock(times[times.length - 1])
                        + (!wholeDay ? "" : period.getAsDouble() == Physics.DAY ? ", every day" : ", every period"));
        ArrivalList list = new ArrivalList(times, period);
        if (!wholeDay && list.extent() > MOST_OF_A_DAY && list.extent() < Physics.DAY) {
            trace.add(
                    Note.info(
                            "The arrivals span most of a day. If they repeat daily, add 'whole day', so that the gaps across midnight count."));
        }
        return list;
    }

    private static GapLaw law(RandomArrivals random, Trace trace) {
        double rate = trace.given(random.getRate(), Names.kind(random.eClass()));
        if (random instanceof GammaArrivals gamma) {
            return GapLaw.gamma(rate, trace.given(gamma.getShape()));
        }
        if (random instanceof NormalArrivals normal) {
            return GapLaw.normal(rate, trace.given(normal.getDeviation()));
        }
        return random instanceof UniformArrivals uniform
                ? GapLaw.uniform(rate, trace.given(uniform.getSpread()))
                : GapLaw.poisson(rate);
    }

    private static OptionalDouble dwell(FillingStudy study, Trace trace) {
        if (study.getDwellParts() == null) {
            return study.getDwell() == null ? OptionalDouble.empty() : OptionalDouble.of(trace.given(study.getDwell()));
        }
        double sum = study.getDwellParts().eContents().stream()
                .mapToDouble(
                        part -> trace.given((Quantity) part, "dwell: " + Names.property(part.eContainmentFeature())))
                .sum();
        if (sum == 0) {
            throw new StudyException("The parts of the dwell add up to nothing.");
        }
        return OptionalDouble.of(trace.derived(study, "dwell", Unit.MINUTE.show(sum), "the sum of its parts"));
    }

    /** The study's own {@code tracks} asks what if, and so overrides the station's. */
    private static OptionalInt built(FillingStudy study, Reading reading) {
        Trace trace = reading.trace();
        Optional<Quantity> tracks = Optional.ofNullable(study.getTracks());
        if (tracks.isEmpty() && study.getStation() != null) {
            org.traccia.model.rail.Line line = Timetables.lineOf(study);
            List<org.traccia.model.rail.Place> versions = new LineLayout(line).versions(study.getStation());
            if (!StationLayout.of(versions).isEmpty() && !(line instanceof org.traccia.model.rail.Track)) {
                OptionalInt count =
                        reading.lines().of(line).place(study.getStation()).tracks();
                trace.derived(
                        study,
                        "tracks of " + study.getStation().getName(),
                        Integer.toString(count.orElseThrow()),
                        "its running tracks, loops and bays");
                return count;
            }
            tracks = Variants.nearest(versions, place -> place instanceof Station station ? station.getTracks() : null);
            if (tracks.isEmpty()) {
                trace.add(Note.warning(
                        "Station " + study.getStation().getName() + " gives no 'tracks', so its risk is not known."));
            }
        }
        String name = study.getStation() == null
                ? "tracks"
                : "tracks of " + study.getStation().getName();
        return tracks.stream().mapToInt(count -> (int) trace.given(count, name)).findFirst();
    }
}
