package org.traccia.generator;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.traccia.core.result.Chart;
import org.traccia.core.result.Report;
import org.traccia.core.result.StudyResult;
import org.traccia.core.result.Table;

/** Gives each table and chart a file name that is safe, and distinct, on every system and in every locale. */
final class FileNames {
    /** All that this class ever hands out. */
    static final Pattern OURS = Pattern.compile("[A-Za-z0-9_-]+\\.(csv|svg)");

    private static final int LONGEST_PART = 60;

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> clashes = new HashMap<>();
    private final Map<Table, String> tables = new IdentityHashMap<>();
    private final Map<Chart, String> charts = new IdentityHashMap<>();

    FileNames(Report report) {
        for (StudyResult study : report.studies()) {
            study.tables().forEach(table -> tables.put(table, claim(study.name(), table.name(), ".csv")));
            study.charts().forEach(chart -> charts.put(chart, claim(study.name(), chart.name(), ".svg")));
        }
        report.lines()
                .forEach(line ->
                        charts.put(line.drawing(), claim("line", line.drawing().name(), ".svg")));
        report.plans().forEach(plan -> charts.put(plan, claim("plan", plan.name(), ".svg")));
    }

    String of(Table table) {
        return tables.get(table);
    }

    String of(Chart chart) {
        return charts.get(chart);
    }

    private String claim(String owner, String name, String extension) {
        String stem = plain(owner) + "-" + plain(name);
        String file = stem + extension;
        String wanted = file.toLowerCase(Locale.ROOT);
        while (!taken.add(file.toLowerCase(Locale.ROOT))) {
            file = stem + "-" + (1 + clashes.merge(wanted, 1, Integer::sum)) + extension;
        }
        return file;
    }

    private static String plain(String name) {
        String ascii = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9_]+", "_");
        return ascii.substring(0, Math.min(LONGEST_PART, ascii.length()));
    }
}
