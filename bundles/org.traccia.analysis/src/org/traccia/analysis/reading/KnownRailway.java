package org.traccia.analysis.reading;

import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.traccia.core.StudyException;
import org.traccia.core.line.Chainage;
import org.traccia.core.line.Direction;
import org.traccia.core.line.Line;
import org.traccia.core.line.Profile;
import org.traccia.core.line.Route;
import org.traccia.core.result.Note;
import org.traccia.core.text.Words;
import org.traccia.core.units.Unit;
import org.traccia.model.query.LineLayout;
import org.traccia.model.query.Names;
import org.traccia.model.query.Networks;
import org.traccia.model.rail.Network;
import org.traccia.model.rail.Railway;
import org.traccia.model.rail.TrainClass;
import org.traccia.network.Infrastructure;
import org.traccia.network.Side;
import org.traccia.network.Track;
import org.traccia.network.TrackGraph;
import org.traccia.network.Way;

/** A line or a network that has been read, and expanded to its tracks. */
public final class KnownRailway {
    private final Railway element;
    private final Map<String, KnownLine> members = new LinkedHashMap<>();
    private final Optional<NetworkReader> network;
    private final TrackGraph graph;
    private final Map<TrainClass, Function<Way, Route>> routes = new HashMap<>();

    /** @throws StudyException if it cannot be built */
    KnownRailway(Railway element, Lines lines) {
        this.element = element;
        for (org.traccia.model.rail.Line line : Networks.members(element)) {
            if (new LineLayout(line).chainage().isEmpty()) {
                throw new StudyException(
                        "Line " + line.getName() + " has no length. Give it two places at different chainages.");
            }
            members.put(line.getName(), lines.of(line));
        }
        network = element instanceof Network own ? Optional.of(new NetworkReader(own, lines)) : Optional.empty();
        graph = new TrackGraph(network.map(NetworkReader::read).orElseGet(() -> {
            KnownLine only = members.get(element.getName());
            return Infrastructure.of(new LayoutReader(only.layout()).layout(only.line(), Side.LEFT));
        }));
    }

    public Railway element() {
        return element;
    }

    public TrackGraph graph() {
        return graph;
    }

    /** Its lines, and then its plain tracks. */
    public Collection<KnownLine> members() {
        return members.values();
    }

    public KnownLine member(Line line) {
        return members.get(line.name());
    }

    /** What a train meets on any way. The function needs the model no more. */
    public Function<Way, Route> routes(TrainClass train) {
        return routes.computeIfAbsent(train, key -> {
            Map<Direction, Map<String, Profile<Double>>> limits = new EnumMap<>(Direction.class);
            for (Direction direction : Direction.values()) {
                limits.put(
                        direction,
                        members.values().stream()
                                .collect(Collectors.toMap(
                                        known -> known.line().name(), known -> known.speedLimits(train, direction))));
            }
            return way -> way.route((line, direction) -> limits.get(direction).get(line.name()));
        });
    }

    /** Records what the network says, if this is one. */
    public void trace(Trace trace) {
        network.ifPresent(reader -> reader.trace(trace));
    }

    /** The lines and plain tracks that a way leads over. */
    public List<KnownLine> along(Way way) {
        return way.legs().stream()
                .map(leg -> member(leg.track().line()))
                .distinct()
                .toList();
    }

    /** @throws StudyException if the railway lacks the place */
    public String place(org.traccia.model.rail.Place place, String user) {
        if (!graph.hasPlace(place.getName())) {
            throw new StudyException(Words.capitalised(Names.of(element)) + " has no place '" + place.getName()
                    + "', which " + user + " needs.");
        }
        return place.getName();
    }

    /** Warns of each track and platform at which a train stops, and which is too short for it. */
    public static void checkLengths(Way way, TrainClass train, Trace trace) {
        for (Way.Passing passing : way.passings()) {
            Track track = passing.leg().track();
            if ((track.role() != Track.Role.RUNNING
                            || !passing.mark().platforms().isEmpty())
                    && way.standsAt(passing)) {
                boolean plain =
                        track.role() == Track.Role.PLAIN && passing.distance() > 0 && passing.distance() < way.length();
                double platform = passing.mark().platforms().stream()
                        .mapToDouble(each -> each.span().length())
                        .max()
                        .orElse(Double.POSITIVE_INFINITY);
                String tooLong = train.getName() + " is "
                        + Unit.METRE.show(way.trainLength()).rounded() + " long, and its ";
                if ((plain || track.role().isBesideTheLine())
                        && Chainage.snap(way.trainLength() - track.length()) > 0) {
                    trace.add(Note.warning(tooLong + "track " + track.use().name() + " at " + passing.name() + " only "
                            + Unit.METRE.show(track.length()).rounded()
                            + ". It does not stand clear of the switches."));
                } else if (Chainage.snap(way.trainLength() - platform) > 0) {
                    trace.add(Note.info(tooLong + "platform at " + passing.name() + " only "
                            + Unit.METRE.show(platform).rounded() + "."));
                }
            }
        }
    }
}
