package org.traccia.generator;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.traccia.core.result.Chart;
import org.traccia.core.result.LineSheet;
import org.traccia.core.result.Report;
import org.traccia.generator.WholeFolder.Entry;
import org.traccia.generator.html.HtmlReport;
import org.traccia.generator.svg.ChartSvg;

/** Writes a report: {@code index.html}, {@code results.json}, a CSV file for each table and an SVG for each chart. */
public final class ReportFolder {
    public static final String PAGE = "index.html";
    static final String RESULTS = "results.json";

    private ReportFolder() {}

    /**
     * Fails if a report cannot be written to a folder, so that this is known before anything is computed. The names of
     * its tables and charts are not known yet.
     */
    public static void check(Path folder) throws IOException {
        WholeFolder.check(folder, List.of(PAGE, RESULTS), () -> EarlierReport.filesIn(folder));
    }

    /** Takes the place of an earlier report there as a whole, so that no stale number lies beside the new. */
    public static void write(Report report, Path folder) throws IOException {
        FileNames names = new FileNames(report);
        Pictures pictures = new Pictures();
        List<Entry> files = new ArrayList<>();
        // The results come first, because they are what marks the tables and charts as ours.
        files.add(new Entry(RESULTS, out -> new ResultsJson(names).write(report, out)));
        Set<String> taken = new HashSet<>();
        Stream.concat(
                        report.studies().stream().flatMap(study -> study.charts().stream()),
                        Stream.concat(report.lines().stream().map(LineSheet::drawing), report.plans().stream()))
                .filter(chart -> taken.add(names.of(chart)))
                .forEachOrdered(chart -> files.add(new Entry(names.of(chart), out -> out.write(pictures.of(chart)))));
        report.studies().stream()
                .flatMap(study -> study.tables().stream())
                .filter(table -> taken.add(names.of(table)))
                .forEachOrdered(table -> files.add(new Entry(names.of(table), out -> CsvTable.write(table, out))));
        files.add(new Entry(PAGE, out -> HtmlReport.write(report, pictures::of, names::of, out)));
        WholeFolder.write(folder, files, () -> EarlierReport.filesIn(folder));
    }

    /** A chart is wanted for its own file and for the page. It is drawn again only if memory ran short in between. */
    private static final class Pictures {
        private final Map<Chart, SoftReference<String>> drawn = new IdentityHashMap<>();

        String of(Chart chart) {
            String svg = drawn.containsKey(chart) ? drawn.get(chart).get() : null;
            if (svg == null) {
                svg = ChartSvg.of(chart);
                drawn.put(chart, new SoftReference<>(svg));
            }
            return svg;
        }
    }
}
