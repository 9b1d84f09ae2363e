package org.traccia.exchange.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.traccia.exchange.Exported;
import org.traccia.exchange.source.Texts;
import org.traccia.model.rail.Model;
import org.traccia.model.rail.RailPackage;

/** The model as XMI that needs nothing of Traccia: what it imports is in the same file, and the metamodel beside it. */
public final class XmiCopy {
    private static final String METAMODEL = "rail.ecore";
    /** XML 1.0 has no way to write these. */
    private static final Pattern FORBIDDEN = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]");

    private XmiCopy() {}

    public static void write(Model model, String name, Output output) {
        List<EObject> roots = new ArrayList<>(List.of(model));
        model.eResource().getResourceSet().getResources().stream()
                .filter(resource -> resource != model.eResource())
                .forEach(resource -> roots.addAll(resource.getContents()));
        Resource xmi = new XMIResourceImpl(URI.createURI("model.xmi"));
        xmi.getContents().addAll(EcoreUtil.copyAll(roots));
        xmi.getAllContents().forEachRemaining(XmiCopy::dropControlCharacters);
        // EMF would give the place of the compiled metamodel, which another tool does not have.
        String declaration = "xmlns:" + RailPackage.eNS_PREFIX + "=\"" + RailPackage.eNS_URI + "\"";
        String text = text(xmi);
        String instance = "xmlns:xsi=\"" + XMLResource.XSI_URI + "\"";
        String located = declaration + (text.contains(instance) ? "" : " " + instance) + " xsi:schemaLocation=\""
                + RailPackage.eNS_URI + " " + METAMODEL + "\"";
        output.add(
                "model", name, "xmi", text.replaceFirst(Pattern.quote(declaration), Matcher.quoteReplacement(located)));

        // Only under an absolute address does EMF write references within the file as such.
        Resource ecore = new EcoreResourceFactoryImpl().createResource(URI.createURI("file:/" + METAMODEL));
        ecore.getContents().add(EcoreUtil.copy(RailPackage.eINSTANCE));
        output.add(new Exported.File(METAMODEL, text(ecore)));
        output.remarks().leftOut("XMI has no place for the model's comments.");
    }

    private static void dropControlCharacters(EObject element) {
        element.eClass().getEAllAttributes().forEach(attribute -> {
            Object value = element.eGet(attribute);
            if (value instanceof String text && FORBIDDEN.matcher(text).find()) {
                element.eSet(attribute, Texts.tidy(text));
            } else if (value instanceof List<?> texts
                    && FORBIDDEN.matcher(texts.toString()).find()) {
                element.eSet(
                        attribute,
                        texts.stream().map(text -> Texts.tidy(text.toString())).toList());
            }
        });
    }

    private static String text(Resource resource) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            resource.save(bytes, Map.of(XMLResource.OPTION_ENCODING, "UTF-8", Resource.OPTION_LINE_DELIMITER, "\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toString(StandardCharsets.UTF_8);
    }
}
