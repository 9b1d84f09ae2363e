package org.traccia.ui.results;

import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.traccia.core.result.Figure;
import org.traccia.core.result.Input;
import org.traccia.core.result.Note;
import org.traccia.core.result.Source;
import org.traccia.core.result.StudyResult;
import org.traccia.core.result.Table;
import org.traccia.core.result.Verdict;
import org.traccia.core.text.Words;
import org.traccia.core.units.Measure;
import org.traccia.core.units.Unit;

/** The parts of a result that are not tables, laid out for the view. */
final class ResultTables {
    private ResultTables() {}

    /** The main figures come first. */
    static Table figures(StudyResult result) {
        return Table.of(
                        "figures",
                        "Figures",
                        Stream.concat(result.headlines().stream(), result.figures().stream())
                                .distinct()
                                .toList())
                .text("label", "Figure", figure -> Words.capitalised(figure.label()))
                .number("value", "Value", Unit.NONE, figure -> figure.measure().value())
                .text("unit", "Unit", figure -> figure.measure().unit().symbol())
                .text("name", "Name, for expect", Figure::name)
                .build();
    }

    /** A kept result may be older than a new line above its inputs, so it names no line numbers. */
    static Table inputs(StudyResult result) {
        return Table.of("inputs", "Inputs", result.inputs())
                .text("owner", "Of", Input::owner)
                .text("name", "Input", Input::name)
                .text("value", "Value", Input::value)
                .text("origin", "Origin", input -> input.origin().name().toLowerCase(Locale.ROOT))
                .text(
                        "remark",
                        "Remark",
                        input -> input.remark().isEmpty()
                                ? input.source().map(Source::comment).orElse("")
                                : input.remark())
                .build();
    }

    static String verdict(Verdict verdict) {
        return (verdict.met() ? "Met: " : "Not met: ") + verdict.claim() + ". It is "
                + verdict.actual().map(Measure::precise).orElse("not computed") + ".";
    }

    static String notes(StudyResult result) {
        return Stream.of(
                        Stream.of(result.description()),
                        result.verdicts().stream().map(ResultTables::verdict),
                        result.notes().stream().map(Note::text),
                        result.formulas().stream()
                                .map(formula -> formula.title() + "\n    " + String.join("\n    ", formula.equations())
                                        + "\n" + formula.legend() + " Source: " + formula.source() + "."))
                .flatMap(Function.identity())
                .filter(paragraph -> !paragraph.isEmpty())
                .collect(Collectors.joining("\n\n"));
    }
}
