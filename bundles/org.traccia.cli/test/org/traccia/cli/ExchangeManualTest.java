package org.traccia.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Saves the tables that the manual shows, and runs its commands on them. */
class ExchangeManualTest {
    private static final Pattern TABLE = Pattern.compile("(?s)```\\w+ (\\S+)\n(.*?)```");
    private static final Pattern COMMAND = Pattern.compile("(?m)^    traccia ((?!.*FILE).*)$");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");
    private static final String FEED = "caltrain.zip";

    @TempDir
    private Path folder;

    @Test
    void theCommandsOnItsOwnTablesWork() throws IOException {
        assertEquals(4, run("tables.md"));
        assertEquals(3, run("exchange.md"));
        assertTrue(Files.readString(folder.resolve("orve.rail")).contains("speed 70 km/h from 0.65 km to 12.48 km"));
        assertTrue(Files.readString(folder.resolve("valley.rail")).contains("gradient 14.5 ‰ from 15.2 km to 22.5 km"));
        assertTrue(Files.readString(folder.resolve("exported/timetable-morning.csv"))
                .contains("102,Train,Foot,10,07:16:00,"));
    }

    @Test
    void theCommandsOnCaltrainWork() throws IOException {
        Path feed = Traccia.ROOT.resolve("../shared/data/gtfs-caltrain");
        assumeTrue(Files.exists(feed), "../shared/data/gtfs-caltrain is not there");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(FEED)));
                Stream<Path> files = Files.list(feed)) {
            for (Path file : files.toList()) {
                zip.putNextEntry(new ZipEntry(file.getFileName().toString()));
                Files.copy(file, zip);
            }
        }
        assertEquals(2, run("gtfs.md"));
    }

    /** Returns how many commands it ran. */
    private int run(String name) throws IOException {
        String page = Files.readString(Traccia.ROOT.resolve("docs").resolve(name));
        for (Matcher table = TABLE.matcher(page); table.find(); ) {
            Files.writeString(folder.resolve(table.group(1)), table.group(2));
        }
        List<String> commands =
                COMMAND.matcher(page).results().map(match -> match.group(1)).toList();
        for (String command : commands) {
            Traccia call =
                    Traccia.run(WORD.matcher(command.startsWith("report") ? command + " --out exported" : command)
                            .results()
                            .map(word -> word.group(1) == null ? word.group() : word.group(1))
                            .map(word -> word.matches("\\w+\\.\\w+|exported") ? folder.resolve(word) : word)
                            .toArray());
            assertEquals(0, call.status(), command + "\n" + call.err());
        }
        return commands.size();
    }
}
