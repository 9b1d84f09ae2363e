package org.traccia.exchange.gtfs;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The shapes that are asked for. Their file is a feed's largest, so it is read seldom, and only these are kept. */
final class Shapes {
    private final Feed feed;
    private final Set<String> expected = new HashSet<>();
    private final Map<String, Optional<Polyline>> read = new HashMap<>(Map.of("", Optional.empty()));

    Shapes(Feed feed) {
        this.feed = feed;
    }

    /** Has a shape read along with the next one that is needed. */
    void expect(String id) {
        if (!read.containsKey(id)) {
            expected.add(id);
        }
    }

    /** Absent if the feed lacks it. */
    Optional<Polyline> get(String id) {
        if (!read.containsKey(id)) {
            expect(id);
            readExpected();
        }
        return read.get(id);
    }

    private void readExpected() {
        Map<String, Map<Long, Coordinate>> points = new HashMap<>();
        expected.forEach(id -> points.put(id, new TreeMap<>()));
        expected.clear();
        feed.readIfThere("shapes.txt", row -> {
            Map<Long, Coordinate> shape = points.get(row.text("shape_id"));
            if (shape != null) {
                row.coordinate("shape_pt_lat", "shape_pt_lon")
                        .ifPresent(point -> shape.put(row.whole("shape_pt_sequence"), point));
            }
        });
        points.forEach((id, shape) -> read.put(
                id, shape.size() < 2 ? Optional.empty() : Optional.of(new Polyline(List.copyOf(shape.values())))));
    }
}
