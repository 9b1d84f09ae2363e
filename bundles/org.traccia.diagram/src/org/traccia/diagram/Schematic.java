package org.traccia.diagram;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.traccia.analysis.Analysis;
import org.traccia.analysis.along.Trackside;
import org.traccia.core.line.Chainage;
import org.traccia.core.line.Direction;
import org.traccia.core.line.Line;
import org.traccia.core.line.Profile;
import org.traccia.core.line.Span;
import org.traccia.core.units.Unit;
import org.traccia.dsl.files.Revision;
import org.traccia.model.query.LineLayout;
import org.traccia.model.query.StationLayout;
import org.traccia.model.rail.Place;
import org.traccia.model.rail.SpeedLimit;
import org.traccia.model.rail.Track;

/** A line as a diagram shows it. Any thread may read it. */
public final class Schematic {
    private final Line line;
    private final Trackside trackside;
    private final Set<String> laidOut;
    private final boolean openEnded;
    private final List<Part> parts;
    private final Map<Lane, Profile<Optional<Part>>> lanes = new EnumMap<>(Lane.class);

    /** A row of parts that hide one another where they overlap. */
    public enum Lane {
        TRACKS(part -> part.kind() == Kind.TRACKS),
        SIGNALLING(part -> part.kind() == Kind.SIGNALLING),
        BLOCKS_FORWARD(part -> serves(part, Direction.FORWARD)),
        BLOCKS_BACKWARD(part -> serves(part, Direction.BACKWARD)),
        SPEED(part -> part.element() instanceof SpeedLimit limit && isGeneral(limit)),
        SPECIAL_SPEED(part -> part.element() instanceof SpeedLimit limit && !isGeneral(limit)),
        GRADIENT(part -> part.kind() == Kind.GRADIENT),
        TUNNELS(part -> part.kind() == Kind.TUNNEL),
        SUPPLY(part -> part.kind() == Kind.SUPPLY || part.kind() == Kind.NEUTRAL_SECTION);

        private final Predicate<Part> holds;

        Lane(Predicate<Part> holds) {
            this.holds = holds;
        }

        private static boolean serves(Part part, Direction direction) {
            return part.kind() == Kind.BLOCK && part.direction().orElse(direction) == direction;
        }

        private static boolean isGeneral(SpeedLimit limit) {
            return limit.getTrains().isEmpty() && limit.getTowards() == null;
        }
    }

    private Schematic(Line line, Trackside trackside, LineLayout layout, Revision file) {
        this.line = line;
        this.trackside = trackside;
        openEnded = layout.stretches().isEmpty() && !(layout.lineage().get(0) instanceof Track);
        laidOut = layout.places().stream()
                .filter(place -> !StationLayout.of(layout.versions(place)).isEmpty())
                .map(Place::getName)
                .collect(Collectors.toSet());
        parts = new Parts(line, layout, file).read();
        for (Lane lane : Lane.values()) {
            Profile.Builder<Optional<Part>> row = Profile.builder(Optional.empty());
            parts.stream().filter(lane.holds).forEach(part -> row.set(part.span(), Optional.of(part)));
            lanes.put(lane, row.build());
        }
    }

    /** The lines that a file declares, and then those that it imports. */
    public static List<org.traccia.model.rail.Line> lines(Revision file) {
        return file.withImports().stream()
                .flatMap(each -> each.declarations(org.traccia.model.rail.Line.class).stream())
                .toList();
    }

    /** Takes a line of a model without errors. Absent if it has no length. */
    public static Optional<Schematic> of(Revision file, org.traccia.model.rail.Line element) {
        Analysis analysis = new Analysis(part -> Optional.empty());
        return analysis.line(element)
                .map(line -> new Schematic(line, analysis.trackside(element), new LineLayout(element), file));
    }

    public Line line() {
        return line;
    }

    public Trackside trackside() {
        return trackside;
    }

    /** Whether a place gives its tracks or platforms one by one. */
    public boolean isLaidOut(String place) {
        return laidOut.contains(place);
    }

    /** Whether the line ends at its outermost places, so that one further out makes it longer. */
    public boolean isOpenEnded() {
        return openEnded;
    }

    /** Spots and blocks are in order along the line. */
    public List<Part> parts() {
        return parts;
    }

    public Stream<Part> parts(Kind kind) {
        return parts.stream().filter(part -> part.kind() == kind);
    }

    public Profile<Optional<Part>> lane(Lane lane) {
        return lanes.get(lane);
    }

    /** The part that is written at an offset. Among the blocks of a series, it is the nearest to a distance. */
    public Optional<Part> writtenAt(int offset, double near) {
        return parts.stream()
                .filter(part -> part.statement()
                        .range()
                        .filter(range -> range.getOffset() <= offset && offset <= range.getOffset() + range.getLength())
                        .isPresent())
                .min(Comparator.comparingDouble(part ->
                        Math.max(part.span().from() - near, near - part.span().to())));
    }

    /** The block that starts where another ends, for the same direction. */
    public Optional<Part> blockAfter(Part block) {
        return parts(Kind.BLOCK)
                .filter(next -> next.span().from() == block.span().to()
                        && next.direction().equals(block.direction()))
                .findFirst();
    }

    /** Such as "Tunnel Fréjus, km 84.425 to km 98.082". */
    public String describe(Part part) {
        String what = part.label().isEmpty() || part.label().startsWith("km ")
                ? part.kind().label()
                : part.kind().label() + " " + part.label();
        String where = part.statement().everywhere() && part.kind() != Kind.BLOCK
                ? "wherever nothing else is given"
                : describe(part.span());
        return what + ", " + where
                + part.statement().base().map(base -> ", from line " + base).orElse("");
    }

    public String describe(Span span) {
        Chainage chainage = line.chainage();
        return chainage.labelAt(span.from())
                + (span.length() == 0
                        ? ""
                        : " to " + chainage.labelAt(span.to()) + " (" + Unit.METRE.show(Math.round(span.length()))
                                + ")");
    }
}
