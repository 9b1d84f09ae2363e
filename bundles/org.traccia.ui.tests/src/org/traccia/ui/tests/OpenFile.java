package org.traccia.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.traccia.ui.tests.User.act;
import static org.traccia.ui.tests.User.await;
import static org.traccia.ui.tests.User.page;
import static org.traccia.ui.tests.User.see;
import static org.traccia.ui.tests.User.until;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.traccia.core.result.StudyResult;
import org.traccia.diagram.Kind;
import org.traccia.diagram.drawing.Handle;
import org.traccia.ui.line.LineCanvas;
import org.traccia.ui.line.LineView;
import org.traccia.ui.model.Editing;
import org.traccia.ui.model.Projects;
import org.traccia.ui.results.ResultsView;
import org.traccia.ui.start.Example;
import org.traccia.ui.start.NewFiles;

/** A model in the editor that is in front, and the views on it. */
public record OpenFile(ITextEditor editor, IFile file, Path path, IDocument document) {
    public static OpenFile turinModane() {
        act(() -> Example.all().stream()
                .filter(example -> example.file().equals("turin-modane.rail"))
                .findFirst()
                .orElseThrow()
                .open());
        return inFront();
    }

    public static OpenFile of(String name, String text) {
        return of(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public static OpenFile of(String name, byte[] content) {
        act(() -> NewFiles.show(NewFiles.create(NewFiles.project("Test"), name, content)));
        return inFront();
    }

    /** It has no {@link #file}. */
    static OpenFile outside(Path path) {
        act(() -> Projects.open(page(), path, true));
        return inFront();
    }

    public static OpenFile inFront() {
        return await(
                "an editor",
                () -> Editing.in(page().getActiveEditor())
                        .map(editing -> new OpenFile(
                                editing.editor(),
                                editing.editor().getEditorInput().getAdapter(IFile.class),
                                editing.model().path(),
                                editing.model().document())));
    }

    /** For the UI thread. */
    static LineCanvas canvas() {
        return ((LineView) page().findView(LineView.ID)).canvas();
    }

    /** For the UI thread. */
    static Optional<StudyResult> result() {
        return ((ResultsView) page().findView(ResultsView.ID)).result();
    }

    static double figure(String name) {
        return await("the figure " + name, () -> result().flatMap(result -> result.figure(name)))
                .measure()
                .value();
    }

    /** Where on the screen a part can be held. */
    static Point handle(String label) {
        return await(
                "the part " + label,
                () -> canvas().drawing().stream()
                        .flatMap(drawing -> drawing.handles().stream())
                        .filter(handle -> handle.part().label().equals(label)
                                && handle.part().kind() != Kind.SUBSTATION
                                && handle.grip() == Handle.Grip.WHOLE)
                        .findFirst()
                        .map(handle -> canvas().toDisplay(
                                        (int) (handle.left() + handle.right()) / 2,
                                        (int) (handle.top() + handle.bottom()) / 2)));
    }

    /** The spot at a distance along the line, at the height of another. */
    static Point along(double distance, Point level) {
        return see(() -> new Point(
                canvas().toDisplay((int) Math.round(canvas().viewport().pixel(distance)), 0).x, level.y));
    }

    public String text() {
        return document.get();
    }

    /** Replaces the first occurrence of a text, and leaves the cursor after the new one. */
    public void type(String old, String fresh) {
        act(() -> {
            int offset = text().indexOf(old);
            page().activate(editor);
            document.replace(offset, old.length(), fresh);
            editor.selectAndReveal(offset + fresh.length(), 0);
        });
    }

    public void putCursorAfter(String text) {
        act(() -> {
            page().activate(editor);
            editor.selectAndReveal(text().indexOf(text) + text.length(), 0);
        });
    }

    public void untilItHas(String text) {
        until(text, () -> text().contains(text));
    }

    /** Fails with the difference, if the text does not come. */
    public void untilItIs(String expected) {
        try {
            until("the text", () -> text().equals(expected));
        } finally {
            assertEquals(expected, text());
        }
    }

    /** As another program would, while the user is away. */
    public void changeOnDisk(byte[] content) throws IOException {
        changeOnDiskUnnoticed(content);
        comeBack();
    }

    public void changeOnDiskUnnoticed(byte[] content) throws IOException {
        FileTime before = Files.getLastModifiedTime(path);
        Files.write(path, content);
        // Some file systems count in whole seconds.
        Files.setLastModifiedTime(path, FileTime.from(before.toInstant().plusSeconds(2)));
    }

    void comeBack() {
        act(() -> page().showView(LineView.ID));
        // It does not wait, since Eclipse may put a question.
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> page().activate(editor));
        until("the editor", () -> page().getActivePart() == editor);
    }

    List<String> problems() throws CoreException {
        return Stream.of(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
                .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
                .toList();
    }

    public byte[] saved() throws IOException {
        act(() -> editor.doSave(new NullProgressMonitor()));
        return Files.readAllBytes(path());
    }
}
