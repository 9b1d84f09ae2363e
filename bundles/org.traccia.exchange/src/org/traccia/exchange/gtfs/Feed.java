package org.traccia.exchange.gtfs;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVRecord;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.sheet.DelimitedText;
import org.traccia.exchange.source.Archive;
import org.traccia.exchange.source.SourceFiles;
import org.traccia.exchange.source.Texts;

/** The files of a feed, in a folder or in a zip file. Large ones are streamed. */
final class Feed implements AutoCloseable {
    /** In bytes. A file this small may have been through a spreadsheet, so its encoding is worked out. */
    private static final int SMALL = 4_000_000;

    private static final int LONGEST_ROW = 1_000_000;

    private final Path path;
    private final Optional<Archive> archive;
    private final String folder;
    private final Set<String> empty = new TreeSet<>();

    Feed(Path path) {
        this.path = path;
        archive = Files.isDirectory(path) ? Optional.empty() : Optional.of(Archive.open(path));
        folder = archive.flatMap(zip -> zip.folderOf(FeedImport.STOP_TIMES)).orElse("");
    }

    String name() {
        return SourceFiles.name(path);
    }

    boolean has(String file) {
        return archive.map(zip -> zip.has(folder + file)).orElseGet(() -> Files.exists(path.resolve(file)));
    }

    /** Those that have been read, and had not even a header. */
    Set<String> emptyFiles() {
        return empty;
    }

    void readIfThere(String file, Consumer<FeedRow> each) {
        if (has(file)) {
            readRows(file, each);
        }
    }

    void read(String file, Consumer<FeedRow> each) {
        if (!has(file)) {
            throw new ExchangeException(name(), "The feed has no " + file + ", which it needs.");
        }
        if (readRows(file, each) == 0) {
            throw new ExchangeException(name() + ", " + file, "The file has no rows, and the feed needs them.");
        }
    }

    /** Returns how many there were. */
    private long readRows(String file, Consumer<FeedRow> each) {
        String place = name() + ", " + file;
        try (InputStream in =
                archive.isPresent() ? archive.get().read(folder + file) : SourceFiles.open(path.resolve(file))) {
            long size = archive.isPresent() ? archive.get().size(folder + file) : Files.size(path.resolve(file));
            BufferedReader text = new BufferedReader(
                    size <= SMALL
                            ? new StringReader(SourceFiles.decode(in))
                            : new InputStreamReader(in, StandardCharsets.UTF_8.newDecoder()));
            char separator = separator(text);
            Rationed rationed = new Rationed(text, place);
            Iterator<CSVRecord> records =
                    DelimitedText.format(separator).parse(rationed).iterator();
            Map<String, Integer> columns = new HashMap<>();
            long rows = 0;
            while (records.hasNext()) {
                CSVRecord record = records.next();
                rationed.left = LONGEST_ROW;
                if (record.get(0).isEmpty() && record.stream().allMatch(String::isBlank)) {
                    continue;
                }
                if (columns.isEmpty()) {
                    readHeader(record, columns, place);
                } else {
                    each.accept(new FeedRow(place, columns, record).complete());
                    rows++;
                }
            }
            if (columns.isEmpty()) {
                empty.add(file);
            }
            return rows;
        } catch (UncheckedIOException e) {
            throw e.getCause() instanceof CSVException
                    ? DelimitedText.badQuotes(place, e)
                    : SourceFiles.unreadable(place, e.getCause());
        } catch (IOException e) {
            throw SourceFiles.unreadable(place, e);
        }
    }

    @Override
    public void close() {
        archive.ifPresent(Archive::close);
    }

    /** Every file of a feed has a column of ids. Excel's line "sep=;" may come before the header. */
    private static void readHeader(CSVRecord record, Map<String, Integer> columns, String place) {
        if (record.getRecordNumber() == 1 && record.get(0).startsWith("sep=")) {
            return;
        }
        IntStream.range(0, record.size()).forEach(i -> addColumn(record.get(i), i, columns));
        if (columns.keySet().stream().noneMatch(column -> column.endsWith("_id"))) {
            throw new ExchangeException(
                    place,
                    "The first row must name the columns, with one of ids such as 'stop_id' or 'trip_id', but it starts with "
                            + Texts.shown(record.get(0)) + ".");
        }
    }

    /** Every column gets an entry, so that their number is the width of the file. */
    private static void addColumn(String heading, int index, Map<String, Integer> columns) {
        if (columns.putIfAbsent(Texts.key(heading).replace(' ', '_'), index) != null) {
            columns.put("#" + index, index);
        }
    }

    /** GTFS has commas, but a spreadsheet may have saved others. Also steps over a byte-order mark. */
    private static char separator(BufferedReader text) throws IOException {
        char[] start = new char[100];
        text.mark(start.length);
        int count = Math.max(0, text.read(start));
        text.reset();
        text.skip(start[0] == '\uFEFF' ? 1 : 0);
        return (char) new String(start, 0, count)
                .chars()
                .filter(c -> ",;\t".indexOf(c) >= 0)
                .findFirst()
                .orElse(',');
    }

    /** Keeps one endless row from filling the memory. */
    private static final class Rationed extends FilterReader {
        private final String place;
        private int left = LONGEST_ROW;

        Rationed(Reader in, String place) {
            super(in);
            this.place = place;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            left -= Math.max(0, read);
            if (left < 0) {
                throw new ExchangeException(
                        place,
                        "A row is longer than the limit of " + LONGEST_ROW
                                + " characters. Look for an unclosed quote.");
            }
            return read;
        }
    }
}
