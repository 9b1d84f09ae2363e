package org.traccia.generator.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.traccia.core.result.Cell;
import org.traccia.core.result.Chart;
import org.traccia.core.result.Figure;
import org.traccia.core.result.Formula;
import org.traccia.core.result.Input;
import org.traccia.core.result.Note;
import org.traccia.core.result.Report;
import org.traccia.core.result.Source;
import org.traccia.core.result.StudyResult;
import org.traccia.core.result.Table;
import org.traccia.core.result.TimeChart;
import org.traccia.core.result.Verdict;
import org.traccia.core.text.Numbers;
import org.traccia.core.units.Measure;
import org.traccia.generator.Excerpt;
import org.traccia.generator.TableText;

/** Results as the template wants them: every value already a text. */
record Views(Function<Chart, String> svg, Function<Table, String> csvFile) {
    /** A longer table is cut short on the page. Its CSV file has it all. */
    private static final int MOST_ROWS = 400;

    /** A longer table starts folded on screen. */
    private static final int MOST_ROWS_UNFOLDED = 30;

    private static final int MOST_FIGURES_UNFOLDED = 12;

    public record Page(
            String title,
            List<String> notes,
            List<StudyView> studies,
            Iterable<String> plans,
            Iterable<LineView> lines,
            boolean zoomable) {}

    public record LineView(String name, String drawing, InputsView inputs) {}

    public record StudyView(
            String anchor,
            String name,
            String kind,
            String description,
            String answer,
            String status,
            boolean passed,
            List<NoteView> alerts,
            List<NoteView> notes,
            List<FigureView> headlines,
            List<FigureView> figures,
            Iterable<String> charts,
            Iterable<TableView> tables,
            List<VerdictView> verdicts,
            List<Formula> formulas,
            InputsView inputs) {

        public boolean hasFigures() {
            return !figures.isEmpty();
        }

        public boolean hasVerdicts() {
            return !verdicts.isEmpty();
        }

        public boolean fewFigures() {
            return figures.size() <= MOST_FIGURES_UNFOLDED;
        }
    }

    public record NoteView(String level, String text) {}

    public record FigureView(String name, String label, String value, String unit) {}

    public record VerdictView(String claim, String actual, boolean met) {}

    public record TableView(
            String title, String file, boolean open, List<Heading> headings, List<RowView> rows, String cut) {}

    public record Heading(String label, String unit, boolean numeric) {}

    public record RowView(List<CellView> cells) {}

    public record CellView(String text, boolean numeric) {}

    public record InputsView(boolean open, List<InputView> rows, String cut) {}

    public record InputView(String owner, String name, String value, String origin, String remark, String source) {}

    Page page(Report report) {
        return new Page(
                report.title(),
                report.notes(),
                IntStream.range(0, report.studies().size())
                        .mapToObj(i -> study(report.studies().get(i), i + 1))
                        .toList(),
                inTurn(report.plans(), svg::apply),
                inTurn(
                        report.lines(),
                        line -> new LineView(line.drawing().name(), svg.apply(line.drawing()), inputs(line.inputs()))),
                report.studies().stream()
                        .flatMap(study -> study.charts().stream())
                        .anyMatch(TimeChart.class::isInstance));
    }

    private StudyView study(StudyResult study, int number) {
        return new StudyView(
                "study-" + number,
                study.name(),
                study.kind(),
                study.description(),
                study.answer(),
                status(study),
                study.passed(),
                notes(study.notes().stream().filter(note -> note.level() != Note.Level.INFO)),
                notes(study.notes().stream().filter(note -> note.level() == Note.Level.INFO)),
                study.headlines().stream().map(Views::figure).toList(),
                study.figures().stream().map(Views::figure).toList(),
                inTurn(study.charts(), svg),
                inTurn(study.tables(), this::table),
                study.verdicts().stream().map(Views::verdict).toList(),
                study.formulas(),
                inputs(study.inputs()));
    }

    /** Each view is made as the page comes to it, so that a report's charts and tables are never all in memory. */
    private static <T, V> Iterable<V> inTurn(List<T> items, Function<T, V> view) {
        return () -> items.stream().map(view).iterator();
    }

    private static String status(StudyResult study) {
        long met = study.verdicts().stream().filter(Verdict::met).count();
        if (!study.computed()) {
            return study.figures().isEmpty() ? "not computed" : "incomplete";
        }
        return study.verdicts().isEmpty() ? "" : met + " of " + study.verdicts().size() + " expectations met";
    }

    private static List<NoteView> notes(Stream<Note> notes) {
        return notes.map(note -> new NoteView(note.level().name().toLowerCase(Locale.ROOT), note.text()))
                .toList();
    }

    private static FigureView figure(Figure figure) {
        Measure measure = figure.measure();
        return new FigureView(
                figure.name(),
                figure.label(),
                TableText.minus(Numbers.rounded(measure.value())),
                measure.unit().symbol());
    }

    private static VerdictView verdict(Verdict verdict) {
        return new VerdictView(
                verdict.claim(), verdict.actual().map(Measure::precise).orElse("no such figure"), verdict.met());
    }

    private TableView table(Table whole) {
        Excerpt excerpt = Excerpt.of(whole, MOST_ROWS);
        Table table = excerpt.table();
        TableText text = new TableText(table, MOST_ROWS);
        List<Heading> headings = IntStream.range(0, table.columns().size())
                .mapToObj(i -> new Heading(
                        table.columns().get(i).label(),
                        table.columns().get(i).unit().symbol(),
                        text.isNumeric(i)))
                .toList();
        List<RowView> rows = table.rows().stream()
                .map(row -> new RowView(IntStream.range(0, row.size())
                        .mapToObj(i -> new CellView(text.of(row.get(i), i), !(row.get(i) instanceof Cell.Text)))
                        .toList()))
                .toList();
        return new TableView(
                table.title(),
                csvFile.apply(whole),
                rows.size() <= MOST_ROWS_UNFOLDED,
                headings,
                rows,
                rows.isEmpty()
                        ? "None."
                        : excerpt.extent()
                                .map(part -> part + " The file has them all.")
                                .orElse(""));
    }

    private static InputsView inputs(List<Input> inputs) {
        Map<String, List<Input>> byOwner =
                inputs.stream().collect(Collectors.groupingBy(Input::owner, LinkedHashMap::new, Collectors.toList()));
        List<InputView> rows = new ArrayList<>();
        byOwner.forEach((owner, own) -> {
            for (int i = 0; i < own.size() && rows.size() < MOST_ROWS; i++) {
                rows.add(input(own.get(i), i == 0 ? owner : ""));
            }
        });
        return new InputsView(rows.size() <= MOST_ROWS_UNFOLDED, rows, cut(inputs.size()));
    }

    private static InputView input(Input input, String owner) {
        Optional<Source> source = input.source();
        return new InputView(
                owner,
                input.name(),
                input.value(),
                input.origin().name().toLowerCase(Locale.ROOT),
                input.remark().isEmpty() ? source.map(Source::comment).orElse("") : input.remark(),
                source.map(place -> place.file() + ":" + place.line()).orElse(""));
    }

    private static String cut(int rows) {
        return rows > MOST_ROWS ? "The first " + MOST_ROWS + " of " + rows + " rows." : "";
    }
}
