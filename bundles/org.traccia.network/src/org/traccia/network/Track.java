package org.traccia.network;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.traccia.core.line.Chainage;
import org.traccia.core.line.Direction;
import org.traccia.core.line.Line;
import org.traccia.core.line.Place;
import org.traccia.core.line.Signalling;
import org.traccia.core.line.Span;

/** A track of the graph, with no switch between its ends. Its positions are distances on its line. */
public final class Track {
    /** What a track is for. */
    public enum Role {
        RUNNING,
        LOOP,
        BAY,
        /** Only trains that name it use it. */
        SIDING,
        /** One way through switches and crossings. It may have no length. */
        CONNECTION,
        PLAIN;

        public boolean isDeadEnd() {
            return this == BAY || this == SIDING;
        }

        public boolean isBesideTheLine() {
            return this == LOOP || this == BAY || this == SIDING;
        }
    }

    /**
     * How a track is used.
     *
     * @param name empty for a running track
     * @param number by which users know a running track or a station's; else 0
     * @param lanes the running tracks of the line here
     * @param usual absent where trains use it both ways
     * @param across its position across the line, in tracks to the right of the middle
     * @param speed infinite where only the line's limits hold
     */
    public record Use(
            Role role, String name, int number, int lanes, Optional<Direction> usual, double across, double speed) {}

    /**
     * A piece of a track between two signals or other cuts.
     *
     * @param sections all that a train on it holds
     */
    public record Part(Span span, List<Section> sections, Control forward, Control backward) {
        /** One that is a block of its own, under the signalling that its line has there. */
        static Part on(Line line, Span span, String name, List<Section> sections) {
            return new Part(
                    span,
                    sections,
                    new Control(name, LineBlocks.systemOn(line, span, Direction.FORWARD)),
                    new Control(name, LineBlocks.systemOn(line, span, Direction.BACKWARD)));
        }

        public Control control(Direction direction) {
            return direction == Direction.FORWARD ? forward : backward;
        }
    }

    /**
     * How trains in one direction are kept apart on a part.
     *
     * @param block the name of the block, which is empty where the line lacks one
     * @param system absent where the line gives none
     */
    public record Control(String block, Optional<Signalling> system) {
        public boolean isMovingBlock() {
            return system.isPresent() && system.get().kind() == Signalling.Kind.MOVING_BLOCK;
        }
    }

    /**
     * A place on a track.
     *
     * @param berth within which a train that stops here should stand
     */
    public record Mark(Place place, Optional<Span> berth, List<Layout.Platform> platforms) {}

    private final int id;
    private final Line line;
    private final Span span;
    private final Use use;
    private final List<Part> parts = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();
    private final List<List<Double>> signals = List.of(new ArrayList<>(), new ArrayList<>());
    private final List<List<Leg>> next = List.of(new ArrayList<>(), new ArrayList<>());

    Track(int id, Line line, Span span, Use use) {
        this.id = id;
        this.line = line;
        this.span = span;
        this.use = use;
    }

    public int id() {
        return id;
    }

    public Line line() {
        return line;
    }

    public Span span() {
        return span;
    }

    public double length() {
        return Chainage.snap(span.length());
    }

    public Use use() {
        return use;
    }

    public Role role() {
        return use.role();
    }

    /** In order of distance. */
    public List<Part> parts() {
        return Collections.unmodifiableList(parts);
    }

    /** In order of distance. */
    public List<Mark> marks() {
        return Collections.unmodifiableList(marks);
    }

    /** Where the signals for a direction stand, in order of distance. */
    public List<Double> signals(Direction direction) {
        return Collections.unmodifiableList(signals.get(direction.ordinal()));
    }

    /** Where a train can go on to. */
    public List<Leg> next(Direction direction) {
        return Collections.unmodifiableList(next.get(direction.ordinal()));
    }

    void add(Part part) {
        parts.add(part);
    }

    void add(Mark mark) {
        marks.add(mark);
    }

    void addSignals(Direction direction, Collection<Double> distances) {
        signals.get(direction.ordinal()).addAll(distances);
    }

    /** Lets trains pass from one leg on to another, and back the other way. */
    static void link(Leg from, Leg to) {
        from.track().next.get(from.direction().ordinal()).add(to);
        to.track().next.get(to.reversed().direction().ordinal()).add(from.reversed());
    }

    @Override
    public int hashCode() {
        return id;
    }

    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public String toString() {
        return use.role() + " " + use.name() + use.number() + " of " + line.name() + " " + span;
    }
}
