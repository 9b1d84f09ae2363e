package org.traccia.ui.line;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.eclipse.xtext.util.ITextRegion;
import org.traccia.analysis.along.SectionCapacity;
import org.traccia.diagram.Findings;
import org.traccia.diagram.Inquiry;
import org.traccia.diagram.Schematic;
import org.traccia.diagram.editing.LineEditor;
import org.traccia.dsl.editing.SourceText;
import org.traccia.dsl.files.Revision;
import org.traccia.model.query.Timetables;
import org.traccia.model.rail.Declaration;
import org.traccia.model.rail.FillingStudy;
import org.traccia.model.rail.Line;
import org.traccia.model.rail.LineStudy;
import org.traccia.model.rail.Named;
import org.traccia.model.rail.Study;
import org.traccia.ui.Studio;
import org.traccia.ui.model.Banner;
import org.traccia.ui.model.Chooser;
import org.traccia.ui.model.ModelView;

/** The line diagram of the file that is being edited. */
public final class LineView extends ModelView {
    public static final String ID = Studio.ID + ".line";

    private static final String CAUTIOUS = "Most cautious";
    /** In ms. Findings that take longer are taken off the drawing meanwhile. */
    private static final int PATIENCE = 400;

    /** A declaration, and the line that it is or is about. */
    private record Subject(ITextRegion range, Optional<String> line, Optional<String> study) {}

    /** What to show. It is read on the model's thread. */
    private record Wish(Optional<String> line, Findings.Choice choice) {}

    private volatile Wish wish = new Wish(Optional.empty(), Findings.Choice.ANY);
    private final Selection selection = new Selection();
    private final List<PropertySheetPage> sheets = new ArrayList<>();
    private final AtomicReference<Inquiry> waiting = new AtomicReference<>();
    private final Job finder = Studio.systemJob("Studying the line", monitor -> find());
    private Optional<Inquiry> unanswered = Optional.empty();
    private List<Subject> subjects = List.of();
    private Chooser lines;
    private Chooser methods;
    private Chooser trains;
    private Banner banner;
    private LineCanvas canvas;
    private LineEdits edits;
    private LineActions actions;
    private boolean outdated;

    public LineCanvas canvas() {
        return canvas;
    }

