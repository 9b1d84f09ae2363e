package org.traccia.design.text;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.traccia.design.DesignPlugin;
import org.traccia.dsl.files.Revision;
import org.traccia.dsl.resource.Workspace;
import org.traccia.ui.model.Projects;

/** Sirius knows a file by its URI in a project, and the language by its path. */
final class Uris {
    /** Users' .aird files store this. */
    static final URI LIBRARY = URI.createPlatformPluginURI(DesignPlugin.ID + "/library.rail", true);

    private Uris() {}

    static Path path(URI uri) {
        if (uri.equals(LIBRARY)) {
            return Path.of(uri.lastSegment());
        }
        return Workspace.canonical(file(uri)
                .map(found -> found.getLocation().toPath())
                .orElseGet(() -> Path.of(CommonPlugin.asLocalURI(uri).toFileString())));
    }

    static Optional<IFile> file(URI uri) {
        return Optional.ofNullable(uri.toPlatformString(true))
                .filter(name -> uri.isPlatformResource())
                .map(name -> ResourcesPlugin.getWorkspace().getRoot().getFile(IPath.forPosix(name)));
    }

    /** The URI of a file, as another one refers to it. */
    static URI of(Revision file, URI seenFrom) {
        if (file.isLibrary()) {
            return LIBRARY;
        }
        URI plain = URI.createFileURI(file.file().toString());
        if (!seenFrom.isPlatformResource()) {
            return plain;
        }
        // A folder may be linked into several projects, and the file is wanted in this one.
        return Stream.of(
                        ResourcesPlugin.getWorkspace().getRoot().getProject(URI.decode(seenFrom.segment(1))),
                        ResourcesPlugin.getWorkspace().getRoot())
                .flatMap(folder -> Projects.fileOf(file.file(), folder).stream())
                .findFirst()
                .map(found -> URI.createPlatformResourceURI(found.getFullPath().toString(), true))
                .orElse(plain);
    }
}
