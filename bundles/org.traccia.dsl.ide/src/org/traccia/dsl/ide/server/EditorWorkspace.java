package org.traccia.dsl.ide.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.traccia.dsl.resource.Workspace;

/** The files as one document sees them, for one answer. It remembers those that were looked for on the disk. */
final class EditorWorkspace implements Workspace {
    private static final int DEEPEST_FOLDER = 8;

    private record Stamp(FileTime modified, long size, Optional<Object> identity) {}

    private final List<Path> folders;
    private final Path file;
    private final Map<Path, Document> documents = new HashMap<>();
    private final Map<Path, Optional<Stamp>> sought = new HashMap<>();

    /** A file may be open under two paths, with two texts. The document that is asked about then has its own. */
    EditorWorkspace(OpenFiles open, String uri) {
        folders = open.folders();
        file = real(Uris.pathOf(uri));
        open.documents().forEach((path, document) -> documents.put(real(path), document));
        open.document(uri).ifPresent(document -> documents.put(file, document));
    }

    /** That of the document that is asked about. */
    Path file() {
        return file;
    }

    /** As the editor knows it, or would: through its folder, even if that is a link. */
    String uriOf(Path other) {
        if (documents.containsKey(other)) {
            return documents.get(other).uri();
        }
        return folders.stream()
                .filter(folder -> other.startsWith(real(folder)))
                .map(folder -> folder.resolve(real(folder).relativize(other)))
                .findFirst()
                .orElse(other)
                .toUri()
                .toString();
    }

    /** Whether a file that was looked for on the disk has since come, gone or changed. */
    boolean isOutdated() {
        return sought.entrySet().stream().anyMatch(then -> !then.getValue().equals(stamp(then.getKey())));
    }

    @Override
    public Optional<String> unsaved(Path other) {
        if (!documents.containsKey(other)) {
            sought.computeIfAbsent(other, EditorWorkspace::stamp);
        }
        return Optional.ofNullable(documents.get(other)).map(Document::text);
    }

    /** The open files and their neighbours, and all in the editor's folders. */
    @Override
    public List<Path> files() {
        Set<Path> files = new TreeSet<>(documents.keySet());
        documents.keySet().stream()
                .map(Path::getParent)
                .distinct()
                .forEach(folder -> files.addAll(Workspace.modelsIn(folder, 1)));
        folders.forEach(folder -> files.addAll(Workspace.modelsIn(folder, DEEPEST_FOLDER)));
        return List.copyOf(files);
    }

    /** Also for a file that has not been saved yet, in a folder that is a link. */
    private static Path real(Path path) {
        return Files.exists(path) || path.getParent() == null
                ? Workspace.canonical(path)
                : real(path.getParent()).resolve(path.getFileName());
    }

    private static Optional<Stamp> stamp(Path path) {
        try {
            BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
            return Optional.of(new Stamp(now.lastModifiedTime(), now.size(), Optional.ofNullable(now.fileKey())));
        } catch (IOException absent) {
            return Optional.empty();
        }
    }
}
