package org.traccia.design.sirius;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.traccia.design.text.SemanticResource;

/** Changes what Sirius holds, by commands of its own stack. */
public final class Sessions {
    private static final String STUDY_DIAGRAM = "Studies";
    private static final String DIAGRAM_EDITOR = "org.eclipse.sirius.diagram.ui.part.SiriusDiagramEditorID";

    private Sessions() {}

    /** Runs a change as one step that can be undone. */
    public static void change(EditingDomain domain, String label, Runnable change) {
        Object task = Sirius.type("business.api.helper.task.ICommandTask")
                .implement((proxy, method, arguments) -> switch (method.getName()) {
                    case "execute" -> {
                        change.run();
                        yield null;
                    }
                    case "canExecute", "executeMyselfChildrenTasks" -> true;
                    case "getChildrenTasks" -> List.of();
                    case "getLabel" -> label;
                    default -> method.invoke(label, arguments);
                });
        Sirius command = Sirius.type("tools.api.command.SiriusCommand").create(domain, label);
        command.call("getTasks").call("add", task);
        domain.getCommandStack().execute(command.as(Command.class));
    }

    /** Those that are open. Any thread may ask for it. */
    public static void refreshStudyDiagrams() {
        if (Sirius.isInstalled()
                && PlatformUI.isWorkbenchRunning()
                && !PlatformUI.getWorkbench().isClosing()) {
            PlatformUI.getWorkbench()
                    .getDisplay()
                    .asyncExec(() -> openDiagrams()
                            .filter(editor ->
                                    kindOf(editor.call("getRepresentation")).equals(STUDY_DIAGRAM))
                            .forEach(Sessions::refresh));
        }
    }

    static Stream<Sirius> all() {
        return Sirius.instance("business.api.session.SessionManager")
                .call("getSessions")
                .each()
                .filter(session -> session.call("isOpen").as(Boolean.class));
    }

    static Optional<Sirius> of(Resource file) {
        return Sirius.isInstalled()
                ? Optional.of(Sirius.instance("business.api.session.SessionManager")
                                .call("getSession", file))
                        .filter(session -> session.value() != null)
                : Optional.empty();
    }

    /** The user's model files that a session holds. */
    static Stream<SemanticResource> files(Sirius session) {
        return SemanticResource.allIn(domain(session).getResourceSet());
    }

    /** The editors of our diagrams. For the UI thread. */
    static Stream<Sirius> openDiagrams() {
        return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Stream.of(window.getPages()))
                .flatMap(page -> Stream.of(page.getEditorReferences()))
                .flatMap(reference -> ourDiagram(reference.getEditor(false)).stream());
    }

    /** Absent for any other editor, for null, and for a diagram whose file has left its session. */
    static Optional<Sirius> ourDiagram(IEditorPart editor) {
        return Optional.ofNullable(editor)
                .filter(part -> DIAGRAM_EDITOR.equals(part.getSite().getId()))
                .map(Sirius::new)
                .filter(part -> part.call("getRepresentation").value() != null
                        && part.call("getRepresentation").call("getTarget").value() instanceof EObject target
                        && target.eResource() instanceof SemanticResource file
                        && of(file).isPresent());
    }

    static Sirius dialects() {
        return Sirius.instance("business.api.dialect.DialectManager");
    }

    static EditingDomain domain(Sirius session) {
        return session.call("getTransactionalEditingDomain").as(EditingDomain.class);
    }

    /** The name that the viewpoint gives a representation's kind. */
    static String kindOf(Sirius representation) {
        return Optional.ofNullable(dialects()
                        .call("getDescription", representation.value())
                        .value())
                .map(description -> new Sirius(description).call("getName").as(String.class))
                .orElse("");
    }

    /** Results are no step of the user's, so this stays out of the undo history. */
    private static void refresh(Sirius editor) {
        Sirius transaction = editor.call("getEditingDomain").call("startTransaction", false, Map.of("no_undo", true));
        try {
            // The transaction may have waited for the one that took the file away.
            if (ourDiagram(editor.as(IEditorPart.class)).isPresent()) {
                dialects().call("refresh", editor.call("getRepresentation").value(), new NullProgressMonitor());
            }
        } finally {
            transaction.call("commit");
        }
    }
}
