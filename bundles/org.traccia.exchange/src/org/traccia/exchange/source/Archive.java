package org.traccia.exchange.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.traccia.core.Limits;
import org.traccia.exchange.ExchangeException;

/** A zip file, read in place. Nothing is ever unpacked to disk. */
public final class Archive implements AutoCloseable {
    private static final Pattern OUTSIDE = Pattern.compile("^/|^[A-Za-z]:|(^|/)\\.\\.(/|$)");

    private final Path file;
    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new TreeMap<>();
    private final Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private Archive(Path file, ZipFile zip) {
        this.file = file;
        this.zip = zip;
    }

    /** Refuses an archive that would unpack too large, or outside its folder. */
    public static Archive open(Path file) {
        Archive archive;
        try {
            // A name that is not marked as UTF-8 may be in any code page. Latin-1 at least reads them all.
            archive = new Archive(file, new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1));
        } catch (IOException e) {
            throw SourceFiles.unreadable(file.toString(), e);
        }
        try {
            archive.index();
            return archive;
        } catch (ExchangeException e) {
            archive.close();
            throw e;
        }
    }

    public boolean has(String name) {
        return entries.containsKey(name);
    }

    /** The name under which it has a part of a workbook, in whose names case does not count. */
    public Optional<String> inAnyCase(String name) {
        return has(name) ? Optional.of(name) : Optional.ofNullable(spellings.get(name));
    }

    /** The folder in which a file lies: empty for the top, or else ending in a slash. */
    public Optional<String> folderOf(String name) {
        List<String> folders = entries.keySet().stream()
                .filter(entry -> entry.equals(name) || entry.endsWith("/" + name))
                .map(entry -> entry.substring(0, entry.length() - name.length()))
                .toList();
        if (folders.size() > 1 && !has(name)) {
            throw new ExchangeException(
                    file.toString(),
                    "The archive has a " + name + " in " + folders.get(0) + " and another in " + folders.get(1)
                            + ". Unpack it, and name one folder.");
        }
        return has(name) ? Optional.of("") : folders.stream().findFirst();
    }

    /** The bytes that an entry unpacks to. Reading it cannot give more. */
    public long size(String name) {
        return entries.get(name).getSize();
    }

    public InputStream read(String name) throws IOException {
        ZipEntry entry = entries.get(name);
        return new Verified(zip.getInputStream(entry), entry);
    }

    @Override
    public void close() {
        try {
            zip.close();
        } catch (IOException e) {
            throw SourceFiles.unreadable(file.toString(), e);
        }
    }

    private void index() {
        long left = Limits.UNPACKED_GIGABYTES * 1_000_000_000L;
        for (ZipEntry entry : Collections.list(zip.entries())) {
            String name = entry.getName().replace('\\', '/');
            if (OUTSIDE.matcher(name).find()) {
                throw new ExchangeException(
                        file.toString(), "The entry '" + name + "' would unpack outside the archive's folder.");
            }
            if (entry.getSize() < 0 || entry.getSize() > left) {
                throw new ExchangeException(
                        file.toString(),
                        "The archive unpacks to more than the limit of " + Limits.UNPACKED_GIGABYTES + " GB.");
            }
            left -= entry.getSize();
            entries.put(name, entry);
            spellings.put(name, name);
        }
    }

    /** Holds an entry to its stated size and checksum, neither of which {@link ZipFile} does. */
    private final class Verified extends CheckedInputStream {
        private final ZipEntry entry;
        private long count;

        Verified(InputStream in, ZipEntry entry) {
            super(in, new CRC32());
            this.entry = entry;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            count += Math.max(0, read);
            if (count > entry.getSize()) {
                throw refusal("unpacks to more than the " + entry.getSize() + " bytes that the archive states for it");
            }
            if (read < 0 && getChecksum().getValue() != entry.getCrc()) {
                throw refusal("is damaged: its checksum is wrong");
            }
            return read;
        }

        private ExchangeException refusal(String cause) {
            return new ExchangeException(file.toString(), "The entry '" + entry.getName() + "' " + cause + ".");
        }
    }
}
