package org.traccia.diagram.editing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.traccia.core.line.Profile;
import org.traccia.core.line.Span;
import org.traccia.diagram.Kind;
import org.traccia.diagram.Part;
import org.traccia.diagram.Property;
import org.traccia.diagram.Schematic;
import org.traccia.diagram.Sections;
import org.traccia.diagram.drawing.Snapping;
import org.traccia.dsl.editing.EditRefused;
import org.traccia.dsl.editing.Patch;
import org.traccia.dsl.files.Revision;
import org.traccia.generator.svg.Ticks;
import org.traccia.model.rail.BlockSeries;
import org.traccia.model.rail.Line;
import org.traccia.model.rail.Place;

/**
 * The edits of a diagram that is not to scale, and so has no position to take from the pointer. What is new goes in the
 * middle of its section, for the user to move. Each method throws {@link EditRefused} if it cannot make its edit.
 */
public final class SectionEditor {
    /** In m. */
    private static final double EXTENSION = 5000;

    private final Revision file;
    private final Line line;
    private final Optional<Schematic> schematic;
    private final Sections sections;

    /** Takes the schematic, unless the model has errors. Then only what is there can be changed, so as to mend them. */
    public SectionEditor(Revision file, Line line, Optional<Schematic> schematic) {
        this.file = file;
        this.line = line;
        this.schematic = schematic;
        sections = new Sections(line, schematic);
    }

    /** Beyond the last place or, where the chainage ends there, in the longest section. */
    public Patch addStation() {
        double beyond = drawn().line().span().to() + EXTENSION;
        return drawn().isOpenEnded() || sections.all().isEmpty()
                ? editor().add(Kind.STATION, new Span(beyond, beyond))
                : split(sections.all().stream()
                        .max(Comparator.comparingDouble(
                                section -> section.span().length()))
                        .orElseThrow());
    }

    public Patch split(Sections.Section section) {
        double middle = middle(section.span());
        return editor().add(Kind.STATION, new Span(middle, middle));
    }

    /** On the first stretch of the section that has no block, or else by halving its longest block. */
    public Patch addBlock(Sections.Section section) {
        List<Profile.Piece<Optional<Part>>> pieces =
                drawn().lane(Schematic.Lane.BLOCKS_FORWARD).within(section.span());
        return pieces.stream()
                .filter(piece -> piece.value().isEmpty())
                .findFirst()
                .map(gap -> editor().add(Kind.BLOCK, gap.span()))
                .orElseGet(() -> {
                    Profile.Piece<Optional<Part>> longest = pieces.stream()
                            .max(Comparator.comparingDouble(
                                    piece -> piece.span().length()))
                            .orElseThrow();
                    return editor().split(longest.value().orElseThrow(), middle(longest.span()));
                });
    }

    public Patch addSpeedLimit(Sections.Section section) {
        return editor().add(Kind.SPEED_LIMIT, section.span());
    }

    /** Takes the label of a property. */
    public Patch set(Place place, String property, String typed) {
        Property changed = Property.named(place, property);
        return place.eContainer() == line
                ? new ElementEditor(file).set(place, changed, typed)
                : editor().set(
                                drawn().parts().stream()
                                        .filter(part -> part.element() == place)
                                        .findFirst()
                                        .orElseThrow(),
                                changed,
                                typed);
    }

    /** Takes all of the statement but its keyword. */
    public Patch rewrite(EObject part, String typed) {
        return new ElementEditor(file).rewrite(own(part), typed);
    }

    public Patch delete(EObject part) {
        return new ElementEditor(file).delete(own(part));
    }

    public Patch deleteBlocks(BlockSeries series, Sections.Section section) {
        return schematic.isEmpty() ? delete(series) : editor().deleteBlocks(sections.blocks(own(series), section));
    }

    private EObject own(EObject part) {
        if (part.eContainer() != line) {
            throw LineEditor.inherited(((Line) part.eContainer()).getName());
        }
        return part;
    }

    /** At a round chainage. */
    private double middle(Span span) {
        return Snapping.rounded(
                drawn().line().chainage(), span.middle(), Ticks.roundStep(Math.max(1, span.length() / 100)));
    }

    private LineEditor editor() {
        return new LineEditor(file, line, drawn());
    }

    private Schematic drawn() {
        return schematic.orElseThrow(() -> new EditRefused(file.firstError()
                .map(error -> "Mend the error on line " + file.lineOf(error.offset()) + " first. " + error.message())
                .orElse("Line " + line.getName() + " has no length yet. Give it two places in the text.")));
    }
}
