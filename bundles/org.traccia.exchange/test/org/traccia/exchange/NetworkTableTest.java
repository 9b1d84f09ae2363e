package org.traccia.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables of whole networks. The headings of SNCF Réseau and DB are theirs, and every row is invented. */
class NetworkTableTest {
    private static final String SNCF_SPEEDS =
            "CODE_LIGNE;LIB_LIGNE;V_MAX;RG_TRONCON;PKD;PKF;IDGAIA;X_D_L93;Y_D_L93;X_F_L93;"
                    + "Y_F_L93;X_D_WGS84;Y_D_WGS84;X_F_WGS84;Y_F_WGS84;C_GEO_D;C_GEO_F;Geo Point;Geo Shape\n";
    private static final String SNCF_STATIONS =
            "CODE_UIC;LIBELLE;FRET;VOYAGEURS;CODE_LIGNE;RG_TRONCON;PK;COMMUNE;DEPARTEMEN;"
                    + "IDRESEAU;IDGAIA;X_L93;Y_L93;X_WGS84;Y_WGS84;C_GEO;Geo Point;Geo Shape\n";
    private static final String DB_PLACES =
            "STRECKE_NR,RICHTUNG,KM_I,KM_L,BEZEICHNUNG,STELLE_ART,KUERZEL,GK_R_DGN,GK_H_DGN,GEOGR_BREITE,GEOGR_LAENGE\r\n";
    private static final String DB_LINES = "mifcode,strecke_nr,richtung,laenge,von_km_i,bis_km_i,von_km_l,bis_km_l,"
            + "elektrifizierung,bahnnutzung,geschwindigkeit,strecke_kurzn,gleisanzahl,bahnart,kmspru_typ_anf,kmspru_typ_end\n";

    @TempDir
    private Path folder;

    private Samples samples;

    @BeforeEach
    void start() {
        samples = new Samples(folder);
    }

    private static ImportOptions line(String name) {
        return ImportOptions.NONE.reading(TableOptions.NONE.onLine(name));
    }

    private static String speed(String line, String limit, String from, String to, int points) {
        return line + ";Ligne de l'Orve " + line + ";" + limit + ";1;" + from + ";" + to
                + ";0a1b-22;600.5;6600.5;612.5;6614.5;"
                + "1.7;46.5;1.8;46.6;46.5, 1.7;46.6, 1.8;46.5, 1.7;\"{\"\"coordinates\"\": ["
                + "[1.70, 46.50], ".repeat(points) + "[1.8, 46.6]], \"\"type\"\": \"\"LineString\"\"}\"\n";
    }

    private static String station(String line, String name, String post) {
        return "87999002;" + name + ";N;O;" + line + ";1;" + post
                + ";ORVE;VAL-D'ORVE;9902;0a1b-23;611.5;6613.5;1.8;46.6;"
                + "46.6,1.8;46.6,1.8;\"{\"\"coordinates\"\": [1.8, 46.6]}\"\n";
    }

    private static String place(String post, String name, String kind) {
        return "9990,0,100120045,\"" + post + "\"," + name + "," + kind + ",QX,3500100.125,5600100.125,50.53,9.001\r\n";
    }

    private static String stretch(int way, int length, String from, String to, String band, String tracks) {
        return "\"xka_mrk_000\",9990,\"" + way + "\"," + length + ",100120045,100550070,\"" + from + "\",\"" + to
                + "\",\"Oberleitung\",\"Pz/Gz-Bahn\",\"" + band + "\",\"Erlenbrück - Föhrenau\",\"" + tracks
                + "\",\"Hauptbahn\",\"\",\"\"\n";
    }

