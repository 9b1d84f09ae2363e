package org.traccia.generator;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.traccia.core.result.Cell;
import org.traccia.core.result.Chart;
import org.traccia.core.result.Input;
import org.traccia.core.result.Note;
import org.traccia.core.result.Report;
import org.traccia.core.result.StudyResult;
import org.traccia.core.result.Table;
import org.traccia.core.result.Verdict;
import org.traccia.core.units.Measure;

/** Writes {@code results.json}. It holds no file names or line numbers, so moving or reformatting a model changes nothing. */
record ResultsJson(FileNames files) {
    private static final int FORMAT = 1;

    String of(Report report) {
        JsonObject root = new JsonObject();
        root.addProperty("format", FORMAT);
        root.add("studies", array(report.studies(), this::study));
        root.add("lines", array(report.lines(), line -> {
            JsonObject json = chart(line.drawing());
            json.addProperty("name", line.drawing().name());
            return json;
        }));
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .serializeNulls()
                        .create()
                        .toJson(root) + "\n";
    }

    private JsonObject study(StudyResult study) {
        JsonObject json = new JsonObject();
        json.addProperty("name", study.name());
        json.addProperty("kind", study.kind());
        json.addProperty("computed", study.computed());
        json.addProperty("answer", study.answer());
        JsonObject figures = new JsonObject();
        study.figures().forEach(figure -> figures.add(figure.name(), measure(figure.measure())));
        json.add("figures", figures);
        JsonObject tables = new JsonObject();
        study.tables().forEach(table -> tables.add(table.name(), table(table)));
        json.add("tables", tables);
        JsonObject charts = new JsonObject();
        study.charts().forEach(chart -> charts.add(chart.name(), chart(chart)));
        json.add("charts", charts);
        json.add("inputs", array(study.inputs(), ResultsJson::input));
        json.add("notes", array(study.notes(), ResultsJson::note));
        json.add("expectations", array(study.verdicts(), ResultsJson::verdict));
        return json;
    }

    private JsonObject table(Table table) {
        JsonObject json = new JsonObject();
        json.addProperty("title", table.title());
        json.addProperty("file", files.of(table));
        json.add("columns", array(table.columns(), column -> {
            JsonObject entry = new JsonObject();
            entry.addProperty("name", column.name());
            entry.addProperty("unit", column.unit().symbol());
            return entry;
        }));
        json.add("rows", array(table.rows(), row -> array(row, ResultsJson::cell)));
        return json;
    }

    private JsonObject chart(Chart chart) {
        JsonObject json = new JsonObject();
        json.addProperty("title", chart.title());
        json.addProperty("file", files.of(chart));
        return json;
    }

    private static JsonElement cell(Cell cell) {
        if (cell instanceof Cell.Value number) {
            return number(number.value());
        }
        return cell instanceof Cell.Text text ? new JsonPrimitive(text.text()) : JsonNull.INSTANCE;
    }

    private static JsonObject measure(Measure measure) {
        JsonObject json = new JsonObject();
        json.add("value", number(measure.value()));
        json.addProperty("unit", measure.unit().symbol());
        return json;
    }

    private static JsonPrimitive number(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? new JsonPrimitive((long) value)
                : new JsonPrimitive(value);
    }

    private static JsonObject input(Input input) {
        JsonObject json = new JsonObject();
        json.addProperty("owner", input.owner());
        json.addProperty("name", input.name());
        json.addProperty("value", input.value());
        json.addProperty("origin", input.origin().name().toLowerCase(Locale.ROOT));
        return json;
    }

    private static JsonObject note(Note note) {
        JsonObject json = new JsonObject();
        json.addProperty("level", note.level().name().toLowerCase(Locale.ROOT));
        json.addProperty("text", note.text());
        return json;
    }

    private static JsonObject verdict(Verdict verdict) {
        JsonObject json = new JsonObject();
        json.addProperty("claim", verdict.claim());
        json.add(
                "actual",
                verdict.actual().<JsonElement>map(ResultsJson::measure).orElse(JsonNull.INSTANCE));
        json.addProperty("met", verdict.met());
        return json;
    }

    private static <T> JsonArray array(List<T> items, Function<T, JsonElement> element) {
        JsonArray array = new JsonArray();
        items.forEach(item -> array.add(element.apply(item)));
        return array;
    }
}
