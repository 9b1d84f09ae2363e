package org.traccia.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LineTableTest {
    private static final String STATIONS = """
            line valley {
              station "Città Alta" at 0 km { altitude 440 m }
              station Mill at 12.5 km
              station Top at 43.166 km { altitude 1258 m }
            }
            """;

    @TempDir
    private Path folder;

    private Samples samples;

    @BeforeEach
    void start() {
        samples = new Samples(folder);
    }

    private Path stations() throws IOException {
        return samples.table("valley.csv", "station,km / A,0 / B,4 / C,10");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "station,km,altitude (m) / Città Alta,0,440 / Mill,12.5, / Top,43.166,1258",
                "STAZIONE;PROGRESSIVA [KM];QUOTA (m s.l.m.) / Città Alta;0,0;440 / Mill;12,5;- / Top;43,166;1.258",
                "Valley line;; / ;; / Località;Progressiva;Altitudine m / Città Alta;0+000;440 / ;; / Mill;12+500 / Top;km 43+166;1 258",
                "sep=| / name|chainage_m|elevation_m / Città Alta|0|440 / Mill|12500| / Top|43166|1258",
                "Station\tPosition\tAltitude / \tkm\tm / Città Alta\t0\t440 / Mill\t12.5 / Top\t43.166\t1258",
                "km, altitude, station / 0 km, 440 m, \"Città\u00A0Alta\" / 12500 m, , Mill / 4.3166e1, \"1,258.0\", Top",
                "station,km,altitude / Citta\u0300 Alta,0,440 / station,km,altitude / Mill,12.5 / Top,43.166,1258 / Total,43.166 /  / By the survey",
            })
    void howATableWasTypedChangesNothing(String rows) throws IOException {
        assertEquals(STATIONS, Trial.of(samples.table("valley.csv", rows)).body());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void howItWasSavedChangesNothing(String encoding) throws IOException {
        String text = "Stazione;km;Quota (m)\r\nCittà Alta;0;440\r\nMill;12,5;\r\nTop;43,166;1258\r\n";
        assertEquals(
                STATIONS,
                Trial.of(Files.write(folder.resolve("valley.xlsx"), text.getBytes(encoding)))
                        .body());
    }

    @Test
    void anotherCodePageIsRefusedRatherThanGarbled() throws IOException {
        byte[] text = "station,km\nA,0\nМосква,9\n".getBytes("windows-1251");
        Trial.refused("line 3 is neither UTF-8 nor Western text", Files.write(folder.resolve("t.csv"), text));
    }

    @Test
    void aRowThatBeginsWithItsKindIsNoHeader() throws IOException {
        Trial.of(samples.table("t.csv", "kind,name,km / station,Rosta,16 / station,Avigliana,21.74"))
                .has("station Rosta at 16 km", "station Avigliana at 21.74 km");
    }

    @Test
    void aWorkbookGivesTheSameAndNamesTheSheetsThatItPassesOver() throws IOException {
        Trial trial = Trial.of(samples.workbook(
                "valley.xlsx",
                "Station|km|Altitude (m)"
                        + " / <c t='inlineStr'><is><r><t>Città </t></r><r><t>Alta</t></r><rPh><t>x</t></rPh></is></c>|0:0|0:440"
                        + " / Mill|4:12500 / Top|<c><f>B3+30.666</f><v>43.165999999999997</v></c>|2:1.258E3"));
        assertEquals(
                STATIONS,
                trial.says("sheet Notes: No row of known headings")
                        .says("sheet Old: The sheet is hidden")
                        .body());
    }

    @Test
    void aGradientFormattedAsAPercentageIsOne() throws IOException {
        Trial.of(samples.workbook("g.xlsx", "From km|To km|Gradient / 0:0|0:2|3:0.012"))
                .has("gradient 1.2 % from 0 km to 2 km");
    }

    @Test
    void stretchesComeWithBothEndsOrALengthOrTheNamesOfStations() throws IOException {
        Trial.of(
                        samples.table("g.csv", "Da km;A km;Pendenza ‰ / 0;4;\u221212,5 / 10;4;1 in 200"),
                        samples.table(
                                "c.csv", "start (km),length (m),radius (m) / 1,250,-450 / 2,100,straight / 3,100,0"),
                        samples.table("s.csv", "from,to,speed (mph) / A,b,60 / B,C,75"),
                        stations())
                .has(
                        "speed 60 mph from 0 km to 4 km",
                        "speed 75 mph from 4 km to 10 km",
                        "gradient -12.5 ‰ from 0 km to 4 km",
                        "gradient 5 ‰ from 10 km to 4 km",
                        "curve radius 450 m from 1 km to 1.25 km",
                        "}");
    }

    @Test
    void aValueWithoutAnEndHoldsUntilTheNextOrTheEndOfTheLine() throws IOException {
        Trial.of(stations(), samples.table("s.csv", "km,km/h,radius (m) / 0,80,500 / 1,, / 2,80, / 6,120,"))
                .has(
                        "speed 80 km/h from 0 km to 6 km",
                        "speed 120 km/h from 6 km to 10 km",
                        "curve radius 500 m from 0 km to 1 km",
                        "}");
    }

    @Test
    void aLastRowThatRepeatsTheValueBeforeItEndsTheLine() throws IOException {
        Trial.of(samples.table("s.csv", "km,km/h / 0,60 / 2,80 / 5,80"))
                .has("speed 60 km/h from 0 km to 2 km", "speed 80 km/h from 2 km to 5 km");
    }

    @Test
    void valuesThatSkipOnlyTheFirstStationLeadToTheirRow() throws IOException {
        Trial.of(samples.table("v.csv", "station,km,speed (km/h) / A,30, / B,20,90 / C,5,60"))
                .has("station C at 5 km", "speed 90 km/h from 30 km to 20 km", "speed 60 km/h from 20 km to 5 km")
                .says("the section that leads to its row");
    }

    @Test
    void aSheetMayHoldSeveralTablesAndAHeaderTwoRows() throws IOException {
        Trial.of(samples.table(
                        "v.csv",
                        "code;station;km;type;tracks / AA;Alpha;0;;3 / BB;Beta;5;Fermata / CC;Gamma;9;portal /  / Limits"
                                + " /  / Progressiva (m);;Velocità (km/h) / da;a; / 0;5000;100"))
                .has(
                        "station AA at 0 km { tracks 3 }",
                        "halt BB at 5 km",
                        "point CC at 9 km",
                        "speed 100 km/h from 0 km to 5 km")
                .says("no speed limit from km 5.000 to km 9.000")
                .says("'portal'");
    }

    @Test
    void aColumnOfLinesMakesSeveral() throws IOException {
        Trial.of(samples.table("v.csv", "line,station,km / North,A,0 / ,B,3 / South,A,0 / South,C,8"))
                .has("line North {", "station A at 0 km", "station B at 3 km", "}", "line South {");
    }

    @Test
    void whatIsNotUsedOrLooksWrongIsListed() throws IOException {
        Trial.of(
                        samples.table("v.csv", "station,km,owner / A,0,RFI / B,9,RFI / C,4,RFI"),
                        samples.table("g.csv", "from km,to km,gradient % / 0,4,12"))
                .says("left out: v.csv, cell C1: The column 'owner' is not used.")
                .says("warning: v.csv, row 4: The chainage turns back")
                .says("warning: g.csv, cell C2: A gradient of 120 ‰ is very steep");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            station,chainage / A,0 / B,43.166 # cell B1: The heading 'chainage' has no unit
            from km,to km,gradient / 0,1,2 # cell C1: The heading 'gradient' has no unit, so '2' in C2 may be in % or ‰
            station,km,altitude (m) / A,0.5,440 / B,9,1.258 # cell C3: '1.258' may have a decimal mark or a thousands
            station;km / A;12,5 / B;43.166 # cell B3: '43.166' may have a decimal mark
            station,km / A,0 / B,12,5 # cell C3: This row has more cells than the header
            station,km / A,0 / B,43+16 # cell B3: '43+16' needs three digits
            station,km / A,0 / B,n/a # cell B3: 'n/a' is not a number
            station,km,altitude,kind / A,NaN,245,station / B,9,352,halt # cell B2: 'NaN' is not a number
            station,km / A,0 / B,1.2.3 # cell B3: '1.2.3' is not a number
            station,km / A,0 / B, / C,4 # cell B3: The cell is empty
            station,km,position (m) / A,0,0 # cell C1: 'position (m)' and 'km', in B1, both give the chainage
            station,km / A,0 / A,4 # row 3: There is already a place 'A', from t.csv, row 2
            from km,to km,speed (m) / 0,1,2 # cell C1: 'm' is not a unit for a speed
            from km,to km,radius (m) / 0,1,20 # cell C2:
            from km,to km,slope ‰ / 0,2,1 / 1,3,2 # cell C3: This gradient overlaps the gradient from t.csv, cell C2
            km,speed / 0,80 / 5,90 / 3,70 / 9,60 # cell A4: The chainage turns back
            station,km / "A,0 / B,1 # line 2: A quotation mark opens
            km,speed / 5,80 # row 1: This gives no place and no stretch
            station,km # row 1: These headings have no rows
            Stacja,km / A,0 # row 1: Of these headings, only 'km' can be used
            """)
    void whatIsWrongOrCouldMeanTwoThingsIsRefusedByItsCell(String rows, String message) throws IOException {
        Trial.refused("t.csv, " + message, samples.table("t.csv", rows));
    }

    @Test
    void aNumberThatASpreadsheetSpoiltIsRefused() throws IOException {
        Trial.refused(
                "sheet Data, cell B2: The spreadsheet holds this as a date",
                samples.workbook("d.xlsx", "station|km / A|6:45000"));
        Trial.refused(
                "cell C2: '#formula with no saved result'",
                samples.workbook("f.xlsx", "station|km|altitude / A|0:1|<c><f>1+1</f></c>"));
        Trial.refused(
                "cell B2: '#REF!' is not a number",
                samples.workbook("e.xlsx", "station|km / A|<c t='e'><v>#REF!</v></c>"));
    }
}
