package org.traccia.exchange;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input that is too large, damaged or of another kind. */
class RefusalTest {
    /** Where the size of an entry stands in its record of a zip file's directory. */
    private static final int SIZE_FIELD = 24;

    private static final int CHECKSUM_FIELD = 16;
    private static final Map<String, String> FEED = Map.of(
            "calendar_dates.txt", "service_id,date,exception_type\ns,20240305,1\n",
            "routes.txt", "route_id,route_type\nr,2\n",
            "stop_times.txt", "trip_id,arrival_time,stop_id,stop_sequence\nt,6:00:00,a,1\nt,6:10:00,b,2\n",
            "stops.txt", "stop_id,stop_name\na,A\nb,B\n",
            "trips.txt", "route_id,service_id,trip_id\nr,s,t\n");
    private static final ImportOptions AT_A =
            ImportOptions.NONE.on(LocalDate.of(2024, 3, 5)).at("A");

    @TempDir
    private Path folder;

    private Samples samples;

    @BeforeEach
    void start() {
        samples = new Samples(folder);
    }

    private Path feedWith(String name, String text) throws IOException {
        Map<String, String> entries = new HashMap<>(FEED);
        entries.put(name, text);
        return samples.zip("feed.zip", entries);
    }

    /** Changes a field of the first entry, as the directory states it. */
    private Path feedStating(int field, int value) throws IOException {
        Path zip = samples.zip("feed.zip", FEED);
        byte[] bytes = Files.readAllBytes(zip);
        int record = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(record + field, value);
        return Files.write(zip, bytes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../notes.txt", "a/../../notes.txt", "/notes.txt", "..\\notes.txt", "C:\\notes.txt"})
    void anArchiveThatWouldUnpackOutsideItsFolder(String entry) throws IOException {
        Trial.refused("would unpack outside the archive's folder", AT_A, feedWith(entry, ""));
    }

    @Test
    void anArchiveThatUnpacksTooLargeWhetherOrNotItSaysSo() throws IOException {
        Trial.refused("unpacks to more than the limit of 2 GB", AT_A, feedStating(SIZE_FIELD, 2_000_000_001));
        Trial.refused("unpacks to more than the 10 bytes that the archive states", AT_A, feedStating(SIZE_FIELD, 10));
    }

    @Test
    void aDamagedArchive() throws IOException {
        Trial.refused("its checksum is wrong", AT_A, feedStating(CHECKSUM_FIELD, 1));
        Path zip = samples.zip("feed.zip", FEED);
        Trial.refused(
                "damaged, cut short or encrypted", AT_A, Files.write(zip, Arrays.copyOf(Files.readAllBytes(zip), 200)));
    }

    @Test
    void aFeedWithAnEndlessRowOrTooManyTrains() throws IOException {
        Trial.refused(
                "A row is longer than the limit", AT_A, feedWith("stops.txt", "stop_id\n" + "a".repeat(5_000_000)));
        Trial.refused(
                "more trains than the limit of 200000",
                AT_A,
                feedWith("frequencies.txt", "trip_id,start_time,end_time,headway_secs\nt,0:00:00,99:00:00,1\n"));
    }

    @Test
    void runawayAliasesAndNesting() throws IOException {
        StringBuilder yaml = new StringBuilder("paths: &a0 [x]\n");
        for (int i = 1; i < 40; i++) {
            yaml.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "]\n");
        }
        Trial.refused("more values than the limit of 2000000", samples.text("a.yaml", yaml.toString()));
        Trial.refused("The alias 'a' names no finished value", samples.text("b.yaml", "paths: &a [*a]"));
        Trial.refused("deeper than the limit of 50", samples.text("c.yaml", "paths: " + "[".repeat(100_000)));
        Trial.refused("deeper than the limit of 50", samples.text("d.json", "{\"stops\": " + "[".repeat(100_000)));
    }

    @Test
    void aFileOrATablePastItsLimit() throws IOException {
        try (RandomAccessFile large =
                new RandomAccessFile(folder.resolve("large.csv").toFile(), "rw")) {
            large.setLength(50_000_001);
        }
        Trial.refused("larger than the limit of 50 MB", folder.resolve("large.csv"));
        Trial.refused(
                "more cells than the limit of 2000000", samples.text("wide.csv", "station,km" + ",".repeat(2_000_001)));
    }

    @Test
    void aWorkbookCannotPullInAnotherFile() throws IOException {
        Path other = samples.text("other.txt", "Rosta");
        Trial.refused(
                "The workbook is damaged",
                samples.zip(
                        "a.xlsx",
                        Map.of(
                                "xl/workbook.xml",
                                "<!DOCTYPE w [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><workbook>&e;</workbook>",
                                "xl/_rels/workbook.xml.rels",
                                "<Relationships/>")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            <?xml version="1.0"?><railml/> # railML is not read
            %PDF-1.7 # This is a PDF document
            trip_id,arrival_time,stop_id,stop_sequence # one file of a GTFS feed
            line Valley { } # This is a model already
            {"type": "FeatureCollection"} # neither a TTOBench track
            ` ` # The file is empty
            """)
    void anotherKindOfFileIsNamedForWhatItIs(String text, String message) throws IOException {
        Trial.refused(message, samples.text("source", text));
    }

    @Test
    void anOptionThatNoSourceCanUse() throws IOException {
        Path table = samples.table("t.csv", "station,km / A,0 / B,1");
        Trial.refused("apply only to a GTFS feed", AT_A, table);
        Trial.refused("A station applies only to", ImportOptions.NONE.at("A"), table);
        Trial.refused("there is no such file", folder.resolve("missing.csv"));
    }
}