    @Override
    public void setFocus() {
        canvas.setFocus();
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type != IPropertySheetPage.class) {
            return super.getAdapter(type);
        }
        sheets.add(new PartProperties.Page());
        return type.cast(sheets.get(sheets.size() - 1));
    }

    @Override
    protected void createContent(Composite parent) {
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(parent);
        Composite top = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(top);
        GridLayoutFactory.fillDefaults().numColumns(7).margins(6, 2).applyTo(top);
        lines = new Chooser(top, "Line", 130, name -> choose(Optional.of(name), wish.choice()));
        methods = new Chooser(
                top,
                "Capacity",
                140,
                title -> choose(
                        wish.line(),
                        new Findings.Choice(
                                wish.choice().study(),
                                canvas.findings().methods().stream()
                                        .filter(method -> method.title().equals(title))
                                        .map(SectionCapacity.Method::name)
                                        .findFirst(),
                                wish.choice().train())));
        trains = new Chooser(
                top,
                "Train",
                160,
                name -> choose(
                        wish.line(),
                        new Findings.Choice(wish.choice().study(), wish.choice().method(), Optional.of(name))));
        banner = new Banner(top);
        Palette palette = new Palette(parent, tool -> {
            if (!outdated) {
                banner.say(tool == Tool.SELECT ? "" : tool.hint());
            }
        });
        canvas = new LineCanvas(parent);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        edits = new LineEdits(canvas, banner, this::selectionChanged);
        actions = new LineActions(getViewSite(), canvas, edits, banner);
        new Gestures(canvas, palette, edits);
        getSite().setSelectionProvider(selection);
    }

    @Override
    protected void cleared() {
        wish = new Wish(Optional.empty(), Findings.Choice.ANY);
        subjects = List.of();
        unanswered = Optional.empty();
        edits.show(Optional.empty());
        Stream.of(lines, methods, trains).forEach(chooser -> chooser.show(List.of(), Optional.empty()));
        actions.follow(editing());
        banner.say(editing().isEmpty() ? NO_MODEL : "");
    }

    @Override
    protected void fellBehind(String error) {
        setOutdated(true);
        banner.alert(error + (canvas.schematic().isPresent() ? " This is its last good state." : ""));
    }

    @Override
    protected Runnable read(Revision file, long version) {
        Wish wanted = wish;
        List<Line> all = Schematic.lines(file);
        List<String> names = all.stream().map(Line::getName).toList();
        Optional<Line> line =
                all.stream().min(Comparator.comparing(each -> !wanted.line().equals(Optional.of(each.getName()))));
        Optional<Schematic> schematic = line.flatMap(found -> Schematic.of(file, found));
        Optional<LineEditor> editor = schematic.map(drawn -> new LineEditor(file, line.orElseThrow(), drawn));
        Optional<Inquiry> inquiry = schematic.map(drawn -> new Inquiry(file, line.orElseThrow(), wanted.choice()));
        List<Subject> found =
                file.model().getDeclarations().stream().map(LineView::subject).toList();
        Optional<String> name = line.map(Line::getName);
        return () -> {
            subjects = found;
            // The cursor may then enter the line on show without causing a second reading.
            wish = new Wish(wish.line().or(() -> name), wish.choice());
            setOutdated(false);
            lines.show(names, name);
            banner.say(
                    schematic.isPresent()
                            ? ""
                            : name.map(bare -> "Line " + bare + " has no length yet. Give it two places.")
                                    .orElse("There is no line in this file."));
            edits.show(schematic.map(
                    drawn -> new LineEdits.Scene(editing().orElseThrow(), drawn, editor.orElseThrow(), version)));
            ask(inquiry);
        };
    }

    /** The diagram turns to the line, and to the study, that the cursor is in. */
    @Override
    protected void caretMoved(int offset) {
        edits.caretMoved(offset);
        if (getSite().getPage().getActivePart() != this && !outdated) {
            subjects.stream()
                    .filter(subject ->
                            subject.range().contains(offset) && subject.line().isPresent())
                    .findFirst()
                    .ifPresent(subject -> choose(
                            subject.line(),
                            new Findings.Choice(
                                    subject.study().or(() -> wish.choice().study()),
                                    wish.choice().method(),
                                    wish.choice().train())));
        }
    }

    private static Subject subject(Declaration declaration) {
        Line line = declaration instanceof Line itself
                ? itself
                : declaration instanceof LineStudy study
                        ? study.getLine()
                        : declaration instanceof FillingStudy filling ? Timetables.lineOf(filling) : null;
        return new Subject(
                SourceText.rangeOf(declaration),
                Optional.ofNullable(line).map(Line::getName),
                Optional.of(declaration).filter(Study.class::isInstance).map(Named::getName));
    }

    private void choose(Optional<String> line, Findings.Choice choice) {
        if (!new Wish(line, choice).equals(wish)) {
            wish = new Wish(line, choice);
            readAgain();
        }
    }

    private void setOutdated(boolean behind) {
        outdated = behind;
        canvas.setOutdated(behind);
    }

    private void ask(Optional<Inquiry> inquiry) {
        unanswered = inquiry;
        inquiry.ifPresent(asked -> {
            waiting.set(asked);
            finder.schedule();
            canvas.getDisplay().timerExec(PATIENCE, () -> {
                if (!canvas.isDisposed() && unanswered.equals(inquiry)) {
                    canvas.show(Findings.NONE);
                }
            });
        });
    }

    private void find() {
        Optional.ofNullable(waiting.getAndSet(null)).ifPresent(inquiry -> {
            Findings findings = inquiry.findings();
            Studio.onUi(canvas, () -> {
                if (unanswered.equals(Optional.of(inquiry))) {
                    unanswered = Optional.empty();
                    show(findings, inquiry.train());
                }
            });
        });
    }

    private void show(Findings findings, Optional<String> train) {
        canvas.show(findings);
        trains.show(findings.trains(), train);
        List<String> titles =
                findings.methods().stream().map(SectionCapacity.Method::title).toList();
        methods.show(
                titles.isEmpty()
                        ? titles
                        : Stream.concat(Stream.of(CAUTIOUS), titles.stream()).toList(),
                findings.methods().stream()
                        .filter(method -> wish.choice().method().equals(Optional.of(method.name())))
                        .map(SectionCapacity.Method::title)
                        .findFirst()
                        .or(() -> Optional.of(CAUTIOUS)));
    }

    private void selectionChanged() {
        selection.setSelection(canvas.selected()
                .<ISelection>map(part -> new StructuredSelection(new PartProperties(canvas, edits)))
                .orElse(StructuredSelection.EMPTY));
        sheets.removeIf(
                sheet -> sheet.getControl() != null && sheet.getControl().isDisposed());
        sheets.stream()
                .filter(sheet -> sheet.getControl() != null)
                .forEach(sheet -> sheet.selectionChanged(this, selection.getSelection()));
    }
}
