package org.traccia.dsl.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.traccia.core.text.Words;
import org.traccia.dsl.Code;
import org.traccia.model.query.Names;
import org.traccia.model.query.Networks;
import org.traccia.model.rail.Crossing;
import org.traccia.model.rail.Fork;
import org.traccia.model.rail.Joint;
import org.traccia.model.rail.Line;
import org.traccia.model.rail.Move;
import org.traccia.model.rail.Network;
import org.traccia.model.rail.Node;
import org.traccia.model.rail.RailPackage.Literals;
import org.traccia.model.rail.Signal;
import org.traccia.model.rail.Track;
import org.traccia.model.rail.Turnout;

/** Plain tracks meet at their nodes as those could be built. */
public class NodeValidator extends TopicValidator {
    private static final int TRACKS_AT_A_CROSSING = 4;

    @Check
    public void hasTwoEnds(Track track) {
        if (track.getFrom() == track.getTo() && !track.getFrom().eIsProxy()) {
            error(Code.INVALID_LAYOUT, track, Names.of(track) + " ends where it starts. Cut it in two at a 'joint'.");
        }
        for (Signal signal : track.getSignals()) {
            Node towards = signal.getTowards();
            if (Stream.of(towards, track.getFrom(), track.getTo()).noneMatch(EObject::eIsProxy)
                    && towards != track.getFrom()
                    && towards != track.getTo()) {
                error(
                        Code.AMBIGUOUS_DIRECTION,
                        signal,
                        Literals.SIGNAL__TOWARDS,
                        "Name an end of " + Names.of(track) + ": "
                                + track.getFrom().getName() + " or "
                                + track.getTo().getName() + ".");
            }
        }
    }

    /** A variant's tracks may not suit an inherited node, and then the variant is at fault. */
    @Check
    public void nodesSuitTheirTracks(Network network) {
        List<Track> tracks = Networks.tracks(network);
        if (!Networks.isWhole(network)
                || tracks.stream()
                        .anyMatch(track ->
                                track.getFrom().eIsProxy() || track.getTo().eIsProxy())) {
            return;
        }
        Map<String, Set<String>> ending = new HashMap<>();
        for (Track track : tracks) {
            Stream.of(track.getFrom(), track.getTo())
                    .forEach(node -> ending.computeIfAbsent(node.getName(), name -> new TreeSet<>())
                            .add(track.getName()));
        }
        for (Node node : Networks.nodes(network)) {
            boolean own = node.eContainer() == network;
            if (own || !network.getTracks().isEmpty()) {
                objection(node, ending.getOrDefault(node.getName(), Set.of()))
                        .ifPresent(message ->
                                error(Code.INVALID_LAYOUT, own ? node : network, Names.of(node) + " " + message));
            }
        }
        Set<String> lines = Networks.lines(network).stream().map(Line::getName).collect(Collectors.toSet());
        tracks.stream()
                .filter(track -> lines.contains(track.getName()))
                .forEach(track -> error(
                        Code.DUPLICATE_NAME,
                        track.eContainer() == network ? track : network,
                        "A line and a track of the network are both called '" + track.getName()
                                + "'. Rename one of them."));
    }

    /** Two would make a switch that nothing locks. */
    @Check
    public void eachRunningTrackGoesOnOnce(Network network) {
        Map<String, Joint> taken = new HashMap<>();
        for (Node node : Networks.nodes(network)) {
            if (node instanceof Joint joint
                    && joint.getPlace() != null
                    && !joint.getPlace().eIsProxy()) {
                String end = "track " + textOf(joint.getTrack()) + " at "
                        + joint.getPlace().getName();
                Joint first = taken.putIfAbsent(end, joint);
                if (first != null && (joint.eContainer() == network || first.eContainer() == network)) {
                    error(
                            Code.INVALID_LAYOUT,
                            joint.eContainer() == network ? joint : first,
                            "Joints " + first.getName() + " and " + joint.getName() + " are both on " + end
                                    + ". Let one track go on from there, to a 'switch'.");
                }
            }
        }
    }

    private static Optional<String> objection(Node node, Set<String> tracks) {
        if (node instanceof Fork fork) {
            return fork.getMoves().stream()
                            .flatMap(move -> move.eCrossReferences().stream())
                            .anyMatch(EObject::eIsProxy)
                    ? Optional.empty()
                    : objection(fork, tracks);
        }
        int most = node instanceof Joint joint && joint.getPlace() == null ? 2 : 1;
        if (tracks.isEmpty()) {
            return Optional.of("has no track. Let one end at it, or remove it.");
        }
        return Optional.of("takes " + (most == 1 ? "one track" : "two tracks at most") + ", but "
                        + Words.and(List.copyOf(tracks)) + " end at it.")
                .filter(message -> tracks.size() > most);
    }

    private static Optional<String> objection(Fork fork, Set<String> tracks) {
        Map<String, Set<String>> leadsTo = new TreeMap<>();
        for (Move move : fork.getMoves()) {
            String one = move.getOne().getName();
            String other = move.getOther().getName();
            if (!tracks.contains(one) || !tracks.contains(other)) {
                return Optional.of(
                        "names track " + (tracks.contains(one) ? other : one) + ", which does not end at it.");
            }
            if (one.equals(other)
                    || !leadsTo.computeIfAbsent(one, name -> new HashSet<>()).add(other)) {
                return Optional.of(
                        one.equals(other)
                                ? "cannot lead from " + one + " to itself."
                                : "lists " + one + " to " + other + " twice. A move holds both ways.");
            }
            leadsTo.computeIfAbsent(other, name -> new HashSet<>()).add(one);
        }
        return tracks.stream()
                .filter(track -> !leadsTo.containsKey(track))
                .findFirst()
                .map(track -> "does not say where track " + track + " leads. Add '" + track + " to ...'.")
                .or(() -> misshapen(fork, leadsTo));
    }

    private static Optional<String> misshapen(Fork fork, Map<String, Set<String>> leadsTo) {
        int moves = fork.getMoves().size();
        long most = leadsTo.values().stream().mapToInt(Set::size).max().orElse(0);
        if (fork instanceof Turnout) {
            return Optional.of("needs two moves or more, all from one track: 'A to B' and 'A to C', for one.")
                    .filter(message -> moves < 2 || most != moves);
        }
        if (fork instanceof Crossing) {
            return Optional.of("needs four tracks and two moves: 'A to B' and 'C to D', for one.")
                    .filter(message -> leadsTo.size() != TRACKS_AT_A_CROSSING || moves != 2);
        }
        return Optional.of("needs two tracks on each side, and three or four moves from one side to the other.")
                .filter(message -> leadsTo.size() != TRACKS_AT_A_CROSSING || moves < 3 || most != 2);
    }
}
