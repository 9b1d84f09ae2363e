package org.traccia.exchange;

/** What a source holds, judged by its content and not by its name. */
public enum SourceFormat {
    CSV("a table as text"),
    XLSX("an Excel workbook"),
    GTFS("a GTFS feed"),
    RAILTOOLKIT("railtoolkit rolling stock or running paths"),
    TTOBENCH("a TTOBench track or train");

    private final String description;

    SourceFormat(String description) {
        this.description = description;
    }

    /** Words that can follow "This is". */
    public String description() {
        return description;
    }
}
