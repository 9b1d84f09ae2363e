package org.traccia.generator;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells the files of a report, by any version of Traccia, from a user's own files of the same names. */
final class EarlierReport {
    /** Every page has started its body so. A page that only quotes a report, or frames one, does not. */
    private static final Pattern BRAND = Pattern.compile("<body>\\s*<header>\\s*<p class=\"brand\">Traccia report</p>");

    private static final int LONGEST_HEAD = 1 << 20;
    private static final Set<String> KEYS = Set.of("format", "studies", "lines");
    private static final Pattern NAMES_A_FILE =
            Pattern.compile("\\$\\.(studies\\[\\d+]\\.(tables|charts)\\..+|(lines|plans)\\[\\d+])\\.file");

    private EarlierReport() {}

    /** In the order in which a report is written. */
    static List<String> filesIn(Path folder) throws IOException {
        List<String> files = new ArrayList<>();
        if (Files.isRegularFile(folder.resolve(ReportFolder.RESULTS))) {
            files.addAll(resultsAndTheirFiles(folder.resolve(ReportFolder.RESULTS)));
        }
        if (Files.isRegularFile(folder.resolve(ReportFolder.PAGE)) && isPage(folder.resolve(ReportFolder.PAGE))) {
            files.add(ReportFolder.PAGE);
        }
        return files;
    }

    private static boolean isPage(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return BRAND.matcher(new String(in.readNBytes(LONGEST_HEAD), StandardCharsets.UTF_8))
                    .find();
        }
    }

    /** None unless the file is a report's. It is streamed, because its tables may be long. */
    private static List<String> resultsAndTheirFiles(Path file) throws IOException {
        List<String> found = new ArrayList<>(List.of(ReportFolder.RESULTS));
        Set<String> keys = new HashSet<>();
        try (JsonReader json = new JsonReader(
                new BufferedReader(new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8)))) {
            if (json.peek() != JsonToken.BEGIN_OBJECT) {
                return List.of();
            }
            json.beginObject();
            while (json.hasNext()) {
                String key = json.nextName();
                if (json.peek() == (key.equals("format") ? JsonToken.NUMBER : JsonToken.BEGIN_ARRAY)) {
                    keys.add(key);
                }
                collectFiles(json, found);
            }
        } catch (MalformedJsonException | EOFException notJson) {
            return List.of();
        }
        return keys.containsAll(KEYS) ? found : List.of();
    }

    private static void collectFiles(JsonReader json, List<String> found) throws IOException {
        if (json.peek() == JsonToken.BEGIN_ARRAY) {
            json.beginArray();
            while (json.hasNext()) {
                collectFiles(json, found);
            }
            json.endArray();
        } else if (json.peek() == JsonToken.BEGIN_OBJECT) {
            json.beginObject();
            while (json.hasNext()) {
                String key = json.nextName();
                if (key.equals("rows") && json.peek() == JsonToken.BEGIN_ARRAY) {
                    json.skipValue();
                } else if (key.equals("file")
                        && json.peek() == JsonToken.STRING
                        && NAMES_A_FILE.matcher(json.getPath()).matches()) {
                    String name = json.nextString();
                    if (FileNames.OURS.matcher(name).matches()) {
                        found.add(name);
                    }
                } else {
                    collectFiles(json, found);
                }
            }
            json.endObject();
        } else {
            json.skipValue();
        }
    }
}
