package org.traccia.analysis.reading;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.traccia.core.StudyException;
import org.traccia.core.result.LineSheet;
import org.traccia.core.result.Source;
import org.traccia.model.query.Networks;
import org.traccia.model.rail.Line;
import org.traccia.model.rail.Railway;

/** Reads each line once, however many studies use it. */
public final class Lines {
    private final Function<EObject, Optional<Source>> sources;
    private final Map<Line, KnownLine> known = new LinkedHashMap<>();

    private final Map<Railway, KnownRailway> railways = new LinkedHashMap<>();

    public Lines(Function<EObject, Optional<Source>> sources) {
        this.sources = sources;
    }

    public KnownLine of(Line line) {
        return known.computeIfAbsent(line, key -> new KnownLine(line, new Trace(sources)));
    }

    /** @throws StudyException if it cannot be built */
    public KnownRailway railway(Railway railway) {
        return railways.computeIfAbsent(railway, key -> new KnownRailway(railway, this));
    }

    /** The networks that have been read, and the lines read on their own that say more of their tracks than the number. */
    public List<KnownRailway> laidOut() {
        Set<Line> covered = railways.keySet().stream()
                .flatMap(railway -> Networks.members(railway).stream())
                .collect(Collectors.toSet());
        List<Railway> wanted = Stream.<Railway>concat(
                        railways.keySet().stream(), known.keySet().stream().filter(line -> !covered.contains(line)))
                .filter(Networks::isLaidOut)
                .toList();
        return wanted.stream().map(this::railway).toList();
    }

    /** A plain track has none. */
    public List<LineSheet> sheets() {
        return known.values().stream()
                .filter(line -> !(line.element() instanceof org.traccia.model.rail.Track))
                .map(KnownLine::sheet)
                .toList();
    }
}
