package org.traccia.dsl.ide.server;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.traccia.dsl.resource.Workspace;

/** The editor's folders and its open documents at one moment. */
record OpenFiles(List<Path> folders, Map<Path, Document> documents) implements Workspace {
    private static final int DEEPEST_FOLDER = 8;

    /** A document, under the URI by which the editor knows it. */
    record Document(String uri, String text) {}

    /** A document that has no file yet is taken to lie in the working folder. */
    static Path pathOf(String uri) {
        java.net.URI parsed = java.net.URI.create(uri);
        return Workspace.canonical(
                "file".equalsIgnoreCase(parsed.getScheme())
                        ? Path.of(parsed)
                        : Path.of(uri.replaceAll("\\W", "_") + ".rail"));
    }

    String uriOf(Path file) {
        return documents.containsKey(file)
                ? documents.get(file).uri()
                : file.toUri().toString();
    }

    OpenFiles with(Document document) {
        Map<Path, Document> changed = new LinkedHashMap<>(documents);
        changed.put(pathOf(document.uri()), document);
        return new OpenFiles(folders, changed);
    }

    OpenFiles without(String uri) {
        Map<Path, Document> changed = new LinkedHashMap<>(documents);
        changed.remove(pathOf(uri));
        return new OpenFiles(folders, changed);
    }

    @Override
    public Optional<String> unsaved(Path file) {
        return Optional.ofNullable(documents.get(file)).map(Document::text);
    }

    /** The open files and their neighbours, and all in the editor's folders. */
    @Override
    public List<Path> files() {
        Set<Path> files = new TreeSet<>(documents.keySet());
        documents.keySet().forEach(file -> files.addAll(Workspace.modelsIn(file.getParent(), 1)));
        folders.forEach(folder -> files.addAll(Workspace.modelsIn(folder, DEEPEST_FOLDER)));
        return List.copyOf(files);
    }
}
