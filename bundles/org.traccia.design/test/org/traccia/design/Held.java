package org.traccia.design;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.traccia.design.text.SemanticResource;
import org.traccia.dsl.resource.Workspace;

/** Model files as Sirius would hold them, without Sirius. */
final class Held {
    static final Path ROOT = Path.of(System.getProperty("traccia.root"));

    private static final EClass VIEW = viewClass();

    private final ResourceSet set = new ResourceSetImpl();
    private final Path folder;

    Held(Path folder) {
        this.folder = Workspace.canonical(folder);
        set.getResourceFactoryRegistry().getExtensionToFactoryMap().put("rail", new SemanticResource.Factory());
    }

    SemanticResource load(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
        return load(name);
    }

    SemanticResource load(String name) {
        return (SemanticResource)
                set.getResource(URI.createFileURI(folder.resolve(name).toString()), true);
    }

    /** What the services need of one of Sirius's views: its target, its container and its annotations. */
    static EObject view(EObject... targets) {
        EObject view = null;
        for (EObject target : targets) {
            EObject inner = EcoreUtil.create(VIEW);
            inner.eSet(VIEW.getEStructuralFeature("target"), target);
            if (view != null) {
                view.eSet(VIEW.getEStructuralFeature("inner"), inner);
            }
            view = inner;
        }
        return view;
    }

    private static EClass viewClass() {
        EClass view = EcoreFactory.eINSTANCE.createEClass();
        EcoreFactory.eINSTANCE.createEPackage().getEClassifiers().add(view);
        Map.of(
                        "target",
                        EcorePackage.Literals.EOBJECT,
                        "inner",
                        view,
                        "eAnnotations",
                        EcorePackage.Literals.EANNOTATION)
                .forEach((name, type) -> {
                    EReference reference = EcoreFactory.eINSTANCE.createEReference();
                    reference.setName(name);
                    reference.setEType(type);
                    reference.setContainment(!name.equals("target"));
                    reference.setUpperBound(name.equals("eAnnotations") ? -1 : 1);
                    view.getEStructuralFeatures().add(reference);
                });
        return view;
    }
}
