package org.traccia.exchange;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the sources of a test. */
record Samples(Path folder) {
    Path text(String name, String content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), content);
    }

    /** A table whose rows are parted by " / ". */
    Path table(String name, String rows) throws IOException {
        return text(name, rows.replace(" / ", "\n") + "\n");
    }

    Path zip(String name, Map<String, String> entries) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (Map.Entry<String, String> entry : new TreeMap<>(entries).entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return folder.resolve(name);
    }

    /**
     * A workbook with a sheet of notes and a sheet "Data". Cells are parted by "|". One that starts with "&lt;" is XML,
     * one such as "2:0.25" is a number in that style, and any other is a shared string. The styles from 1 on are h:mm,
     * 0.00, 0 %, 0+000, [h]:mm and a date with a time.
     */
    Path workbook(String name, String rows) throws IOException {
        List<String> strings = new ArrayList<>();
        StringBuilder data = new StringBuilder();
        for (String row : rows.split(" / ")) {
            data.append("<row>");
            for (String cell : row.split("\\|")) {
                if (cell.matches("\\d:[-\\d.E]+")) {
                    data.append("<c s='" + cell.charAt(0) + "'><v>" + cell.substring(2) + "</v></c>");
                } else if (cell.startsWith("<")) {
                    data.append(cell);
                } else {
                    data.append("<c t='s'><v>" + strings.size() + "</v></c>");
                    strings.add("<si><t>" + cell + "</t></si>");
                }
            }
            data.append("</row>");
        }
        return zip(
                name,
                Map.of(
                        "xl/workbook.xml", """
                <workbook xmlns:r='urn:r'><sheets>
                <sheet name='Notes' r:id='a'/><sheet name='Data' r:id='b'/><sheet name='Old' state='hidden' r:id='c'/>
                </sheets></workbook>""",
                        "xl/_rels/workbook.xml.rels", """
                <Relationships>
                <Relationship Id='a' Type='x/worksheet' Target='notes.xml'/>
                <Relationship Id='b' Type='x/worksheet' Target='/xl/data.xml'/>
                <Relationship Id='c' Type='x/worksheet' Target='data.xml'/>
                <Relationship Id='d' Type='x/sharedStrings' Target='strings.xml'/>
                <Relationship Id='e' Type='x/styles' Target='styles.xml'/>
                </Relationships>""",
                        "xl/styles.xml", """
                <styleSheet><numFmts>
                <numFmt numFmtId='164' formatCode='0\\+000'/><numFmt numFmtId='165' formatCode='[h]:mm'/>
                </numFmts><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs>
                <xf numFmtId='0'/><xf numFmtId='20'><alignment/></xf><xf numFmtId='2'/><xf numFmtId='9'/>
                <xf numFmtId='164'/><xf numFmtId='165'/><xf numFmtId='22'/>
                </cellXfs></styleSheet>""",
                        "xl/strings.xml", "<sst>" + String.join("", strings) + "</sst>",
                        "xl/notes.xml",
                                "<worksheet><row><c t='inlineStr'><is><t>Read me</t></is></c></row></worksheet>",
                        "xl/data.xml", "<worksheet><sheetData>" + data + "</sheetData></worksheet>"));
    }
}
