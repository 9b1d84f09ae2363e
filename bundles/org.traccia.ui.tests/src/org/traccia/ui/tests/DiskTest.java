package org.traccia.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.traccia.ui.tests.User.act;
import static org.traccia.ui.tests.User.command;
import static org.traccia.ui.tests.User.key;
import static org.traccia.ui.tests.User.page;
import static org.traccia.ui.tests.User.press;
import static org.traccia.ui.tests.User.rush;
import static org.traccia.ui.tests.User.screenshot;
import static org.traccia.ui.tests.User.see;
import static org.traccia.ui.tests.User.type;
import static org.traccia.ui.tests.User.until;
import static org.traccia.ui.tests.User.untilANoticeSays;
import static org.traccia.ui.tests.User.visible;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourceAttributes;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.texteditor.IDocumentProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.traccia.ui.start.NewFiles;

/** The ways in which an editor's text and the disk, or two editors, can come to disagree. */
@ExtendWith(User.class)
class DiskTest {
    private static final String LINE = "line Coast {\n  station Porto at 0 km\n  station Faro at 9 km\n}\n";
    private static final String EDITED = LINE.replace("9 km", "8 km");
    private static final String HEADING = "// From elsewhere.\n";

    @Test
    void aSavedTextFollowsTheDisk(@TempDir Path outside) throws IOException {
        for (OpenFile file : List.of(
                OpenFile.of("line.rail", LINE), OpenFile.outside(Files.writeString(outside.resolve("a.rail"), LINE)))) {
            file.changeOnDisk(bytes(EDITED));
            file.untilItIs(EDITED);
            assertFalse(see(file.editor()::isDirty));
        }
    }

    @Test
    void aChangeOnTheDiskJoinsTheUnsavedTextAndTypingGoesOnWhereItWas() throws IOException {
        OpenFile file = edited();
        file.changeOnDisk(bytes(HEADING + LINE));
        file.untilItIs(HEADING + EDITED);
        until(
                "the notice",
                () -> visible(Label.class).anyMatch(label -> label.getText().contains("and yours")));
        type(" // on", 10);
        String all = HEADING + EDITED.replace("8 km", "8 km // on");
        file.untilItIs(all);
        assertEquals(all, new String(file.saved(), StandardCharsets.UTF_8));
    }

    @Test
    void aSaveKeepsAChangeThatNobodyHadNoticed(@TempDir Path outside) throws IOException {
        for (OpenFile file : List.of(
                OpenFile.of("line.rail", LINE), OpenFile.outside(Files.writeString(outside.resolve("a.rail"), LINE)))) {
            file.type("9 km", "8 km");
            file.changeOnDiskUnnoticed(bytes(HEADING + LINE));
            key("ctrl+s");
            until("the save", () -> Files.readString(file.path()).equals(HEADING + EDITED));
        }
    }

    @Test
    void aChangeThatIsNoticedInTheMiddleOfASaveWaitsForItsEnd() {
        OpenFile file = edited();
        act(() -> {
            // A save holds this rule, and reads events meanwhile.
            Job.getJobManager().beginRule(file.file(), null);
            try {
                file.changeOnDiskUnnoticed(bytes(HEADING + LINE));
                file.editor().getSite().getShell().notifyListeners(SWT.Activate, new Event());
                assertEquals(EDITED, file.text());
            } finally {
                Job.getJobManager().endRule(file.file());
            }
        });
        file.untilItIs(HEADING + EDITED);
    }

    @Test
    void whereBothChangedALineBothVersionsStandAsAnError() throws IOException {
        OpenFile file = edited();
        file.changeOnDisk(bytes(LINE.replace("9 km", "7 km")));
        file.untilItIs("""
                line Coast {
                  station Porto at 0 km
                <<<<<<< in the text editor
                  station Faro at 8 km
                =======
                  station Faro at 7 km
                >>>>>>> on the disk
                }
                """);
        until("the error", () -> !file.problems().isEmpty());
        screenshot(Path.of("target", "clash.png"));
        untilANoticeSays("Both versions are in the text");
    }

    @Test
    void theUnsavedTextOfADeletedFileStaysInView() throws Exception {
        OpenFile file = edited();
        file.file().delete(true, null);
        screenshot(Path.of("target", "deleted.png"));
        OpenFile kept = stillShown(EDITED);
        assertFalse(Files.exists(file.path()));
        rush("ctrl+z", " // on");
        kept.untilItIs(EDITED.replace("8 km", "8 km // on"));
    }

