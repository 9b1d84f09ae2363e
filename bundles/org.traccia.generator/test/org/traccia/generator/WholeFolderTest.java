package org.traccia.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.traccia.generator.WholeFolder.Entry;

class WholeFolderTest {
    private static final List<String> BEFORE = List.of("a=old a", "b=old b", "mine=mine");

    @TempDir
    private Path folder;

    @BeforeEach
    void fill() throws IOException {
        Files.writeString(folder.resolve("a"), "old a");
        Files.writeString(folder.resolve("b"), "old b");
        Files.writeString(folder.resolve("mine"), "mine");
    }

    private void write(Entry... files) throws IOException {
        WholeFolder.write(folder, List.of(files), () -> List.of("a", "b", "gone"));
    }

    private List<String> contents() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            List<String> found = new ArrayList<>();
            for (Path file : files.sorted().toList()) {
                found.add(file.getFileName() + "=" + Files.readString(file));
            }
            return found;
        }
    }

    @Test
    void theNewSetTakesThePlaceOfTheOld() throws IOException {
        write(Entry.of("a", "new a"), Entry.of("c", "né"));
        assertEquals(List.of("a=new a", "c=né", "mine=mine"), contents());
    }

    @Test
    void aFullDiskOrAFaultLeavesTheOldSet() throws IOException {
        assertThrows(
                IOException.class,
                () -> write(Entry.of("a", "new a"), new Entry("c", out -> {
                    throw new IOException("No space left on device");
                })));
        assertThrows(
                IllegalStateException.class,
                () -> write(Entry.of("a", "new a"), new Entry("c", out -> {
                    throw new IllegalStateException();
                })));
        assertEquals(BEFORE, contents());
    }

    @Test
    void aUsersFileIsNeverReplaced() throws IOException {
        IOException refusal =
                assertThrows(IOException.class, () -> write(Entry.of("a", "new a"), Entry.of("mine", "")));
        assertTrue(WholeFile.cause(refusal).startsWith(folder.resolve("mine") + ": Traccia did not write this"));
        assertEquals(BEFORE, contents());
    }

    @Test
    void aFileThatComesInTheWayAtTheLastMomentBringsTheOldSetBack() throws IOException {
        assertThrows(
                WholeFolder.InTheWayException.class,
                () -> write(
                        Entry.of("a", "new a"), new Entry("c", out -> Files.writeString(folder.resolve("c"), "late"))));
        assertEquals(List.of("a=old a", "b=old b", "c=late", "mine=mine"), contents());
    }

    @Test
    void whatAKilledWriterLeftIsClearedAway() throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve(Staging.NAME).resolve("new"))
                        .resolve("a"),
                "ne");
        write(Entry.of("a", "new a"));
        assertEquals(List.of("a=new a", "mine=mine"), contents());
    }

    @Test
    void aCheckFindsAFolderThatCannotBeMadeAndLeavesNothing() throws IOException {
        WholeFolder.check(folder.resolve("not/yet"), List.of("a"), List::of);
        assertEquals(folder.resolve("mine") + " is a file, not a folder", causeOfChecking(folder.resolve("mine/x/y")));
        assertTrue(causeOfChecking(folder.resolve("x".repeat(300)).resolve("y")).startsWith(folder + ": "));
        assertEquals(BEFORE, contents());
    }

    private static String causeOfChecking(Path place) {
        return WholeFile.cause(assertThrows(IOException.class, () -> WholeFolder.check(place, List.of(), List::of)));
    }
}
