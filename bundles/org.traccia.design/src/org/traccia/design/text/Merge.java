package org.traccia.design.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.traccia.dsl.files.Revision;
import org.traccia.model.rail.Model;

/** Makes a model equal to a text's, by the fewest changes. Its elements stay themselves, so their nodes stay too. */
final class Merge {
    private final Revision file;
    private final URI uri;
    private final Map<EObject, EObject> twins = new HashMap<>();

    /** Merges all but the references, which must wait until every file has its elements. */
    Merge(Model model, Revision file, URI uri) {
        this.file = file;
        this.uri = uri;
        merge(model, file.model());
        model.setText(file.text());
    }

    /** Takes what to do with a proxy for an element of another file. A name that is not known is left unset. */
    void link(UnaryOperator<EObject> resolver) {
        Map<Resource, Function<EObject, URI>> others = new HashMap<>();
        twins.forEach((parsed, element) -> {
            for (EReference reference : parsed.eClass().getEAllReferences()) {
                if (!reference.isContainment()) {
                    set(
                            element,
                            reference,
                            Pairing.values(parsed, reference).stream()
                                    .filter(target -> !target.eIsProxy())
                                    .map(target -> twins.containsKey(target)
                                            ? twins.get(target)
                                            : resolver.apply(proxy(
                                                    target,
                                                    others.computeIfAbsent(
                                                            target.eResource(), other -> urisOf(target)))))
                                    .toList());
                }
            }
        });
    }

    private void merge(EObject element, EObject parsed) {
        twins.put(parsed, element);
        for (EAttribute attribute : parsed.eClass().getEAllAttributes()) {
            if (!attribute.isTransient() && !Objects.equals(element.eGet(attribute), parsed.eGet(attribute))) {
                element.eSet(attribute, parsed.eGet(attribute));
            }
        }
        for (EReference containment : parsed.eClass().getEAllContainments()) {
            List<EObject> parts = Pairing.values(parsed, containment);
            Map<EObject, EObject> pairs = Pairing.of(parts, Pairing.values(element, containment));
            parts.forEach(part -> merge(pairs.computeIfAbsent(part, fresh -> EcoreUtil.create(fresh.eClass())), part));
            set(element, containment, parts.stream().map(pairs::get).toList());
        }
    }

    @SuppressWarnings("unchecked") // EMF gives a list without its type.
    private static void set(EObject element, EReference reference, List<EObject> values) {
        if (Pairing.values(element, reference).equals(values)) {
            return;
        }
        if (reference.isMany()) {
            ECollections.setEList((EList<EObject>) element.eGet(reference), values);
        } else {
            element.eSet(reference, values.isEmpty() ? null : values.get(0));
        }
    }

    private Function<EObject, URI> urisOf(EObject inOtherFile) {
        Revision other = file.of(inOtherFile);
        Fragments fragments = new Fragments(other.model());
        URI home = Uris.of(other, uri);
        return element -> home.appendFragment(fragments.of(element));
    }

    private static EObject proxy(EObject target, Function<EObject, URI> uris) {
        InternalEObject proxy = (InternalEObject) EcoreUtil.create(target.eClass());
        proxy.eSetProxyURI(uris.apply(target));
        return proxy;
    }
}
