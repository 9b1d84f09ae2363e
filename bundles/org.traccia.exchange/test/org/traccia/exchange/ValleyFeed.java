package org.traccia.exchange;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.traccia.model.rail.Timetable;

/** Builds a feed around a line A to E, with a station every 5 km along the equator. Places are km east and north. */
final class ValleyFeed {
    static final String ALL_STOPS = "A 06:00, B 06:05, C 06:10, D 06:15, E 06:20";

    private static final ImportOptions DAY = ImportOptions.NONE.on(LocalDate.of(2024, 3, 5));

    private final Path folder;
    private final Map<String, String> files = new HashMap<>(Map.of(
            "stops.txt", "stop_id,stop_name,stop_lat,stop_lon\n",
            "routes.txt", "route_id,route_type\nR,2\n",
            "calendar_dates.txt", "service_id,date,exception_type\nday,20240305,1\n",
            "trips.txt", "route_id,service_id,trip_id,shape_id,block_id\n",
            "stop_times.txt", "trip_id,stop_sequence,stop_id,arrival_time,departure_time,shape_dist_traveled\n",
            "shapes.txt", "shape_id,shape_pt_sequence,shape_pt_lat,shape_pt_lon\n",
            "frequencies.txt", "trip_id,start_time,end_time,headway_secs,exact_times\n",
            "transfers.txt", "from_trip_id,to_trip_id,transfer_type\n"));

    ValleyFeed(Path folder) {
        this.folder = folder;
        for (int i = 0; i < 5; i++) {
            stop("ABCDE".substring(i, i + 1), 5 * i, 0);
        }
    }

    ValleyFeed row(String file, String row) {
        files.merge(file, row + "\n", String::concat);
        return this;
    }

    ValleyFeed stop(String name, double east, double north) {
        return row("stops.txt", name + "," + name + "," + degrees(east, north));
    }

    /** Takes east and north of each point in turn. */
    ValleyFeed shape(String id, double... points) {
        for (int i = 0; i < points.length; i += 2) {
            row("shapes.txt", id + "," + i + "," + degrees(points[i], points[i + 1]));
        }
        return this;
    }

    ValleyFeed trip(String id, String calls) {
        return trip(id, "", "", calls);
    }

    /** Takes calls as "A 06:00, B, C 06:10", each with its distance as a third word if it has one. */
    ValleyFeed trip(String id, String shape, String block, String calls) {
        int sequence = 0;
        for (String call : calls.split(", ")) {
            String[] parts = (call + "  ").split(" ", -1);
            row("stop_times.txt", String.join(",", id, "" + sequence++, parts[0], parts[1], parts[1], parts[2]));
        }
        return row("trips.txt", String.join(",", "R", "day", id, shape, block));
    }

    Trial at(String station) throws IOException {
        return Trial.of(DAY.at(station), save());
    }

    Trial between(String from, String to) throws IOException {
        return Trial.of(DAY.between(from, to), save());
    }

    /** Each as "name from to", in the order of their departures. */
    static List<String> services(Trial trial) {
        return trial.model().declarations(Timetable.class).get(0).getServices().stream()
                .map(service -> service.getName() + " " + service.getFrom().getName() + " "
                        + service.getTo().getName())
                .toList();
    }

    /** On the equator, a degree of latitude is 110.574 km, and one of longitude 111.319 km. */
    private static String degrees(double east, double north) {
        return north / 110.5743 + "," + east / 111.3195;
    }

    private Path save() throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            new Samples(folder).text("feed/" + file.getKey(), file.getValue());
        }
        return folder.resolve("feed");
    }
}
