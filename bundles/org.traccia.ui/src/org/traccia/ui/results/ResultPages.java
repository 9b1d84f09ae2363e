package org.traccia.ui.results;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.traccia.core.result.Note;
import org.traccia.core.result.StudyResult;
import org.traccia.ui.Studio;

/** A result: its answer and its warnings, above a page each for charts, figures, tables, inputs and notes. */
final class ResultPages {
    private static final int MOST_ALERTS = 2;
    private static final Color ALERT = new Color(194, 55, 31);

    private final Composite root;
    private final Label answer;
    private final Label alerts;
    private final CTabFolder tabs;
    private final ChartPage charts;
    private final TablePage figures;
    private final TablePage tables;
    private final TablePage inputs;
    private final Text notes;
    private Optional<StudyResult> shown = Optional.empty();
    private boolean outdated;

    ResultPages(Composite parent) {
        root = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(root);
        GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(root);
        answer = paragraph();
        answer.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        alerts = paragraph();
        alerts.setForeground(ALERT);
        tabs = new CTabFolder(root, SWT.BOTTOM | SWT.FLAT);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
        charts = page("Charts", new ChartPage(tabs));
        figures = page("Figures", new TablePage(tabs));
        tables = page("Tables", new TablePage(tabs));
        inputs = page("Inputs", new TablePage(tabs));
        notes = page("Notes", new Text(tabs, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL));
        tabs.setSelection(0);
        tabs.addListener(SWT.Selection, event -> fill());
    }

    Optional<StudyResult> current() {
        return shown.filter(result -> !outdated);
    }

    void setFocus() {
        tabs.setFocus();
    }

    void clear() {
        shown = Optional.empty();
        say("", List.of());
        tabs.setVisible(false);
    }

    /** Greys the result out, and returns whether there is one. */
    boolean outdate() {
        setOutdated(true);
        return shown.isPresent();
    }

    /** An old result may stay in grey while the same study is computed, but not under the name of another. */
    void outdateOrClear(String study) {
        if (outdate() && !shown.orElseThrow().name().equals(study)) {
            clear();
        }
    }

    void show(StudyResult result) {
        boolean same = shown.equals(Optional.of(result));
        shown = Optional.of(result);
        setOutdated(false);
        say(
                result.answer().isEmpty() && !result.computed() ? "Not computed." : result.answer(),
                Stream.concat(
                                result.verdicts().stream()
                                        .filter(verdict -> !verdict.met())
                                        .map(ResultTables::verdict),
                                result.notes().stream()
                                        .filter(note -> note.level() != Note.Level.INFO)
                                        .sorted(Comparator.comparing(Note::level)
                                                .reversed())
                                        .map(Note::text))
                        .toList());
        tabs.setVisible(true);
        if (!same) {
            fill();
        }
    }

    /** Only the page in front is filled, so that a keystroke costs little. */
    private void fill() {
        shown.ifPresent(result -> {
            Control page = tabs.getSelection().getControl();
            if (page == charts) {
                charts.show(result.charts());
            } else if (page == figures) {
                figures.show(List.of(ResultTables.figures(result)));
            } else if (page == tables) {
                tables.show(result.tables());
            } else if (page == inputs) {
                inputs.show(List.of(ResultTables.inputs(result)));
            } else {
                notes.setText(ResultTables.notes(result));
            }
        });
    }

    private void setOutdated(boolean old) {
        outdated = old;
        Stream.of(answer, alerts, tabs).forEach(control -> control.setEnabled(!old));
        charts.setOutdated(old);
    }

    private void say(String text, List<String> warnings) {
        answer.setText(Studio.literal(text));
        String more =
                warnings.size() > MOST_ALERTS ? " And " + (warnings.size() - MOST_ALERTS) + " more, under Notes." : "";
        alerts.setText(
                Studio.literal(warnings.stream().limit(MOST_ALERTS).collect(Collectors.joining("\n", "", more))));
        alerts.setVisible(!warnings.isEmpty());
        ((GridData) alerts.getLayoutData()).exclude = warnings.isEmpty();
        root.layout();
    }

    private Label paragraph() {
        Label label = new Label(root, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(6, 0)
                .hint(100, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    private <T extends Control> T page(String title, T control) {
        CTabItem item = new CTabItem(tabs, SWT.NONE);
        item.setText(title);
        item.setControl(control);
        return control;
    }
}
