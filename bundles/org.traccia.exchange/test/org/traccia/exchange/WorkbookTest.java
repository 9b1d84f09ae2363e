package org.traccia.exchange;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A workbook is read as a spreadsheet shows it. What that is comes from ECMA-376. */
class WorkbookTest {
    @TempDir
    private Path folder;

    private Samples samples;

    @BeforeEach
    void start() {
        samples = new Samples(folder);
    }

    /** Cells are parted by "|". A number that starts with "~" has the format, and one that starts with "&lt;" is XML. */
    private Path book(String rows, String format, String... merged) throws IOException {
        return book(rows, format, "xl/workbook.xml", "sheet.xml", "xl/sheet.xml", merged);
    }

    private Path book(String rows, String format, String index, String target, String part, String[] merged)
            throws IOException {
        StringBuilder sheet = new StringBuilder("<worksheet><sheetData>");
        for (String row : rows.split(" / ")) {
            sheet.append("<row>");
            for (String cell : row.split("\\|")) {
                if (cell.matches("~?-?[\\d.]+")) {
                    sheet.append(
                            "<c s='" + (cell.startsWith("~") ? 1 : 0) + "'><v>" + cell.replace("~", "") + "</v></c>");
                } else {
                    sheet.append(cell.startsWith("<") ? cell : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>");
                }
            }
            sheet.append("</row>");
        }
        sheet.append("</sheetData><mergeCells>");
        for (String range : merged) {
            sheet.append("<mergeCell ref='" + range + "'/>");
        }
        return samples.zip(
                "t.xlsx",
                Map.of(
                        "_rels/.rels",
                        "<Relationships><Relationship Type='x/officeDocument' Target='" + index + "'/></Relationships>",
                        index,
                        "<workbook xmlns:r='urn:r'><sheets><sheet name='S' r:id='a'/></sheets></workbook>",
                        index.replaceFirst("([^/]+)$", "_rels/$1.rels"),
                        "<Relationships><Relationship Id='a' Type='x/worksheet' Target='" + target
                                + "'/><Relationship Id='b' Type='x/styles' Target='/styles.xml'/></Relationships>",
                        "styles.xml",
                        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='" + format.replace("<", "&lt;")
                                + "'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>",
                        part,
                        sheet + "</mergeCells></worksheet>"));
    }

    @Test
    void aMergedValueHoldsForEachOfItsRowsAndHidesWhatLiesUnderIt() throws IOException {
        Trial.of(book(
                        "Profile / From km|To km|Speed|Radius (m) / 0|2|60| / 2|5|999|450 / North / 5|7|120| / 7|9|100|",
                        "0",
                        "A1:D1",
                        "C3:C4",
                        "A5:D5",
                        "D6:D7"))
                .has(
                        "speed 60 km/h from 0 km to 5 km",
                        "speed 120 km/h from 5 km to 7 km",
                        "speed 100 km/h from 7 km to 9 km",
                        "curve radius 450 m from 2 km to 5 km",
                        "}")
                .says("'North' is taken to be a note");
    }

    @Test
    void aMergedHeadingIsNoValueAndAMergedSpeedNoRadius() throws IOException {
        Trial.of(book(
                        "Chainage (km)||Speed|Radius (m) / from|to / 0|2|60| / 2|5|80|400",
                        "0",
                        "A1:B1",
                        "C1:C2",
                        "D1:D2",
                        "C3:D3"))
                .has(
                        "speed 60 km/h from 0 km to 2 km",
                        "speed 80 km/h from 2 km to 5 km",
                        "curve radius 400 m from 2 km to 5 km")
                .says("counts only as the speed");
    }

    @Test
    void aStationMayBeMergedOverItsTwoRowsOfTimes() throws IOException {
        Trial.of(book(
                        "Station|km||101 / A|0|dep|06:00 / B|4|arr|06:05 / ||dep|06:07 / C|9|arr|06:15",
                        "0",
                        "A3:A4",
                        "B3:B4"))
                .has("stop at B for 2 min until 06:07");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            0"+"000              ¦ 14250    ¦ 14.25
            "km "0"+"000         ¦ 14250    ¦ 14.25
            "PK "000\\+000.00    ¦ 14250.5  ¦ 14.2505
            0\\+000;\\-0\\+000   ¦ -250     ¦ -0.25
            [Red]#0+000_)        ¦ 50       ¦ 0.05
            [<1000]"0+"000;0"+"000 ¦ 14250  ¦ 14.25
            [<1000]"0+"000;0"+"000 ¦ 50     ¦ 0.05
            [<1000]0" m";0.0," km" ¦ 250    ¦ 0.25
            0.000,               ¦ 14250    ¦ 14.25
            0\\.000              ¦ 14250    ¦ 14.25
            0","000              ¦ 14250    ¦ 14.25
            #,##0" m"            ¦ 14250    ¦ 14.25
            General" m"          ¦ 14250    ¦ 14.25
            0.0 km               ¦ 14.25    ¦ 14.25
            "ca. "0.0            ¦ 14.25    ¦ 14.25
            0.0;(0.0);"-"        ¦ -1.5     ¦ -1.5
            0.0;(0.0);"-"        ¦ 0        ¦ 0
            "-"0"+"000           ¦ 250      ¦ -0.25
            -0.0;0.0             ¦ 1.5      ¦ -1.5
            -0.0;0.0             ¦ -1.5     ¦ 1.5
            [<0]-0.0;0.0         ¦ -1.5     ¦ -1.5
            "km-"0.0             ¦ 1.5      ¦ 1.5
            General              ¦ 0.00000000000000011 ¦ 0
            # ?/?                ¦ 14.25    ¦ 14.25
            0.00E+00             ¦ 14.25    ¦ 14.25
            0"m "00"ch"          ¦ 1240     ¦ 20.1168
            """)
    void aNumberMeansWhatItsFormatShowsButIsNotRounded(String format, String stored, String km) throws IOException {
        Trial.of(book("Station|km / A|~" + stored + " / B|99", format)).has("station A at " + km + " km");
    }

    @Test
    void formatsOfGradientsTimesAndNames() throws IOException {
        Trial.of(book("From km|To km|Gradient / 0|2|~1.2", "0.0\"%\"")).has("gradient 1.2 % from 0 km to 2 km");
        Trial.of(book("From km|To km|Gradient / 0|2|~-0.012", "0.0%;[Red]-0.0%"))
                .has("gradient -1.2 % from 0 km to 2 km");
        Trial.of(book("From km|To km|Gradient / 0|2|~200", "\"1 in \"0")).has("gradient 5 ‰ from 0 km to 2 km");
        Trial.of(book("Arrival / ~5 / ~605", "00\\:00")).has("arrivals at 00:05, 06:05");
        Trial.of(book("Arrival / ~5 / ~605", "0000")).has("arrivals at 00:05, 06:05");
        Trial.of(book("Station|km / ~7|0 / ~12|5", "\"P\"000")).has("station P007 at 0 km");
        Trial.refused("'5 ch' is not a number", book("Station|km / A|~5", "0\" ch\""));
    }

    @Test
    void aFormatMaySayThatAGradientFalls() throws IOException {
        Trial.of(book("From km|To km|Gradient (‰) / 0|2|~5", "\"pente \"0.0")).has("gradient -5 ‰ from 0 km to 2 km");
        Trial.of(book("From km|To km|Gradient / 0|2|~200 / 2|3|~-125", "\"1 in \"0\" R\";\"1 in \"0\" F\""))
                .has("gradient 5 ‰ from 0 km to 2 km", "gradient -8 ‰ from 2 km to 3 km");
    }

    @Test
    void aRaisedDigitIsNoPartOfANumber() throws IOException {
        String noted = "<c t='inlineStr'><is><r><t>80</t></r>"
                + "<r><rPr><vertAlign val='superscript'/></rPr><t>1</t></r></is></c>";
        Trial.refused("'80¹' is not a number", book("From km|To km|Speed / 0|2|" + noted, "0"));
    }

    @Test
    void aMergedLengthIsNotThatOfEachOfItsRows() throws IOException {
        Trial.refused("cell B3", book("From km|Length (km)|Speed / 0|2|100 / 1||120 / 2|3|80", "0", "B2:B3"));
        Trial.of(book("From km|Length (km)|Speed|Note / 0|2|100|a / |||b / 2|3|80", "0", "A2:A3", "B2:B3", "C2:C3"))
                .has("speed 100 km/h from 0 km to 2 km", "speed 80 km/h from 2 km to 5 km");
    }

    @Test
    void anInlineStringCountsOnceThoughItHasAValueToo() throws IOException {
        Trial.of(book(
                        "Station|km / <c t='inlineStr'><v>Mill</v><is><r><t>Mi</t></r><r><t>ll</t></r></is></c>|0 / B|4",
                        "0"))
                .has("station Mill at 0 km");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Station|km / A|0 / ?|4",
                "Station|km|Kind / A|0| / B|4|?",
                "Line|Station|km / N|A|0 / ?|B|4",
                "Train|Station|km|Time / 1|A|0|06:00 / ?|B|4|06:10 / 1|C|9|06:20"
            })
    void anErrorIsNoText(String rows) throws IOException {
        Trial.refused("3: The cell holds the error '#N/A'", book(rows.replace("?", "<c t='e'><v>#N/A</v></c>"), "0"));
        Trial.refused("3: The cell holds the error '#BEZUG!'", samples.table("t.csv", rows.replace("?", "#BEZUG!")));
    }

    @Test
    void anErrorInAColumnThatIsNotUsedDoesNoHarm() throws IOException {
        Trial.of(book("Station|km|Owner / A|0|<c t='e'><v>#REF!</v></c> / B|4", "0"))
                .has("station A at 0 km");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "06:19:59.99999999999872400 23:50:00.000 1900-01-01T00:10:00",
                "1899-12-30T06:20:00Z 1899-12-30T23:50:00Z 1899-12-31T00:10:00Z",
                "1899-12-31T06:20:00 1899-12-31T23:50:00 1900-01-01T00:10:00",
                "2024-03-05T06:20 2024-03-05T23:50:00+01:00 2024-03-06T00:10:00.0000000002",
                "PT6H20M T23:50:00 PT24H10M"
            })
    void aStrictWorkbookHasItsTimesAsText(String times) throws IOException {
        Trial.of(book(
                        "Arrival / "
                                + times.replaceAll("\\S+", "<c\tt='d'><v>$0</v></c>")
                                        .replace(" ", " / "),
                        "0"))
                .has("arrivals at 06:20, 23:50, 24:10");
    }

    @ParameterizedTest
    @CsvSource({
        "xl/workbook2.xml, ../sheets/first.xml, sheets/first.xml",
        "book.xml, ./a%20b.xml, a b.xml",
        "x/y/book.xml, /XL/Sheet.xml, xl/sheet.xml"
    })
    void noPartHasAFixedName(String index, String target, String part) throws IOException {
        Trial.of(book("Station|km / A|0 / B|4", "0", index, target, part, new String[0]))
                .has("station B at 4 km");
    }
}
