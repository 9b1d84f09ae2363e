package org.traccia.design.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** Finds which elements of one list are which of another: by name or position first, and then the rest in order. */
final class Pairing {
    private Pairing() {}

    /** From each element of the first list that has a partner, to that partner. */
    static Map<EObject, EObject> of(List<EObject> ones, List<EObject> others) {
        Map<EObject, EObject> pairs = new HashMap<>();
        for (Function<EObject, String> key : List.<Function<EObject, String>>of(Fragments::segment, element -> "")) {
            Set<EObject> taken = new HashSet<>(pairs.values());
            Map<String, Deque<EObject>> free = others.stream()
                    .filter(other -> !taken.contains(other))
                    .collect(Collectors.groupingBy(
                            other -> other.eClass().getName() + key.apply(other),
                            Collectors.toCollection(ArrayDeque::new)));
            for (EObject one : ones) {
                Deque<EObject> candidates =
                        free.getOrDefault(one.eClass().getName() + key.apply(one), new ArrayDeque<>());
                if (!pairs.containsKey(one) && !candidates.isEmpty()) {
                    pairs.put(one, candidates.remove());
                }
            }
        }
        return pairs;
    }

    /** What a reference holds, whether it is for one element or for many. */
    static List<EObject> values(EObject owner, EReference reference) {
        Object value = owner.eGet(reference);
        return (value instanceof List<?> many ? many.stream() : Stream.ofNullable(value))
                .map(EObject.class::cast)
                .toList();
    }
}
