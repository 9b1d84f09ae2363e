package org.traccia.exchange.source;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import org.traccia.core.Limits;
import org.traccia.dsl.resource.EncodedText;
import org.traccia.exchange.ExchangeException;

/** Reads whole files, and words what goes wrong. */
public final class SourceFiles {
    public static final long MOST_BYTES = Limits.SOURCE_FILE_MEGABYTES * 1_000_000L;

    /** No Western word has four accented letters in a row, but a Cyrillic or an East Asian one read as Western does. */
    private static final Pattern GARBLED = Pattern.compile("[^\\x00-\\x7F\\p{Z}\\p{Pd}…]{4}");

    private SourceFiles() {}

    /** The text of a file, in whichever of the usual encodings it was saved. */
    public static String text(Path file) {
        try (InputStream in = open(file)) {
            if (Files.size(file) > MOST_BYTES) {
                throw tooLarge(file.toString());
            }
            return decode(in);
        } catch (IOException e) {
            throw unreadable(file.toString(), e);
        }
    }

    /** Refuses text in another legacy code page than the Western one, which would garble its names. */
    public static String decode(InputStream in) throws IOException {
        EncodedText content = EncodedText.read(in);
        Matcher garbled = GARBLED.matcher(content.text());
        if (content.charset().name().equals("windows-1252") && garbled.find()) {
            throw new IOException("line "
                    + (content.text().substring(0, garbled.start()) + " ")
                            .lines()
                            .count() + " is neither UTF-8 nor Western text. Save it as UTF-8");
        }
        return content.text();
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
