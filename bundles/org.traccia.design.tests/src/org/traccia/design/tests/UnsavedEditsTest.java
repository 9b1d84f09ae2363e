package org.traccia.design.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.traccia.design.tests.Modelling.node;
import static org.traccia.ui.tests.User.act;
import static org.traccia.ui.tests.User.await;
import static org.traccia.ui.tests.User.command;
import static org.traccia.ui.tests.User.page;
import static org.traccia.ui.tests.User.press;
import static org.traccia.ui.tests.User.screenshot;
import static org.traccia.ui.tests.User.see;
import static org.traccia.ui.tests.User.until;
import static org.traccia.ui.tests.User.untilANoticeSays;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourceAttributes;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.gmf.runtime.notation.Bounds;
import org.eclipse.gmf.runtime.notation.NotationPackage;
import org.eclipse.sirius.business.api.session.SessionStatus;
import org.eclipse.sirius.diagram.DDiagram;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.traccia.ui.model.Editing;
import org.traccia.ui.start.NewFiles;
import org.traccia.ui.tests.OpenFile;
import org.traccia.ui.tests.User;

/** The ways in which Sirius can come to disagree with the text editor, or with the disk. */
@ExtendWith(User.class)
class UnsavedEditsTest {
    private static final String LINE = """
            line Coast {
              station Porto at 0 km // città
              station Faro at 10 km
              station Capo at 20 km
            }
            """;
    private static final String DRAWN = LINE.replace("Faro", "Luce");
    private static final String TYPED = LINE.replace("Capo", "Punta");
    private static final String BOTH = DRAWN.replace("Capo", "Punta");

    private OpenFile text;
    private Modelling project;
    private DDiagram line;

    @AfterEach
    void close() {
        List<String> dialogs = see(User::dialogs);
        Modelling.closeAll();
        assertEquals(
                List.of(),
                dialogs.stream().filter(title -> !title.equals("Save")).toList());
    }

    @Test
    void savingTheTextKeepsTheEditsInSiriusAndTheirUndo() throws IOException {
        draw();
        int place = Modelling.bounds(node(line, "Station", "Luce")).getY();
        text.type("Capo", "Punta");
        text.saved();
        untilTheStationsAre("Porto", "Luce", "Punta");
        assertEquals(place, Modelling.bounds(node(line, "Station", "Luce")).getY());
        assertEquals(TYPED, Files.readString(text.path()));
        assertEquals(SessionStatus.DIRTY, see(project.session()::getStatus));
        project.open("Coast: line", DDiagram.class);
        screenshot(Path.of("target", "both.png"));

        undoAll();
        untilTheStationsAre("Porto", "Faro", "Punta");
        act(stack()::redo);
        assertEquals(BOTH, project.saved());
        text.untilItIs(BOTH);
    }

    @Test
    void savingTheTextKeepsALayoutThatIsNotSaved() throws IOException {
        draw();
        project.saved();
        text.untilItIs(DRAWN);
        Bounds place = Modelling.bounds(node(line, "Station", "Porto"));
        int moved = place.getX() + 70;
        act(() -> stack().execute(SetCommand.create(
                project.session().getTransactionalEditingDomain(),
                place,
                NotationPackage.Literals.LOCATION__X,
                moved)));
        text.type("Capo", "Punta");
        text.saved();
        untilTheStationsAre("Porto", "Luce", "Punta");
        assertEquals(moved, Modelling.bounds(node(line, "Station", "Porto")).getX());
        assertEquals(SessionStatus.DIRTY, see(project.session()::getStatus));
    }

    @Test
    void savingSiriusKeepsTheUnsavedText() throws IOException {
        draw();
        text.type("Capo", "Punta");
        assertEquals(DRAWN, project.saved());
        text.untilItIs(BOTH);
        assertEquals(BOTH, new String(text.saved(), StandardCharsets.UTF_8));
        untilTheStationsAre("Porto", "Luce", "Punta");
    }

