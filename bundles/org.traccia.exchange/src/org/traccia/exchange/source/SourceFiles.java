package org.traccia.exchange.source;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipException;
import org.traccia.core.Limits;
import org.traccia.exchange.ExchangeException;

/** Reads whole files, and words what goes wrong. */
public final class SourceFiles {
    public static final long MOST_BYTES = Limits.SOURCE_FILE_MEGABYTES * 1_000_000L;

    private SourceFiles() {}

    static byte[] bytes(Path file) throws IOException {
        try (InputStream in = open(file)) {
            if (Files.size(file) > MOST_BYTES) {
                throw tooLarge(file.toString());
            }
            return in.readAllBytes();
        }
    }

    /** Refuses text in another legacy code page than the Western one, which would garble its names. */
    public static String decode(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes((int) MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw new IOException("it is larger than the limit of " + Limits.SOURCE_FILE_MEGABYTES + " MB");
        }
        return Decoding.unicodeOrWestern(bytes);
    }

    public static byte[] start(Path file, int bytes) {
        try (InputStream in = open(file)) {
            return in.readNBytes(bytes);
        } catch (IOException e) {
            throw unreadable(file.toString(), e);
        }
    }

    /** The name of a file or a folder, even one given as ".". */
    public static String name(Path source) {
        Path name = source.toAbsolutePath().normalize().getFileName();
        return name == null ? source.toString() : name.toString();
    }

    /** The same, without an extension. */
    public static String stem(Path source) {
        return name(source).replaceFirst("(?<=.)\\.\\w+$", "");
    }

    public static ExchangeException tooLarge(String place) {
        return new ExchangeException(
                place,
                "This is larger than the limit of " + Limits.SOURCE_FILE_MEGABYTES + " MB for a table or a document.");
    }

    public static ExchangeException unreadable(String place, IOException failure) {
        String reason = failure.getMessage();
        if (failure instanceof NoSuchFileException) {
            reason = "there is no such file";
        } else if (failure instanceof AccessDeniedException) {
            reason = "permission is denied";
        } else if (failure instanceof CharacterCodingException) {
            reason = "it is not text in UTF-8";
        } else if (failure instanceof ZipException || failure instanceof EOFException) {
            reason = "the archive is damaged, cut short or encrypted (" + reason + ")";
        }
        return new ExchangeException(place, "The file cannot be read, because " + reason + ".");
    }

    /** A pipe would be used up by the first look at it. */
    public static InputStream open(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException("it is not a regular file");
        }
        return Files.newInputStream(file);
    }
}