    @Test
    void theUnsavedTextOfADeletedFileOutsideTheProjectsStaysInView(@TempDir Path outside) throws IOException {
        OpenFile file = OpenFile.outside(Files.writeString(outside.resolve("a.rail"), LINE));
        file.type("9 km", "8 km");
        Files.delete(file.path());
        file.comeBack();
        stillShown(EDITED);
    }

    @Test
    void deletingItInTheWorkbenchWarnsAndUndoBringsTheUnsavedTextBack() {
        OpenFile file = OpenFile.of("line.rail", LINE);
        file.putCursorAfter("Faro at 9");
        type("\b8", 10);
        file.untilItIs(EDITED);
        act(() -> ((ISetSelectionTarget) page().showView(IPageLayout.ID_PROJECT_EXPLORER))
                .selectReveal(new StructuredSelection(file.file())));
        command(IWorkbenchCommandConstants.EDIT_DELETE);
        press("OK");
        press("Continue");
        until("the deletion", () -> User.dialogs().isEmpty() && !Files.exists(file.path()));
        act(() -> page().showView(IPageLayout.ID_PROJECT_EXPLORER));
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        until(
                "the file",
                () -> file.file().exists() && Files.readString(file.path()).equals(EDITED));
    }

    @Test
    void aFileThatIsRemovedAndPutBackByAnotherProgramKeepsBothChanges() throws Exception {
        OpenFile file = edited();
        Files.delete(file.path());
        file.file().refreshLocal(IResource.DEPTH_ZERO, null);
        stillShown(EDITED);
        Files.writeString(file.path(), HEADING + LINE);
        file.file().refreshLocal(IResource.DEPTH_ZERO, null);
        until("its place in the project", () -> file.editor().getEditorInput() instanceof FileEditorInput);
        OpenFile kept = OpenFile.inFront();
        kept.untilItIs(HEADING + EDITED);
        assertEquals(HEADING + EDITED, new String(kept.saved(), StandardCharsets.UTF_8));

        kept.type("Porto", "Capo");
        kept.file().delete(true, null);
        stillShown(HEADING + EDITED.replace("Porto", "Capo"));
    }

    @Test
    void theUnsavedTextOutlastsItsProject() throws Exception {
        edited().file().getProject().close(null);
        OpenFile kept = stillShown(EDITED);
        assertEquals(EDITED, new String(kept.saved(), StandardCharsets.UTF_8));
        act(() -> page().closeAllEditors(false));

        OpenFile other = OpenFile.of("other.rail", LINE);
        other.type("Porto", "Capo");
        other.file().getProject().delete(true, true, null);
        stillShown(LINE.replace("Porto", "Capo"));
    }

    @Test
    void theUnsavedTextFollowsARenamedFile() throws Exception {
        OpenFile file = OpenFile.of("line.rail", (LINE + "// à\n").getBytes("windows-1252"));
        file.type("9 km", "8 km");
        file.file().move(IPath.forPosix("/Test/moved.rail"), true, null);
        until("the new name", () -> file.editor().getTitle().equals("moved.rail"));
        OpenFile moved = OpenFile.inFront();
        moved.untilItIs(EDITED + "// à\n");
        assertEquals(EDITED + "// à\n", new String(moved.saved(), "windows-1252"));
        assertFalse(Files.exists(file.path()));
    }

    @Test
    void theOutlineFollowsATextWhoseFileIsRenamedOrDeleted() throws CoreException {
        OpenFile file = edited();
        act(() -> page().showView(IPageLayout.ID_OUTLINE, null, IWorkbenchPage.VIEW_VISIBLE));
        untilTheOutlineShows("Coast");
        file.file().move(IPath.forPosix("/Test/moved.rail"), true, null);
        until("the new name", () -> file.editor().getTitle().equals("moved.rail"));
        OpenFile moved = OpenFile.inFront();
        moved.untilItIs(EDITED);
        moved.type("Coast", "Shore");
        untilTheOutlineShows("Shore");
        moved.file().delete(true, null);
        stillShown(EDITED.replace("Coast", "Shore")).type("Shore", "Bay");
        untilTheOutlineShows("Bay");
    }

    @Test
    void theUserHearsThatADeletedFileWillComeBackInUtf8() throws Exception {
        OpenFile file = OpenFile.of("line.rail", (LINE + "// à\n").getBytes("windows-1252"));
        file.type("9 km", "8 km");
        file.file().delete(true, null);
        untilANoticeSays("It will be in UTF-8, and not windows-1252.");
        assertEquals(EDITED + "// à\n", OpenFile.inFront().text());
    }

