package org.traccia.analysis.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.traccia.analysis.reading.KnownRailway;
import org.traccia.core.result.TrackPlan;
import org.traccia.core.text.Words;
import org.traccia.model.query.Names;
import org.traccia.model.query.Networks;
import org.traccia.model.rail.BufferStop;
import org.traccia.model.rail.Network;
import org.traccia.model.rail.Node;
import org.traccia.network.Infrastructure;
import org.traccia.network.Junction;
import org.traccia.network.Layout;
import org.traccia.network.Track;
import org.traccia.network.TrackGraph;

/** Makes the plan from the graph and not from the model, so that it shows what the studies compute on. */
public final class TrackPlans {
    private static final int MOST_SIGNALS = 200;

    private TrackPlans() {}

    public static TrackPlan of(KnownRailway railway) {
        TrackGraph graph = railway.graph();
        List<Track> tracks = graph.tracks().stream()
                .filter(track -> track.role() != Track.Role.CONNECTION)
                .toList();
        int signals =
                tracks.stream().mapToInt(track -> Tracks.signals(track).size()).sum();
        boolean withSignals = signals <= MOST_SIGNALS;
        Map<String, List<Track>> byLine = tracks.stream()
                .collect(Collectors.groupingBy(track -> track.line().name()));
        List<TrackPlan.Strip> strips = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (Layout layout : mainLinesFirst(graph.infrastructure())) {
            strips.add(new LineStrip(graph, layout, byLine.get(layout.line().name()), withSignals).strip());
        }
        PlainStrips plain = new PlainStrips(graph, byLine, bufferStops(railway), withSignals);
        strips.addAll(plain.strips());
        notes.addAll(plain.notes());
        if (!withSignals) {
            notes.add("The " + Words.count(signals, "signal") + " are not shown.");
        }
        return new TrackPlan(
                graph.infrastructure().name(), "Track plan of " + Names.of(railway.element()), strips, notes);
    }

    private static List<Layout> mainLinesFirst(Infrastructure railway) {
        Set<String> branches =
                railway.junctions().stream().map(Junction::branch).collect(Collectors.toSet());
        Set<String> mains = railway.junctions().stream().map(Junction::main).collect(Collectors.toSet());
        return railway.lines().stream()
                .sorted(Comparator.comparing(
                                (Layout layout) -> !mains.contains(layout.line().name()))
                        .thenComparing(layout -> branches.contains(layout.line().name())))
                .toList();
    }

    /** To the graph, a joint with nothing beyond it is the same. */
    private static Set<String> bufferStops(KnownRailway railway) {
        return railway.element() instanceof Network network
                ? Networks.nodes(network).stream()
                        .filter(BufferStop.class::isInstance)
                        .map(Node::getName)
                        .collect(Collectors.toSet())
                : Set.of();
    }
}
