package org.traccia.model.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.traccia.core.Limits;
import org.traccia.model.rail.Line;
import org.traccia.model.rail.Network;
import org.traccia.model.rail.TrainClass;

/** Follows {@code extends}. A lineage ends at a cycle, at an unknown base, or just past the depth limit. */
public final class Variants {
    private Variants() {}

    /** The line, its base, the base of that, and so on. */
    public static List<Line> lineage(Line line) {
        return lineage(line, Line::getBase);
    }

    public static List<TrainClass> lineage(TrainClass train) {
        return lineage(train, TrainClass::getBase);
    }

    /** A property from the first element of a lineage that gives it. */
    public static <E, T> Optional<T> nearest(List<E> lineage, Function<? super E, T> property) {
        return lineage.stream().<T>map(property).filter(Objects::nonNull).findFirst();
    }

    public static List<Network> lineage(Network network) {
        return lineage(network, Network::getBase);
    }

    private static <T extends EObject> List<T> lineage(T variant, UnaryOperator<T> base) {
        List<T> lineage = new ArrayList<>();
        T next = variant;
        while (next != null && !next.eIsProxy() && !lineage.contains(next)) {
            lineage.add(next);
            next = lineage.size() > Limits.VARIANT_DEPTH + 1 ? null : base.apply(next);
        }
        return lineage;
    }
}
