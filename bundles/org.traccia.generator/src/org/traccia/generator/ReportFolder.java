package org.traccia.generator;

import java.io.IOException;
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
        Map<Chart, String> pictures = new IdentityHashMap<>();
        List<Entry> files = new ArrayList<>();
        // The results come first, because they are what marks the tables and charts as ours.
        files.add(new Entry(RESULTS, out -> out.write(new ResultsJson(names).of(report))));
        Stream.concat(
                        report.studies().stream().flatMap(study -> study.charts().stream()),
                        report.lines().stream().map(LineSheet::drawing))
                .filter(chart -> !pictures.containsKey(chart))
                .forEachOrdered(
                        chart -> files.add(Entry.of(names.of(chart), pictures.computeIfAbsent(chart, ChartSvg::of))));
        Set<String> tables = new HashSet<>();
        report.studies().stream()
                .flatMap(study -> study.tables().stream())
                .filter(table -> tables.add(names.of(table)))
                .forEachOrdered(table -> files.add(new Entry(names.of(table), out -> out.write(CsvTable.of(table)))));
        files.add(new Entry(PAGE, out -> out.write(HtmlReport.of(report, pictures::get, names::of))));
        WholeFolder.write(folder, files, () -> EarlierReport.filesIn(folder));
    }
}
