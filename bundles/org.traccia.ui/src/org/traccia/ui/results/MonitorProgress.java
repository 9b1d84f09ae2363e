package org.traccia.ui.results;

import java.util.function.DoubleConsumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.traccia.analysis.Progress;

/** Passes a study's progress to a job's monitor, and the monitor's cancelling back to the study. */
final class MonitorProgress implements Progress {
    private static final int TICKS = 1000;

    private final SubMonitor monitor;
    private final DoubleConsumer listener;
    private int ticks;

    /** The listener hears the share that is done, at most once for each thousandth. */
    MonitorProgress(IProgressMonitor monitor, DoubleConsumer listener) {
        this.monitor = SubMonitor.convert(monitor, TICKS);
        this.listener = listener;
    }

    @Override
    public void done(String study, int replications, int total) {
        step(study, replications, total);
    }

    @Override
    public synchronized void step(String study, int steps, int total) {
        monitor.checkCanceled();
        int reached = total == 0 ? 0 : (int) ((long) TICKS * steps / total);
        if (reached > ticks) {
            monitor.worked(reached - ticks);
            ticks = reached;
            listener.accept((double) ticks / TICKS);
        }
    }
}