    private Path encoded(String name, String encoding, String text) throws IOException {
        return Files.write(folder.resolve(name), text.getBytes(encoding));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void sncfsStationsAndSpeedsMakeOneLine(boolean lowerCase) throws IOException {
        String header = lowerCase
                ? SNCF_STATIONS.toLowerCase(Locale.ROOT).replace("geo point;geo shape", "geo_point_2d;geo_shape")
                : SNCF_STATIONS;
        Trial.of(
                        samples.text(
                                "v.csv",
                                SNCF_SPEEDS
                                        + speed("999000", "140", "012+480", "031+000", 1)
                                        + speed("999000", "90", "000+650", "012+480", 1)),
                        samples.text(
                                "g.csv",
                                header
                                        + station("999000", "Montclairé-sur-Orve", "030+215")
                                        + station("999000", "Vaubrenne", "001+096")))
                .has(
                        "line \"999000\" {",
                        "chainage from 0.65 km to 31 km",
                        "station Vaubrenne at 1.096 km",
                        "station \"Montclairé-sur-Orve\" at 30.215 km",
                        "speed 90 km/h from 0.65 km to 12.48 km",
                        "speed 140 km/h from 12.48 km to 31 km",
                        "}");
    }

    /** The shapes hold more commas than a table may have cells. */
    @Test
    void oneLineIsTakenFromThousandsOfRowsInNoOrderByItsNumberOrItsName() throws IOException {
        List<String> speeds = new ArrayList<>();
        List<String> stations = new ArrayList<>();
        for (int line = 1; line <= 700; line++) {
            String code = String.format(Locale.ROOT, "%03d000", line);
            for (int km = 0; km < 3; km++) {
                speeds.add(speed(
                        code, "" + (60 + line % 7 * 10 + km * 20), "00" + km + "+000", "00" + (km + 1) + "+000", 500));
                stations.add(station(code, "G" + line + "_" + km, "00" + km + "+500"));
            }
        }
        stations.addAll(stations.subList(0, 30));
        Collections.shuffle(speeds, new Random(1));
        Collections.shuffle(stations, new Random(2));
        Path[] files = {
            samples.text("v.csv", SNCF_SPEEDS + String.join("", speeds)),
            samples.text("g.csv", SNCF_STATIONS + String.join("", stations))
        };
        for (String name : List.of("3000", "ligne de l'orve 003000")) {
            assertEquals("""
                    line "003000" {
                      chainage from 0 km to 3 km
                      station G3_0 at 0.5 km
                      station G3_1 at 1.5 km
                      station G3_2 at 2.5 km
                      speed 90 km/h from 0 km to 1 km
                      speed 110 km/h from 1 km to 2 km
                      speed 130 km/h from 2 km to 3 km
                    }
                    """, Trial.of(line(name), files).body());
        }
    }

    @Test
    void whatARegisterListsTwiceOrCannotPlaceIsSettledAndReported() throws IOException {
        Trial.of(samples.text(
                        "g.csv",
                        SNCF_STATIONS
                                + station("999000", "Orve", "008+909")
                                + station("999000", "Orve", "008+910")
                                + station("999000", "Quai", "000-603")
                                + station("999000", "Orve-Fret", "008+909")
                                + station("999000", "Lettre", "D+936")
                                + station("999000", "Quai", "040+000")))
                .has(
                        "station Quai at -0.603 km",
                        "station Orve at 8.909 km",
                        "halt \"Orve-Fret\" at 8.909 km",
                        "station \"Quai (2)\" at 40 km",
                        "}")
                .says("row 3: Orve is listed again, at km 8.910")
                .says("cell G6: 'D+936' counts from a post with no chainage");
    }

    @ParameterizedTest
    @ValueSource(strings = {DB_LINES, ""})
    void dbsPlacesAndLinesAreReadEachInItsCodePageWithOrWithoutHeadings(String header) throws IOException {
        String first = stretch(0, 4325, "1,2 + 45", "5,5 + 70", "ab 50 bis 100 km/h", "zweigleisig");
        Trial.of(
                        encoded(
                                "b.csv",
                                "IBM850",
                                DB_PLACES
                                        + place("14,8 + 0", "Föhrenau", "Hp Abzw")
                                        + place("1,2 + 45", "Erlenbrück Süd", "Bf")
                                                .repeat(2)
                                        + place("2,0 + 5", "Erlenbrück Ost", "Bft")
                                        + place("7,0 + 0", "Altweiler", "Bf a.B.")
                                        + place("5,5 + 70", "Weiche", "Abzw")),
                        encoded(
                                "s.csv",
                                "windows-1252",
                                header
                                        + first
                                        + stretch(
                                                0, 9230, "5.5 +    70", "14,8 + 0", "ab 100 bis 120 km/h", "eingleisig")
                                        + first))
                .has(
                        "line \"9990\" {",
                        "station \"Erlenbrück Süd\" at 1.245 km",
                        "station \"Erlenbrück Ost\" at 2.005 km",
                        "point Weiche at 5.57 km",
                        "point Altweiler at 7 km",
                        "halt Föhrenau at 14.8 km",
                        "speed 100 km/h from 1.245 km to 5.57 km",
                        "speed 120 km/h from 5.57 km to 14.8 km",
                        "tracks 2 from 1.245 km to 5.57 km",
                        "tracks 1 from 5.57 km to 14.8 km",
                        "}")
                .writes("halt Föhrenau at 14.8 km // QX")
                .says("assumed: b.csv is not UTF-8, and is read as IBM850")
                .says("The top of each is taken as the limit");
    }

    @Test
    void dbsDirectionsGapsAndJumps() throws IOException {
        Trial.of(samples.text(
                        "s.csv",
                        DB_LINES
                                + stretch(1, 1466, "-0,4 + -66", "1,0 + 0", "bis 50 km/h", "zweigleisig")
                                + stretch(2, 1466, "-0,4 + -66", "1,0 + 0", "bis 50 km/h", "zweigleisig")
                                + stretch(1, 1000, "1,0 + 0", "2,0 + 0", "ab 120 bis 160 km/h", "zweigleisig")
                                + stretch(2, 1000, "1,0 + 0", "2,0 + 0", "ab 50 bis 100 km/h", "zweigleisig")
                                + stretch(0, 0, "2,0 + 0", "3,0 + 0", "", "eingleisig")))
                .has(
                        "speed 50 km/h from -0.466 km to 1 km",
                        "speed 160 km/h from 1 km to 2 km towards End",
                        "speed 100 km/h from 1 km to 2 km towards Start",
                        "tracks 2 from -0.466 km to 2 km",
                        "tracks 1 from 2 km to 3 km")
                .says("has no speed limit from km 2.000 to km 3.000")
                .says("the length is 0 m in row 6 (not 1000 m)");
    }

    @Test
    void gradientsTakeTheirSignFromAWordAndParallelTracksDoNotOverlap() throws IOException {
        Trial.of(
                        ImportOptions.NONE.reading(
                                TableOptions.NONE.with(new TableOptions.Column("gradient (‰)", "VALEUR"))),
                        samples.table(
                                "d.csv",
                                "CODE_LIGNE;NOM_VOIE;TYPE;VALEUR;PKD;PKF / 9;V1;PENTE;4.1;001+000;002+000"
                                        + " / 9;V1;RAMPE;6;000+000;001+000 / 9;V2;PENTE;5;001+500;003+000 / 9;V1;PALIER;0;003+000;004+000"))
                .has(
                        "gradient 6 ‰ from 0 km to 1 km",
                        "gradient -4.1 ‰ from 1 km to 2 km",
                        "gradient -5 ‰ from 2 km to 3 km",
                        "gradient 0 ‰ from 3 km to 4 km")
                .says("cell D4: From km 1.500 to km 2.000 this gives -5 ‰");
    }

    @Test
    void aFaultOnOneLineDoesNotKeepAnotherFromBeingRead() throws IOException {
        Path table = samples.table("t.csv", "line,station,km / N,A,0 / N,B,3 / N,C,5 / S,A,0 / S,D,soon");
        Trial.refused("cell C6: 'soon' is not a number", table);
        assertEquals(TableOptions.NONE.onLine("N"), Trial.remedy(TableOptions.NONE, table));
        Trial.refused("There is no line 'W'. The tables have N and S.", line("W"), table);
    }

    @Test
    void aLinesNumberIsTheSameHoweverASpreadsheetWroteIt() throws IOException {
        Trial.of(samples.table("t.csv", "code ligne;gare;pk / 999 000;A;0 / 999000.0;B;3 / 9.99E+05;C;5"))
                .has("line \"999000\" {", "station A at 0 km", "station B at 3 km", "station C at 5 km");
    }

    @Test
    void limitsOfLinesThatNoKnownColumnNamesAreNotMixedInSilence() throws IOException {
        Trial.of(samples.table("t.csv", "trasa,from km,to km,speed / 7,0,5,80 / 8,0,9,60"))
                .says("cell D3: This limit overlaps that of t.csv, cell D2");
    }

    @Test
    void aChosenLineIsNeverPassedOver() throws IOException {
        Path unknown = samples.table("t.csv", "trasa,station,km / 7,A,0 / 8,B,3 / 7,C,5 / 8,D,9");
        TableOptions remedy = Trial.remedy(TableOptions.NONE.onLine("7"), unknown);
        Trial.of(ImportOptions.NONE.reading(remedy), unknown).has("station A at 0 km", "station C at 5 km", "}");
        Path plain = samples.table("p.csv", "station,km / A,0 / B,3");
        Trial.of(line("Coast"), plain).has("line Coast {").says("all rows are taken to be of line Coast");
        Trial both =
                Trial.of(line("7"), plain, samples.table("v.csv", "line,from km,to km,speed / 7,0,3,80 / 8,0,9,60"));
        assertTrue(both.body().contains("station B at 3 km\n  speed 80 km/h from 0 km to 3 km\n}"), both.body());
    }
}
