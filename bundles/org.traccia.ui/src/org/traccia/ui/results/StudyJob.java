package org.traccia.ui.results;

import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.traccia.analysis.Analysis;
import org.traccia.analysis.PreparedStudy;
import org.traccia.analysis.Progress;
import org.traccia.core.result.Note;
import org.traccia.core.result.StudyResult;
import org.traccia.core.text.OutOfMemory;
import org.traccia.dsl.files.Locations;
import org.traccia.model.query.Names;
import org.traccia.model.query.Variables;
import org.traccia.model.rail.Study;

/** Computes one study. A quick one is kept out of the Progress view. */
public final class StudyJob extends Job {
    /** What a job tells. It does so on a thread of its own. */
    public interface Listener {
        void progressed(StudyJob job, double share);

        /** With no result if it was cancelled. */
        void ended(StudyJob job, Optional<StudyResult> result);
    }

    private final PreparedStudy study;
    private final String kind;
    private final boolean quick;
    private final String inputs;
    private final Listener listener;
    private volatile Progress progress = (name, done, total) -> {};

    /** Reads the study, so it must be made on the model's thread. */
    public StudyJob(Study element, Listener listener) {
        super("Study " + element.getName());
        this.listener = listener;
        kind = Names.kind(element.eClass());
        quick = Analysis.isQuick(element);
        inputs = Variables.reachable(element).stream()
                .map(declaration -> {
                    INode node = NodeModelUtils.getNode(declaration);
                    return node.getText().substring(node.getOffset() - node.getTotalOffset());
                })
                .collect(Collectors.joining("\n"));
        study = new Analysis(Locations::source).prepare(element, new Progress() {
            @Override
            public void done(String name, int replications, int total) {
                progress.done(name, replications, total);
            }

            @Override
            public void step(String name, int steps, int total) {
                progress.step(name, steps, total);
            }
        });
        setSystem(quick);
        setPriority(quick ? INTERACTIVE : LONG);
    }

    String study() {
        return study.name();
    }

    public boolean isQuick() {
        return quick;
    }

    /** The text of all that the study rests on. While that stays the same, so does the result. */
    public String inputs() {
        return inputs;
    }

    /** On the calling thread, and not as a job. */
    public StudyResult computeNow() {
        try {
            return study.compute(study.name());
        } catch (RuntimeException | OutOfMemoryError e) {
            if (!OutOfMemory.caused(e)) {
                throw e;
            }
            return StudyResult.builder(study.name(), kind)
                    .add(Note.error(OutOfMemory.message()))
                    .build();
        }
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        progress = new MonitorProgress(monitor, share -> listener.progressed(this, share));
        Optional<StudyResult> result = Optional.empty();
        try {
            result = Optional.of(computeNow()).filter(done -> !monitor.isCanceled());
            return Status.OK_STATUS;
        } catch (OperationCanceledException e) {
            return Status.CANCEL_STATUS;
        } finally {
            listener.ended(this, result);
        }
    }
}
