package org.traccia.design;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.traccia.design.services.ElementServices;
import org.traccia.design.text.Rebase;
import org.traccia.design.text.SemanticResource;
import org.traccia.dsl.editing.EditRefused;
import org.traccia.model.query.Names;
import org.traccia.model.rail.Line;
import org.traccia.model.rail.Place;
import org.traccia.model.rail.RailFactory;
import org.traccia.model.rail.RunStudy;
import org.traccia.model.rail.TrainClass;

class SavingTest {
    private static final String TEXT = """
            // The heading.
            line Coast {
              station  Porto at 0 km   // odd spacing
              halt Faro at 4000 m
              station "San Remo" at 10 km { tracks 2 }
              speed 80 km/h from 2 km to 3 km
            }
            /* Between. */
            run Along { train Goods line Coast from Porto }
            train class Goods { mass 1.50e3 t }
            """;

    @TempDir
    private Path folder;

    private Path path;
    private SemanticResource file;

    @BeforeEach
    void load() throws IOException {
        file = new Held(folder).load("coast.rail", TEXT);
        path = folder.resolve("coast.rail");
    }

    @Test
    void aSaveChangesOnlyWhatWasEdited() throws IOException {
        new ElementServices().setValue(place("San+Remo"), "Tracks", "4");
        file.save(Map.of());
        assertEquals(TEXT.replace("tracks 2", "tracks 4"), Files.readString(path));
    }

    @Test
    void anElementStaysItselfThroughARename() {
        Place porto = place("Porto");
        new ElementServices().setValue(porto, "Name", "Ponente");
        assertSame(porto, place("Ponente"));
        assertSame(porto, ((RunStudy) file.getEObject("/RunStudy:Along")).getFrom());
        assertEquals(TEXT.replace("Porto", "Ponente"), file.text());
    }

    @Test
    void anotherToolsChangesAreWrittenInPlace() throws IOException {
        place("Porto").setName("Porto Alto");
        place("San+Remo").getPosition().setValue(10.5);
        EcoreUtil.remove(place("Faro"));
        file.save(Map.of());
        assertEquals(
                TEXT.replace("Porto", "\"Porto Alto\"")
                        .replace("10 km", "10.5 km")
                        .replace("  halt Faro at 4000 m\n", ""),
                Files.readString(path));
    }

    @Test
    void aChangeThatCannotBeWrittenIsRefusedWhole() throws IOException {
        place("Faro").setName("Luce");
        ((Line) place("Porto").eContainer()).getPlaces().add(RailFactory.eINSTANCE.createStation());
        assertTrue(assertThrows(IOException.class, () -> file.save(Map.of()))
                .getMessage()
                .contains("cannot be written into the text"));
        assertEquals(TEXT, Files.readString(path));
    }

    @Test
    void withASyntaxErrorNothingIsEditedOrSavedAndNoElementGoes() throws IOException {
        String broken = TEXT.replace("halt Faro at", "halt Faro ta");
        reload(broken);
        assertEquals("Faro", place("Faro").getName());
        assertTrue(new ElementServices().errors(place("Faro").eContainer()).contains("syntax error on line 4"));
        assertThrows(EditRefused.class, () -> new ElementServices().setValue(place("Porto"), "Tracks", "3"));
        place("Porto").setName("Ponente");
        assertTrue(assertThrows(IOException.class, () -> file.save(Map.of()))
                .getMessage()
                .startsWith("coast.rail was not saved. coast.rail has a syntax error on line 4."));
        assertThrows(IOException.class, () -> file.save(new ByteArrayOutputStream(), Map.of()));
        assertEquals(broken, Files.readString(path));
    }

    @Test
    void aFileThatWasNeverSoundKeepsWhatFollowsItsError() throws IOException {
        SemanticResource other = new Held(folder).load("other.rail", TEXT.replace("halt Faro at", "halt Faro ta"));
        assertNotNull(other.getEObject("/TrainClass:Goods"));
    }

    @Test
    void aFileThatWasChangedElsewhereIsNotOverwritten() throws IOException {
        new ElementServices().setValue(place("Porto"), "Tracks", "3");
        Files.writeString(path, TEXT.replace("at 0 km", "at 1 km"));
        assertTrue(assertThrows(IOException.class, () -> file.save(Map.of()))
                .getMessage()
                .contains("changed elsewhere"));
        assertEquals(TEXT.replace("at 0 km", "at 1 km"), Files.readString(path));
    }

