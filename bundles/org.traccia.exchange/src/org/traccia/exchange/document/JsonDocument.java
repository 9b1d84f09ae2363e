package org.traccia.exchange.document;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.source.Decoding;
import org.traccia.exchange.source.SourceFiles;
import org.traccia.exchange.source.Texts;

/** Reads strict JSON. A place is a path of keys and indices, since such files are often one long line. */
public final class JsonDocument {
    private static final Pattern POSITION = Pattern.compile("line \\d+ column \\d+");

    private final String file;
    private final JsonReader in;
    private final Budget budget = new Budget();

    private JsonDocument(String file, JsonReader in) {
        this.file = file;
        this.in = in;
    }

    public static Node read(Path file, Decoding decoding) {
        try (JsonReader in = new JsonReader(new StringReader(decoding.text(file)))) {
            in.setStrictness(Strictness.STRICT);
            Node root = new JsonDocument(SourceFiles.name(file), in).node(0);
            // A strict reader throws here if anything follows.
            in.peek();
            return root;
        } catch (IOException e) {
            Matcher at = POSITION.matcher(String.valueOf(e.getMessage()));
            throw new ExchangeException(
                    SourceFiles.name(file) + (at.find() ? ", " + at.group() : ""),
                    "This is not valid JSON. Look for a stray or missing comma, quote or bracket, or for a comment.");
        }
    }

    private Node node(int depth) throws IOException {
        String place = depth == 0 ? file : file + ", at " + in.getPath().replaceFirst("^\\$\\.?", "");
        budget.spend(1, depth, place);
        switch (in.peek()) {
            case BEGIN_OBJECT:
                return mapping(place, depth);
            case BEGIN_ARRAY:
                List<Node> items = new ArrayList<>();
                in.beginArray();
                while (in.hasNext()) {
                    items.add(node(depth + 1));
                }
                in.endArray();
                return new Node.Sequence(place, items);
            case BOOLEAN:
                return new Node.Scalar(place, String.valueOf(in.nextBoolean()));
            case NULL:
                in.nextNull();
                return new Node.Scalar(place, "");
            default:
                return new Node.Scalar(place, in.nextString());
        }
    }

    private Node mapping(String place, int depth) throws IOException {
        Map<String, Node> entries = new LinkedHashMap<>();
        in.beginObject();
        while (in.hasNext()) {
            String key = Texts.tidy(in.nextName());
            if (in.peek() == JsonToken.NULL) {
                in.nextNull();
            } else if (entries.put(key, node(depth + 1)) != null) {
                throw new ExchangeException(place, Texts.shown(key) + " is given twice.");
            }
        }
        in.endObject();
        return new Node.Mapping(place, entries);
    }
}
