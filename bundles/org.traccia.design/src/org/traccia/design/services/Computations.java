package org.traccia.design.services;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobGroup;
import org.eclipse.emf.ecore.EObject;
import org.traccia.core.result.StudyResult;
import org.traccia.design.sirius.ChartFiles;
import org.traccia.design.sirius.Sessions;
import org.traccia.design.text.Reading;
import org.traccia.model.rail.Study;
import org.traccia.ui.results.StudyJob;

/** The results of studies. A quick one is computed at once; a long one by a job, after which the diagrams refresh. */
final class Computations {
    private static final int MOST_KEPT = 64;
    private static final Map<String, StudyResult> KEPT =
            Collections.synchronizedMap(new LinkedHashMap<>(MOST_KEPT, 1, true) {
                private static final long serialVersionUID = 1L;

                @Override
                protected boolean removeEldestEntry(Map.Entry<String, StudyResult> eldest) {
                    return size() > MOST_KEPT;
                }
            });
    private static final Map<EObject, StudyJob> RUNNING = new ConcurrentHashMap<>();

    /** A file may have many long studies, and the user should keep a core. One that is cancelled does not stop the rest. */
    private static final JobGroup ONE_AT_A_TIME = new JobGroup("Studies", 1, 0) {
        @Override
        protected boolean shouldCancel(IStatus last, int failed, int cancelled) {
            return false;
        }
    };

    private Computations() {}

    /** Takes the study as it was read and as Sirius holds it. Absent while it is being computed. */
    static Optional<StudyResult> of(Reading reading, Study study, EObject held) {
        StudyJob job = reading.remembered(study, StudyJob.class, () -> new StudyJob(study, new Waiting(held)));
        if (job.isQuick()) {
            return Optional.of(KEPT.computeIfAbsent(job.inputs(), inputs -> job.computeNow()));
        }
        Optional<StudyResult> known = Optional.ofNullable(KEPT.get(job.inputs()));
        Optional<StudyJob> running = Optional.ofNullable(RUNNING.get(held));
        if (known.isEmpty()
                && running.filter(other -> other.inputs().equals(job.inputs())).isEmpty()) {
            RUNNING.put(held, job);
            running.ifPresent(Job::cancel);
            job.setJobGroup(ONE_AT_A_TIME);
            job.schedule();
        }
        return known;
    }

    private record Waiting(EObject held) implements StudyJob.Listener {
        @Override
        public void progressed(StudyJob job, double share) {
            // The Progress view shows it.
        }

        @Override
        public void ended(StudyJob job, Optional<StudyResult> result) {
            result.ifPresent(done -> {
                ChartFiles.drawAhead(done);
                KEPT.put(job.inputs(), done);
            });
            if (RUNNING.remove(held, job) && result.isPresent() && RUNNING.isEmpty()) {
                Sessions.refreshStudyDiagrams();
            }
        }
    }
}
