package org.traccia.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.traccia.analysis.StudyCatalogue;
import org.traccia.core.line.Span;
import org.traccia.diagram.editing.LineEditor;
import org.traccia.dsl.files.RailFiles;
import org.traccia.dsl.files.Revision;
import org.traccia.dsl.resource.Workspace;
import org.traccia.model.rail.Line;

/** A line of a model, ready to be drawn and edited. */
record Lines(Revision file, Line line, Schematic schematic) {
    static final RailFiles FILES = new RailFiles(new StudyCatalogue());
    static final Path EXAMPLES = Path.of(System.getProperty("traccia.root"), "examples");

    /** The last line of a text. */
    static Lines of(String text) {
        Revision file = FILES.open(EXAMPLES.resolve("unsaved.rail"), text, Workspace.NONE);
        return of(file, file.declarations(Line.class).size() - 1);
    }

    static Lines turinModane() throws IOException {
        return of(FILES.open(EXAMPLES.resolve("turin-modane.rail"), Workspace.NONE), 0);
    }

    private static Lines of(Revision file, int index) {
        assertEquals(Optional.empty(), file.firstError());
        Line line = file.declarations(Line.class).get(index);
        return new Lines(file, line, Schematic.of(file, line).orElseThrow());
    }

    LineEditor editor() {
        return new LineEditor(file, line, schematic);
    }

    Part named(String label) {
        return schematic.parts().stream()
                .filter(part -> part.label().equals(label) && part.kind() != Kind.SUBSTATION)
                .findFirst()
                .orElseThrow();
    }

    Part blockAt(double distance) {
        return schematic.lane(Schematic.Lane.BLOCKS_FORWARD).at(distance).orElseThrow();
    }

    List<Span> blocks() {
        return schematic.parts(Kind.BLOCK).map(Part::span).toList();
    }

    Findings findings(Findings.Choice choice) {
        return new Inquiry(file, line, choice).findings();
    }
}
