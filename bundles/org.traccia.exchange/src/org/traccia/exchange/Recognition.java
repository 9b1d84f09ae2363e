package org.traccia.exchange;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import org.traccia.exchange.gtfs.FeedImport;
import org.traccia.exchange.sheet.Workbook;
import org.traccia.exchange.source.Archive;
import org.traccia.exchange.source.Decoding;
import org.traccia.exchange.source.SourceFiles;

/** Tells the format of a source from its content. */
final class Recognition {
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] OLD_OFFICE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};
    private static final byte[] PDF = {'%', 'P', 'D', 'F'};
    private static final int SNIFFED = 20_000;
    private static final Pattern YAML = Pattern.compile("(?m)^(%YAML|(schema|trains|vehicles|paths)\\h*:(\\s|$))");
    private static final Pattern FEED_PART =
            Pattern.compile("\\A.*\\b(stop_sequence|stop_lat|route_type|service_id|agency_timezone)\\b");
    private static final Pattern MODEL = Pattern.compile("(?m)^(line|train class|vehicle|filling|timetable) .*\\{");

    private Recognition() {}

    static SourceFormat of(Path source) {
        if (Files.isDirectory(source)) {
            if (!Files.exists(source.resolve(FeedImport.STOP_TIMES))) {
                throw refusal(source, "This folder has no stop_times.txt, so it is not a GTFS feed. Name its files.");
            }
            return SourceFormat.GTFS;
        }
        byte[] start = SourceFiles.start(source, ZIP.length);
        if (Arrays.equals(start, ZIP)) {
            return ofArchive(source);
        }
        if (Arrays.equals(start, OLD_OFFICE)) {
            throw refusal(
                    source, "This is an old or an encrypted Office file. Save it as XLSX or CSV, with no password.");
        }
        if (Arrays.equals(start, PDF)) {
            throw refusal(source, "This is a PDF document. Copy its table into a spreadsheet, and import that.");
        }
        return ofText(source, Decoding.roughly(source).strip());
    }

    private static SourceFormat ofArchive(Path source) {
        try (Archive archive = Archive.open(source)) {
            if (Workbook.index(archive, SourceFiles.name(source)).isPresent()) {
                return SourceFormat.XLSX;
            }
            if (archive.folderOf(FeedImport.STOP_TIMES).isPresent()) {
                return SourceFormat.GTFS;
            }
            if (archive.has("xl/workbook.bin")) {
                throw refusal(source, "This is a binary workbook. Save it as XLSX or CSV.");
            }
            throw refusal(
                    source,
                    archive.has("content.xml")
                            ? "This is an OpenDocument file. Save it as XLSX or CSV."
                            : "This archive is no XLSX workbook, and it has no stop_times.txt, so it is no GTFS feed.");
        }
    }

    private static SourceFormat ofText(Path source, String text) {
        String start = text.substring(0, Math.min(text.length(), SNIFFED));
        if (start.isEmpty()) {
            throw refusal(source, "The file is empty.");
        }
        if (start.matches("(?is)<(\\?xml|railml|xmi:|!doctype|html).*")) {
            throw refusal(
                    source,
                    start.toLowerCase(Locale.ROOT).contains("<railml")
                            ? "railML is not read, because its licence asks for registration and certification."
                            : "This is XML or HTML, which is not read. Save a table as XLSX or CSV.");
        }
        if (start.matches("(?s)```(json|ya?ml)\\R.*")) {
            throw refusal(source, "The text stands between Markdown's ``` lines. Delete those two lines.");
        }
        if (start.matches("(?s)(//[^\\n]{0,500}\\n\\s*)?\\{.*")) {
            return text.contains("railtoolkit.org") ? SourceFormat.RAILTOOLKIT : SourceFormat.TTOBENCH;
        }
        if (YAML.matcher(start).find()) {
            return SourceFormat.RAILTOOLKIT;
        }
        if (FEED_PART.matcher(start).find()) {
            throw refusal(source, "This is one file of a GTFS feed. Name the feed's folder or its zip file instead.");
        }
        if (MODEL.matcher(start).find()) {
            throw refusal(source, "This is a model already. Another model can use it with an 'import' statement.");
        }
        return SourceFormat.CSV;
    }

    private static ExchangeException refusal(Path source, String cause) {
        return new ExchangeException(source.toString(), cause);
    }
}
