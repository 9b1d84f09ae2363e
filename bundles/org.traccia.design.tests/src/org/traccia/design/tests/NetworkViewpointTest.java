package org.traccia.design.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.traccia.design.tests.Modelling.labels;
import static org.traccia.design.tests.Modelling.node;
import static org.traccia.ui.tests.User.await;
import static org.traccia.ui.tests.User.command;
import static org.traccia.ui.tests.User.until;

import java.io.IOException;
import java.util.List;
import org.eclipse.sirius.business.api.session.SessionManager;
import org.eclipse.sirius.business.api.session.SessionStatus;
import org.eclipse.sirius.diagram.DDiagram;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.traccia.ui.tests.NetworkTest;
import org.traccia.ui.tests.OpenFile;
import org.traccia.ui.tests.User;

@ExtendWith(User.class)
class NetworkViewpointTest {
    @AfterEach
    void close() {
        Modelling.closeAll();
    }

    @Test
    void aJunctionOpensAndAnEditKeepsTheRestOfItsText() throws IOException {
        Modelling project = Modelling.of(OpenFile.of("junction.rail", NetworkTest.JUNCTION));
        DDiagram line = project.open("Main: line", DDiagram.class);
        assertEquals(
                List.of("5 km", "1 loop"),
                labels(node(line, "Station", "Middle")).subList(0, 2));
        project.edit(node(line, "Station", "East"), "Harbour");

        DDiagram studies = project.open("junction: studies", DDiagram.class);
        until("the studies", () -> Modelling.isComputed(studies));
        assertEquals(2, node(studies, "Network", "Flat").getOutgoingEdges().size());
        assertEquals(2, node(studies, "Network", "Flat").getIncomingEdges().size());
        assertTrue(labels(node(studies, "Study", "Across")).get(0).startsWith("Unit takes 16 min 40 s"));
        assertEquals(NetworkTest.JUNCTION.replace("East", "Harbour"), project.saved());
    }

    /** With no line, there is no line diagram to wait for. */
    @Test
    void plainTracksOpenAsOneNetwork() throws IOException {
        OpenFile file = OpenFile.of("plain.rail", NetworkTest.PLAIN);
        command("org.traccia.design.open");
        Modelling project = new Modelling(
                await(
                        "the session",
                        () -> SessionManager.INSTANCE.getSessions().stream()
                                .filter(session ->
                                        !session.getSemanticResources().isEmpty()
                                                && session.getStatus() == SessionStatus.SYNC
                                                && User.page()
                                                        .getActiveEditor()
                                                        .getTitle()
                                                        .equals("plain: studies"))
                                .findFirst()),
                file.file());
        DDiagram studies = project.open("plain: studies", DDiagram.class);
        until("the studies", () -> Modelling.isComputed(studies));
        assertTrue(labels(node(studies, "Study", "Through")).get(0).startsWith("Unit takes 1 min 40 s"));
        assertEquals(2, node(studies, "Study", "Through").getOutgoingEdges().size());
        project.edit(node(studies, "Network", "Yard"), "Depot");
        assertEquals(NetworkTest.PLAIN.replace("Yard", "Depot"), project.saved());
    }
}
