package org.traccia.network;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** A railway as it was written. The order in which its parts are given makes no difference. */
public record Infrastructure(
        String name, List<Layout> lines, List<Junction> junctions, List<PlainTrack> tracks, List<Node> nodes) {
    public Infrastructure {
        lines = sorted(lines, layout -> layout.line().name());
        junctions = sorted(junctions, Junction::place);
        tracks = sorted(tracks, track -> track.line().name());
        nodes = sorted(nodes, Node::name);
    }

    /** One line on its own. */
    public static Infrastructure of(Layout layout) {
        return new Infrastructure(layout.line().name(), List.of(layout), List.of(), List.of(), List.of());
    }

    public boolean isOneLine() {
        return lines.size() == 1 && tracks.isEmpty();
    }

    private static <T> List<T> sorted(List<T> parts, Function<T, String> name) {
        return parts.stream().sorted(Comparator.comparing(name)).toList();
    }
}
