package org.traccia.exchange;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How to read tables, where they do not say so themselves.
 *
 * @param line the one to take from a table of many
 * @param encoding of each text that is not Unicode
 */
public record TableOptions(Optional<String> line, List<Column> columns, Optional<Charset> encoding) {
    public static final TableOptions NONE = new TableOptions(Optional.empty(), List.of(), Optional.empty());

    public TableOptions {
        columns = List.copyOf(columns);
    }

    /**
     * Reads a column as if it had another heading.
     *
     * @param role a heading that is known, such as "speed (mph)", or else {@link #UNUSED}
     * @param heading the column's own heading or its letter. Either may follow the name of a file or a sheet and a colon
     */
    public record Column(String role, String heading) {
        public static final String UNUSED = "unused";

        /** Takes "ROLE=HEADING". */
        public static Optional<Column> parse(String text) {
            String[] sides = text.split("=", 2);
            return sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()
                    ? Optional.empty()
                    : Optional.of(new Column(sides[0].strip(), sides[1].strip()));
        }

        @Override
        public String toString() {
            return role + "=" + heading;
        }
    }

    public TableOptions onLine(String name) {
        return new TableOptions(Optional.of(name), columns, encoding);
    }

    public TableOptions in(Charset charset) {
        return new TableOptions(line, columns, Optional.of(charset));
    }

    /** Leaves it to each file's content. */
    public TableOptions inAnyEncoding() {
        return new TableOptions(line, columns, Optional.empty());
    }

    /** Replaces an earlier choice for the same heading. */
    public TableOptions with(Column column) {
        Stream<Column> others =
                columns.stream().filter(other -> !other.heading().equals(column.heading()));
        return new TableOptions(line, Stream.concat(others, Stream.of(column)).toList(), encoding);
    }

    public TableOptions without(Column column) {
        return new TableOptions(
                line, columns.stream().filter(other -> !other.equals(column)).toList(), encoding);
    }
}