    @Test
    void savingAllAtOnceKeepsBoth() {
        draw();
        text.type("Capo", "Punta");
        command(IWorkbenchCommandConstants.FILE_SAVE_ALL);
        until("both edits", () -> {
            // Sirius asks for each of its editors whether to save.
            User.visible(Button.class)
                    .filter(button -> button.getText().replace("&", "").equals("Yes"))
                    .findFirst()
                    .ifPresent(button -> button.notifyListeners(SWT.Selection, new Event()));
            return User.dialogs().isEmpty() && Files.readString(text.path()).equals(BOTH);
        });
        untilTheStationsAre("Porto", "Luce", "Punta");
        text.untilItIs(BOTH);
    }

    @Test
    void aChangeOnTheDiskThatNobodyNoticedOutlastsASave() throws IOException {
        draw();
        text.changeOnDiskUnnoticed(TYPED.getBytes(StandardCharsets.UTF_8));
        assertEquals(BOTH, project.saved());
        untilTheStationsAre("Porto", "Luce", "Punta");
    }

    @Test
    void undoInADiagramDoesNotTakeBackWhatTheTextSaved() throws IOException {
        draw();
        project.saved();
        text.untilItIs(DRAWN);
        text.type("Capo", "Punta");
        text.saved();
        untilTheStationsAre("Porto", "Luce", "Punta");
        until("a new history", () -> !stack().canUndo());
        assertEquals(BOTH, project.saved());
        untilTheStationsAre("Porto", "Luce", "Punta");
    }

    @Test
    void editsThatClashGoToTheTextEditorAndToACopy() throws IOException {
        draw();
        text.type("10 km", "12 km");
        text.saved();
        text.untilItIs(LINE.replace("  station Faro at 10 km\n", """
                <<<<<<< in the diagrams
                  station Luce at 10 km
                =======
                  station Faro at 12 km
                >>>>>>> in the text editor
                """));
        screenshot(Path.of("target", "clash.png"));
        untilANoticeSays("There is a copy in line.rail.unsaved.");
        assertEquals(DRAWN, Files.readString(text.path().resolveSibling("line.rail.unsaved")));
        untilTheStationsAre("Porto", "Faro", "Capo");
        assertEquals(LINE.replace("10 km", "12 km"), project.saved());
    }

    @Test
    void aTextThatIsSavedWithASyntaxErrorTakesOverTheEdits() throws IOException {
        draw();
        text.type("Capo at", "Capo ta");
        text.saved();
        text.untilItIs(DRAWN.replace("Capo at", "Capo ta"));
        text.type("Capo ta", "Capo at");
        text.saved();
        untilTheStationsAre("Porto", "Luce", "Capo");
    }

    @Test
    void theEditsOfADeletedFileGoToATextEditor() throws CoreException {
        draw();
        text.file().delete(true, null);
        assertHandedOver("it was deleted", text.path());
    }

    @Test
    void theEditsOfARenamedFileGoToItsTextEditor() throws CoreException {
        draw();
        text.file().move(IPath.forPosix("/Test/moved.rail"), true, null);
        assertHandedOver("it has moved", text.path().resolveSibling("moved.rail"));
    }

    @Test
    void theEditsOutlastTheirProject() throws CoreException {
        draw();
        text.file().getProject().close(null);
        assertHandedOver("its project is no longer open", text.path());
    }

    @Test
    void aRenameOverTwoFilesOutlastsTheSaveOfOne() throws Exception {
        String studies = "import \"line.rail\"\n\nline Next extends Coast { station Faro at 11 km }\n";
        IFile other = NewFiles.create(NewFiles.project("Test"), "next.rail", studies.getBytes(StandardCharsets.UTF_8));
        draw();
        text.type("Capo", "Punta");
        text.saved();
        untilTheStationsAre("Porto", "Luce", "Punta");
        assertEquals(BOTH, project.saved());
        assertEquals(
                studies.replace("Faro", "Luce"),
                Files.readString(other.getLocation().toPath()));
    }

