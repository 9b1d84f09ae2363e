package org.traccia.ui.line;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.traccia.core.line.Span;
import org.traccia.diagram.Kind;
import org.traccia.diagram.Part;
import org.traccia.diagram.Property;
import org.traccia.diagram.Schematic;
import org.traccia.diagram.drawing.Handle;
import org.traccia.diagram.drawing.Snapping;
import org.traccia.diagram.editing.LineEditor;
import org.traccia.dsl.editing.EditRefused;
import org.traccia.dsl.editing.Patch;
import org.traccia.ui.Studio;
import org.traccia.ui.model.Banner;
import org.traccia.ui.model.Editing;
import org.traccia.ui.model.Patches;

/** Carries selections and edits between the diagram and the text. */
final class LineEdits {
    private static final int FIELD_WIDTH = 160;

    /**
     * A line as it was drawn, and the means to edit it.
     *
     * @param editor for the model's thread only
     */
    record Scene(Editing editing, Schematic schematic, LineEditor editor, long version) {
        private boolean isOfSameText(Scene other) {
            return editing.equals(other.editing) && version == other.version;
        }
    }

    private final LineCanvas canvas;
    private final Banner banner;
    private final Runnable selectionChanged;
    private final TypeAhead typeAhead = new TypeAhead();
    private Optional<Scene> scene = Optional.empty();
    private Optional<Kind> added = Optional.empty();
    private double pointer;

    LineEdits(LineCanvas canvas, Banner banner, Runnable selectionChanged) {
        this.canvas = canvas;
        this.banner = banner;
        this.selectionChanged = selectionChanged;
    }

    /** What was selected stays so. Something that has just been added is offered for naming. */
    void show(Optional<Scene> next) {
        Optional<Part> before = canvas.selected();
        // A field that is still open is for a part that is no more, unless the same text has only been read again.
        if (next.isEmpty() || scene.filter(next.get()::isOfSameText).isEmpty()) {
            Stream.of(canvas.getChildren()).forEach(Control::dispose);
        }
        scene = next;
        canvas.show(next.map(Scene::schematic));
        mark(next.flatMap(shown -> added.flatMap(kind -> nearest(shown, kind))
                .or(() -> shown.schematic().writtenAt(shown.editing().caret(), pointer))
                .or(() -> before.filter(old -> old.statement().range().isEmpty())
                        .flatMap(old -> nearest(shown, old.kind())))));
        if (added.isPresent()) {
            added = Optional.empty();
            select(canvas.selected());
            canvas.afterPainting(() -> {
                editMainProperty();
                typeAhead.cancel();
            });
        }
    }

    void caretMoved(int offset) {
        scene.filter(LineEdits::isCurrent)
                .ifPresent(shown -> mark(shown.schematic().writtenAt(offset, pointer)));
    }

    /** Returns whether the key is for the field of something that is being added. */
    boolean holds(Event key) {
        return typeAhead.holds(key);
    }

    void pointedAt(double distance) {
        typeAhead.cancel();
        pointer = distance;
    }

    void select(Optional<Part> part) {
        part.ifPresent(one -> pointer = one.span().middle());
        mark(part);
        scene.filter(LineEdits::isCurrent)
                .ifPresent(shown -> part.flatMap(one -> one.statement().range()).ifPresent(shown.editing()::select));
    }

    void add(Kind kind, Span span) {
        pointer = span.middle();
        typeAhead.start();
        change(scene, editor -> editor.add(kind, span), () -> added = Optional.of(kind));
    }

    void move(Part part, Span to) {
        pointer = to.middle();
        change(editor -> editor.move(part, to));
    }

    void set(Property property, String value) {
        canvas.selected()
                .filter(part -> !value.equals(property.value()))
                .ifPresent(part -> change(editor -> editor.set(part, property, value)));
    }

    void delete() {
        canvas.selected().ifPresent(part -> change(editor -> editor.delete(part)));
    }

