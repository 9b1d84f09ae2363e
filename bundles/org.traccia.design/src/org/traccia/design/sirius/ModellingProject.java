package org.traccia.design.sirius;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.traccia.design.services.StudyServices;
import org.traccia.design.text.SemanticResource;
import org.traccia.model.rail.Line;
import org.traccia.model.rail.Model;

/** Makes a modelling project of a file's project, with a representation of each kind for the file. */
public final class ModellingProject {
    private static final String NATURE = "org.eclipse.sirius.nature.modelingproject";
    private static final String VIEWPOINT = "Traccia";

    private final List<Sirius> representations = new ArrayList<>();
    private final List<Sirius> fresh = new ArrayList<>();
    private Sirius session;

    /** Takes a while, so it is not for the UI thread. What is there already stays as it is. */
    public ModellingProject(IFile file, IProgressMonitor monitor) throws CoreException {
        IProject project = file.getProject();
        if (!project.hasNature(NATURE)) {
            Sirius.instance("ui.tools.api.project.ModelingProjectManager")
                    .call("convertToModelingProject", project, monitor);
        }
        // Sirius opens a new modelling project in a job of its own. Without the lock, each would make a session.
        project.getWorkspace().run((ICoreRunnable) locked -> open(file, locked), monitor);
    }

    private void open(IFile file, IProgressMonitor monitor) {
        URI aird = Sirius.type("business.api.modelingproject.ModelingProject")
                .call("asModelingProject", file.getProject())
                .call("get")
                .call("getMainRepresentationsFileURI", monitor)
                .call("get")
                .as(URI.class);
        session = Sirius.instance("business.api.session.SessionManager").call("getSession", aird, monitor);
        if (!session.call("isOpen").as(Boolean.class)) {
            session.call("open", monitor);
        }
        EditingDomain domain = Sessions.domain(session);
        URI uri = URI.createPlatformResourceURI(file.getFullPath().toString(), true);
        Sessions.change(domain, "Open in Sirius", () -> {
            session.call("addSemanticResource", uri, monitor);
            represent(
                    ((SemanticResource) domain.getResourceSet().getResource(uri, true)).model(),
                    viewpoint(monitor),
                    monitor);
        });
    }

    /** For the UI thread. It opens every representation, arranges the new ones and saves. The first line ends up in front. */
    public void show() {
        show(representations.size() - 1);
    }

    /** Sirius places the nodes of a new diagram itself, once it is open. Each step waits for that. */
    private void show(int last) {
        if (last < 0) {
            session.call("save", new NullProgressMonitor());
            return;
        }
        Sirius representation = representations.get(last);
        IEditorPart editor = Sirius.instance("ui.business.api.dialect.DialectUIManager")
                .call("openEditor", session.value(), representation.value(), new NullProgressMonitor())
                .as(IEditorPart.class);
        Display.getCurrent().asyncExec(() -> {
            Arrangement.of(editor).filter(any -> fresh.contains(representation)).ifPresent(Arrangement::apply);
            show(last - 1);
        });
    }

    private Sirius viewpoint(IProgressMonitor monitor) {
        Supplier<Optional<Sirius>> selected = () -> session.call("getSelectedViewpoints", false)
                .each()
                .filter(ModellingProject::isOurs)
                .findFirst();
        if (selected.get().isEmpty()) {
            Sirius registered = Sirius.type("business.api.componentization.ViewpointRegistry")
                    .call("getInstance")
                    .call("getViewpoints")
                    .each()
                    .filter(ModellingProject::isOurs)
                    .findFirst()
                    .orElseThrow();
            Sirius.type("ui.business.api.viewpoint.ViewpointSelectionCallback")
                    .create()
                    .call("selectViewpoint", registered.value(), session.value(), monitor);
        }
        return selected.get().orElseThrow();
    }

    private static boolean isOurs(Sirius viewpoint) {
        return VIEWPOINT.equals(viewpoint.call("getName").value());
    }

    private void represent(Model model, Sirius viewpoint, IProgressMonitor monitor) {
        String file = URI.decode(model.eResource().getURI().trimFileExtension().lastSegment());
        List<EObject> subjects = new ArrayList<>(new StudyServices()
                .shown(model).stream().filter(Line.class::isInstance).toList());
        subjects.add(model);
        for (Sirius description :
                viewpoint.call("getOwnedRepresentations").each().toList()) {
            for (EObject subject : subjects) {
                if (Sessions.dialects()
                        .call("canCreate", subject, description.value())
                        .as(Boolean.class)) {
                    String name = (subject instanceof Line line ? line.getName() : file) + ": "
                            + description.call("getName").as(String.class).toLowerCase(Locale.ROOT);
                    representations.add(Sessions.dialects()
                            .call("getRepresentations", subject, session.value())
                            .each()
                            .filter(existing -> Sessions.kindOf(existing)
                                    .equals(description.call("getName").value()))
                            .findFirst()
                            .orElseGet(() -> {
                                fresh.add(Sessions.dialects()
                                        .call(
                                                "createRepresentation",
                                                name,
                                                subject,
                                                description.value(),
                                                session.value(),
                                                monitor));
                                return fresh.get(fresh.size() - 1);
                            }));
                }
            }
        }
    }
}
