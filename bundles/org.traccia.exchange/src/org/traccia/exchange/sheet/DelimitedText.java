package org.traccia.exchange.sheet;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.source.Decoding;
import org.traccia.exchange.source.SourceFiles;
import org.traccia.exchange.source.Texts;

/** A table as text, whose separator is not known yet. */
public final class DelimitedText {
    /** Where two would do, as for a single column, the first wins. So a decimal comma does not split a cell. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');

    private static final Pattern DECLARED = Pattern.compile("\\A\"?sep=(.)\"?\\R", Pattern.CASE_INSENSITIVE);
    /** The apostrophe with which an export keeps a spreadsheet from running a text as a formula. */
    private static final Pattern GUARD = Pattern.compile("^'(?=[=+@-])");

    private static final Pattern START_LINE = Pattern.compile("(?:startline|line:?) ([\\d,]+)");
    private static final int SAMPLE_ROWS = 200;
    private static final int SAMPLE_LENGTH = 1_000_000;

    private final Path file;
    private final String text;
    private final List<Character> separators;

    public DelimitedText(Path file, Decoding decoding) {
        this.file = file;
        String whole = decoding.text(file);
        Matcher declared = DECLARED.matcher(whole);
        boolean declares = declared.find();
        separators = declares && !declared.group(1).equals("\"")
                ? List.of(declared.group(1).charAt(0))
                : SEPARATORS;
        // A Ctrl-Z at the end is what DOS tools leave. It is a control character, so tidying removes it.
        text = declares ? whole.substring(declared.end()) : whole;
    }

    /** Splits the text by the separator under which its first rows make the most sense. */
    public Sheet read(ToLongFunction<Sheet> sense) {
        char best = separators.get(0);
        long most = -1;
        for (char separator : separators) {
            List<Row> sample = new ArrayList<>();
            split(text.substring(0, Math.min(text.length(), SAMPLE_LENGTH)), separator, SAMPLE_ROWS, sample);
            long score = sense.applyAsLong(sheet(sample));
            if (score > most) {
                most = score;
                best = separator;
            }
        }
        List<Row> rows = new ArrayList<>();
        Sheet.requireWithinLimit(unquoted(best), SourceFiles.name(file));
        split(text, best, Integer.MAX_VALUE, rows).ifPresent(fault -> {
            throw fault;
        });
        return sheet(rows);
    }

    /** The refusal for text that Commons CSV cannot split. */
    public static ExchangeException badQuotes(String place, Exception failure) {
        Matcher line = START_LINE.matcher(String.valueOf(failure.getMessage()));
        return new ExchangeException(
                place + (line.find() ? ", line " + line.group(1).replace(",", "") : ""),
                "A quotation mark opens a cell here, and does not close it.");
    }

    /** Forgiving of spaces round a quoted cell, and of text after its closing quote. */
    public static CSVFormat format(char separator) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
    }

    private Sheet sheet(List<Row> rows) {
        return new Sheet(SourceFiles.name(file), SourceFiles.stem(file), Optional.empty(), rows, new MergedCells());
    }

    /** How often a separator parts two cells. One that is in quotes, as in a long list of coordinates, does not. */
    private long unquoted(char separator) {
        long count = 0;
        boolean quoted = false;
        char before = separator;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next == '"' && (quoted || before == separator || before == '"' || before == '\n' || before == '\r')) {
                quoted = !quoted;
            }
            count += next == separator && !quoted ? 1 : 0;
            before = next;
        }
        return count;
    }

    /** Adds the rows up to the first fault, if there is one. */
    private Optional<ExchangeException> split(String part, char separator, int most, List<Row> rows) {
        String name = SourceFiles.name(file);
        long cells = 0;
        try (CSVParser parser = format(separator).parse(new StringReader(part))) {
            for (Iterator<CSVRecord> records = parser.iterator(); rows.size() < most && records.hasNext(); ) {
                CSVRecord record = records.next();
                int number = (int) record.getRecordNumber();
                List<Cell> filled = new ArrayList<>();
                for (int i = 0; i < record.size(); i++) {
                    String content = GUARD.matcher(Texts.tidy(record.get(i))).replaceFirst("");
                    if (!content.isEmpty()) {
                        filled.add(Cell.of(name, number, i, content));
                    }
                }
                cells += record.size();
                Sheet.requireWithinLimit(cells, name);
                if (!filled.isEmpty()) {
                    rows.add(new Row(name, number, filled, record.size()));
                }
            }
            return Optional.empty();
        } catch (IOException | UncheckedIOException e) {
            return Optional.of(badQuotes(name, e));
        }
    }
}
