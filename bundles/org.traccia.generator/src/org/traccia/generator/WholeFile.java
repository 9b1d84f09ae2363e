package org.traccia.generator;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.UUID;

/** Writes a file whole or not at all. */
public final class WholeFile {
    private WholeFile() {}

    /** Fails if the file, or a folder that it needs, cannot be written. It leaves nothing behind. */
    public static void check(Path file) throws IOException {
        WholeFolder.requireWritable(replaceable(file).getParent());
    }

    /** A file that is replaced keeps its owner and its permissions, and a link to it stays a link. */
    public static void write(Path file, byte[] content) throws IOException {
        Path target = replaceable(file);
        Path draft = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel out = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                inherit(target, draft);
                Channels.newOutputStream(out).write(content);
                // Else a power cut could leave an empty file in the place of the old one.
                out.force(false);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (FileSystemException e) {
            throw about(file, e);
        } finally {
            draft.toFile().delete();
        }
    }

    /** Why writing failed, for a user. Java's own message is often only the path of the draft. */
    public static String cause(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "its folder is missing, or takes no files";
        }
        if (failure instanceof FileAlreadyExistsException taken) {
            return taken.getFile() + " is a file, not a folder";
        }
        return failure instanceof FileSystemException other && other.getReason() != null
                ? other.getFile() + ": " + other.getReason()
                : failure.getMessage();
    }

    /** The same failure, told of a file that the user knows. */
    static FileSystemException about(Path file, FileSystemException failure) {
        return failure.getReason() == null
                ? failure
                : new FileSystemException(file.toString(), null, failure.getReason());
    }

    /** Gives a draft the owner and the permissions of the file that it is to replace, as far as the system allows. */
    static void inherit(Path file, Path draft) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (view != null && Files.exists(file)) {
            PosixFileAttributes before = Files.readAttributes(file, PosixFileAttributes.class);
            try {
                view.setPermissions(before.permissions());
                view.setGroup(before.group());
                view.setOwner(before.owner());
            } catch (FileSystemException notAllowed) {
                // Only an administrator may give a file away, and some drives have no permissions.
            }
        }
    }

    /** A rename would take the place of a device, a pipe or a protected file as readily as of any other. */
    private static Path replaceable(Path file) throws IOException {
        if (!Files.exists(file)) {
            return file.toAbsolutePath();
        }
        if (!Files.isRegularFile(file)) {
            throw new FileSystemException(
                    file.toString(), null, Files.isDirectory(file) ? "it is a folder" : "it is not a plain file");
        }
        boolean locked = Files.getFileAttributeView(file, PosixFileAttributeView.class) != null
                && Collections.disjoint(
                        Files.getPosixFilePermissions(file), PosixFilePermissions.fromString("-w--w--w-"));
        if (locked || !Files.isWritable(file)) {
            throw new FileSystemException(file.toString(), null, "it is read-only");
        }
        return file.toRealPath();
    }
}
