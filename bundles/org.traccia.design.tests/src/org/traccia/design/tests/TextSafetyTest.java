package org.traccia.design.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.traccia.design.tests.Modelling.item;
import static org.traccia.design.tests.Modelling.labels;
import static org.traccia.design.tests.Modelling.node;
import static org.traccia.ui.tests.User.act;
import static org.traccia.ui.tests.User.page;
import static org.traccia.ui.tests.User.screenshot;
import static org.traccia.ui.tests.User.see;
import static org.traccia.ui.tests.User.until;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.transaction.RecordingCommand;
import org.eclipse.sirius.diagram.DDiagram;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.traccia.ui.start.NewFiles;
import org.traccia.ui.tests.OpenFile;
import org.traccia.ui.tests.User;

@ExtendWith(User.class)
class TextSafetyTest {
    private static final String LINE = """
            // The heading.
            line Coast {
              station Porto at 0 km // first
              station Faro at 10 km
              station Capo at 20 km
              blocks every 2 km
            }
            """;
    private static final String STUDIES = """
            import "line.rail"
            train class Goods { commercial speed 60 km/h }
            capacity Use { line Coast to Faro traffic 10 trains/day Goods method fs (separation = 4 km) } // stays
            """;

    @AfterEach
    void close() {
        Modelling.closeAll();
    }

    @Test
    void layoutSurvivesAnInsertionASyntaxErrorAndReopening() throws IOException {
        OpenFile text = OpenFile.of("line.rail", LINE);
        Modelling project = Modelling.of(text);
        DDiagram line = project.open("Coast: line", DDiagram.class);
        project.run(() -> new RecordingCommand(project.session().getTransactionalEditingDomain()) {
            @Override
            protected void doExecute() {
                Modelling.bounds(node(line, "Station", "Faro")).setY(777);
            }
        });
        project.saved();

        text.type("  station Faro", "  station Nuova at 5 km\n  station Faro");
        text.saved();
        until(
                "the new station",
                () -> line.getContainers().stream()
                        .anyMatch(each -> each.getName().equals("Nuova")));
        assertEquals(777, Modelling.bounds(node(line, "Station", "Faro")).getY());

        until(
                "its place",
                () -> Modelling.bounds(node(line, "Station", "Nuova")).getY() > 0);

        text.type("Faro at", "Faro ta");
        String broken = new String(text.saved(), StandardCharsets.UTF_8);
        until("the error", () -> node(line, "Heading", "Coast").getName().contains("syntax error"));
        project.edit(node(project.open("Coast: line", DDiagram.class), "Station", "Porto"), "Ponente");
        assertEquals(broken, project.saved());
        dismissMessages();

        Modelling.closeAll();
        act(() -> NewFiles.show(text.file()));
        OpenFile again = OpenFile.inFront();
        Modelling reopened = Modelling.of(again);
        assertEquals(
                777,
                Modelling.bounds(node(reopened.open("Coast: line", DDiagram.class), "Station", "Faro"))
                        .getY());
        again.type("Faro ta", "Faro at");
        again.saved();
        DDiagram mended = reopened.open("Coast: line", DDiagram.class);
        until("no error", () -> node(mended, "Heading", "Coast").getName().equals("line Coast"));
        assertEquals(777, Modelling.bounds(node(mended, "Station", "Faro")).getY());
    }

    @Test
    void aModelOverTwoFilesIsShownAndRenamedInBoth() throws Exception {
        IFile lines = NewFiles.create(NewFiles.project("Test"), "line.rail", LINE.getBytes(StandardCharsets.UTF_8));
        Modelling project = Modelling.of(OpenFile.of("studies.rail", STUDIES));
        DDiagram line = project.open("Coast: line", DDiagram.class);
        item(node(line, "Section", "to Faro"), "critical in Use");
        project.edit(node(line, "Station", "Faro"), "Luce");
        assertEquals(STUDIES.replace("Faro", "Luce"), project.saved());
        assertEquals(
                LINE.replace("Faro", "Luce"),
                Files.readString(lines.getLocation().toPath()));
    }

    @Test
    void ourMessagesShowOnTheElements() throws CoreException {
        OpenFile text = OpenFile.of("line.rail", LINE.replace("at 10 km", "at 10 km { tracks 0 }"));
        Modelling project = Modelling.of(text);
        DDiagram line = project.open("Coast: line", DDiagram.class);

        List<String> messages = see(() -> Diagnostician.INSTANCE.validate(line).getChildren().stream()
                .filter(found -> found.getSeverity() == Diagnostic.ERROR)
                .map(Diagnostic::getMessage)
                .toList());
        assertTrue(
                messages.stream().anyMatch(message -> message.startsWith("The tracks of station Faro must be")),
                messages.toString());
        screenshot(Path.of("target", "messages.png"));
        project.edit(item(node(line, "Station", "Faro"), "0 tracks"), "2");
        assertEquals(List.of("10 km", "2 tracks"), labels(node(line, "Station", "Faro")));
        assertEquals("line Coast", node(line, "Heading", "Coast").getName());
    }

    private static void dismissMessages() {
        act(() -> Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.isVisible()
                        && shell != page().getWorkbenchWindow().getShell())
                .forEach(Shell::close));
    }
}
