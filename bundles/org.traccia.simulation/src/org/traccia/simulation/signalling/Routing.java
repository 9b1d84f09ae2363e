package org.traccia.simulation.signalling;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.traccia.core.StudyException;
import org.traccia.core.line.Route;
import org.traccia.network.Way;
import org.traccia.simulation.Service;

/** The paths that the trains of a service can take. Each is worked out when a train first takes it, on any thread. */
public final class Routing {
    /** More paths than this are not kept, which costs only time. */
    private static final int MOST_KEPT = 500;

    private final Passage passage;
    private final Function<Way, Route> routes;
    private final Path usual;
    private final Map<List<Passage.Branch>, Path> others = new ConcurrentHashMap<>();

    /** NaN until it is asked for. Threads that race for it find the same. */
    private volatile double firstStand = Double.NaN;

    /**
     * Takes how the train runs on the passage's own way, and what it would meet on any other.
     *
     * @throws StudyException if the train cannot stop at a signal
     */
    public Routing(Passage passage, Timing timing, Function<Way, Route> routes) {
        this.passage = passage;
        this.routes = routes;
        usual = path(List.of(), passage.way(), timing);
    }

    public Passage passage() {
        return passage;
    }

    public Path usual() {
        return usual;
    }

    public Function<Way, Route> routes() {
        return routes;
    }

    /**
     * The path over some branches, which must be in order and not overlap.
     *
     * @throws StudyException if the train cannot run there
     */
    public Path path(List<Passage.Branch> branches) {
        Path known = branches.isEmpty() ? usual : others.get(branches);
        if (known == null) {
            Way way = passage.way()
                    .with(branches.stream().map(Passage.Branch::detour).toList());
            known = path(
                    List.copyOf(branches),
                    way,
                    new Timing(usual.timing().run().train(), routes.apply(way), planOn(way)));
            if (others.size() < MOST_KEPT) {
                others.putIfAbsent(known.branches(), known);
            }
        }
        return known;
    }

    /** From this distance on, a flying train can stop at any signal, whichever tracks it enters by. */
    public double firstStand() {
        if (Double.isNaN(firstStand)) {
            double usually = firstStand(usual.claims());
            firstStand = passage.branches().stream()
                    .filter(branch -> usual.timing().plan().flyingStart()
                            && usual.claims().signal(branch.from()) <= usually)
                    .mapToDouble(this::firstStand)
                    .reduce(usually, Math::max);
        }
        return firstStand;
    }

    private double firstStand(Passage.Branch branch) {
        try {
            return firstStand(path(List.of(branch)).claims());
        } catch (StudyException cannotRunThere) {
            return 0;
        }
    }

    private static double firstStand(Claims claims) {
        int step = 0;
        while (step < claims.size() && claims.approach(step).brakePoint() < 0) {
            step++;
        }
        return claims.signal(step);
    }

    private Path path(List<Passage.Branch> branches, Way way, Timing timing) {
        int[] nodes = passage.nodes(branches);
        return new Path(
                this,
                branches,
                way,
                nodes,
                new Claims(Arrays.stream(nodes).mapToObj(passage::step).toList(), 0, nodes.length, 0, timing));
    }

    /** The same calls, where their places lie on another way. */
    private Service.Plan planOn(Way way) {
        Map<Double, String> places = new HashMap<>();
        passage.way().passings().forEach(passing -> places.putIfAbsent(passing.distance(), passing.name()));
        Service.Plan plan = usual.timing().plan();
        List<Service.Call> calls = plan.calls().stream()
                .map(call -> new Service.Call(
                        Optional.ofNullable(places.get(call.distance()))
                                .flatMap(way::passing)
                                .map(Way.Passing::distance)
                                .orElse(call.distance()),
                        call.dwell(),
                        call.departure(),
                        call.inLoop()))
                .toList();
        double before = 0;
        for (Service.Call call : calls) {
            if (call.distance() <= before || call.distance() >= way.length()) {
                throw new StudyException("Two stops are too close together on the other track.");
            }
            before = call.distance();
        }
        return new Service.Plan(plan.flyingStart(), plan.flyingEnd(), calls, plan.arrival(), plan.priority());
    }
}
