package org.traccia.generator;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;

/** Replaces one set of files in a folder by another, all or none, and leaves every other file there alone. */
public final class WholeFolder {
    /** The text of a file, which need not be in memory at once. It is saved in UTF-8. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    /** A file to write. */
    public record Entry(String name, Content content) {
        public static Entry of(String name, String text) {
            return new Entry(name, out -> out.write(text));
        }
    }

    /** Tells which files of the folder are to go. */
    @FunctionalInterface
    public interface Earlier {
        /** In the order in which they were written. A name that is not that of a plain file is passed over. */
        List<String> names() throws IOException;
    }

    /** Something of the user's own has the name of a new file. */
    public static final class InTheWayException extends FileSystemException {
        private static final long serialVersionUID = 1L;

        InTheWayException(Path file) {
            super(
                    file.toString(),
                    null,
                    "Traccia did not write this, and so does not replace it. Move it away, or write to another folder");
        }
    }

    private WholeFolder() {}

    /** Fails as {@link #write} would for files of these names, as far as can be told, and leaves nothing behind. */
    public static void check(Path folder, Collection<String> names, Earlier earlier) throws IOException {
        requireWritable(folder);
        replaced(folder, names, earlier);
    }

    /**
     * The earlier files go, last first, only when all the new ones are on the disk. Those then come in their order. So
     * the folder never mixes the two sets, and holds a whole one whenever it holds its last file.
     */
    public static void write(Path folder, List<Entry> files, Earlier earlier) throws IOException {
        Files.createDirectories(folder);
        // The lock on the folder is held by the process, so it does not keep threads apart.
        synchronized (WholeFolder.class) {
            try (Staging staging = Staging.in(folder)) {
                List<String> old =
                        replaced(folder, files.stream().map(Entry::name).toList(), earlier);
                for (Entry file : files) {
                    staging.add(file);
                }
                staging.replace(old);
            }
        }
    }

    /**
     * Tries a folder out, because permissions do not tell of a disk that is read-only or a name that is too long. One
     * that is missing is not made, since another command may be about to write there, or beside it.
     */
    static void requireWritable(Path folder) throws IOException {
        List<String> missing = new ArrayList<>();
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
            missing.add(existing.getFileName().toString());
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing)) {
            throw Files.exists(existing)
                    ? new FileAlreadyExistsException(existing.toString())
                    : new FileSystemException(existing.toString(), null, "it leads nowhere");
        }
        Path trial = existing.resolve("." + UUID.randomUUID() + ".tmp");
        try {
            Files.createDirectory(trial);
            try {
                missing.removeAll(List.of(".", ".."));
                for (String name : missing) {
                    Files.delete(Files.createDirectory(trial.resolve(name)));
                }
            } finally {
                Files.delete(trial);
            }
        } catch (FileSystemException e) {
            throw WholeFile.about(existing, e);
        }
    }

    private static List<String> replaced(Path folder, Collection<String> names, Earlier earlier) throws IOException {
        List<String> old = earlier.names().stream()
                .distinct()
                .filter(name -> Files.isRegularFile(folder.resolve(name), LinkOption.NOFOLLOW_LINKS))
                .toList();
        Map<String, List<String>> alike = old.stream()
                .collect(Collectors.groupingBy(
                        name -> name, () -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER), Collectors.toList()));
        for (String name : names) {
            if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)
                    && !isAmong(folder, name, alike.getOrDefault(name, List.of()))) {
                throw new InTheWayException(folder.resolve(name));
            }
        }
        return old;
    }

    /** On some systems, names that differ only in case are one file. */
    private static boolean isAmong(Path folder, String name, List<String> others) throws IOException {
        for (String other : others) {
            if (Files.isSameFile(folder.resolve(other), folder.resolve(name))) {
                return true;
            }
        }
        return false;
    }
}
