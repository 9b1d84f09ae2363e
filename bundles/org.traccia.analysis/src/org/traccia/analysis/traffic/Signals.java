package org.traccia.analysis.traffic;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.traccia.analysis.reading.KnownLine;
import org.traccia.analysis.reading.KnownRailway;
import org.traccia.analysis.reading.Trace;
import org.traccia.core.StudyException;
import org.traccia.core.line.Direction;
import org.traccia.core.line.Line;
import org.traccia.core.line.Signalling;
import org.traccia.core.result.Note;
import org.traccia.core.text.Words;
import org.traccia.core.train.Train;
import org.traccia.model.query.Names;
import org.traccia.model.rail.RailPackage.Literals;
import org.traccia.network.Leg;
import org.traccia.network.Way;
import org.traccia.simulation.Railway;

/** What every study under signalling needs of its lines and its trains. */
final class Signals {
    private Signals() {}

    /** Records the signalling of the lines that some ways lead over. */
    static void trace(KnownRailway railway, List<Way> ways, Trace trace) {
        Map<String, Line> lines = new LinkedHashMap<>();
        Map<String, Set<Direction>> directions = new HashMap<>();
        for (Leg leg :
                ways.stream().distinct().flatMap(way -> way.legs().stream()).toList()) {
            Line line = leg.track().line();
            lines.putIfAbsent(line.name(), line);
            directions
                    .computeIfAbsent(line.name(), name -> EnumSet.noneOf(Direction.class))
                    .add(leg.direction());
        }
        lines.forEach((name, line) ->
                trace(railway.member(line), line, directions.get(name).size() > 1, trace));
    }

    static Train withLength(Train train) {
        if (train.length() == 0) {
            throw new StudyException(
                    "Train class " + train.name() + " needs a 'length', because its tail releases the blocks.");
        }
        return train;
    }

    /** Takes the line as its network has it. */
    private static void trace(KnownLine known, Line line, boolean bothWays, Trace trace) {
        org.traccia.model.rail.Line element = known.element();
        known.trace(trace, Literals.LINE__TRACKS, Literals.LINE__SIGNALLING, Literals.LINE__BLOCKS);
        List<Signalling> systems = line.signalling().within(line.span()).stream()
                .flatMap(piece -> piece.value().stream())
                .toList();
        if (systems.isEmpty()) {
            throw new StudyException(Words.capitalised(Names.of(element)) + " needs 'signalling' for this study.");
        }
        List<Signalling> lineside = systems.stream()
                .filter(system -> system.kind() == Signalling.Kind.FIXED_BLOCK)
                .toList();
        if (lineside.stream().anyMatch(system -> system.aspects().isEmpty())) {
            trace.fallback(element, "aspects", Integer.toString(Railway.USUAL_ASPECTS));
        }
        fallback(lineside, Signalling::sighting, () -> trace.fallback(element, "sighting", "0 m"));
        fallback(systems, Signalling::margin, () -> trace.fallback(element, "margin", "0 m"));
        fallback(systems, Signalling::setup, () -> trace.fallback(element, "setup", "0 s"));
        fallback(systems, Signalling::release, () -> trace.fallback(element, "release", "0 s"));
        if (element instanceof org.traccia.model.rail.Track) {
            known.trace(trace, Literals.TRACK__SIGNALS);
            return;
        }
        if (line.blocks().isEmpty()
                && systems.stream().anyMatch(system -> system.kind() != Signalling.Kind.MOVING_BLOCK)) {
            trace.fallback(element, "blocks", "one from each loop or junction to the next");
        }
        if (line.tracks().within(line.span()).stream()
                .anyMatch(piece -> piece.value().isEmpty())) {
            trace.fallback(element, "tracks", "2");
            if (bothWays) {
                trace.add(Note.warning("Line " + line.name()
                        + " does not give its 'tracks' everywhere, so it is taken as double there."));
            }
        }
    }

    private static void fallback(
            List<Signalling> systems, Function<Signalling, OptionalDouble> value, Runnable record) {
        if (systems.stream().map(value).anyMatch(OptionalDouble::isEmpty)) {
            record.run();
        }
    }
}
