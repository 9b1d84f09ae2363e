package org.traccia.dsl.resource;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The model files that a user is working on. Its paths are {@linkplain #canonical canonical}. */
public interface Workspace {
    /** Nothing but what is on the disk. */
    Workspace NONE = new Workspace() {
        @Override
        public Optional<String> unsaved(Path file) {
            return Optional.empty();
        }

        @Override
        public List<Path> files() {
            return List.of();
        }
    };

    /** The text of a file that is open in an editor. */
    Optional<String> unsaved(Path file);

    /** Where to look for the uses of a name. */
    List<Path> files();

    /** This workspace, with another text for one file. */
    default Workspace with(Path file, String text) {
        Workspace rest = this;
        Path replaced = canonical(file);
        return new Workspace() {
            @Override
            public Optional<String> unsaved(Path other) {
                return other.equals(replaced) ? Optional.of(text) : rest.unsaved(other);
            }

            @Override
            public List<Path> files() {
                return rest.files();
            }
        };
    }

    /** The one path by which a file is known, whether or not it exists yet. */
    static Path canonical(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException absent) {
            return file.toAbsolutePath().normalize();
        }
    }

    /** The model files in a folder, down to a depth. Hidden folders and those that cannot be read are passed over. */
    static List<Path> modelsIn(Path folder, int depth) {
        List<Path> found = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                String name = entry.getFileName().toString();
                if (name.endsWith(".rail") && Files.isRegularFile(entry)) {
                    found.add(canonical(entry));
                } else if (depth > 1 && !name.startsWith(".") && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    found.addAll(modelsIn(entry, depth - 1));
                }
            }
        } catch (IOException | DirectoryIteratorException unreadable) {
            return found;
        }
        return found;
    }
}
