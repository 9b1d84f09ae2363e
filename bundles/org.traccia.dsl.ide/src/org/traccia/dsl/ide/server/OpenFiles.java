package org.traccia.dsl.ide.server;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The editor's folders and its open documents at one moment. Their paths are the editor's, with no link followed,
 * because where a link leads can change while a document is open.
 *
 * @param documents the one that changed last comes last
 */
record OpenFiles(List<Path> folders, Map<Path, Document> documents) {
    static final OpenFiles NONE = new OpenFiles(List.of(), Map.of());

    Optional<Document> document(String uri) {
        return Optional.ofNullable(documents.get(Uris.pathOf(uri)));
    }

    OpenFiles with(Document document) {
        Map<Path, Document> changed = new LinkedHashMap<>(documents);
        changed.remove(document.path());
        changed.put(document.path(), document);
        return new OpenFiles(folders, changed);
    }

    OpenFiles without(String uri) {
        Map<Path, Document> changed = new LinkedHashMap<>(documents);
        changed.remove(Uris.pathOf(uri));
        return new OpenFiles(folders, changed);
    }
}
