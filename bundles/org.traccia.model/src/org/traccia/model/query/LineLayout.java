package org.traccia.model.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.traccia.core.line.Chainage;
import org.traccia.core.line.Direction;
import org.traccia.core.line.Span;
import org.traccia.model.rail.ChainageStretch;
import org.traccia.model.rail.Crossover;
import org.traccia.model.rail.DirectedExtent;
import org.traccia.model.rail.Extent;
import org.traccia.model.rail.Line;
import org.traccia.model.rail.Place;
import org.traccia.model.rail.Position;
import org.traccia.model.rail.Track;

/** Where things lie on a line, its inherited places included. It copes with a model that has errors. */
public final class LineLayout {
    private final List<Line> lineage;
    private final Map<String, List<Place>> versions = new LinkedHashMap<>();
    private final List<ChainageStretch> stretches;
    private final Optional<Chainage> chainage;

    public LineLayout(Line line) {
        lineage = Variants.lineage(line);
        for (Line level : baseFirst()) {
            for (Place place : level.getPlaces()) {
                versions.computeIfAbsent(place.getName(), name -> new ArrayList<>())
                        .add(0, place);
            }
        }
        stretches = lineage.stream()
                .<List<ChainageStretch>>map(Line::getChainage)
                .filter(own -> !own.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (line instanceof Track track) {
            chainage = Quantities.valid(track.getLength()).stream()
                    .mapToObj(length -> Chainage.of(0, Chainage.snap(length)))
                    .findFirst();
        } else {
            chainage = stretches.isEmpty() ? chainageOfPlaces() : declaredChainage();
        }
    }

    /** The line, then its bases. */
    public List<Line> lineage() {
        return lineage;
    }

    public List<Line> baseFirst() {
        List<Line> levels = new ArrayList<>(lineage);
        Collections.reverse(levels);
        return levels;
    }

    /** The latest declaration of each place, in no particular order along the line. */
    public List<Place> places() {
        return versions.values().stream().map(all -> all.get(0)).toList();
    }

    /** The latest declaration of a place. */
    public Optional<Place> place(String name) {
        return versions.getOrDefault(name, List.of()).stream().findFirst();
    }

    /** A variant's crossover replaces one of the same name. */
    public List<Crossover> crossovers() {
        Map<String, Crossover> byName = new LinkedHashMap<>();
        baseFirst()
                .forEach(level ->
                        level.getCrossovers().forEach(crossover -> byName.put(crossover.getName(), crossover)));
        return List.copyOf(byName.values());
    }

    /** The declarations of a place, from the variant's to the base's. */
    public List<Place> versions(Place place) {
        return versions.getOrDefault(place.getName(), List.of());
    }

    /** The {@code chainage} statements that hold, if any. */
    public List<ChainageStretch> stretches() {
        return stretches;
    }

    /** Absent where the line has no length, or its chainage has an error. */
    public Optional<Chainage> chainage() {
        return chainage;
    }

    /**
     * Every distance that a position may mean. A line without {@code chainage} statements has one for any position,
     * even beyond its ends, so that a shortened variant can inherit from its base.
     */
    public List<Double> candidates(Position position) {
        OptionalDouble value = Quantities.valid(position);
        if (value.isEmpty() || chainage.isEmpty()) {
            return List.of();
        }
        Chainage axis = chainage.get();
        if (stretches.isEmpty()) {
            return List.of(axis.extrapolate(0, value.getAsDouble()));
        }
        if (position.getStretch() == null) {
            return axis.distances(value.getAsDouble());
        }
        String name = position.getStretch().getName();
        return IntStream.range(0, stretches.size())
                .filter(i -> name != null && name.equals(stretches.get(i).getName()))
                .boxed()
                .flatMap(i -> axis.distanceOn(i, value.getAsDouble()).stream().boxed())
                .toList();
    }

    public OptionalDouble distance(Position position) {
        List<Double> found = candidates(position);
        return found.size() == 1 ? OptionalDouble.of(found.get(0)) : OptionalDouble.empty();
    }

    /** The distance of a place on this line, even if it was declared, elsewhere, in a base. */
    public OptionalDouble distance(Place place) {
        List<Place> all = versions(place);
        return all.isEmpty() ? OptionalDouble.empty() : distance(all.get(0).getPosition());
    }

    public static boolean isWholeLine(Extent extent) {
        return extent.getFrom() == null;
    }

    public Optional<Span> span(Extent extent) {
        if (isWholeLine(extent)) {
            return chainage.map(axis -> new Span(0, axis.length()));
        }
        OptionalDouble from = distance(extent.getFrom());
        OptionalDouble to = distance(extent.getTo());
        return from.isPresent() && to.isPresent()
                ? Optional.of(Span.between(from.getAsDouble(), to.getAsDouble()))
                : Optional.empty();
    }

    /** The direction from an extent's first position to its second. */
    public Direction sense(Extent extent) {
        return isWholeLine(extent)
                ? Direction.FORWARD
                : Direction.of(
                        distance(extent.getFrom()).orElse(0),
                        distance(extent.getTo()).orElse(0));
    }

    /** The direction that {@code towards} names. Absent without it, or if the place lies within the extent. */
    public Optional<Direction> direction(DirectedExtent extent) {
        OptionalDouble target = extent.getTowards() == null ? OptionalDouble.empty() : distance(extent.getTowards());
        if (target.isEmpty()) {
            return Optional.empty();
        }
        double at = target.getAsDouble();
        return span(extent)
                .filter(span -> at <= span.from() || at >= span.to())
                .map(span -> Direction.of(span.middle(), at));
    }

    private Optional<Chainage> declaredChainage() {
        List<Chainage.Stretch> valid = new ArrayList<>();
        for (ChainageStretch stretch : stretches) {
            OptionalDouble from = Quantities.valid(stretch.getFrom());
            OptionalDouble to = Quantities.valid(stretch.getTo());
            if (from.isEmpty() || to.isEmpty()) {
                return Optional.empty();
            }
            valid.add(new Chainage.Stretch(
                    Chainage.snap(from.getAsDouble()),
                    Chainage.snap(to.getAsDouble()),
                    Objects.requireNonNullElse(stretch.getName(), "")));
        }
        return Optional.of(new Chainage(valid)).filter(axis -> valid.stream().allMatch(one -> one.length() > 0));
    }

    private Optional<Chainage> chainageOfPlaces() {
        List<Place> places = places();
        double[] values = chainages(places);
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        if (values.length < places.size() || !(range.getMin() < range.getMax())) {
            return Optional.empty();
        }
        // The base sets the direction, so that a variant cannot turn the line round by adding a place.
        boolean falls = baseFirst().stream()
                .map(level -> chainages(level.getPlaces()))
                .filter(own -> own.length > 1)
                .findFirst()
                .map(LineLayout::falls)
                .orElse(false);
        return Optional.of(
                falls ? Chainage.of(range.getMax(), range.getMin()) : Chainage.of(range.getMin(), range.getMax()));
    }

    /** The valid chainages of places, in the order given. */
    public static double[] chainages(List<Place> places) {
        return places.stream()
                .flatMapToDouble(place -> Quantities.valid(place.getPosition()).stream())
                .map(Chainage::snap)
                .toArray();
    }

    /** Whether chainages are written in falling order throughout. */
    public static boolean falls(double[] chainages) {
        return IntStream.range(1, chainages.length).allMatch(i -> chainages[i] <= chainages[i - 1]);
    }
}