    /** Splits the block that was pointed at, or else the one at that distance. */
    void split(Optional<Part> pointed, double at) {
        pointed.filter(part -> part.kind() == Kind.BLOCK && part.span().contains(at))
                .or(() -> canvas.schematic()
                        .flatMap(shown -> shown.parts(Kind.BLOCK)
                                .filter(block -> block.span().contains(at))
                                .findFirst()))
                .ifPresentOrElse(
                        block -> change(editor -> editor.split(block, at)),
                        () -> banner.alert("There is no block here to split. Draw one with the Block tool."));
    }

    void splitSelected() {
        canvas.selected()
                .ifPresent(block -> split(
                        Optional.of(block),
                        new Snapping(canvas.schematic().orElseThrow(), canvas.viewport())
                                .snap(
                                        block.span().contains(pointer)
                                                ? pointer
                                                : block.span().middle(),
                                        Kind.BLOCK,
                                        Optional.empty())));
    }

    void mergeSelected() {
        canvas.selected().ifPresent(block -> change(editor -> editor.merge(block)));
    }

    /** Opens a field over the selected part, for its name or its value. */
    void editMainProperty() {
        canvas.selected()
                .ifPresent(part -> part.mainProperty()
                        .ifPresent(property -> canvas.drawing().stream()
                                .flatMap(drawn -> drawn.handles().stream())
                                .filter(handle -> handle.part() == part)
                                .findFirst()
                                .ifPresent(handle -> openField(handle, property))));
    }

    private void openField(Handle handle, Property property) {
        Optional<Scene> opened = scene;
        Text field = new Text(canvas, SWT.BORDER);
        field.setText(property.value());
        int left = (int) Math.max(
                0,
                Math.min(
                        (handle.left() + handle.right() - FIELD_WIDTH) / 2,
                        canvas.getClientArea().width - FIELD_WIDTH));
        field.setBounds(
                left,
                Math.max(0, (int) handle.top() - canvas.scrolled() - 4),
                FIELD_WIDTH,
                field.computeSize(FIELD_WIDTH, SWT.DEFAULT).y);
        field.selectAll();
        field.setFocus();
        Consumer<Boolean> close = keep -> {
            if (field.getVisible()) {
                String typed = field.getText();
                Studio.onUi(field, field::dispose);
                field.setVisible(false);
                if (keep && !typed.equals(property.value())) {
                    change(opened, editor -> editor.set(handle.part(), property, typed), () -> {});
                }
            }
        };
        field.addListener(SWT.FocusOut, event -> Studio.onUi(field, () -> close.accept(true)));
        field.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_RETURN || event.detail == SWT.TRAVERSE_ESCAPE) {
                close.accept(event.detail == SWT.TRAVERSE_RETURN);
                event.doit = false;
                canvas.setFocus();
            }
        });
        typeAhead.replay(field);
    }

    private void mark(Optional<Part> part) {
        if (!part.equals(canvas.selected())) {
            canvas.select(part);
            selectionChanged.run();
        }
    }

    private Optional<Part> nearest(Scene shown, Kind kind) {
        return shown.schematic()
                .parts(kind)
                .min(Comparator.comparingDouble(part -> Math.abs(part.span().middle() - pointer)));
    }

    private void change(Function<LineEditor, Patch> edit) {
        change(scene, edit, () -> {});
    }

    private void change(Optional<Scene> seen, Function<LineEditor, Patch> edit, Runnable done) {
        Optional<Scene> current = seen.filter(LineEdits::isCurrent);
        if (current.isEmpty()) {
            refuse("The diagram is behind the text, so it cannot be edited. Mend the errors in the text first.");
            return;
        }
        Scene shown = current.get();
        shown.editing()
                .model()
                .ask(() -> edit.apply(shown.editor()))
                .whenComplete((patch, failure) -> Studio.onUi(canvas, () -> {
                    try {
                        if (failure == null) {
                            Patches.apply(patch, shown.editing().page());
                            done.run();
                        } else {
                            refuse(Studio.explain(failure));
                        }
                    } catch (EditRefused refusal) {
                        refuse(refusal.getMessage());
                    }
                }));
    }

    private void refuse(String reason) {
        typeAhead.cancel();
        banner.alert(reason);
    }

    private static boolean isCurrent(Scene shown) {
        return shown.editing().model().isAt(shown.version());
    }
}
