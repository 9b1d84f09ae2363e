package org.traccia.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
    @TempDir
    private Path folder;

    @Test
    void aFailureIsExplainedWithoutTheNameOfTheDraft() {
        assertEquals("its folder is missing, or takes no files", causeOfWriting(folder.resolve("gone/line.svg")));
        assertEquals(folder + ": it is a folder", causeOfWriting(folder));
    }

    private static String causeOfWriting(Path file) {
        return WholeFile.cause(assertThrows(IOException.class, () -> WholeFile.write(file, new byte[0])));
    }
}