    @Test
    void whatWasSavedElsewhereInOtherLinesOutlastsEverySave() throws IOException {
        new ElementServices().setValue(place("San+Remo"), "Tracks", "3");
        Files.writeString(path, TEXT + "// more\n");
        file.save(Map.of());
        assertEquals(TEXT.replace("tracks 2", "tracks 3") + "// more\n", Files.readString(path));
        new ElementServices().setValue(place("San+Remo"), "Tracks", "4");
        file.save(Map.of());
        assertEquals(TEXT.replace("tracks 2", "tracks 4") + "// more\n", Files.readString(path));
    }

    @Test
    void unsavedEditsAreCarriedOverToTheTextOnTheDisk() throws IOException {
        Place faro = place("Faro");
        new ElementServices().setValue(faro, "Name", "Luce");
        String saved = TEXT.replace("tracks 2", "tracks 5");
        Files.writeString(path, saved);
        assertTrue(file.isBehind());
        Rebase rebase = new Rebase(List.of(file));
        assertTrue(rebase.isPossible());
        rebase.toDisk();
        assertEquals(Optional.empty(), file.unsaved());
        rebase.toMerged();
        assertEquals(Optional.of(saved.replace("Faro", "Luce")), file.unsaved());
        assertSame(faro, place("Luce"));

        Files.writeString(path, saved.replace("4000 m", "5000 m"));
        assertFalse(new Rebase(List.of(file)).isPossible());
    }

    /** These fragments are in users' .aird files, so they must never change. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "/",
                "/Line:Coast",
                "/Line:Coast/places:San+Remo",
                "/Line:Coast/speedLimits:2km..3km",
                "/RunStudy:Along",
                "/TrainClass:Goods"
            })
    void aFragmentMeansTheSameAfterAnInsertion(String fragment) throws IOException {
        EObject before = file.getEObject(fragment);
        reload("line First { }\n"
                + TEXT.replace("  halt", "  station New at 1 km\n  speed 60 km/h from 0 km to 1 km\n  halt"));
        assertEquals(fragment, EcoreUtil.getURI(before).fragment());
        assertEquals(Names.of(before), Names.of(file.getEObject(fragment)));
    }

    @Test
    void aFileKeepsItsEncodingUntilItNeedsMore() throws IOException {
        Charset western = Charset.forName("windows-1252");
        String text = TEXT.replace("Faro", "Città").replace("\n", "\r\n");
        file.unload();
        Files.write(path, text.getBytes(western));
        file.load(Map.of());
        new ElementServices().setValue(place("Porto"), "Name", "Però");
        file.save(Map.of());
        assertArrayEquals(text.replace("Porto", "Però").getBytes(western), Files.readAllBytes(path));
        new ElementServices().setValue(place("San+Remo"), "Name", "Łódź");
        file.save(Map.of());
        assertEquals(text.replace("Porto", "Però").replace("\"San Remo\"", "Łódź"), Files.readString(path));
    }

    @Test
    void aRenameReachesTheFilesThatImportThisOne() throws IOException {
        Held held = new Held(folder);
        String studies =
                "import \"coast.rail\"\nimport library\ntrain class Fast { consist E464 }\nrun Back { train Fast line Coast from Porto } // stays\n";
        SemanticResource other = held.load("studies.rail", studies);
        Place porto = ((RunStudy) other.getEObject("/RunStudy:Back")).getFrom();
        assertSame(held.load("coast.rail"), porto.eResource());
        assertEquals(
                "E464",
                ((TrainClass) other.getEObject("/TrainClass:Fast"))
                        .getConsist()
                        .getEntries()
                        .get(0)
                        .getVehicle()
                        .getName());
        new ElementServices().setValue(porto, "Name", "Ponente");
        other.save(Map.of());
        assertEquals(studies.replace("Porto", "Ponente"), Files.readString(folder.resolve("studies.rail")));
    }

    private Place place(String name) {
        return (Place) file.getEObject("/Line:Coast/places:" + name);
    }

    private void reload(String text) throws IOException {
        Files.writeString(path, text);
        file.unload();
        file.load(Map.of());
    }
}
