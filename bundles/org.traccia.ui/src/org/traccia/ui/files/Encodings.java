package org.traccia.ui.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.traccia.dsl.resource.EncodedText;
import org.traccia.ui.Notice;

/** A file keeps its encoding for as long as that can hold its text. */
public final class Encodings {
    private static final ThreadLocal<Supplier<Optional<EncodedText>>> OF_THIS_SAVE = new ThreadLocal<>();

    private Encodings() {}

    public static EncodedText read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return EncodedText.read(in);
        }
    }

    /** A new text in the encoding of the old one, or in UTF-8 if it would not read back the same. */
    public static EncodedText following(EncodedText old, String text) {
        try {
            if (EncodedText.read(new ByteArrayInputStream(old.encode(text)))
                    .text()
                    .equals(text)) {
                return new EncodedText(text, old.charset(), old.marked());
            }
            return inUtf8(old, text);
        } catch (IOException unreadable) {
            return inUtf8(old, text);
        }
    }

    /** Like {@link #following}, for a text that is about to be written. The user hears of a change. */
    public static EncodedText forSaving(Path file, EncodedText old, String text) {
        EncodedText next = following(old, text);
        if (!next.charset().equals(old.charset())) {
            CharsetEncoder encoder = old.charset().newEncoder();
            Notice.warn(file.getFileName() + " is now in UTF-8, because " + old.charset() + " "
                    + text.codePoints()
                            .mapToObj(Character::toString)
                            .filter(letter -> !encoder.canEncode(letter))
                            .findFirst()
                            .map(letter -> "has no " + letter + ".")
                            .orElse("cannot hold its text."));
        }
        return next;
    }

    /** Eclipse asks the content type for the encoding of a save, on the saving thread, but does not tell it which file is meant. */
    public static Optional<String> ofThisSave() {
        return Optional.ofNullable(OF_THIS_SAVE.get()).flatMap(Supplier::get).map(Encodings::name);
    }

    /** The encoding is worked out only if Eclipse asks, because a revert begins like a save. */
    static void saveBegins(Supplier<Optional<EncodedText>> encoding) {
        OF_THIS_SAVE.set(encoding);
    }

    static void saveEnded() {
        OF_THIS_SAVE.remove();
    }

    /** Eclipse writes only the mark of UTF-8 in every case, so the other marks are left to Java's encoders. */
    private static String name(EncodedText text) {
        return switch (text.marked() ? text.charset().name() : "") {
            case "UTF-16LE" -> "x-UTF-16LE-BOM";
            case "UTF-16BE" -> "UTF-16";
            case "UTF-32LE" -> "X-UTF-32LE-BOM";
            case "UTF-32BE" -> "X-UTF-32BE-BOM";
            default -> text.charset().name();
        };
    }

    private static EncodedText inUtf8(EncodedText old, String text) {
        return new EncodedText(text, StandardCharsets.UTF_8, old.marked());
    }
}
