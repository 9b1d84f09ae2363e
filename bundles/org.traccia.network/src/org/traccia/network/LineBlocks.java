package org.traccia.network;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.traccia.core.line.Block;
import org.traccia.core.line.Chainage;
import org.traccia.core.line.Direction;
import org.traccia.core.line.Line;
import org.traccia.core.line.Profile;
import org.traccia.core.line.Signalling;
import org.traccia.core.line.Span;

/** The blocks of a line by direction, without what lies under moving block. */
final class LineBlocks {
    private record Known(String name, Span span, Signalling system) {}

    private final Line line;
    private final List<NavigableMap<Double, Known>> blocks = List.of(new TreeMap<>(), new TreeMap<>());
    private final List<NavigableSet<Double>> signals = List.of(new TreeSet<>(), new TreeSet<>());
    private final Profile.Builder<Integer> lanes = Profile.builder(2);

    /** Track of unknown number counts as double. */
    LineBlocks(Line line) {
        this.line = line;
        Profile<Integer> given = line.tracks().map(count -> count.orElse(2));
        given.within(line.span()).forEach(piece -> lanes.set(piece.span(), piece.value()));
        Set<String> names = new HashSet<>();
        for (Block block : line.blocks()) {
            String name = block.name();
            for (int n = 2; !names.add(name + block.direction()); n++) {
                name = block.name() + " (" + n + ")";
            }
            add(block, name, given);
        }
    }

    /** The running tracks. A block that is partly single, and serves both directions, is single throughout. */
    Profile<Integer> lanes() {
        return lanes.build().continuedBeyond(line.span());
    }

    /** Those at the ends of a span included. */
    NavigableSet<Double> signals(Direction direction, Span span) {
        return signals.get(direction.ordinal()).subSet(span.from(), true, span.to(), true);
    }

    boolean hasBlocks(Direction direction) {
        return !blocks.get(direction.ordinal()).isEmpty();
    }

    boolean isMovingBlock(double distance) {
        return isMoving(line.signalling().at(distance));
    }

    /** The name of the block that a part of a track lies in, or of its piece of it. Empty where there is none. */
    String name(Span part, Span track, Direction direction) {
        return blockAt(part, direction)
                .map(block -> track.contains(block.span.from()) && track.contains(block.span.to())
                        ? block.name
                        : label(new Span(
                                Math.max(block.span.from(), track.from()), Math.min(block.span.to(), track.to()))))
                .orElse("");
    }

    Optional<Signalling> system(Span part, Direction direction) {
        return blockAt(part, direction).map(Known::system).or(() -> systemOn(line, part, direction));
    }

    /** The system on most of a span, and of equal parts that which a train meets first. At a spot, that which it comes from. */
    static Optional<Signalling> systemOn(Line line, Span span, Direction direction) {
        if (span.length() == 0) {
            double before = direction == Direction.FORWARD ? Math.nextDown(span.from()) : span.from();
            return line.signalling()
                    .at(Math.max(0, Math.min(before, Math.nextDown(line.span().to()))));
        }
        return longest(line.signalling().within(span), direction);
    }

    private static Optional<Signalling> longest(List<Profile.Piece<Optional<Signalling>>> pieces, Direction direction) {
        return Collections.max(
                        pieces,
                        Comparator.comparingDouble((Profile.Piece<Optional<Signalling>> piece) ->
                                        Chainage.snap(piece.span().length()))
                                .thenComparingDouble(piece ->
                                        -direction.sign() * piece.span().from()))
                .value();
    }

    /** The stretch around a part that has no block. */
    Span gapAround(Span part, Direction direction) {
        NavigableSet<Double> ends = signals.get(direction.ordinal());
        return new Span(
                Objects.requireNonNullElse(ends.floor(part.from()), 0.0),
                Objects.requireNonNullElse(ends.ceiling(part.to()), line.span().to()));
    }

    String label(Span span) {
        return line.chainage().labelAt(span.from()) + " – " + line.chainage().labelAt(span.to());
    }

    private Optional<Known> blockAt(Span part, Direction direction) {
        return Optional.ofNullable(blocks.get(direction.ordinal()).floorEntry(part.middle()))
                .map(Map.Entry::getValue)
                .filter(block -> block.span.to() > part.middle() && !isMovingBlock(part.middle()));
    }

    private void add(Block block, String name, Profile<Integer> given) {
        List<Profile.Piece<Optional<Signalling>>> pieces = line.signalling().within(block.span()).stream()
                .filter(piece -> piece.value().isPresent() && !isMoving(piece.value()))
                .toList();
        if (pieces.isEmpty()) {
            return;
        }
        Span span = new Span(
                pieces.get(0).span().from(),
                pieces.get(pieces.size() - 1).span().to());
        for (Direction direction : Direction.values()) {
            if (block.serves(direction)) {
                Signalling system = longest(pieces, direction).orElseThrow();
                blocks.get(direction.ordinal()).put(span.from(), new Known(name, span, system));
                signals.get(direction.ordinal()).addAll(List.of(span.from(), span.to()));
            }
        }
        if (block.direction().isEmpty() && given.within(span).stream().anyMatch(piece -> piece.value() == 1)) {
            lanes.set(span, 1);
        }
    }

    private static boolean isMoving(Optional<Signalling> system) {
        return system.isPresent() && system.get().kind() == Signalling.Kind.MOVING_BLOCK;
    }
}