    @Test
    void aSaveThatFailsLeavesTheTextUnsaved() throws Exception {
        OpenFile file = edited();
        makeReadOnly(file.file());
        IDocumentProvider provider = file.editor().getDocumentProvider();
        CoreException failure = see(() -> assertThrows(
                CoreException.class,
                () -> provider.saveDocument(null, file.editor().getEditorInput(), file.document(), false)));
        assertTrue(failure.getMessage().contains("read-only"), failure.getMessage());
        assertEquals(EDITED, file.text());
        assertTrue(see(file.editor()::isDirty));
        assertEquals(LINE, Files.readString(file.path()));
    }

    @Test
    void twoEditorsOfOneFileShareItsTextEvenOnceItIsDeleted() throws CoreException {
        OpenFile file = edited();
        act(() -> page().openEditor(
                        new FileEditorInput(file.file()),
                        file.editor().getSite().getId(),
                        true,
                        IWorkbenchPage.MATCH_NONE));
        assertEquals(EDITED, OpenFile.inFront().text());
        file.file().delete(true, null);
        stillShown(EDITED);
        act(() -> page().closeEditor(page().getActiveEditor(), false));
        assertEquals(EDITED, OpenFile.inFront().text());
        assertTrue(see(file.editor()::isDirty));
    }

    @Test
    void aFileThatIsInTwoProjectsGetsTheEditsOfBoth() throws Exception {
        OpenFile first = edited();
        IFile link = NewFiles.project("Other").getFile("link.rail");
        link.createLink(first.file().getLocation(), IResource.NONE, null);
        act(() -> page().openEditor(
                        new FileEditorInput(link), first.editor().getSite().getId()));
        OpenFile second = OpenFile.inFront();
        second.type("Porto", "Capo");
        assertTrue(see(() -> PlatformUI.getWorkbench().saveAllEditors(false)));
        String both = EDITED.replace("Porto", "Capo");
        assertEquals(both, Files.readString(first.path()));
        first.untilItIs(both);
        second.untilItIs(both);
    }

    @Test
    void aRenameKeepsTheUnsavedTextOfTheOtherFiles() {
        OpenFile study = OpenFile.of("next.rail", "import \"line.rail\"\n");
        study.type("\n", "\nline Next extends Coast { }\n");
        OpenFile line = edited();
        line.putCursorAfter("line Co");
        rush("alt+shift+r", "Riviera\n");
        line.untilItIs(EDITED.replace("Coast", "Riviera"));
        study.untilItIs("import \"line.rail\"\nline Next extends Riviera { }\n");
    }

    @Test
    void aRenameThatCannotChangeOneFileChangesNone() throws CoreException {
        makeReadOnly(NewFiles.create(
                NewFiles.project("Test"), "next.rail", bytes("import \"line.rail\"\nline Next extends Coast { }\n")));
        OpenFile line = edited();
        line.putCursorAfter("line Co");
        rush("alt+shift+r", "Riviera\n");
        press("No");
        until(
                "the refusal",
                () -> visible(Label.class).anyMatch(label -> label.getText().equals("next.rail is read-only.")));
        press("OK");
        assertEquals(EDITED, line.text());
    }

    @Test
    void closingTheWorkbenchAsksAboutTheTextOfADeletedFile() throws CoreException {
        edited().file().delete(true, null);
        stillShown(EDITED);
        command(IWorkbenchCommandConstants.FILE_EXIT);
        until(
                "the question",
                () -> visible(Label.class).anyMatch(label -> label.getText().contains("Save 'line.rail'?")));
        press("Cancel");
        until("no dialog", () -> User.dialogs().isEmpty());
        assertEquals(EDITED, OpenFile.inFront().text());
    }

    private static OpenFile edited() {
        OpenFile file = OpenFile.of("line.rail", LINE);
        file.type("9 km", "8 km");
        return file;
    }

    /** Even after the user has been in the diagram and has come back. */
    private static OpenFile stillShown(String text) {
        untilANoticeSays("Your unsaved text is still in its editor");
        OpenFile kept = OpenFile.inFront();
        OpenFile.handle("Faro");
        kept.comeBack();
        assertEquals(text, kept.text());
        assertTrue(see(() -> kept.editor().isDirty()
                && kept.editor().getAdapter(Control.class).isVisible()));
        assertEquals(List.of(), see(User::dialogs));
        return kept;
    }

    private static void untilTheOutlineShows(String line) {
        until(
                "the outline of " + line,
                () -> visible(Tree.class)
                        .flatMap(tree -> Stream.of(tree.getItems()))
                        .anyMatch(item -> item.getText().equals(line + "  line")));
    }

    private static void makeReadOnly(IFile file) throws CoreException {
        ResourceAttributes attributes = file.getResourceAttributes();
        attributes.setReadOnly(true);
        file.setResourceAttributes(attributes);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
