package org.traccia.generator;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** A hidden folder in which new files wait until all are written, and old ones until all are replaced. */
final class Staging implements AutoCloseable {
    static final String NAME = ".traccia-draft";
    private static final String LOCK = ".traccia-lock";

    private record Move(Path from, Path to) {}

    private final Path folder;
    private final Path fresh;
    private final Path old;
    private final FileChannel lock;
    private final List<String> names = new ArrayList<>();
    private final Thread onExit = new Thread(this::discard, "staging");
    private boolean discarded;

    private Staging(Path folder, FileChannel lock) {
        this.folder = folder;
        this.lock = lock;
        fresh = folder.resolve(NAME).resolve("new");
        old = folder.resolve(NAME).resolve("old");
    }

    /** Waits for any other process that writes there, and clears away what a killed one left. */
    static Staging in(Path folder) throws IOException {
        Staging staging = new Staging(folder, lock(folder.resolve(LOCK)));
        try {
            Runtime.getRuntime().addShutdownHook(staging.onExit);
            staging.clear();
            Files.createDirectories(staging.fresh);
            Files.createDirectories(staging.old);
            return staging;
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            staging.close();
            throw e;
        }
    }

    void add(WholeFolder.Entry file) throws IOException {
        Path draft = fresh.resolve(file.name());
        try (OutputStream bytes = create(draft);
                Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8))) {
            file.content().writeTo(out);
        } catch (FileSystemException e) {
            throw WholeFile.about(folder.resolve(file.name()), e);
        }
        WholeFile.inherit(folder.resolve(file.name()), draft);
        names.add(file.name());
    }

    /** If a file cannot be moved, as when a spreadsheet on Windows has it open, all go back to where they were. */
    synchronized void replace(List<String> earlier) throws IOException {
        if (discarded) {
            throw new InterruptedIOException("the program is ending");
        }
        Deque<Move> moves = new ArrayDeque<>();
        earlier.forEach(name -> moves.addFirst(new Move(folder.resolve(name), old.resolve(name))));
        names.forEach(name -> moves.addLast(new Move(fresh.resolve(name), folder.resolve(name))));
        Deque<Move> done = new ArrayDeque<>(moves.size());
        for (Move move : moves) {
            try {
                Files.move(move.from(), move.to());
                done.push(move);
            } catch (OutOfMemoryError e) {
                moves.clear();
                undo(done);
                throw e;
            } catch (FileSystemException e) {
                undo(done);
                Path file = folder.resolve(move.to().getFileName());
                throw Files.exists(move.to(), LinkOption.NOFOLLOW_LINKS)
                        ? new WholeFolder.InTheWayException(file)
                        : WholeFile.about(file, e);
            }
        }
    }

    private static void undo(Deque<Move> done) throws IOException {
        for (Move back : done) {
            Files.move(back.to(), back.from());
        }
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            // The hook has run, or finds nothing left to do.
        }
    }

    private synchronized OutputStream create(Path draft) throws IOException {
        return Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
    }

    /** On Ctrl+C this waits for a replacement that has begun, and prevents one that has not. */
    private synchronized void discard() {
        if (!discarded) {
            discarded = true;
            try (lock) {
                clear();
                Files.delete(folder.resolve(LOCK));
                lock.write(ByteBuffer.allocate(1));
            } catch (IOException e) {
                // The folder's files are whole all the same, and the next writer clears the rest.
            }
        }
    }

    private void clear() throws IOException {
        if (Files.exists(folder.resolve(NAME), LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> files = Files.walk(folder.resolve(NAME))) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    /** A holder deletes the file as it leaves, and then writes to it, which tells those who wait on it to start again. */
    private static FileChannel lock(Path file) throws IOException {
        while (true) {
            FileChannel channel = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
            try {
                channel.lock();
            } catch (IOException unsupported) {
                // Some network drives have no locks. They can still take one report at a time.
                return channel;
            }
            if (channel.size() == 0) {
                return channel;
            }
            channel.close();
            if (file.toFile().length() > 0) {
                throw new WholeFolder.InTheWayException(file);
            }
        }
    }
}
