package org.traccia.dsl.resource;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.util.IResourceScopeCache;
import org.eclipse.xtext.util.Tuples;
import org.traccia.core.Limits;
import org.traccia.model.rail.Import;

/** Loads model files and follows their imports. */
@Singleton
public class Imports {
    public static final URI LIBRARY = URI.createURI("traccia:/library.rail");

    /** What an import leads to: a file, or the reason why there is none. */
    public record Outcome(Optional<RailResource> resource, Optional<IOException> failure) {}

    /** A file, and the shortest chain of imports that leads to it. */
    public record Reached(RailResource resource, List<Import> chain) {}

    @Inject
    private IResourceFactory factory;

    @Inject
    private IResourceScopeCache cache;

    public static InputStream openLibrary() {
        return Imports.class.getResourceAsStream("library.rail");
    }

    public static boolean isLibrary(Resource file) {
        return file.getURI().equals(LIBRARY);
    }

    /** Loads a file once, under whichever path it is named. The message of a failure can follow "because". */
    public RailResource load(ResourceSet set, Path file) throws IOException {
        Path canonical = Workspace.canonical(file);
        Optional<String> unsaved =
                set instanceof WorkspaceResources open ? open.workspace().unsaved(canonical) : Optional.empty();
        if (unsaved.isPresent()) {
            byte[] bytes = new EncodedText("", StandardCharsets.UTF_8, true).encode(unsaved.get());
            return load(set, URI.createFileURI(canonical.toString()), () -> new ByteArrayInputStream(bytes));
        }
        try {
            Path real = file.toRealPath();
            if (!Files.isRegularFile(real)) {
                throw new IOException(Files.isDirectory(real) ? "it is a folder" : "it is not a regular file");
            }
            return load(set, URI.createFileURI(real.toString()), () -> Files.newInputStream(real));
        } catch (NoSuchFileException e) {
            throw new IOException("there is no such file", e);
        } catch (AccessDeniedException e) {
            throw new IOException("permission is denied", e);
        }
    }

    public Outcome follow(Import statement) {
        return cache.get(Tuples.pair(Outcome.class, statement), statement.eResource(), () -> {
            try {
                return new Outcome(Optional.of(resolve(statement)), Optional.empty());
            } catch (IOException e) {
                return new Outcome(Optional.empty(), Optional.of(e));
            }
        });
    }

    /** The file itself and all that it imports, nearest first, down to one level past the depth limit. */
    public List<Reached> closure(RailResource root) {
        return cache.get(Reached.class, root, () -> {
            Map<RailResource, Reached> reached = new LinkedHashMap<>();
            Deque<Reached> waiting = new ArrayDeque<>(List.of(new Reached(root, List.of())));
            while (!waiting.isEmpty()) {
                Reached next = waiting.remove();
                if (reached.putIfAbsent(next.resource(), next) == null
                        && next.chain().size() <= Limits.IMPORT_DEPTH) {
                    for (Import statement : next.resource().model().getImports()) {
                        List<Import> chain = new ArrayList<>(next.chain());
                        chain.add(statement);
                        follow(statement).resource().ifPresent(file -> waiting.add(new Reached(file, chain)));
                    }
                }
            }
            return List.copyOf(reached.values());
        });
    }

    /** Whether everything that a file imports could be read, so that a name which is not found does not exist. */
    public boolean complete(RailResource root) {
        return closure(root).stream()
                .allMatch(file -> !file.resource().hasSyntaxErrors()
                        && file.chain().size() <= Limits.IMPORT_DEPTH
                        && file.resource().model().getImports().stream()
                                .allMatch(statement ->
                                        follow(statement).resource().isPresent()));
    }

    private RailResource resolve(Import statement) throws IOException {
        Resource importer = statement.eResource();
        ResourceSet set = importer.getResourceSet();
        if (statement.isLibrary()) {
            return load(set, LIBRARY, Imports::openLibrary);
        }
        if (statement.getPath() == null || !importer.getURI().isFile()) {
            throw new IOException("it names no file that can be reached from here");
        }
        try {
            Path from = Path.of(importer.getURI().toFileString());
            return load(set, from.resolveSibling(statement.getPath().replace('\\', '/')));
        } catch (InvalidPathException e) {
            throw new IOException("it is not a valid path", e);
        }
    }

    private RailResource load(ResourceSet set, URI uri, Bytes bytes) throws IOException {
        if (set.getResource(uri, false) instanceof RailResource loaded) {
            return loaded;
        }
        RailResource resource = (RailResource) factory.createResource(uri);
        set.getResources().add(resource);
        try (InputStream in = bytes.open()) {
            resource.load(in, Map.of());
        } catch (IOException e) {
            set.getResources().remove(resource);
            throw e;
        }
        return resource;
    }

    private interface Bytes {
        InputStream open() throws IOException;
    }
}
