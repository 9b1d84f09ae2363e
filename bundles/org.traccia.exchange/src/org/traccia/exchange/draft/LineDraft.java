package org.traccia.exchange.draft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.traccia.core.line.Chainage;
import org.traccia.core.line.Place;
import org.traccia.core.line.Profile;
import org.traccia.core.line.Span;
import org.traccia.core.units.Unit;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.source.Texts;
import org.traccia.model.query.LineLayout;

/** A line as its sources give it: places and stretches, in any order and from any number of tables. */
public final class LineDraft {
    private final String name;
    private final String origin;
    private final List<PlaceDraft> places = new ArrayList<>();
    private final Map<String, PlaceDraft> byName = new HashMap<>();
    private final Map<String, PlaceDraft> byKey = new HashMap<>();
    private final List<Stretch> stretches = new ArrayList<>();
    private final List<String> runProperties = new ArrayList<>();
    /** Of the stretches as they were given. One that is joined to an open end still shows how far the line goes. */
    private final DoubleSummaryStatistics ends = new DoubleSummaryStatistics();

    private String description = "";

    public LineDraft(String name, String origin) {
        this.name = Texts.tidy(name);
        this.origin = origin;
    }

    public String name() {
        return name;
    }

    public void describe(String text) {
        description = text;
    }

    public void add(PlaceDraft place) {
        places.add(place);
        byName.putIfAbsent(place.name(), place);
        byKey.putIfAbsent(Texts.key(place.name()), place);
        byKey.putIfAbsent(Texts.key(place.alias()), place);
        byKey.remove("");
    }

    /** Joins a stretch to the one before it, if it only continues that. */
    public void add(Stretch stretch) {
        DoubleStream.of(stretch.from(), stretch.to()).filter(Double::isFinite).forEach(ends);
        int last = stretches.size() - 1;
        if (last >= 0 && stretches.get(last).isContinuedBy(stretch)) {
            stretches.set(last, stretches.get(last).endingAt(stretch.to()));
        } else {
            stretches.add(stretch);
        }
    }

    /** Gives every run on this line a statement, such as {@code point mass}, that its source implies. */
    public void runWith(String property) {
        runProperties.add(property);
    }

    public List<PlaceDraft> places() {
        return Collections.unmodifiableList(places);
    }

    /** By its name or its alias. Case, accents and punctuation count only where they tell two places apart. */
    public Optional<PlaceDraft> place(String wanted) {
        return Optional.ofNullable(byName.get(wanted)).or(() -> Optional.ofNullable(byKey.get(Texts.key(wanted))));
    }

    List<String> runProperties() {
        return runProperties;
    }

    OptionalDouble topSpeed() {
        return of(Stretch.Kind.SPEED).mapToDouble(limit -> limit.value().si()).max();
    }

    /** Takes whether a timetable runs on it, for which it needs signals. */
    Statement declaration(boolean signalled, Remarks remarks) {
        DoubleSummaryStatistics extent =
                places.stream().mapToDouble(PlaceDraft::chainage).summaryStatistics();
        extent.combine(ends);
        if (extent.getCount() == 0 || places.isEmpty() && extent.getMin() == extent.getMax()) {
            throw new ExchangeException(origin, "This gives no place and no stretch of a line.");
        }
        Statement line =
                Statement.declaring("line", name, "").comment(description).from(origin);
        List<PlaceDraft> written = addPlaces(line, extent, remarks);
        for (Stretch.Kind kind : Stretch.Kind.values()) {
            of(kind).forEach(stretch -> closed(stretch, extent, remarks)
                    .ifPresent(whole -> line.add(whole.statement(towards(whole, written, remarks)))));
        }
        findUnlimited(extent, remarks);
        if (signalled) {
            Stream.of("tracks 2", "signalling ETCS level 2", "blocks every 500 m")
                    .forEach(assumption -> line.add(Statement.of(assumption).comment("assumed")));
            remarks.assumed("Line " + name + " is given ETCS blocks of 500 m, and double track wherever no source says"
                    + " otherwise. Conflicts and occupancy mean little until you put in the real ones.");
        }
        return line;
    }

    private Stream<Stretch> of(Stretch.Kind kind) {
        return stretches.stream().filter(stretch -> stretch.kind() == kind);
    }

