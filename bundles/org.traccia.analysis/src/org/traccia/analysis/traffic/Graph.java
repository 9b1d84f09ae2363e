package org.traccia.analysis.traffic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.traccia.core.line.Line;
import org.traccia.core.line.Place;
import org.traccia.core.line.Span;
import org.traccia.core.result.Note;
import org.traccia.core.result.Plot;
import org.traccia.core.result.StudyResult;
import org.traccia.core.result.TimeChart;
import org.traccia.core.text.Numbers;
import org.traccia.dynamics.Run;
import org.traccia.simulation.BlockingTimes;
import org.traccia.simulation.PlannedTrain;
import org.traccia.simulation.Service;

/** Collects a graphic timetable. */
final class Graph {
    static final int MOST_TRAINS = 1000;

    /** With more services than there are colours, one that is a single train takes the colour of its class. */
    private static final int MOST_SERVICES = 10;

    private static final int MOST_BOXES = 100_000;
    private static final int MOVING_BLOCK_STEPS = 80;
    /** In s and m/s: how finely a train's line is drawn while its speed changes. */
    private static final double TIME_STEP = 8;

    private static final double SPEED_STEP = 4;

    private final Line line;
    private final List<TimeChart.Item> items = new ArrayList<>();
    private final Map<String, String> classOfService = new HashMap<>();
    private int trains;
    private int boxes;

    Graph(Line line) {
        this.line = line;
    }

    /** Adds the trains of a timetable, as each would run alone. */
    Graph planned(BlockingTimes plan) {
        List<PlannedTrain> all = plan.timetable().trains();
        for (int i = 0; i < all.size(); i++) {
            PlannedTrain train = all.get(i);
            List<TimeChart.Box> stairs = trains >= MOST_TRAINS
                    ? List.of()
                    : plan.boxes(i, line.span().length() / MOVING_BLOCK_STEPS).stream()
                            .map(box -> box(box.span(), box.from(), box.to()))
                            .toList();
            add(train, train.departure(), train.service().unhindered(), stairs, "");
        }
        return this;
    }

    static TimeChart.Box box(Span span, double from, double to) {
        return new TimeChart.Box(from, to, span.from(), span.to());
    }

    void add(PlannedTrain train, double start, Run run, List<TimeChart.Box> stairs, String remark) {
        if (trains++ >= MOST_TRAINS) {
            return;
        }
        Service.Way way = train.service().way();
        List<Plot.Point> points = new ArrayList<>();
        List<Run.Sample> samples = run.samples(SPEED_STEP);
        double drawn = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < samples.size(); i++) {
            Run.Sample sample = samples.get(i);
            if (i + 1 == samples.size()
                    || samples.get(i + 1).time() - drawn > TIME_STEP
                            && samples.get(i + 1).time() > sample.time()) {
                points.add(new Plot.Point(start + sample.time(), way.onLine(sample.distance())));
                drawn = sample.time();
            }
        }
        boxes += stairs.size();
        classOfService.put(train.service().name(), run.train().name());
        String tip = train.name() + ": " + way.route().origin().name() + " " + Numbers.clock(start + run.departure(0))
                + ", " + way.route().destination().name() + " " + Numbers.clock(start + run.time()) + remark;
        items.add(new TimeChart.Item(
                train.service().name(), TimeChart.Look.PATH, tip, points, boxes > MOST_BOXES ? List.of() : stairs));
    }

    void mark(String group, TimeChart.Look look, String tip, TimeChart.Box box) {
        items.add(new TimeChart.Item(group, look, tip, List.of(), List.of(box)));
    }

    void addTo(StudyResult.Builder result, String title) {
        List<Plot.Mark> rows = line.places().stream()
                .map(place -> new Plot.Mark(place.distance(), place.name(), place.kind() == Place.Kind.STATION))
                .toList();
        if (classOfService.size() > MOST_SERVICES) {
            Map<String, Long> sizes =
                    items.stream().collect(Collectors.groupingBy(TimeChart.Item::group, Collectors.counting()));
            items.replaceAll(item -> item.look() == TimeChart.Look.PATH && sizes.get(item.group()) == 1
                    ? new TimeChart.Item(
                            classOfService.get(item.group()), item.look(), item.tip(), item.line(), item.boxes())
                    : item);
        }
        result.lead(new TimeChart("timetable", title, rows, items));
        if (trains > MOST_TRAINS || boxes > MOST_BOXES) {
            result.add(Note.info("The graphic timetable shows the first " + MOST_TRAINS + " trains and " + MOST_BOXES
                    + " blocking times at most."));
        }
    }
}
