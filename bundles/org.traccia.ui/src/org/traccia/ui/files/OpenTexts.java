package org.traccia.ui.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.texteditor.ITextEditor;
import org.traccia.ui.Commands;
import org.traccia.ui.Notice;
import org.traccia.ui.Studio;
import org.traccia.ui.files.Merged.Side;
import org.traccia.ui.model.Projects;

/** Watches over every model file that is open as text, in any editor. */
public final class OpenTexts implements IFileBufferListener {
    /** In ms. */
    private static final int PAUSE = 50;

    private static final Map<IFileBuffer, OpenText> OPEN = new ConcurrentHashMap<>();

    private OpenTexts() {}

    /** For the UI thread, once. */
    public static void watch() {
        OpenTexts listener = new OpenTexts();
        ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
        buffers.addFileBufferListener(listener);
        Stream.concat(Stream.of(buffers.getFileBuffers()), Stream.of(buffers.getFileStoreFileBuffers()))
                .forEach(listener::bufferCreated);
        ResourcesPlugin.getWorkspace()
                .addResourceChangeListener(
                        event -> {
                            if (Projects.touchesAModel(event.getDelta())) {
                                OPEN.values().forEach(text -> text.changed(event.getDelta()));
                                Studio.onUi(OpenTexts::catchUp);
                            }
                        },
                        IResourceChangeEvent.POST_CHANGE);
        // Eclipse looks at the disk at these moments too, and a filter comes before it.
        Display.getCurrent().addFilter(SWT.Activate, event -> catchUp());
        for (String save : List.of(IWorkbenchCommandConstants.FILE_SAVE, IWorkbenchCommandConstants.FILE_SAVE_ALL)) {
            Commands.before(save, OpenTexts::catchUp);
        }
    }

    /**
     * Gives a file's text editor the edits that another view can no longer hold, and leaves them unsaved. Any thread may ask for it.
     *
     * @param base the text that they were made to
     */
    public static void takeOver(Path file, String base, Side edited, String notice) {
        later(() -> {
            catchUp();
            // An editor that is closing would take the edits with it, and one that follows its file sets its text a
            // moment later.
            if (OPEN.values().stream().anyMatch(OpenText::isLeaving)) {
                Display.getCurrent().timerExec(PAUSE, () -> takeOver(file, base, edited, notice));
            } else {
                later(() -> Notice.warn(notice + (add(file, base, edited).clashes() ? " " + Merged.ADVICE : "")));
            }
        });
    }

    /** Runs something on the UI thread, once that is in no save or other operation on the workspace. Any thread may ask for it. */
    public static void later(Runnable task) {
        Studio.onUi(() -> betweenSaves(task));
    }

    /** Eclipse reads events in the middle of a save, when the file is half written and cannot be refreshed. */
    private static void betweenSaves(Runnable task) {
        if (Job.getJobManager().currentRule() == null) {
            task.run();
        } else {
            Display.getCurrent().timerExec(PAUSE, () -> later(task));
        }
    }

    private static Merged add(Path file, String base, Side edited) {
        ITextEditor editor = Projects.open(Studio.page(), file, true);
        IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
        Merged merged = Merged.of(
                base,
                edited,
                new Side(OpenText.UNSAVED, Files.exists(file) || editor.isDirty() ? document.get() : base));
        OpenText.replace(document, merged.text());
        if (!Files.exists(file)) {
            continues(document, base);
        }
        return merged;
    }

    /** A document takes the place of one whose file is gone, and which had last agreed with it on a text. */
    static void continues(IDocument document, String agreed) {
        of(FileBuffers.getTextFileBufferManager().getTextFileBuffer(document)).ifPresent(text -> text.agreed(agreed));
    }

    private static Optional<OpenText> of(IFileBuffer buffer) {
        return Optional.ofNullable(buffer).map(OPEN::get);
    }

    private static void catchUp() {
        betweenSaves(() -> OPEN.values().forEach(OpenText::catchUp));
    }

    @Override
    public void bufferCreated(IFileBuffer buffer) {
        if (buffer instanceof ITextFileBuffer text) {
            Projects.pathOf(buffer.getFileStore())
                    .filter(path -> buffer.getFileStore().getName().endsWith(Studio.EXTENSION))
                    .ifPresent(path -> OPEN.put(buffer, new OpenText(text, path)));
        }
    }

    @Override
    public void bufferDisposed(IFileBuffer buffer) {
        OPEN.remove(buffer);
    }

    @Override
    public void bufferContentReplaced(IFileBuffer buffer) {
        of(buffer).ifPresent(OpenText::agrees);
    }

    @Override
    public void dirtyStateChanged(IFileBuffer buffer, boolean dirty) {
        Encodings.saveEnded();
        if (!dirty) {
            of(buffer).ifPresent(OpenText::agrees);
        }
    }

    @Override
    public void stateChanging(IFileBuffer buffer) {
        of(buffer).filter(text -> buffer.isDirty()).ifPresent(text -> {
            if (Display.getCurrent() != null) {
                text.aboutToBeSaved();
            }
            Encodings.saveBegins(text::encodingForSaving);
        });
    }

    @Override
    public void stateChangeFailed(IFileBuffer buffer) {
        Encodings.saveEnded();
    }

    @Override
    public void stateValidationChanged(IFileBuffer buffer, boolean validated) {
        Encodings.saveEnded();
    }

    @Override
    public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {
        // Only the new content matters.
    }

    @Override
    public void underlyingFileMoved(IFileBuffer buffer, IPath path) {
        // The editors take their unsaved text along.
    }

    @Override
    public void underlyingFileDeleted(IFileBuffer buffer) {
        // This comes only for a text that was saved.
    }
}
