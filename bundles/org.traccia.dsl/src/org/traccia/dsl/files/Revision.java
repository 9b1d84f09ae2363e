package org.traccia.dsl.files;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.traccia.dsl.Code;
import org.traccia.dsl.resource.Imports;
import org.traccia.dsl.resource.RailResource;
import org.traccia.dsl.resource.Workspace;
import org.traccia.dsl.resource.WorkspaceResources;
import org.traccia.dsl.syntax.Recogniser;
import org.traccia.dsl.syntax.Repair;
import org.traccia.dsl.syntax.Statements;
import org.traccia.dsl.syntax.Token;
import org.traccia.model.rail.Declaration;
import org.traccia.model.rail.Model;

/** One state of a model file and of all that it imports. Like any EMF model, it is for one thread at a time. */
public final class Revision {
    private final RailFiles files;
    private final RailResource resource;
    private final String text;
    private final Supplier<Recogniser> structure;
    private final Supplier<List<Problem>> problems;
    private final Supplier<Revision> readable;

    Revision(RailFiles files, RailResource resource) {
        this.files = files;
        this.resource = resource;
        text = resource.text();
        structure = Suppliers.memoize(() -> new Recogniser(files.service(Statements.class), Token.scan(text)));
        problems = Suppliers.memoize(this::findProblems);
        readable = Suppliers.memoize(() -> resource.hasSyntaxErrors() ? withText(Repair.of(text, structure())) : this);
    }

    public RailFiles files() {
        return files;
    }

    /** For the bundled library, a path that names no file. */
    public Path file() {
        return isLibrary()
                ? Path.of(resource.getURI().lastSegment())
                : Path.of(resource.getURI().toFileString());
    }

    public boolean isLibrary() {
        return Imports.isLibrary(resource);
    }

    public String text() {
        return text;
    }

    public Model model() {
        return resource.model();
    }

    public <T extends Declaration> List<T> declarations(Class<T> kind) {
        return model().getDeclarations().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    public Workspace workspace() {
        return ((WorkspaceResources) resource.getResourceSet()).workspace();
    }

    public Recogniser structure() {
        return structure.get();
    }

    public boolean hasSyntaxErrors() {
        return resource.hasSyntaxErrors();
    }

    /** An error in an imported file shows on the import that leads to it. */
    public List<Problem> problems() {
        return problems.get();
    }

    /** A model may be analysed only if there is none. */
    public Optional<Problem> firstError() {
        return problems().stream().filter(Problem::error).findFirst();
    }

    /** This revision less its broken statements. All the rest keeps its offsets. */
    public Revision readable() {
        return readable.get();
    }

    /** The same file with another text. */
    public Revision withText(String other) {
        return files.open(file(), other, workspace());
    }

    /** The file in which an element stands: this one, or another that has been read with it. */
    public Revision of(EObject element) {
        return element.eResource() == resource ? this : new Revision(files, (RailResource) element.eResource());
    }

    /** This file and all that it imports, nearest first. */
    public List<Revision> withImports() {
        return files.service(Imports.class).closure(resource).stream()
                .map(reached -> of(reached.resource().model()))
                .toList();
    }

    /** The same, and then every other file of the workspace that can be read. They all refer to the same elements. */
    public List<Revision> withWorkspace() {
        Set<RailResource> found = new LinkedHashSet<>(List.of(resource));
        Imports imports = files.service(Imports.class);
        for (Path other : workspace().files()) {
            try {
                found.add(imports.load(resource.getResourceSet(), other));
            } catch (IOException unreadable) {
                // It has its own error, and refers to nothing.
            }
        }
        List.copyOf(found).forEach(file -> imports.closure(file).forEach(reached -> found.add(reached.resource())));
        return found.stream().map(file -> of(file.model())).toList();
    }

    /** The number of the line that holds a position, counting from 1. */
    public int lineOf(int offset) {
        return NodeModelUtils.getLineAndColumn(resource.getParseResult().getRootNode(), offset)
                .getLine();
    }

    private List<Problem> findProblems() {
        List<Problem> found = new ArrayList<>(files.problems(resource));
        if (hasSyntaxErrors() || found.stream().anyMatch(problem -> problem.is(Code.LIMIT_EXCEEDED))) {
            return found;
        }
        for (Imports.Reached reached : files.service(Imports.class).closure(resource)) {
            if (!reached.chain().isEmpty() && !Imports.isLibrary(reached.resource())) {
                Revision imported = of(reached.resource().model());
                INode statement = NodeModelUtils.getNode(reached.chain().get(0));
                files.problems(reached.resource()).stream()
                        .filter(Problem::error)
                        .findFirst()
                        .ifPresent(error -> found.add(new Problem(
                                statement.getOffset(),
                                statement.getLength(),
                                true,
                                error.code(),
                                imported.file().getFileName() + " has an error on line "
                                        + imported.lineOf(error.offset()) + ". " + error.message())));
            }
        }
        found.sort(Comparator.comparingInt(Problem::offset));
        return found;
    }
}
