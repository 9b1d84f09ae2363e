package org.traccia.exchange;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Tells a file that an export wrote from a user's own of the same name, by how it starts. */
public final class EarlierExport {
    private static final int SNIFFED_BYTES = 4096;
    private static final Pattern TIMETABLE = Pattern.compile("train,class,station,km,arrival,departure\\R");
    private static final Pattern XML = Pattern.compile("<\\?xml [^>]*>\\s*<[^>]*\"urn:traccia:rail:\\d+\"");
    /** Any railtoolkit file has the first lines. Ours go on with an id and a name that are the same, in quotes. */
    private static final Pattern YAML = Pattern.compile(
            "%YAML 1\\.2\\R---\\Rschema: .*\\Rschema_version: .*\\R(?:trains|paths):\\R  - id: (\".*\")\\R    name: \\1\\R");

    private EarlierExport() {}

    /** False also where there is no file. */
    public static boolean isAt(Path file, ExportFormat format) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        Pattern start = switch (format) {
            case CSV -> TIMETABLE;
            case XMI -> XML;
            case RAILTOOLKIT -> YAML;
        };
        try (InputStream in = Files.newInputStream(file)) {
            return start.matcher(new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.UTF_8))
                    .lookingAt();
        }
    }
}