    private List<PlaceDraft> addPlaces(Statement line, DoubleSummaryStatistics extent, Remarks remarks) {
        List<PlaceDraft> all = new ArrayList<>(places);
        boolean falls = all.size() > 1
                ? LineLayout.falls(
                        all.stream().mapToDouble(PlaceDraft::chainage).toArray())
                : stretches.stream().allMatch(stretch -> stretch.to() < stretch.from());
        double first = falls ? extent.getMax() : extent.getMin();
        double last = falls ? extent.getMin() : extent.getMax();
        if (all.size() < 2 && first != last) {
            NameSet names = new NameSet();
            all.forEach(place -> names.claim(place.name()));
            for (double end : List.of(first, last)) {
                if (all.stream().noneMatch(place -> place.chainage() == end)) {
                    all.add(PlaceDraft.of(names.claim(end == first ? "Start" : "End"), Place.Kind.POINT, end, origin));
                }
            }
        }
        all.sort(Comparator.comparingDouble(place -> falls ? -place.chainage() : place.chainage()));
        if (all.get(0).chainage() != first || all.get(all.size() - 1).chainage() != last) {
            line.add("chainage from " + Unit.KILOMETRE.show(first) + " to " + Unit.KILOMETRE.show(last));
            remarks.warning("The stretches of line " + name + " run from " + Chainage.label(first) + " to "
                    + Chainage.label(last) + ", which is beyond its first or its last place.");
        }
        all.forEach(place -> line.add(place.statement()));
        return all;
    }

    /** A direction is written as a place at or beyond the end of the stretch. */
    private static Optional<String> towards(Stretch stretch, List<PlaceDraft> places, Remarks remarks) {
        if (stretch.way() == Stretch.Way.BOTH) {
            return Optional.empty();
        }
        boolean rising = stretch.way() == Stretch.Way.RISING;
        Optional<String> end = places.stream()
                .filter(place -> rising ? place.chainage() >= stretch.high() : place.chainage() <= stretch.low())
                .max(Comparator.comparing(place -> rising ? place.chainage() : -place.chainage()))
                .map(PlaceDraft::name);
        if (end.isEmpty()) {
            remarks.assumed(
                    stretch.origin() + ": No place lies beyond this limit for one direction, so it holds for both.");
        }
        return end;
    }

    private static Optional<Stretch> closed(Stretch stretch, DoubleSummaryStatistics extent, Remarks remarks) {
        if (Double.isFinite(stretch.to())) {
            return Optional.of(stretch);
        }
        double end = stretch.to() > 0 ? extent.getMax() : extent.getMin();
        if (end == stretch.from()) {
            remarks.leftOut(stretch.origin() + ": " + stretch.value() + " starts where the line ends.");
            return Optional.empty();
        }
        return Optional.of(stretch.endingAt(end));
    }

    /** A train runs at its own top speed through a gap in the limits, which nobody is likely to mean. */
    private void findUnlimited(DoubleSummaryStatistics extent, Remarks remarks) {
        List<String> rising = gaps(extent, Stretch.Way.FALLING);
        List<String> falling = gaps(extent, Stretch.Way.RISING);
        if (!rising.isEmpty()) {
            remarks.warning("Line " + name + " has no speed limit " + Texts.some(rising)
                    + (rising.equals(falling) ? "." : ", towards rising chainage."));
        }
        if (!falling.isEmpty() && !rising.equals(falling)) {
            remarks.warning(
                    "Line " + name + " has no speed limit " + Texts.some(falling) + ", towards falling chainage.");
        }
    }

    private List<String> gaps(DoubleSummaryStatistics extent, Stretch.Way without) {
        Profile.Builder<Boolean> limited = Profile.builder(topSpeed().isEmpty());
        of(Stretch.Kind.SPEED)
                .filter(limit -> limit.way() != without)
                .forEach(limit -> limited.set(Span.between(limit.from(), limit.to()), true));
        return limited.build().within(new Span(extent.getMin(), extent.getMax())).stream()
                .filter(piece -> !piece.value())
                .map(piece -> "from " + Chainage.label(piece.span().from()) + " to "
                        + Chainage.label(piece.span().to()))
                .toList();
    }
}
