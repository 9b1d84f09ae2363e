package org.traccia.generator;

import com.google.gson.FormattingStyle;
import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.io.function.IOConsumer;
import org.traccia.core.result.Cell;
import org.traccia.core.result.Chart;
import org.traccia.core.result.Figure;
import org.traccia.core.result.Input;
import org.traccia.core.result.Note;
import org.traccia.core.result.Report;
import org.traccia.core.result.StudyResult;
import org.traccia.core.result.Table;
import org.traccia.core.result.Verdict;
import org.traccia.core.text.Digits;
import org.traccia.core.units.Measure;

/** Writes {@code results.json}. It holds no file names or line numbers, so moving or reformatting a model changes nothing. */
record ResultsJson(FileNames files) {
    private static final int FORMAT = 1;
    private static final TypeAdapter<JsonElement> ELEMENTS = new Gson().getAdapter(JsonElement.class);

    /** Holds no more than one row, figure or input at a time. */
    void write(Report report, Writer out) throws IOException {
        JsonWriter json = new JsonWriter(out);
        json.setFormattingStyle(FormattingStyle.PRETTY);
        json.beginObject().name("format").value(FORMAT).name("studies").beginArray();
        for (StudyResult study : report.studies()) {
            study(study, json);
        }
        json.endArray();
        array(json.name("lines"), report.lines(), line -> namedChart(line.drawing()));
        array(json.name("plans"), report.plans(), this::namedChart);
        json.endObject();
        out.write('\n');
    }

    private JsonObject namedChart(Chart chart) {
        JsonObject entry = chart(chart);
        entry.addProperty("name", chart.name());
        return entry;
    }

    private void study(StudyResult study, JsonWriter json) throws IOException {
        json.beginObject();
        json.name("name").value(study.name());
        json.name("kind").value(study.kind());
        json.name("computed").value(study.computed());
        json.name("answer").value(study.answer());
        object(
                json.name("figures"),
                study.figures(),
                Figure::name,
                figure -> ELEMENTS.write(json, measure(figure.measure())));
        object(json.name("tables"), study.tables(), Table::name, table -> table(table, json));
        object(json.name("charts"), study.charts(), Chart::name, chart -> ELEMENTS.write(json, chart(chart)));
        array(json.name("inputs"), study.inputs(), ResultsJson::input);
        array(json.name("notes"), study.notes(), ResultsJson::note);
        array(json.name("expectations"), study.verdicts(), ResultsJson::verdict);
        json.endObject();
    }

    private void table(Table table, JsonWriter json) throws IOException {
        json.beginObject();
        json.name("title").value(table.title());
        json.name("file").value(files.of(table));
        array(json.name("columns"), table.columns(), column -> {
            JsonObject entry = new JsonObject();
            entry.addProperty("name", column.name());
            entry.addProperty("unit", column.unit().symbol());
            return entry;
        });
        json.name("rows").beginArray();
        StringBuilder line = new StringBuilder();
        for (List<Cell> row : table.rows()) {
            line.setLength(0);
            line.append('[');
            for (int i = 0; i < row.size(); i++) {
                cell(row.get(i), i == 0 ? line : line.append(", "));
            }
            json.jsonValue(line.append(']').toString());
        }
        json.endArray().endObject();
    }

    private JsonObject chart(Chart chart) {
        JsonObject json = new JsonObject();
        json.addProperty("title", chart.title());
        json.addProperty("file", files.of(chart));
        return json;
    }

    private static void cell(Cell cell, StringBuilder line) {
        if (cell instanceof Cell.Value number) {
            if (number.value() == 0 || Digits.isUsual(Math.abs(number.value()))) {
                Digits.append(number.value(), line);
            } else {
                line.append(number.value());
            }
        } else if (cell instanceof Cell.Text text) {
            if (needsEscapes(text.text())) {
                line.append(new JsonPrimitive(text.text()));
            } else {
                line.append('"').append(text.text()).append('"');
            }
        } else {
            line.append("null");
        }
    }

    private static boolean needsEscapes(String text) {
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter < ' ' || letter == '"' || letter == '\\' || letter == 0x2028 || letter == 0x2029) {
                return true;
            }
        }
        return false;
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

    private static <T> void array(JsonWriter json, List<T> items, Function<T, JsonElement> element) throws IOException {
        json.beginArray();
        for (T item : items) {
            ELEMENTS.write(json, element.apply(item));
        }
        json.endArray();
    }

    /** A key stands once, with the last item that has it. */
    private static <T> void object(JsonWriter json, List<T> items, Function<T, String> key, IOConsumer<T> value)
            throws IOException {
        Map<String, T> members = new LinkedHashMap<>();
        items.forEach(item -> members.put(key.apply(item), item));
        json.beginObject();
        for (Map.Entry<String, T> member : members.entrySet()) {
            json.name(member.getKey());
            value.accept(member.getValue());
        }
        json.endObject();
    }
}
