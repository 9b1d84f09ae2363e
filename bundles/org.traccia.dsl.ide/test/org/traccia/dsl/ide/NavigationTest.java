package org.traccia.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.traccia.dsl.editing.EditRefused;
import org.traccia.dsl.files.Problem;
import org.traccia.dsl.files.Revision;
import org.traccia.dsl.resource.Workspace;

class NavigationTest {
    private static final String STUDIES = """
            import "lines.rail"
            line Moved extends Coast { station Porto at 1 km } // Porto stays in a comment
            line Elsewhere { station Porto at 0 km station End at 5 km }
            capacity C { line Moved from Porto traffic 9 trains/h Fast }
            capacity D { line Elsewhere from Porto traffic 9 trains/h Fast }
            sweep S { study C vary Fast.commercial_speed over 90 km/h, 100 km/h }
            """;

    @TempDir
    private Path folder;

    private Workspace workspace;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.writeString(folder.resolve("lines.rail"), Texts.BASE);
        Files.writeString(folder.resolve("studies.rail"), STUDIES);
        workspace = new Workspace() {
            @Override
            public Optional<String> unsaved(Path file) {
                return Optional.empty();
            }

            @Override
            public List<Path> files() {
                return Workspace.modelsIn(folder, 1);
            }
        };
    }

    @Test
    void aDefinitionMayBeInAnotherFile() throws IOException {
        Navigation.Link link = Navigation.definition(open("studies.rail"), STUDIES.indexOf("Coast") + 2)
                .orElseThrow();
        assertEquals("lines.rail", link.file().getFileName().toString());
        assertEquals(Texts.BASE.indexOf("Coast"), link.range().getOffset());
    }

    @Test
    void theLibraryOpensAsACopy() throws IOException {
        String text = "import library train class X { consist E464 }";
        Navigation.Link link =
                Navigation.definition(Texts.open(text), text.indexOf("E464")).orElseThrow();
        assertTrue(Files.readString(link.file()).startsWith("E464", link.range().getOffset()));
    }

    @Test
    void aPlaceIsRenamedInItsVariantsButNotOnOtherLines() throws IOException {
        Workspace after = rename("Porto", "Porto Vecchio");
        assertEquals(Texts.BASE.replace("Porto", "\"Porto Vecchio\""), text(after, "lines.rail"));
        assertEquals(
                STUDIES.replace("Porto at 1", "\"Porto Vecchio\" at 1")
                        .replace("Moved from Porto", "Moved from \"Porto Vecchio\""),
                text(after, "studies.rail"));
    }

    @Test
    void aTrainClassIsRenamedInWhatASweepVaries() throws IOException {
        assertEquals(STUDIES.replace("Fast", "Rapid"), text(rename("Fast", "Rapid"), "studies.rail"));
    }

    @Test
    void aNameThatIsTakenIsRefused() {
        assertEquals(
                "The name 'Faro' is taken.",
                assertThrows(EditRefused.class, () -> rename("Porto", "Faro")).getMessage());
        assertThrows(EditRefused.class, () -> rename("Coast", "Elsewhere"));
    }

    @Test
    void nothingIsRenamedWhileAUserOfTheNameCannotBeRead() throws IOException {
        Files.writeString(folder.resolve("studies.rail"), STUDIES + "run {");
        assertTrue(assertThrows(EditRefused.class, () -> rename("Porto", "P"))
                .getMessage()
                .contains("line 7 of studies.rail"));
    }

    @Test
    void theLibraryIsNotRenamed() {
        String text = "import library train class X { consist E464 }";
        assertThrows(EditRefused.class, () -> Navigation.rename(Texts.open(text), text.indexOf("E464"), "Mine"));
    }

    @Test
    void unsavedTextOfAnImportCountsAndItsErrorsShowOnTheImport() throws IOException {
        workspace = workspace.with(folder.resolve("lines.rail"), Texts.BASE.replace("70 km/h", "70"));
        Problem problem = open("studies.rail").firstError().orElseThrow();
        assertEquals(0, problem.offset());
        assertTrue(problem.message().startsWith("lines.rail has an error on line 1."), problem.message());
    }

    private Workspace rename(String old, String name) throws IOException {
        return Navigation.rename(open("lines.rail"), Texts.BASE.indexOf(old), name)
                .appliedTo(Workspace.NONE);
    }

    private String text(Workspace within, String file) {
        return within.unsaved(Workspace.canonical(folder.resolve(file))).orElseThrow();
    }

    private Revision open(String file) throws IOException {
        return Texts.FILES.open(folder.resolve(file), workspace);
    }
}
