package org.traccia.dsl.validation;

import com.google.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.traccia.dsl.Code;
import org.traccia.dsl.scoping.Layouts;
import org.traccia.model.query.LineLayout;
import org.traccia.model.query.Names;
import org.traccia.model.query.Networks;
import org.traccia.model.query.Variants;
import org.traccia.model.rail.Branching;
import org.traccia.model.rail.Junction;
import org.traccia.model.rail.Line;
import org.traccia.model.rail.Network;
import org.traccia.model.rail.Place;
import org.traccia.model.rail.RailPackage.Literals;

/** The lines of a network, and the junctions between them. */
public class NetworkValidator extends TopicValidator {
    @Inject
    private Layouts layouts;

    @Check
    public void listsEachLineOnce(Network network) {
        List<Line> lines = network.getLines();
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            Optional<Line> first = lines.subList(0, i).stream()
                    .filter(other -> !line.eIsProxy()
                            && !other.eIsProxy()
                            && other.getName().equals(line.getName()))
                    .findFirst();
            if (first.isPresent()) {
                error(
                        "The network already lists " + line.getName() + ".",
                        network,
                        Literals.NETWORK__LINES,
                        i,
                        Code.DUPLICATE_PROPERTY.id());
            } else if (!line.eIsProxy()
                    && Networks.isWhole(line)
                    && layouts.of(line).places().size() < 2) {
                error(
                        "Line " + line.getName() + " has no length. Give it two places at different chainages.",
                        network,
                        Literals.NETWORK__LINES,
                        i,
                        Code.NO_LENGTH.id());
            }
        }
        if (Networks.isWhole(network) && Networks.members(network).isEmpty()) {
            error(Code.MISSING_PROPERTY, network, Names.of(network) + " needs 'lines', or a 'track'.");
        }
        if (network.getSignalling() != null && !LineLayout.isWholeLine(network.getSignalling())) {
            error(
                    Code.CONFLICTING_PROPERTIES,
                    network.getSignalling(),
                    "A network has no chainage. Its signalling holds wherever a line or a track gives none.");
        }
    }

    @Check
    public void joinsItsLines(Network network) {
        if (Networks.isWhole(network)) {
            Networks.junctions(network).forEach((place, versions) -> check(network, place, versions));
        }
    }

    @Check
    public void isFlatOrFlying(Junction junction) {
        if (junction.isFlat() && junction.isFlyover()) {
            error(
                    Code.CONFLICTING_PROPERTIES,
                    junction,
                    Literals.JUNCTION__FLAT,
                    "A junction is either 'flat' or a 'flyover'.");
        }
    }

    private void check(Network network, String place, List<Junction> versions) {
        List<Junction> own = versions.stream()
                .filter(junction -> junction.eContainer() == network)
                .toList();
        Optional<Branching> branching = Variants.nearest(versions, Junction::getLeaves);
        if (own.size() > 1) {
            error(
                    Code.DUPLICATE_NAME,
                    own.get(1),
                    Literals.JUNCTION__PLACE,
                    "There is already a junction at " + place + ", " + whereIs(own.get(0), network)
                            + ". Give each branch a place of its own.");
        } else if (branching.isEmpty()) {
            own.forEach(
                    junction -> error(
                            Code.MISSING_PROPERTY,
                            junction,
                            Literals.JUNCTION__PLACE,
                            "Junction " + place
                                    + " must say which line leaves which: 'Branch leaves Main towards East on the left', for one."));
        } else if (branching.get().eCrossReferences().stream().noneMatch(EObject::eIsProxy)) {
            boolean here = branching.get().eContainer().eContainer() == network;
            objection(network, place, branching.get())
                    .ifPresent(message -> error(Code.INVALID_LAYOUT, here ? branching.get() : network, message));
        }
    }

    private Optional<String> objection(Network network, String place, Branching branching) {
        for (Line line : List.of(branching.getBranch(), branching.getMain())) {
            Optional<Line> member = Networks.memberFor(network, line);
            if (member.isEmpty()) {
                return Optional.of("Junction " + place + " needs line " + line.getName() + ". Add it to the 'lines' of "
                        + Names.of(network) + ".");
            }
            if (layouts.of(member.get()).place(place).isEmpty()) {
                return Optional.of("Line " + member.get().getName() + " has no place '" + place
                        + "'. Lines join at a place that both have.");
            }
        }
        if (branching.getBranch() == branching.getMain()) {
            return Optional.of("Line " + branching.getMain().getName() + " cannot leave itself.");
        }
        LineLayout main =
                layouts.of(Networks.memberFor(network, branching.getMain()).orElseThrow());
        Optional<Place> towards = main.place(branching.getTowards().getName());
        OptionalDouble at = main.distance(main.place(place).orElseThrow());
        return towards.isEmpty()
                        || at.isPresent() && main.distance(towards.get()).equals(at)
                ? Optional.of("After 'towards', name a place of line "
                        + branching.getMain().getName() + " that lies beyond " + place
                        + ", for the trains that can take the branch.")
                : Optional.empty();
    }
}
