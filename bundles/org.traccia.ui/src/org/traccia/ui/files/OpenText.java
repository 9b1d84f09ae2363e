package org.traccia.ui.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.URIUtil;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IReusableEditor;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.traccia.dsl.resource.EncodedText;
import org.traccia.ui.Notice;
import org.traccia.ui.Studio;
import org.traccia.ui.files.Merged.Side;
import org.traccia.ui.model.Editing;
import org.traccia.ui.model.Patches;

/** The text of an open file, with what the disk held when the two last agreed. */
final class OpenText {
    static final String UNSAVED = "in the text editor";

    private static final ITextFileBufferManager BUFFERS = FileBuffers.getTextFileBufferManager();

    /** What has become of a project's file. */
    private enum Fate {
        THERE,
        MOVED,
        GONE
    }

    private final ITextFileBuffer buffer;
    private final Path path;
    private final Optional<IFile> file;
    private volatile String agreed;
    private volatile Fate fate = Fate.THERE;
    private boolean kept;
    private boolean busy;

    OpenText(ITextFileBuffer buffer, Path path) {
        this.buffer = buffer;
        this.path = path;
        // The location of a project's file is its path in the workspace, and not that on the disk.
        file = Optional.ofNullable(buffer.getLocation())
                .filter(location ->
                        !location.equals(URIUtil.toPath(buffer.getFileStore().toURI())))
                .map(ResourcesPlugin.getWorkspace().getRoot()::getFile);
        agreed = buffer.getDocument().get();
    }

    /** The text has just been read, or saved. */
    void agrees() {
        agreed = buffer.getDocument().get();
    }

    /** The file is gone, and this is what it held. */
    void agreed(String text) {
        agreed = text;
    }

    void changed(IResourceDelta workspace) {
        file.map(found -> workspace.findMember(found.getFullPath())).ifPresent(delta -> {
            Fate removed = delta.getMovedToPath() == null ? Fate.GONE : Fate.MOVED;
            fate = delta.getKind() == IResourceDelta.REMOVED ? removed : Fate.THERE;
        });
    }

    /** For the UI thread. Whether its editors have yet to close, or to follow the file. */
    boolean isLeaving() {
        return fate != Fate.THERE && !editors().isEmpty();
    }

    /** For the UI thread. Takes in whatever has happened to the file, before Eclipse would ask which side is to be lost. */
    void catchUp() {
        alone(() -> {
            if (file.filter(found -> !found.isSynchronized(IResource.DEPTH_ZERO))
                    .filter(found -> found.getProject().isOpen())
                    .isPresent()) {
                file.get().refreshLocal(IResource.DEPTH_ZERO, null);
            }
            if (file.isEmpty() && projectFile().isPresent()) {
                joinProject(projectFile().get());
            } else if (file.map(IFile::exists).orElseGet(() -> Files.exists(path))) {
                merge();
            } else if (buffer.isDirty() && (file.isPresent() ? fate == Fate.GONE : !buffer.isSynchronized())) {
                keepInView();
            }
        });
    }

    /** For the UI thread. A diagram's save may have got in first, since it runs beside this one. */
    void aboutToBeSaved() {
        alone(() -> {
            if (file.map(found -> found.isSynchronized(IResource.DEPTH_ZERO)).orElse(true)) {
                merge();
            }
        });
    }

    /** The encoding for a save that is under way, if the file has one. Bytes that are not text would not survive, so they are kept. */
    Optional<EncodedText> encodingForSaving() {
        if (!Files.exists(path)) {
            return Optional.empty();
        }
        try {
            return Optional.of(Encodings.forSaving(
                    path, Encodings.read(path), buffer.getDocument().get()));
        } catch (IOException damaged) {
            Notice.warn(path.getFileName() + " had bytes that could not be read, and is now in UTF-8. "
                    + Copies.keepOriginal(path));
            return Optional.empty();
        }
    }

    /** Changes only the lines that differ, as one step to undo. */
    static void replace(IDocument document, String text) {
        if (!text.equals(document.get())) {
            Patches.apply(document, Lines.of(document.get()).editsTo(Lines.of(text)));
        }
    }

