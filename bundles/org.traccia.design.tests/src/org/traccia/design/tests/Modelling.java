package org.traccia.design.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.traccia.ui.tests.User.act;
import static org.traccia.ui.tests.User.await;
import static org.traccia.ui.tests.User.command;
import static org.traccia.ui.tests.User.page;
import static org.traccia.ui.tests.User.pause;
import static org.traccia.ui.tests.User.see;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.command.Command;
import org.eclipse.gmf.runtime.notation.Bounds;
import org.eclipse.gmf.runtime.notation.Node;
import org.eclipse.sirius.business.api.dialect.DialectManager;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.business.api.session.SessionManager;
import org.eclipse.sirius.business.api.session.SessionStatus;
import org.eclipse.sirius.diagram.DDiagram;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.DDiagramElementContainer;
import org.eclipse.sirius.diagram.description.tool.ContainerCreationDescription;
import org.eclipse.sirius.diagram.description.tool.NodeCreationDescription;
import org.eclipse.sirius.diagram.tools.api.command.DiagramCommandFactoryService;
import org.eclipse.sirius.diagram.tools.api.command.IDiagramCommandFactory;
import org.eclipse.sirius.diagram.ui.business.api.view.SiriusGMFHelper;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.sirius.ui.business.api.dialect.DialectUIManager;
import org.eclipse.sirius.viewpoint.DRepresentation;
import org.eclipse.sirius.viewpoint.description.tool.AbstractToolDescription;
import org.traccia.ui.tests.OpenFile;

/** A file that has been opened in Sirius. Its tools are run through the commands that Sirius's editors build. */
record Modelling(Session session, IFile file) {
    private static final int SETTLING_MS = 1000;

    static Modelling of(OpenFile open) {
        command("org.traccia.design.open");
        Session session = await(
                "the line diagram",
                () -> Optional.ofNullable(page().getActiveEditor())
                        .filter(editor -> editor instanceof DialectEditor
                                && editor.getTitle().endsWith(": line"))
                        .map(editor -> Session.of(((DialectEditor) editor).getRepresentation())
                                .orElseThrow())
                        .filter(found -> found.getStatus() == SessionStatus.SYNC));
        return new Modelling(session, open.file());
    }

    static void closeAll() {
        // Sirius places new nodes a moment after it makes them, and fails if their editor has gone by then.
        pause(SETTLING_MS);
        act(() -> page().closeAllEditors(false));
        act(() -> List.copyOf(SessionManager.INSTANCE.getSessions())
                .forEach(session -> session.close(new NullProgressMonitor())));
    }

    /** Brings a representation's editor to the front, as a user must before using it. */
    <T extends DRepresentation> T open(String name, Class<T> type) {
        return see(() -> {
            DRepresentation found = DialectManager.INSTANCE.getAllRepresentations(session).stream()
                    .filter(each -> each.getName().equals(name))
                    .findFirst()
                    .orElseThrow();
            DialectUIManager.INSTANCE.openEditor(session, found, new NullProgressMonitor());
            return type.cast(found);
        });
    }

    /** The node of a mapping whose label starts with a text. */
    static DDiagramElementContainer node(DDiagram diagram, String mapping, String label) {
        return see(() -> diagram.getContainers().stream()
                .filter(each -> each.getMapping().getName().equals(mapping)
                        && each.getName().contains(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + mapping + " " + label)));
    }

    static DDiagramElement item(DDiagramElementContainer node, String label) {
        return see(() -> node.getElements().stream()
                .filter(each -> each.getName().contains(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + label + " in " + labels(node))));
    }

    /** Those that can be seen within a node, however deep. */
    static List<String> labels(DDiagramElementContainer node) {
        return see(() -> node.getElements().stream()
                .filter(DDiagramElement::isVisible)
                .flatMap(each -> each instanceof DDiagramElementContainer inner
                        ? labels(inner).stream()
                        : Stream.of(each.getName()))
                .toList());
    }

    /** For the UI thread. */
    static boolean isComputed(DDiagram studies) {
        return studies.getNodeListElements().stream()
                .noneMatch(each -> each.getName().startsWith("Computing"));
    }

    static Bounds bounds(DDiagramElement node) {
        return see(() -> (Bounds) ((Node) SiriusGMFHelper.getGmfView(node)).getLayoutConstraint());
    }

    static AbstractToolDescription tool(DDiagram diagram, String name) {
        return diagram.getActivatedLayers().stream()
                .flatMap(layer -> layer.getAllTools().stream())
                .filter(tool -> tool.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    IDiagramCommandFactory commands() {
        return DiagramCommandFactoryService.getInstance()
                .getNewProvider()
                .getCommandFactory(session.getTransactionalEditingDomain());
    }

    void create(DDiagram diagram, String tool) {
        run(() -> commands()
                .buildCreateContainerCommandFromTool(diagram, (ContainerCreationDescription) tool(diagram, tool)));
    }

    void create(DDiagramElementContainer within, String name) {
        run(() -> tool(within.getParentDiagram(), name) instanceof NodeCreationDescription tool
                ? commands().buildCreateNodeCommandFromTool(within, tool)
                : commands().buildCreateContainerCommandFromTool(within, (ContainerCreationDescription)
                        tool(within.getParentDiagram(), name)));
    }

    void edit(DDiagramElement element, String typed) {
        run(() -> commands()
                .buildDirectEditLabelFromTool(
                        element, element.getDiagramElementMapping().getLabelDirectEdit(), typed));
    }

    void delete(DDiagramElement element) {
        run(() -> commands().buildDeleteDiagramElement(element));
    }

    void run(Callable<Command> built) {
        act(() -> {
            Command command = built.call();
            assertTrue(command.canExecute(), "Sirius does not offer the tool here");
            session.getTransactionalEditingDomain().getCommandStack().execute(command);
        });
    }

    String saved() throws IOException {
        act(() -> session.save(new NullProgressMonitor()));
        return Files.readString(file.getLocation().toPath());
    }
}
