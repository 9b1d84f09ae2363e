package org.traccia.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Headings that are known, that are chosen and that are guessed, and the same for encodings. */
class HeadingTest {
    @TempDir
    private Path folder;

    private Samples samples;

    @BeforeEach
    void start() {
        samples = new Samples(folder);
    }

    private static TableOptions columns(String choices) {
        return new TableOptions(
                TableOptions.NONE.line(),
                Stream.of(choices.split(" & "))
                        .map(text -> TableOptions.Column.parse(text).orElseThrow())
                        .toList(),
                TableOptions.NONE.encoding());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Betriebsstelle;Km-Stand / A;10,0 / B;14,25",
                "Bahnhof;Ort;Streckenkilometer / A;X;10 / B;Y;14,25",
                "Gare;PK / A;10+000 / B;PK 14+250",
                "Nom de la gare;Point kilométrique / A;10,000 / B;14,250",
                "Estación;P.K. / A;10/000 / B;14/250",
                "DEPENDENCIA;Punto kilométrico / A;10 / B;14,25",
                "Località di servizio;Progressiva chilometrica / A;10 / B;14,25",
                "Linie;KM;Abkuerzung Bahnhof;Haltestellen Name / 930;10;QA;A / 930;14.25;QB;B",
                "Stazione;Bahnhof;km / A;X;10 / B;Y;14,25",
                "Station type,km,Name,Altitude (m) / station,10,A, / station,14.25,B,",
            })
    void stationsInEachLanguage(String rows) throws IOException {
        Trial.of(samples.table("t.csv", rows)).has("station A at 10 km", "station B at 14.25 km");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "von km;bis km;Vmax [km/h];Neigung [‰] / 10,0;12+345;120;-4",
                "Von;Bis;km von;km bis;Höchstgeschwindigkeit;Steigung (‰);Gefälle (‰) / A;B;10;12,345;120;;4",
                "PK début;PK fin;Vitesse maximale;Rampe (mm/m);Pente (mm/m) / 10;12,345;120;0;4",
                "PK inicio;PK final;Velocidad máxima;Pendiente (‰) / 10;12,345;100-120;-4",
                "Progressiva iniziale (m);Progressiva finale (m);Rango A;i (‰) / 10000;12345;fino a 120;-4",
                "StartKm,EndKm,MaxSpeed,Gradient permille,Sense / 10,12.345,120,4,falling",
            })
    void stretchesInEachLanguage(String rows) throws IOException {
        Trial.of(samples.table("t.csv", rows))
                .has("speed 120 km/h from 10 km to 12.345 km", "gradient -4 ‰ from 10 km to 12.345 km");
    }

    /** 12 miles and 40 chains, or 880 yards, are 12.5 miles. A mile is 1609.344 m. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Begin MP,End MP,Speed / 0,12.5,60",
                "From milepost,To milepost,Passenger speed / MP 0,MP 12.5,60",
                "ELR,Start mileage,End mileage,Permissible speed / ABC1,0m 0ch,12m 40ch,60",
                "From (miles.chains),To (miles.chains),Line speed / 0.00,12.4,60",
                "From (miles.yards),To (miles.yards),mph / 0.0000,12.0880,60",
                "From miles,From chains,To miles,To chains,Speed / 0,0,12,40,60",
                "From (ft),To (ft),Speed / 0+00,660+00,60",
            })
    void milesChainsAndFeet(String rows) throws IOException {
        Trial.of(samples.table("t.csv", rows)).has("speed 60 mph from 0 km to 20.1168 km");
    }

    @Test
    void rowsThatLookLikeHeadersAreRows() throws IOException {
        Trial.of(
                        samples.table(
                                "t.csv",
                                "Kind,km,Name,Altitude (m) / station,10,A,440 / halt,14,Stop,505 /  / station,22,Gare,620 / Bahnhof,30,An,700"))
                .has(
                        "station A at 10 km { altitude 440 m }",
                        "halt Stop at 14 km { altitude 505 m }",
                        "station Gare at 22 km { altitude 620 m }",
                        "station An at 30 km { altitude 700 m }");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            P1;P2;VX / 0;2;60                       # km=P1 & to=P2 & speed (mph)=VX
            from km;to km;speed;VX_MPH / 0;2;90;60  # speed=vx_mph
            from km;to km;speed;speed / 0;2;90;60   # speed (mph)=D
            from km;to km; / 0;2;60                 # speed (mph)=t.csv:C
            Limits / 0;2;60 / 0;2;60                # von km=A & bis=B & mph=column C
            from km;to km;mph;radius / 0;2;60;7     # unused=radius
            """)
    void aColumnIsReadAsIfItHadTheChosenHeading(String rows, String choices) throws IOException {
        Trial.of(ImportOptions.NONE.reading(columns(choices)), samples.table("t.csv", rows))
                .has("speed 60 mph from 0 km to 2 km", "}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            km=Dist (m)    # has another unit than 'km'   # chainage (m)=Dist (m)
            chainage=Dust (m) # No table has the column 'Dust (m)'. The headings are 'station' and 'Dist (m)'. # chainage=Dist (m)
            chainge=Dist (m) # 'chainge' is not a heading that is known # chainage=Dist (m)
            Dist (m)=chainage # 'Dist (m)' is not a heading that is known # chainage=Dist (m)
            """)
    void aChoiceThatCannotHoldIsRefused(String choice, String message, String meant) throws IOException {
        Path table = samples.table("t.csv", "station,Dist (m) / A,0 / B,900");
        Trial.refused(message, ImportOptions.NONE.reading(columns(choice)), table);
        assertEquals(columns(meant), Trial.remedy(columns(choice), table));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            Ref,Label,Marker / AB,Alderby,10.5 / BI,Birchmoor,14.25 / MI,Millfold,18.75 # station=Label & km=Marker
            Lp;Stacja;Oś / 1;Alderby;10,5 / 2;Birchmoor;14,25 / 3;Millfold;18,75        # station=Stacja & km=Oś
            Alderby;10+500 / Birchmoor;14+250                                           # station=A & km=B
            P1;P2;VX;Q / 0;2500;60;7 / 2500;9000;120;7  # from (m)=P1 & to (m)=P2 & speed (km/h)=VX
            van,tot,helling / 0,2.5,-4 / 2.5,9,12.5     # from (km)=van & to (km)=tot & gradient (permille)=helling
            km,VITESSE_AUT / 0,60 / 4,120 / 9,80        # speed (km/h)=VITESSE_AUT
            Pociąg;Przyjazd / 1;06:05 / 2;07:10         # arrival=Przyjazd
            Stacja;km;101;102 / Alderby;0;06:05;07:00 / Birchmoor;9;06:15;07:10 # station=Stacja
            station,chainage / A,0 / B,43166            # chainage (m)=chainage
            station,PK / A,0 / B,43166                  # chainage (m)=PK
            station,mileage / A,0.05 / B,12.79          # chainage (miles.chains)=mileage
            station,milepost,elevation / A,0,440 / B,9,505 # altitude (ft)=elevation
            from km,to km,grade / 0,1,1.2               # gradient (percent)=grade
            from km,to km,Rango A,Rango B / 0,1,90,95   # unused=Rango B
            Location,M,Ch / Alder,0,0 / Birch,12,40     # chainage (mi)=M
            Nom;PKD / Alder;0+000 / Birch;2+000         # km=PKD
            Station,Distance (km) / Alder,0 / Birch,2.5 # km=Distance (km)
            station,km,Cote / A,0,north / B,9,south     # unused=Cote
            PKD;PKF;RG_TRONCON;TYPE;VALEUR / 0+000;1+000;1;PENTE;4.1 / 1+000;2+000;1;RAMPE;6 # gradient (permille)=VALEUR
            """)
    void aRefusalHasTheChoicesThatLiftIt(String rows, String choices) throws IOException {
        assertEquals(columns(choices), Trial.remedy(TableOptions.NONE, samples.table("t.csv", rows)));
    }

    @Test
    void aRefusalBlamesTheHeaderAndListsIt() throws IOException {
        Trial.refused(
                "t.csv, row 1: No row of known headings was found. The row has 'Ref', 'Label' and 'Marker'.",
                samples.table("t.csv", "Ref,Label,Marker / AB,Alderby,10.5 / MI,Millfold,18.75"));
    }

    @Test
    void aGuessThatDoesNotGoThroughSaysWhatIsLeft() throws IOException {
        Trial.refused(
                "still to mend: t.csv, row 4: There is already a place 'Alderby'",
                samples.table("t.csv", "Stacja,km / Alderby,1 / Birchmoor,2 / Alderby,3"));
    }

    @Test
    void aChoiceForOneOfSeveralFilesLeavesTheOthersAlone() throws IOException {
        Path[] files = {samples.table("p.csv", "station,km / A,0 / B,9"), samples.table("v.csv", "0,4,60 / 4,9,100")};
        Trial.of(ImportOptions.NONE.reading(Trial.remedy(TableOptions.NONE, files)), files)
                .has("station B at 9 km", "speed 60 km/h from 0 km to 4 km", "speed 100 km/h from 4 km to 9 km");
    }

    @Test
    void everyRoleThatThePreviewOffersIsShownAsItWasChosen() throws IOException {
        List<Path> table = List.of(samples.table("t.csv", "P;Q / 1;2"));
        for (String role : Importer.roles()) {
            TablePreview.Column shown = Importer.preview(table, columns(role + "=Q"))
                    .get(0)
                    .columns()
                    .get(1);
            assertEquals(new TablePreview.Column("Q", new TableOptions.Column(role, "Q"), List.of("2")), shown);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            windows-1250 # Łęczyna,Dąbrówek Śląski,Żółwin Mały
            windows-1250 # Dolní Řečkov,Třebětín nad Lučinou,Němčůvky
            windows-1250 # Győrvár,Kőhalom
            ISO-8859-2   # Dąbrówek Śląski,Łęczyna
            IBM850       # Gießen,Großweiler
            IBM852       # Dąbrówek Śląski,Łęczyna
            x-MacRoman   # Béziers-Ouest,Châteauroux,Genève
            windows-1254 # Kırıkkale,Çerkezköy,Elazığ
            windows-1251 # Москва,Тверь
            """)
    void anotherCodePageIsRefusedWithItsName(String encoding, String names) throws IOException {
        Path table = stations(names, encoding);
        TableOptions remedy = Trial.remedy(TableOptions.NONE, table);
        assertEquals(TableOptions.NONE.in(Charset.forName(encoding)), remedy);
        Trial.of(ImportOptions.NONE.reading(remedy), table).writes(first(names));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            windows-1252 # Città,Genève,Gießen,Ødegård,Cañada,São João,L’Haÿ – Nord
            IBM850       # Erlenbrück,Föhrenau
            IBM850       # Béziers,Châteauroux,Genève
            """)
    void aWesternCodePageIsReadAndNamed(String encoding, String names) throws IOException {
        Trial.of(stations(names, encoding)).writes(first(names)).says("is read as " + encoding);
    }

    @Test
    void aNamedEncodingThatDoesNotFitIsNotTakenInSilence() throws IOException {
        ImportOptions dos = ImportOptions.NONE.reading(TableOptions.NONE.in(Charset.forName("IBM850")));
        Trial.of(dos, stations("Föhrenau,B", "UTF-8")).writes(first("Föhrenau")).says("is Unicode text");
        Trial.of(dos, stations("Föhrenau,B", "windows-1252")).says("but in windows-1252 'Föhrenau'");
        Trial.refused(
                "Line 2 is not text in the encoding UTF-8",
                ImportOptions.NONE.reading(TableOptions.NONE.in(Charset.forName("UTF-8"))),
                stations("Föhrenau,B", "windows-1252"));
    }

    private Path stations(String names, String encoding) throws IOException {
        List<String> all = List.of(names.split(","));
        return Files.write(
                folder.resolve("t.csv"),
                all.stream()
                        .map(name -> name + ";" + all.indexOf(name) + "\n")
                        .collect(Collectors.joining("", "Station;km\n", ""))
                        .getBytes(encoding));
    }

    private static String first(String names) {
        String name = names.split(",")[0];
        return "station " + (name.matches("\\p{L}+") ? name : '"' + name + '"') + " at 0 km";
    }
}