    private void merge() throws CoreException {
        if (buffer.isSynchronized() || !Files.isReadable(path) || editors().isEmpty()) {
            return;
        }
        IDocument document = buffer.getDocument();
        String base = agreed;
        String unsaved = document.get();
        List<Cursor> cursors = editors().stream().map(Cursor::new).toList();
        // Nothing else tells Eclipse that this version of the file has been seen.
        buffer.revert(null);
        agrees();
        String merged = merged(base, unsaved, agreed);
        replace(document, merged);
        cursors.forEach(cursor -> cursor.restore(unsaved, merged));
    }

    private String merged(String base, String unsaved, String onDisk) {
        Merged merged = Merged.of(base, new Side(UNSAVED, unsaved), new Side("on the disk", onDisk));
        if (merged.clashes()) {
            Notice.warn(path.getFileName() + " was changed on the disk, in lines that you have changed too. "
                    + Merged.ADVICE);
        } else if (!unsaved.equals(base) && !unsaved.equals(merged.text())) {
            Notice.tell(path.getFileName() + " was changed on the disk. The text now has those changes, and yours.");
        }
        return merged.text();
    }

    /** Eclipse would hide the text, or close it on Escape. It leaves alone a file outside the projects that has never been there. */
    private void keepInView() {
        if (!editors().isEmpty() && !kept) {
            kept = true;
            String encoding = buffer.getEncoding();
            moveTo(new FileStoreEditorInput(EFS.getLocalFileSystem().fromLocalFile(path.toFile())));
            boolean deleted = !Files.exists(path);
            Notice.warn(path.getFileName() + (deleted ? " was deleted." : " is no longer in an open project.")
                    + " Your unsaved text is still in its editor: save it to keep it."
                    + (deleted && !"UTF-8".equals(encoding) ? " It will be in UTF-8, and not " + encoding + "." : ""));
        }
    }

    /** The file that has come to be where this text was opened, within a project's folder. */
    private Optional<IFile> projectFile() {
        return Optional.ofNullable(buffer.getLocation())
                .filter(location -> isConnected())
                .map(FileBuffers::getWorkspaceFileAtLocation);
    }

    private boolean isConnected() {
        return BUFFERS.getFileBuffer(buffer.getLocation(), LocationKind.LOCATION) == buffer;
    }

    /** An editor that lets go of this text would now let go of the project's instead. That is made up for on both sides. */
    private void joinProject(IFile joined) throws CoreException {
        for (int count = editors().size(); count > 0; count--) {
            BUFFERS.connect(joined.getFullPath(), LocationKind.IFILE, null);
        }
        moveTo(new FileEditorInput(joined));
        while (isConnected()) {
            BUFFERS.disconnect(buffer.getLocation(), LocationKind.LOCATION, null);
        }
    }

    /** Has the editors show the same file by another way, with their text. */
    private void moveTo(IEditorInput input) {
        List<Cursor> cursors = editors().stream().map(Cursor::new).toList();
        if (cursors.isEmpty()) {
            return;
        }
        String unsaved = buffer.getDocument().get();
        cursors.forEach(cursor -> ((IReusableEditor) cursor.editor()).setInput(input));
        IDocument document = cursors.get(0).editor().getDocumentProvider().getDocument(input);
        if (Files.exists(path)) {
            replace(document, merged(agreed, unsaved, document.get()));
        } else {
            document.set(unsaved);
            OpenTexts.continues(document, agreed);
            // Undo would empty the editor.
            DocumentUndoManagerRegistry.getDocumentUndoManager(document).reset();
        }
        cursors.forEach(cursor -> cursor.restore(unsaved, document.get()));
    }

    private List<ITextEditor> editors() {
        return Editing.textEditors()
                .filter(editor ->
                        editor.getDocumentProvider().getDocument(editor.getEditorInput()) == buffer.getDocument())
                .toList();
    }

    private interface Step {
        void run() throws CoreException;
    }

    /** These steps cause the very events that call for them. */
    private void alone(Step step) {
        if (!busy) {
            busy = true;
            try {
                step.run();
            } catch (CoreException e) {
                Studio.log(e);
            } finally {
                busy = false;
            }
        }
    }
}
