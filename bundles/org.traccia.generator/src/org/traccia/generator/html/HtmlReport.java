package org.traccia.generator.html;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.traccia.core.result.Chart;
import org.traccia.core.result.Report;
import org.traccia.core.result.Table;

/** Fills the page's template. */
public final class HtmlReport {
    private HtmlReport() {}

    /** Takes each chart's SVG, and the name of the file that holds each table. */
    public static void write(Report report, Function<Chart, String> svg, Function<Table, String> csvFile, Writer out)
            throws IOException {
        try {
            Mustache.compiler()
                    .emptyStringIsFalse(true)
                    .withLoader(name -> new StringReader(resource(name)))
                    .compile(resource("report.html"))
                    .execute(new Views(svg, csvFile).page(report), out);
        } catch (MustacheException e) {
            if (e.getCause() instanceof IOException unwritten) {
                throw unwritten;
            }
            throw e;
        }
    }

    private static String resource(String name) {
        try (InputStream in = HtmlReport.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
