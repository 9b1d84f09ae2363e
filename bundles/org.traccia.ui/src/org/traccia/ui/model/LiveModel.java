package org.traccia.ui.model;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.traccia.dsl.Code;
import org.traccia.dsl.files.Problem;
import org.traccia.dsl.files.Revision;
import org.traccia.dsl.ide.Problems;
import org.traccia.ui.Studio;

/** The model of an open document. Each change is read on the model's own thread, and so is every question about it. */
public final class LiveModel {
    /** In ms. */
    private static final int PAUSE = 25;

    private static final int PAUSE_FOR_IMPORTS = 300;
    private static final int PAUSE_FOR_STUDIES = 300;
    private static final Map<IDocument, LiveModel> OPEN = new ConcurrentHashMap<>();

    /** Takes what it needs from each new revision, on the model's thread. */
    public interface Reader {
        /** Takes the version of the text that the revision is of. */
        void read(Revision file, long version);
    }

    private record Draft(String text, long version) {}

    private final IDocument document;
    private final Path path;
    private final Markers markers;
    private final List<Reader> readers = new CopyOnWriteArrayList<>();
    private final ScheduledExecutorService thread;
    private final AtomicLong requests = new AtomicLong();
    private final IDocumentListener listener = new IDocumentListener() {
        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {
            // Only the new text matters.
        }

        @Override
        public void documentChanged(DocumentEvent event) {
            draft = new Draft(document.get(), draft.version() + 1);
            readSoon(PAUSE);
            OPEN.values().stream().filter(other -> other != LiveModel.this).forEach(LiveModel::importsMayHaveChanged);
        }
    };
    private volatile Draft draft;
    private volatile boolean importsFiles;
    private Optional<Revision> latest = Optional.empty();
    private long latestVersion;
    private int users;

    private LiveModel(IDocument document, ITextFileBuffer buffer, Path path) {
        this.document = document;
        this.path = path;
        draft = new Draft(document.get(), 1);
        markers = new Markers(buffer);
        thread = new ScheduledThreadPoolExecutor(
                1,
                task -> {
                    Thread made = new Thread(task, "Reading " + path.getFileName());
                    made.setDaemon(true);
                    return made;
                },
                new ThreadPoolExecutor.DiscardPolicy());
        document.addPrenotifiedDocumentListener(listener);
        readSoon(0);
    }

    /** For the UI thread. The model lives until each who asked for it has let it go. Absent unless the document is a local file's. */
    public static Optional<LiveModel> acquire(IDocument document) {
        Optional<LiveModel> model = Optional.ofNullable(
                        FileBuffers.getTextFileBufferManager().getTextFileBuffer(document))
                .flatMap(buffer -> Projects.pathOf(buffer.getFileStore())
                        .map(path -> OPEN.computeIfAbsent(document, key -> new LiveModel(document, buffer, path))));
        model.ifPresent(found -> found.users++);
        return model;
    }

    public static Optional<LiveModel> of(IDocument document) {
        return Optional.ofNullable(document).map(OPEN::get);
    }

    static Optional<LiveModel> of(Path file) {
        return OPEN.values().stream().filter(model -> model.path.equals(file)).findFirst();
    }

    static Collection<LiveModel> all() {
        return OPEN.values();
    }

    /** What was not saved is gone, so the files on the disk are checked again. */
    public void release() {
        if (--users == 0) {
            OPEN.remove(document);
            document.removePrenotifiedDocumentListener(listener);
            requests.incrementAndGet();
            thread.execute(() -> markers.file().ifPresent(file -> Projects.checkSoon(file.getProject())));
            thread.shutdown();
            OPEN.values().forEach(LiveModel::importsMayHaveChanged);
        }
    }

    public Path path() {
        return path;
    }

    public IDocument document() {
        return document;
    }

    String text() {
        return draft.text();
    }

    /** Whether the document has not changed since a version. */
    public boolean isAt(long version) {
        return draft.version() == version;
    }

    /** The reader hears of the latest revision too. */
    public void subscribe(Reader reader) {
        readers.add(reader);
        again(reader);
    }

    public void unsubscribe(Reader reader) {
        readers.remove(reader);
    }

    /** Gives the latest revision to a reader once more. */
    public void again(Reader reader) {
        thread.execute(() -> latest.ifPresent(file -> tell(reader, file)));
    }

    /** Works something out on the model's thread, where the elements of its revisions may be used. */
    public <T> CompletableFuture<T> ask(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, thread);
    }

    /** A revision of the text as it is now, which belongs to the calling thread. */
    public Revision parse() {
        return parse(draft);
    }

    void importsMayHaveChanged() {
        if (importsFiles) {
            readSoon(PAUSE_FOR_IMPORTS);
        }
    }

    private Revision parse(Draft state) {
        return Studio.language().open(path, state.text(), Projects.WORKSPACE);
    }

    private void readSoon(int pause) {
        long request = requests.incrementAndGet();
        thread.schedule(() -> read(request), pause, TimeUnit.MILLISECONDS);
    }

    private void read(long request) {
        Draft state = draft;
        if (request != requests.get()) {
            return;
        }
        try {
            Revision file = parse(state);
            latest = Optional.of(file);
            latestVersion = state.version();
            importsFiles = file.model().getImports().stream().anyMatch(statement -> !statement.isLibrary());
            readers.forEach(reader -> tell(reader, file));
            markers.show(file.problems(), file::lineOf);
            thread.schedule(() -> checkStudies(file, request), PAUSE_FOR_STUDIES, TimeUnit.MILLISECONDS);
            WarmUp.once(this);
        } catch (RuntimeException | OutOfMemoryError e) {
            // The readers must not go on showing the last revision as current, so they get one that is all an error.
            latest = Optional.of(parse(new Draft("?", state.version())));
            latestVersion = state.version();
            readers.forEach(reader -> tell(reader, latest.orElseThrow()));
            markers.show(List.of(new Problem(0, 0, true, Code.UNREADABLE_FILE.id(), Studio.explain(e))), offset -> 1);
        }
    }

    /** Finding what the studies lack means reading them all, so it waits until the results have had their turn. */
    private void checkStudies(Revision file, long request) {
        if (request == requests.get()) {
            tell((same, version) -> markers.show(Problems.of(file), file::lineOf), file);
        }
    }

    private void tell(Reader reader, Revision file) {
        try {
            reader.read(file, latestVersion);
        } catch (RuntimeException e) {
            Studio.log(e);
        }
    }
}
