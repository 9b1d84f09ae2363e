package org.traccia.ui.results;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.xtext.util.ITextRegion;
import org.traccia.core.result.StudyResult;
import org.traccia.dsl.editing.SourceText;
import org.traccia.dsl.files.Revision;
import org.traccia.model.rail.Study;
import org.traccia.ui.Studio;
import org.traccia.ui.model.Banner;
import org.traccia.ui.model.Chooser;
import org.traccia.ui.model.ModelView;

/** The result of the study that the cursor is in, or was in last. */
public final class ResultsView extends ModelView implements StudyJob.Listener {
    public static final String ID = Studio.ID + ".results";

    /** In ms. A long study waits so long for the typing to stop, and a quick one may take so long unremarked. */
    private static final int PAUSE = 400;

    private static final int MOST_KEPT = 8;

    private record Place(String study, ITextRegion range) {}

    private final Map<String, StudyResult> kept = new LinkedHashMap<>();
    private volatile Optional<String> wanted = Optional.empty();
    private List<Place> places = List.of();
    private Optional<StudyJob> running = Optional.empty();
    private Chooser studies;
    private Banner banner;
    private ProgressBar bar;
    private Button button;
    private ResultPages pages;

    /** What is on show, unless it is out of date. */
    public Optional<StudyResult> result() {
        return pages.current();
    }

    @Override
    public void setFocus() {
        pages.setFocus();
    }

    @Override
    public void dispose() {
        running.ifPresent(Job::cancel);
        super.dispose();
    }

    @Override
    public void progressed(StudyJob job, double share) {
        Studio.onUi(bar, () -> running.filter(job::equals).ifPresent(same -> bar.setSelection((int) (100 * share))));
    }

    @Override
    public void ended(StudyJob job, Optional<StudyResult> result) {
        Studio.onUi(
                bar,
                () -> running.filter(job::equals).ifPresent(same -> {
                    running = Optional.empty();
                    result.ifPresentOrElse(done -> show(job, done), this::stopped);
                }));
    }

    @Override
    protected void createContent(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Composite top = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(top);
        GridLayoutFactory.fillDefaults().numColumns(5).margins(6, 2).applyTo(top);
        studies = new Chooser(top, "Study", 140, name -> choose(name));
        banner = new Banner(top);
        bar = new ProgressBar(top, SWT.SMOOTH);
        GridDataFactory.swtDefaults().hint(90, SWT.DEFAULT).applyTo(bar);
        button = new Button(top, SWT.PUSH);
        GridDataFactory.swtDefaults().applyTo(button);
        button.addListener(SWT.Selection, event -> {
            if (running.isPresent()) {
                stop();
                stopped();
            } else {
                readAgain();
            }
        });
        pages = new ResultPages(parent);
    }

    @Override
    protected void cleared() {
        stop();
        wanted = Optional.empty();
        places = List.of();
        studies.show(List.of(), Optional.empty());
        pages.clear();
        banner.say(editing().isEmpty() ? NO_MODEL : "");
    }

    @Override
    protected void fellBehind(String error) {
        stop();
        places = List.of();
        banner.alert(error + (pages.outdate() ? " These results are old." : ""));
    }

    @Override
    protected Runnable read(Revision file, long version) {
        List<Study> all = file.declarations(Study.class);
        List<Place> found = all.stream()
                .map(study -> new Place(study.getName(), SourceText.rangeOf(study)))
                .toList();
        Optional<String> name = wanted;
        Optional<StudyJob> job = all.stream()
                .min(Comparator.comparing(study -> !name.equals(Optional.of(study.getName()))))
                .map(study -> new StudyJob(study, this));
        return () -> {
            boolean first = places.isEmpty();
            places = found;
            studies.show(found.stream().map(Place::study).toList(), job.map(StudyJob::study));
            job.ifPresentOrElse(this::start, () -> {
                stop();
                pages.clear();
                banner.say("There is no study in this file.");
            });
            if (first
                    || getSite().getPage().getActivePart()
                            == editing().orElseThrow().editor()) {
                caretMoved(editing().orElseThrow().caret());
            }
        };
    }

    @Override
    protected void caretMoved(int offset) {
        places.stream()
                .filter(place -> place.range().getOffset() <= offset
                        && offset <= place.range().getOffset() + place.range().getLength())
                .findFirst()
                .ifPresent(place -> choose(place.study()));
    }

    private void choose(String study) {
        if (!wanted.equals(Optional.of(study))) {
            wanted = Optional.of(study);
            readAgain();
        }
    }

    /** A long study is computed again only when something that it rests on has changed. */
    private void start(StudyJob job) {
        if (!job.isQuick()
                && running.filter(other -> other.inputs().equals(job.inputs())).isPresent()) {
            return;
        }
        stop();
        if (kept.containsKey(job.inputs())) {
            show(job, kept.get(job.inputs()));
            return;
        }
        running = Optional.of(job);
        job.schedule(job.isQuick() ? 0 : PAUSE);
        bar.getDisplay().timerExec(job.isQuick() ? PAUSE : 0, () -> {
            if (!bar.isDisposed() && running.equals(Optional.of(job))) {
                pages.outdateOrClear(job.study());
                banner.alert("Computing…");
                bar.setSelection(0);
                offer(true, "Cancel");
            }
        });
    }

    private void show(StudyJob job, StudyResult result) {
        if (!job.isQuick()) {
            kept.put(job.inputs(), result);
            kept.keySet()
                    .removeAll(kept.keySet().stream()
                            .limit(Math.max(0, kept.size() - MOST_KEPT))
                            .collect(Collectors.toSet()));
        }
        banner.say(result.kind());
        offer(false, "");
        pages.show(result);
    }

    private void stop() {
        running.ifPresent(Job::cancel);
        running = Optional.empty();
        offer(false, "");
    }

    private void stopped() {
        banner.alert("Cancelled." + (pages.outdate() ? " These results are old." : ""));
        offer(false, "Compute");
    }

    private void offer(boolean progress, String command) {
        if (progress != bar.getVisible()
                || !command.equals(button.getText())
                || command.isEmpty() == button.getVisible()) {
            button.setText(command);
            Map.of(bar, progress, button, !command.isEmpty()).forEach((control, shown) -> {
                control.setVisible(shown);
                ((GridData) control.getLayoutData()).exclude = !shown;
            });
            button.requestLayout();
        }
    }
}
