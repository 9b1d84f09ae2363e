package org.traccia.network;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.traccia.core.line.Chainage;
import org.traccia.core.line.Profile;

/** Numbers the loops, bays and sidings of a line, and finds where each lies across it. */
final class SideTracks {
    /** In tracks. Loops between the running tracks lie this far apart. */
    private static final double BETWEEN = 1e-3;

    private SideTracks() {}

    /** On each side, the shorter tracks lie nearer to the line. The bays of a terminus lie by side, and then by name. */
    static Map<Layout.SideTrack, Track.Use> uses(Layout layout, Profile<Integer> lanes) {
        Map<Layout.SideTrack, Track.Use> uses = new LinkedHashMap<>();
        Map<String, List<Layout.SideTrack>> byStation = layout.sideTracks().stream()
                .collect(Collectors.groupingBy(Layout.SideTrack::station, LinkedHashMap::new, Collectors.toList()));
        for (List<Layout.SideTrack> tracks : byStation.values()) {
            List<Layout.SideTrack> bays = tracks.stream()
                    .filter(track -> track.endsALineOf(layout.line().span().to()))
                    .sorted(Comparator.comparingInt(
                            track -> track.side().map(Side::sign).orElse(0)))
                    .toList();
            int count = tracks.stream()
                    .flatMap(track -> lanes.within(track.span()).stream())
                    .mapToInt(Profile.Piece::value)
                    .max()
                    .orElseThrow();
            List<Layout.SideTrack> byLength = tracks.stream()
                    .sorted(Comparator.comparingDouble(
                            track -> Chainage.snap(track.span().length())))
                    .toList();
            for (Layout.SideTrack track : tracks) {
                double across;
                if (bays.contains(track)) {
                    across = track.sense().sign() * (bays.indexOf(track) - (bays.size() - 1) / 2.0);
                } else {
                    int side = side(track, count, layout.keep());
                    int rank = 1
                            + byLength.stream()
                                    .filter(other -> !bays.contains(other) && side(other, count, layout.keep()) == side)
                                    .toList()
                                    .indexOf(track);
                    across = side == 0
                            ? tracks.get(0).sense().sign() * rank * BETWEEN
                            : side * ((Math.max(count, bays.size()) - 1) / 2.0 + rank);
                }
                int number = (bays.isEmpty() ? count : 0) + tracks.indexOf(track) + 1;
                uses.put(
                        track,
                        new Track.Use(
                                track.role(), track.name(), number, count, track.towards(), across, track.speed()));
            }
        }
        return uses;
    }

    /** In the line's terms: -1 for the left, 1 for the right, and 0 between the running tracks. */
    private static int side(Layout.SideTrack track, int lanes, Side keep) {
        if (track.side().isPresent()) {
            return track.sense().sign() * track.side().get().sign();
        }
        if (track.role() == Track.Role.LOOP && track.towards().isEmpty() && lanes % 2 == 0) {
            return 0;
        }
        return track.towards().orElse(track.sense()).sign() * keep.sign();
    }
}
