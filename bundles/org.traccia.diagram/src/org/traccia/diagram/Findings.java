package org.traccia.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.traccia.analysis.along.SectionCapacity;
import org.traccia.analysis.along.TrainCourse;
import org.traccia.core.line.Span;

/**
 * What the studies of a model find along one line.
 *
 * @param sections by the chosen method, and each only once
 * @param byMethod by every method and every study
 * @param methods those that there are to choose from
 * @param trains likewise
 * @param remarks why something is missing
 */
public record Findings(
        List<SectionUse> sections,
        List<SectionUse> byMethod,
        List<TrackNeed> stations,
        Optional<TrainCourse> course,
        List<SectionCapacity.Method> methods,
        List<String> trains,
        List<String> remarks) {
    public static final Findings NONE =
            new Findings(List.of(), List.of(), List.of(), Optional.empty(), List.of(), List.of(), List.of());

    /**
     * What the user wants to see. Whatever is absent, or no longer exists, is chosen for them.
     *
     * @param study one that goes before others on the same section or station
     * @param method by its name; else each study's most cautious
     * @param train as {@link Findings#trains} names it
     */
    public record Choice(Optional<String> study, Optional<String> method, Optional<String> train) {
        public static final Choice ANY = new Choice(Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** A section in the direction in which fewer trains fit. */
    public record SectionUse(String study, Span span, SectionCapacity capacity) {
        public Load load() {
            return capacity.usage().isEmpty()
                    ? Load.UNKNOWN
                    : Load.of(capacity.usage().getAsDouble());
        }

        /** Only whole trains fit. */
        public long trains() {
            return (long) Math.floor(capacity.trainsPerDay() + 1e-9);
        }

        /** Such as "48 %", or nothing where the traffic is given in shares. */
        public Optional<String> used() {
            return capacity.usage().stream()
                    .mapToObj(share -> Math.round(100 * share) + " %")
                    .findFirst();
        }

        public String describe() {
            return capacity.from() + " to " + capacity.to() + ": " + trains() + " trains a day"
                    + used().map(share -> ", " + share + " used").orElse("")
                    + (capacity.critical() ? ". The critical section of " : ". From ") + study + ", by "
                    + capacity.method().title() + ".";
        }
    }

    /** The tracks that a filling study asks for. */
    public record TrackNeed(String study, String station, int needed, OptionalInt built) {
        public boolean isShort() {
            return needed > built.orElse(needed);
        }

        public String describe() {
            return "needs " + needed + (built.isPresent() ? ", has " + built.getAsInt() : "");
        }
    }

    /** What holds on a stretch: the tightest of the sections that overlap it. */
    public Optional<SectionUse> on(Span stretch) {
        return tightest(sections.stream(), stretch);
    }

    /** The same by one method, within the same study. */
    public Optional<SectionUse> by(String method, Span stretch) {
        return on(stretch)
                .flatMap(shown -> tightest(
                        byMethod.stream()
                                .filter(use -> use.study().equals(shown.study())
                                        && use.capacity().method().name().equals(method)),
                        stretch));
    }

    /** Such as "Today by UIC 405". */
    public String sources() {
        return sections.stream()
                .map(use -> use.study() + " by " + use.capacity().method().title())
                .distinct()
                .collect(Collectors.joining("; "));
    }

    private static Optional<SectionUse> tightest(Stream<SectionUse> uses, Span stretch) {
        return uses.filter(use -> use.span().overlaps(stretch))
                .min(Comparator.comparingDouble(use -> use.capacity().trainsPerDay()));
    }

    public Optional<TrackNeed> needAt(String station) {
        return stations.stream().filter(need -> need.station().equals(station)).findFirst();
    }
}
