package org.traccia.ui.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.traccia.generator.WholeFile;

/** Keeps what would otherwise be lost, beside its file. */
public final class Copies {
    private Copies() {}

    /** Returns a sentence that says where the copy is, or why there is none. */
    public static String keepUnsaved(Path file, String text) {
        return keep(file, ".unsaved", text.getBytes(StandardCharsets.UTF_8));
    }

    static String keepOriginal(Path file) {
        try {
            return keep(file, ".original", Files.readAllBytes(file));
        } catch (IOException e) {
            return failure(e);
        }
    }

    /** It replaces no other copy. */
    private static String keep(Path file, String ending, byte[] content) {
        try {
            Path copy = file.resolveSibling(file.getFileName() + ending);
            for (int n = 2; Files.exists(copy) && !Arrays.equals(Files.readAllBytes(copy), content); n++) {
                copy = file.resolveSibling(file.getFileName() + ending + n);
            }
            WholeFile.write(copy, content);
            return "There is a copy in " + copy.getFileName() + ".";
        } catch (IOException e) {
            return failure(e);
        }
    }

    private static String failure(IOException cause) {
        return "No copy could be kept: " + WholeFile.cause(cause) + ".";
    }
}
