package org.traccia.dsl.ide.server;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.traccia.core.text.OutOfMemory;
import org.traccia.dsl.files.Problem;
import org.traccia.dsl.files.RailFiles;

/** Keeps the editor's diagnostics true of its documents, and of the files that they import. */
final class Checks {
    /** In ms. Typing faster than this checks only the last state. */
    private static final int PAUSE = 80;
    /** In ms. Imports are looked at this often, because many editors do not tell of changes on the disk. */
    private static final int WATCH = 1000;

    /** A call to check the documents. Each is equal only to itself. */
    private static final class Round {
        private final OpenFiles open;
        private final List<EditorWorkspace> checked = new ArrayList<>();

        Round(OpenFiles open) {
            this.open = open;
        }
    }

    private final RailFiles language;
    private final Consumer<PublishDiagnosticsParams> editor;
    private final ScheduledExecutorService worker;
    private volatile Round latest = new Round(OpenFiles.NONE);

    Checks(RailFiles language, Consumer<PublishDiagnosticsParams> editor, ScheduledExecutorService worker) {
        this.language = language;
        this.editor = editor;
        this.worker = worker;
        worker.scheduleWithFixedDelay(this::watch, WATCH, WATCH, TimeUnit.MILLISECONDS);
    }

    /** Any open file may import the one that changed, so all are checked again, and that one first. */
    synchronized void checkSoon(OpenFiles open) {
        Round round = new Round(open);
        latest = round;
        List<Document> documents = new ArrayList<>(open.documents().values());
        for (int i = documents.size() - 1; i >= 0; i--) {
            Document document = documents.get(i);
            worker.schedule(() -> check(round, document), PAUSE, TimeUnit.MILLISECONDS);
        }
    }

    /** Takes back the diagnostics of a document that is no longer among those to check. */
    void withdraw(Document document) {
        worker.execute(() -> editor.accept(new PublishDiagnosticsParams(document.uri(), List.of())));
    }

    private void watch() {
        Round round = latest;
        if (round.checked.stream().anyMatch(EditorWorkspace::isOutdated)) {
            synchronized (this) {
                if (latest == round) {
                    checkSoon(round.open);
                }
            }
        }
    }

    private void check(Round round, Document document) {
        if (latest == round) {
            EditorWorkspace workspace = new EditorWorkspace(round.open, document.uri());
            round.checked.add(workspace);
            List<Diagnostic> found = diagnostics(workspace);
            if (latest == round) {
                editor.accept(new PublishDiagnosticsParams(document.uri(), found, document.version()));
            }
        }
    }

    private List<Diagnostic> diagnostics(EditorWorkspace workspace) {
        Range start = new Range(new Position(0, 0), new Position(0, 0));
        try {
            return new Answers(language, workspace).diagnostics();
        } catch (IOException e) {
            Problem problem = RailFiles.unreadable(e);
            return List.of(
                    new Diagnostic(start, problem.message(), DiagnosticSeverity.Error, "traccia", problem.code()));
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            // A scheduled task would swallow it, and the last diagnostics would pass for current.
            String message = OutOfMemory.caused(e) ? OutOfMemory.message() : "Internal error: " + e;
            return List.of(new Diagnostic(start, message, DiagnosticSeverity.Error, "traccia"));
        }
    }
}
