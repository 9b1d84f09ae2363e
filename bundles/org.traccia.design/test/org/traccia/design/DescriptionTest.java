package org.traccia.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.traccia.analysis.StudyCatalogue;
import org.traccia.core.method.MethodSpec;
import org.traccia.diagram.Load;
import org.traccia.diagram.Property;
import org.traccia.diagram.editing.Starter;
import org.traccia.model.rail.RailFactory;
import org.traccia.model.rail.RailPackage;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Checks the viewpoint's description against the model and the services, which Sirius would do only when it runs. */
class DescriptionTest {
    private static final Set<String> OF_AQL = Set.of("filter", "oclIsKindOf", "oclAsType");

    private final List<Element> elements;

    DescriptionTest() throws Exception {
        NodeList all = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(Held.ROOT
                        .resolve("bundles/" + DesignPlugin.ID)
                        .resolve(DesignPlugin.DESCRIPTION)
                        .toFile())
                .getElementsByTagName("*");
        elements = IntStream.range(0, all.getLength())
                .mapToObj(i -> (Element) all.item(i))
                .toList();
    }

    @Test
    void everyClassIsInTheModel() {
        List<String> named =
                found("rail::(\\w+)").map(match -> match.group(1)).distinct().toList();
        assertTrue(named.containsAll(List.of("Line", "Station", "Study")));
        assertEquals(
                List.of(),
                named.stream()
                        .filter(name -> !(RailPackage.eINSTANCE.getEClassifier(name) instanceof EClass))
                        .toList());
        Stream.of("domainClass", "targetClass")
                .flatMap(this::values)
                .forEach(name -> assertTrue(name.startsWith("rail::"), name));
    }

    @Test
    void everyFeatureIsOneOfItsMappingsClass() {
        int checked = 0;
        for (Element element : elements) {
            Stream<String> inExpressions = attributes(element)
                    .flatMap(value -> Pattern.compile("^aql:.*?self\\.(\\w+)\\b(?!\\()")
                            .matcher(value)
                            .results())
                    .map(match -> match.group(1));
            for (String feature : Stream.concat(
                            inExpressions,
                            Stream.of(element.getAttribute("featureName")).filter(name -> !name.isEmpty()))
                    .toList()) {
                for (EClass type : classesAt(element)) {
                    assertNotNull(type.getEStructuralFeature(feature), type.getName() + "." + feature);
                    checked++;
                }
            }
        }
        assertTrue(checked > 20);
    }

    @Test
    void everyCallIsOfAServiceWithThoseArguments() throws ClassNotFoundException {
        List<Method> services = new ArrayList<>();
        for (String name : values("qualifiedClassName").toList()) {
            services.addAll(List.of(Class.forName(name).getMethods()));
        }
        List<MatchResult> calls = found("(?<=\\.|->)(\\w+)\\(([^()]*)\\)")
                .filter(call -> !OF_AQL.contains(call.group(1)))
                .toList();
        assertTrue(calls.size() > 50);
        for (MatchResult call : calls) {
            int arguments = call.group(2).isEmpty() ? 0 : call.group(2).split(",").length;
            assertTrue(
                    services.stream()
                            .anyMatch(service -> service.getName().equals(call.group(1))
                                    && service.getParameterCount() == arguments + 1
                                    && EObject.class.isAssignableFrom(service.getParameterTypes()[0])),
                    call.group());
        }
    }

    @Test
    void everyPropertyAndStarterThatIsNamedExists() {
        Set<String> labels = Stream.of(RailFactory.eINSTANCE.createStation(), RailFactory.eINSTANCE.createTrainClass())
                .flatMap(element -> Property.of(element).stream())
                .map(Property::label)
                .collect(Collectors.toCollection(HashSet::new));
        labels.addAll(List.of("Name", "Chainage"));
        found("(?:valueOf|setValue|setOnLine)\\('([^']*)'")
                .forEach(match -> assertTrue(labels.contains(match.group(1)), match.group(1)));
        assertEquals(
                Set.of(Starter.values()),
                found("declare\\('(\\w+)'")
                        .map(match -> Starter.valueOf(match.group(1)))
                        .collect(Collectors.toSet()));
    }

    @Test
    void theTableHasEveryMethodAndTheLayerEveryColour() {
        assertEquals(
                new StudyCatalogue()
                        .methods("capacity").stream().map(MethodSpec::name).toList(),
                found("capacityBy\\('(\\w+)'").map(match -> match.group(1)).toList());
        for (Load load : Load.values()) {
            Element colour = elements.stream()
                    .filter(element -> element.getAttribute("name").equals(load.name()))
                    .findFirst()
                    .orElseThrow();
            assertEquals(
                    load.colour(),
                    "#%02x%02x%02x"
                            .formatted(Stream.of("red", "green", "blue")
                                    .map(part -> Integer.valueOf(colour.getAttribute(part)))
                                    .toArray()));
        }
    }

    /** Sirius deletes the element behind a view that has no tool for that. */
    @Test
    void everyMappingSaysWhatDeletingItDoes() {
        assertEquals(
                List.of(),
                elements.stream()
                        .filter(element -> element.getTagName().matches("(?i).*(node|container)Mappings")
                                && !element.hasAttribute("deletionDescription"))
                        .map(element -> element.getAttribute("name"))
                        .toList());
    }

    /** The class of the nearest mapping round an element; for a table's column its rows', and for a tool those that use it. */
    private List<EClass> classesAt(Element element) {
        if (element.getTagName().equals("ownedColumnMappings")) {
            return classesAt((Element) ((Element) element.getParentNode())
                    .getElementsByTagName("ownedLineMappings")
                    .item(0));
        }
        if (element.getTagName().equals("ownedTools")) {
            return elements.stream()
                    .filter(mapping -> mapping.getAttribute("labelDirectEdit")
                            .endsWith("[name='" + element.getAttribute("name") + "']"))
                    .flatMap(mapping -> classesAt(mapping).stream())
                    .toList();
        }
        return element.hasAttribute("domainClass")
                ? List.of((EClass) RailPackage.eINSTANCE.getEClassifier(
                        element.getAttribute("domainClass").replace("rail::", "")))
                : classesAt((Element) element.getParentNode());
    }

    private Stream<MatchResult> found(String pattern) {
        return elements.stream()
                .flatMap(DescriptionTest::attributes)
                .flatMap(value -> Pattern.compile(pattern).matcher(value).results());
    }

    private Stream<String> values(String attribute) {
        return elements.stream()
                .filter(element -> element.hasAttribute(attribute))
                .map(element -> element.getAttribute(attribute));
    }

    private static Stream<String> attributes(Element element) {
        return IntStream.range(0, element.getAttributes().getLength())
                .mapToObj(i -> element.getAttributes().item(i).getNodeValue());
    }
}
