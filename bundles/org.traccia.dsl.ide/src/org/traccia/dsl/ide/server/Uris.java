package org.traccia.dsl.ide.server;

import java.io.File;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the URIs of editors, which do not agree on what to encode. {@link java.net.URI} refuses many of them. */
final class Uris {
    private static final Pattern FILE = Pattern.compile("(?is)file:(?://([^/]*))?(/.*)");
    private static final Pattern DRIVE = Pattern.compile("[A-Za-z]:");
    private static final boolean WINDOWS = File.separatorChar == '\\';

    private Uris() {}

    /** The same for every spelling, and links are not followed. A document with no file lies in the working folder. */
    static Path pathOf(String uri) {
        return fileOf(uri)
                .orElseGet(() -> Path.of(
                        URLEncoder.encode(decoded(uri), StandardCharsets.UTF_8).replace("*", "%2A") + ".rail"))
                .toAbsolutePath()
                .normalize();
    }

    /** Absent unless the URI names a place that this system can reach as a path. */
    static Optional<Path> fileOf(String uri) {
        Matcher parts = FILE.matcher(uri);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String host = parts.group(1) == null ? "" : decoded(parts.group(1));
        String path = decoded(parts.group(2));
        try {
            if (host.isEmpty() || host.equalsIgnoreCase("localhost")) {
                boolean drive = WINDOWS && DRIVE.matcher(path.substring(1)).lookingAt();
                return Optional.of(Path.of(drive ? path.substring(1) : path).normalize());
            }
            return WINDOWS
                    ? Optional.of(Path.of((DRIVE.matcher(host).matches() ? "" : "//") + host + path)
                            .normalize())
                    : Optional.empty();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** A plus sign, and a per cent sign that starts no escape, stand for themselves. */
    private static String decoded(String text) {
        return URLDecoder.decode(
                text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), StandardCharsets.UTF_8);
    }
}
