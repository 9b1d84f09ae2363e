package org.traccia.dsl.ide;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.util.TextRegion;
import org.traccia.dsl.editing.EditRefused;
import org.traccia.dsl.editing.Occurrence;
import org.traccia.dsl.editing.Occurrences;
import org.traccia.dsl.editing.Patch;
import org.traccia.dsl.editing.SourceText;
import org.traccia.dsl.files.Revision;
import org.traccia.dsl.resource.Imports;
import org.traccia.model.rail.Import;

/** Goes from a name to its declaration, and to its uses. */
public final class Navigation {
    /** The range that was pointed at, and where it leads. */
    public record Link(ITextRegion origin, Path file, String text, ITextRegion range) {}

    private static Optional<Path> library = Optional.empty();

    private Navigation() {}

    /** From a name, or from an import to its file. */
    public static Optional<Link> definition(Revision revision, int offset) {
        Revision file = revision.readable();
        for (Import statement : file.model().getImports()) {
            ITextRegion range = SourceText.rangeOf(statement);
            if (range.contains(offset)) {
                return file.files()
                        .service(Imports.class)
                        .follow(statement)
                        .resource()
                        .map(imported -> file.of(imported.model()))
                        .map(imported -> new Link(range, pathOf(imported), imported.text(), new TextRegion(0, 0)));
            }
        }
        return Occurrences.namedAt(file, offset)
                .map(named -> Occurrence.declaring(file, named))
                .map(target -> new Link(
                        Occurrences.nameRangeAt(file, offset).orElseThrow(),
                        pathOf(target.file()),
                        target.file().text(),
                        target.range()));
    }

    public static List<Occurrence> references(Revision revision, int offset) {
        Revision file = revision.readable();
        return Occurrences.namedAt(file, offset)
                .map(named -> new Occurrences(file, named).all())
                .orElse(List.of());
    }

    /** @throws EditRefused if there is no name at the position, or it cannot be changed to the new one */
    public static Patch rename(Revision file, int offset, String name) {
        return new Occurrences(
                        file,
                        Occurrences.namedAt(file, offset)
                                .orElseThrow(() -> new EditRefused("There is no name here to change.")))
                .rename(name);
    }

    /** A path that an editor can open. For the bundled library, it is that of a read-only copy. */
    public static synchronized Path pathOf(Revision file) {
        if (!file.isLibrary()) {
            return file.file();
        }
        try {
            if (library.filter(Files::exists).isEmpty()) {
                Path folder = Files.createTempDirectory("traccia");
                File copy = Files.writeString(folder.resolve(file.file()), file.text())
                        .toFile();
                folder.toFile().deleteOnExit();
                copy.deleteOnExit();
                copy.setReadOnly();
                library = Optional.of(copy.toPath());
            }
            return library.orElseThrow();
        } catch (IOException e) {
            throw new UncheckedIOException("The library could not be copied to a temporary folder", e);
        }
    }
}
