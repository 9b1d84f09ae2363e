package org.traccia.exchange.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.traccia.dsl.resource.EncodedText;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.draft.Remarks;

/**
 * Turns files into text. It never takes a code page without saying so.
 *
 * @param named the encoding of each file that is not Unicode, if the user has named one
 */
public record Decoding(Optional<Charset> named, Remarks remarks) {
    /** The usual encodings, for a user to choose from. */
    public static List<Charset> usual() {
        return CodePage.available().stream().map(CodePage::charset).toList();
    }

    public String text(Path file) {
        try {
            byte[] bytes = SourceFiles.bytes(file);
            if (named.isPresent() && !hasMark(bytes)) {
                return asNamed(bytes, named.get(), SourceFiles.name(file));
            }
            Optional<String> unicode = unicode(bytes);
            if (unicode.isPresent()) {
                named.filter(charset -> !charset.name().startsWith("UTF"))
                        .ifPresent(charset -> passOver(charset, SourceFiles.name(file)));
                return unicode.get();
            }
            return guessed(bytes, file);
        } catch (IOException e) {
            throw SourceFiles.unreadable(file.toString(), e);
        }
    }

    /** Good enough to tell a format by, whatever the code page. */
    public static String roughly(Path file) {
        try {
            byte[] bytes = SourceFiles.bytes(file);
            return hasMark(bytes) || hasZero(bytes)
                    ? unicode(bytes).orElseThrow()
                    : new String(bytes, StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw SourceFiles.unreadable(file.toString(), e);
        }
    }

    /** For a format that prescribes UTF-8. Only Windows-1252 is forgiven. */
    static String unicodeOrWestern(byte[] bytes) throws IOException {
        Optional<String> unicode = unicode(bytes);
        if (unicode.isPresent()) {
            return unicode.get();
        }
        LegacyText legacy = new LegacyText(bytes);
        return legacy.evident()
                .filter(CodePage.WESTERN.charset()::equals)
                .flatMap(western -> strictly(bytes, western))
                .orElseThrow(() -> new IOException(notWestern(legacy) + ". Save it as UTF-8"));
    }

    private String guessed(byte[] bytes, Path file) {
        LegacyText legacy = new LegacyText(bytes);
        Optional<Charset> evident = legacy.evident();
        Optional<String> text = evident.flatMap(charset -> strictly(bytes, charset));
        if (text.isEmpty()) {
            throw unknown(legacy, file);
        }
        LegacyText.Word word = legacy.sample(evident.get());
        remarks.assumed(SourceFiles.name(file) + " is not UTF-8, and is read as " + evident.get() + ", in which line "
                + word.line() + " has " + Texts.shown(word.in(evident.get()))
                + ". If that is wrong, name its encoding.");
        return text.get();
    }

    private static ExchangeException unknown(LegacyText legacy, Path file) {
        Optional<Charset> likely = legacy.suggestion();
        LegacyText.Word word = legacy.sample(CodePage.WESTERN.charset());
        ExchangeException refusal = SourceFiles.unreadable(
                file.toString(),
                new IOException(notWestern(legacy)
                        + likely.map(charset -> ". In " + charset + " it has " + Texts.shown(word.in(charset)))
                                .orElse("")
                        + ". Save it as UTF-8, or name its encoding"));
        return likely.map(charset -> refusal.liftedBy(options -> options.in(charset)))
                .orElse(refusal);
    }

    private static String notWestern(LegacyText legacy) {
        return "line " + legacy.sample(CodePage.WESTERN.charset()).line() + " is neither UTF-8 nor Western text";
    }

    private String asNamed(byte[] bytes, Charset charset, String file) {
        Optional<String> utf8 = strictly(bytes, StandardCharsets.UTF_8)
                .filter(text -> text.length() < bytes.length && !charset.equals(StandardCharsets.UTF_8));
        if (utf8.isPresent() && !hasZero(bytes)) {
            passOver(charset, file);
            return utf8.get();
        }
        LegacyText legacy = new LegacyText(bytes);
        String text = strictly(bytes, charset)
                .filter(decoded -> decoded.indexOf(0) < 0)
                .orElseThrow(() -> new ExchangeException(
                                file,
                                "Line " + lineOfFault(new String(bytes, charset)) + " is not text in the encoding "
                                        + charset + ".")
                        .liftedBy(options -> hasZero(bytes) || legacy.evident().isPresent()
                                ? options.inAnyEncoding()
                                : legacy.suggestion().map(options::in).orElse(options)));
        if (legacy.speaksAgainst(charset)) {
            LegacyText.Word word = legacy.sample(charset);
            Charset likelier = legacy.evident().orElseThrow();
            remarks.warning(file + ", line " + word.line() + ": In " + charset + " this has "
                    + Texts.shown(word.in(charset)) + ", but in " + likelier + " " + Texts.shown(word.in(likelier))
                    + ". Check the encoding.");
        }
        return text;
    }

    private void passOver(Charset charset, String file) {
        remarks.warning(file + " is Unicode text, so it is not read as " + charset + ".");
    }

    /** Absent for text in a code page. */
    private static Optional<String> unicode(byte[] bytes) throws IOException {
        if (hasMark(bytes) || hasZero(bytes)) {
            return Optional.of(EncodedText.read(new ByteArrayInputStream(bytes)).text());
        }
        Optional<String> text = strictly(bytes, StandardCharsets.UTF_8);
        if (text.isEmpty()) {
            // A code page gives valid UTF-8 now and then by chance, but hardly a Western letter in it.
            String lenient = new String(bytes, StandardCharsets.UTF_8);
            if (lenient.chars().anyMatch(c -> c >= 'ß' && c <= 'ÿ' || c == '‰' || c == '−' || c == '–')) {
                throw new IOException(
                        "line " + lineOfFault(lenient) + " is not UTF-8, as other parts are. Save it as UTF-8");
            }
        }
        return text;
    }

    private static long lineOfFault(String lenient) {
        return (lenient.substring(0, Math.max(0, lenient.indexOf('\uFFFD'))) + " ")
                .lines()
                .count();
    }

    private static boolean hasMark(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(3, bytes.length), StandardCharsets.ISO_8859_1);
        return start.startsWith("\u00FF\u00FE")
                || start.startsWith("\u00FE\u00FF")
                || start.equals("\u00EF\u00BB\u00BF");
    }

    private static boolean hasZero(byte[] bytes) {
        for (byte each : bytes) {
            if (each == 0) {
                return true;
            }
        }
        return false;
    }

    private static Optional<String> strictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }
}