    @Test
    void anEditOutlastsTheSaveOfAnotherFile() throws Exception {
        IFile other = NewFiles.create(
                NewFiles.project("Test"), "next.rail", "line Next { }\n".getBytes(StandardCharsets.UTF_8));
        draw();
        other.setContents("line Later { }\n".getBytes(StandardCharsets.UTF_8), true, false, null);
        untilANoticeSays("their own unsaved edits");
        undoAll();
        untilTheStationsAre("Porto", "Faro", "Capo");
        act(stack()::redo);
        assertEquals(DRAWN, project.saved());
        assertEquals("line Later { }\n", Files.readString(other.getLocation().toPath()));
    }

    @Test
    void aFileKeepsItsEncodingAndTheUserHearsWhenItCannot() throws IOException {
        draw(LINE.getBytes("windows-1252"));
        act(() -> project.session().save(new NullProgressMonitor()));
        assertArrayEquals(DRAWN.getBytes("windows-1252"), Files.readAllBytes(text.path()));
        project.edit(node(line, "Station", "Luce"), "Łódź");
        assertEquals(LINE.replace("Faro", "Łódź"), project.saved());
        untilANoticeSays("line.rail is now in UTF-8");
        text.untilItIs(LINE.replace("Faro", "Łódź"));
    }

    @Test
    void aFileThatHasBecomeReadOnlyIsLeftAloneAndTheEditsAreKept() throws Exception {
        draw();
        ResourceAttributes attributes = text.file().getResourceAttributes();
        attributes.setReadOnly(true);
        text.file().setResourceAttributes(attributes);
        assertEquals(LINE, project.saved());
        assertHandedOver("it is read-only. There is a copy in line.rail.unsaved.", text.path());
        assertEquals(DRAWN, Files.readString(text.path().resolveSibling("line.rail.unsaved")));
        untilTheStationsAre("Porto", "Faro", "Capo");
    }

    @Test
    void aSaveThatWouldOverwriteAClashingChangeLeavesACopy() throws IOException {
        draw();
        String elsewhere = LINE.replace("10 km", "12 km");
        text.changeOnDiskUnnoticed(elsewhere.getBytes(StandardCharsets.UTF_8));
        assertEquals(elsewhere, project.saved());
        User.expectError("line.rail was not saved");
        assertEquals(DRAWN, Files.readString(text.path().resolveSibling("line.rail.unsaved")));
        untilANoticeSays("Both versions are in the text");
    }

    @Test
    void closingTheWorkbenchAsksAboutTheEdits() {
        draw();
        command(IWorkbenchCommandConstants.FILE_EXIT);
        press("Cancel");
        until("no dialog", () -> User.dialogs().isEmpty());
        untilTheStationsAre("Porto", "Luce", "Capo");
    }

    private void draw() {
        draw(LINE.getBytes(StandardCharsets.UTF_8));
    }

    /** Renames a station in the diagram, and does not save. */
    private void draw(byte[] content) {
        text = OpenFile.of("line.rail", content);
        project = Modelling.of(text);
        line = project.open("Coast: line", DDiagram.class);
        project.edit(node(line, "Station", "Faro"), "Luce");
    }

    private CommandStack stack() {
        return project.session().getTransactionalEditingDomain().getCommandStack();
    }

    private void undoAll() {
        while (see(stack()::canUndo)) {
            act(stack()::undo);
        }
    }

    private void untilTheStationsAre(String... names) {
        until(
                "the stations " + String.join(" ", names),
                () -> line.getContainers().stream()
                        .filter(each -> each.getMapping().getName().equals("Station"))
                        .map(each -> each.getName())
                        .sorted()
                        .toList()
                        .equals(Stream.of(names).sorted().toList()));
    }

    private static void assertHandedOver(String reason, Path file) {
        untilANoticeSays(reason);
        Editing editing = await("its editor", () -> Editing.in(page().getActiveEditor()));
        assertEquals(file, editing.model().path());
        assertEquals(DRAWN, editing.model().document().get());
        assertTrue(see(editing.editor()::isDirty));
    }
}
