package org.traccia.dsl.validation;

import com.google.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.validation.Check;
import org.traccia.dsl.Code;
import org.traccia.dsl.resource.Imports;
import org.traccia.dsl.resource.RailResource;
import org.traccia.model.query.Names;
import org.traccia.model.rail.Declaration;
import org.traccia.model.rail.Model;
import org.traccia.model.rail.Named;
import org.traccia.model.rail.Node;
import org.traccia.model.rail.RailPackage;
import org.traccia.model.rail.Railway;
import org.traccia.model.rail.Study;
import org.traccia.model.rail.Timetable;
import org.traccia.model.rail.Track;

/** A name means one thing. Things of different kinds may share one. */
public class NameValidator extends TopicValidator {
    @Inject
    private Imports imports;

    private record Key(EClass kind, String name) {
        static Key of(Named named) {
            if (named instanceof Study) {
                return new Key(RailPackage.Literals.STUDY, named.getName());
            }
            EClass kind = named instanceof Track
                    ? named.eClass()
                    : Stream.of(RailPackage.Literals.PLACE, RailPackage.Literals.NODE, RailPackage.Literals.RAILWAY)
                            .filter(family -> family.isInstance(named))
                            .findFirst()
                            .orElse(named.eClass());
            return new Key(kind, named.getName());
        }
    }

    @Check
    public void isNotBlank(Named named) {
        if (named.getName() != null && named.getName().isBlank()) {
            error(Code.INVALID_NAME, named, "A name cannot be empty.");
        }
    }

    @Check
    public void declarationsAreUnique(Model model) {
        Map<Key, Named> seen = new HashMap<>();
        Map<Key, Imports.Reached> sources = new HashMap<>();
        for (Imports.Reached file : imports.closure((RailResource) model.eResource())) {
            if (file.chain().isEmpty() || file.resource().getURI().equals(Imports.LIBRARY)) {
                continue;
            }
            for (Declaration declaration : file.resource().model().getDeclarations()) {
                // Imported studies are not run, so their names cannot collide in a report.
                Named first = declaration instanceof Study ? null : seen.putIfAbsent(Key.of(declaration), declaration);
                Imports.Reached source = sources.computeIfAbsent(Key.of(declaration), key -> file);
                // A clash within one import is reported in the imported file.
                if (first != null && source.chain().get(0) != file.chain().get(0)) {
                    error(
                            Code.DUPLICATE_NAME,
                            file.chain().get(0),
                            "Two imports declare " + Names.of(declaration) + ": " + whereIs(first, model) + " and "
                                    + whereIs(declaration, model) + ". Rename one of them.");
                }
            }
        }
        unique(model.getDeclarations(), seen);
    }

    @Check
    public void partsAreUnique(Railway railway) {
        unique(
                railway.eContents().stream()
                        .filter(Named.class::isInstance)
                        .map(Named.class::cast)
                        .toList(),
                new HashMap<>());
    }

    @Check
    public void servicesAreUnique(Timetable timetable) {
        unique(timetable.getServices(), new HashMap<>());
    }

    private void unique(List<? extends Named> elements, Map<Key, Named> seen) {
        for (Named named : elements) {
            Named first = named.getName() == null ? null : seen.putIfAbsent(Key.of(named), named);
            if (first != null) {
                error(
                        Code.DUPLICATE_NAME,
                        named,
                        "There is already a "
                                + Names.kind(
                                        first instanceof Railway || first instanceof Node
                                                ? first.eClass()
                                                : Key.of(named).kind())
                                + " '" + named.getName() + "', " + whereIs(first, named) + ". Rename one of them.");
            }
        }
    }
}
