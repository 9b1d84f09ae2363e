package org.traccia.ui.line;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.traccia.core.line.Span;
import org.traccia.diagram.Kind;
import org.traccia.diagram.Schematic;
import org.traccia.diagram.drawing.Handle;
import org.traccia.diagram.drawing.Snapping;
import org.traccia.ui.Studio;

/** Turns the mouse and the keys on the canvas into selections and edits. */
final class Gestures {
    /** In pixels. A press that moves less is a click. */
    private static final int SLACK = 3;

    private static final int PAN_STEP = 60;

    /** Where the button went down, and on what. */
    private record Press(int x, int y, double distance, Optional<Handle> handle, Schematic schematic) {}

    private final LineCanvas canvas;
    private final Palette palette;
    private final LineEdits edits;
    private Optional<Press> press = Optional.empty();
    private boolean dragging;
    private Point last = new Point(0, 0);

    Gestures(LineCanvas canvas, Palette palette, LineEdits edits) {
        this.canvas = canvas;
        this.palette = palette;
        this.edits = edits;
        canvas.addListener(SWT.MouseDown, this::down);
        canvas.addListener(
                SWT.MouseMove, event -> press.ifPresentOrElse(held -> drag(held, event), () -> hover(event)));
        canvas.addListener(
                SWT.MouseUp, event -> press.filter(held -> event.button == 1).ifPresent(held -> up(held, event)));
        canvas.addListener(SWT.MouseDoubleClick, event -> {
            press = Optional.empty();
            edits.editMainProperty();
        });
        canvas.addListener(SWT.MouseExit, event -> canvas.guide(Optional.empty()));
        canvas.addListener(SWT.KeyDown, this::key);
    }

    private void down(Event event) {
        canvas.setFocus();
        canvas.setToolTipText(null);
        last = new Point(event.x, event.y);
        dragging = false;
        Optional<Handle> handle = handleAt(event);
        press = canvas.schematic()
                .filter(shown -> event.button == 1)
                .map(shown -> new Press(event.x, event.y, distance(event), handle, shown));
        if (palette.inHand() == Tool.SELECT && (handle.isPresent() || event.button != 1)) {
            edits.select(handle.map(Handle::part));
        }
        edits.pointedAt(distance(event));
    }

    private void hover(Event event) {
        Optional<Handle> handle = handleAt(event).filter(found -> found.part().isMovable());
        boolean selecting = palette.inHand() == Tool.SELECT;
        int cursor = !selecting
                ? SWT.CURSOR_CROSS
                : handle.map(found -> found.grip() == Handle.Grip.WHOLE ? SWT.CURSOR_HAND : SWT.CURSOR_SIZEWE)
                        .orElse(SWT.CURSOR_ARROW);
        canvas.setCursor(canvas.getDisplay().getSystemCursor(cursor));
        String tip = canvas.drawing()
                .filter(drawn -> selecting)
                .flatMap(drawn -> drawn.tipAt(event.x, event.y + canvas.scrolled()))
                .map(Studio::literal)
                .orElse(null);
        if (!Objects.equals(tip, canvas.getToolTipText())) {
            canvas.setToolTipText(tip);
        }
        if (!selecting) {
            canvas.guide(canvas.schematic()
                    .map(shown -> snapped(shown, distance(event), event))
                    .map(at -> new Span(at, at)));
        }
    }

    private void drag(Press held, Event event) {
        dragging |= Math.abs(event.x - held.x()) >= SLACK || Math.abs(event.y - held.y()) >= 4 * SLACK;
        if (dragging) {
            Optional<Span> target = target(held, event);
            canvas.guide(target);
            if (target.isEmpty()) {
                canvas.pan(last.x - event.x, last.y - event.y);
            }
            last = new Point(event.x, event.y);
        }
    }

    private void up(Press held, Event event) {
        press = Optional.empty();
        canvas.guide(Optional.empty());
        Tool tool = palette.inHand();
        Optional<Span> target =
                target(held, event).filter(span -> canvas.schematic().equals(Optional.of(held.schematic())));
        palette.take(Tool.SELECT);
        if (tool == Tool.SIGNAL) {
            target.ifPresent(span -> edits.split(held.handle().map(Handle::part), span.from()));
        } else if (tool != Tool.SELECT) {
            target.ifPresent(span -> edits.add(tool.adds().orElseThrow(), span));
        } else if (dragging) {
            held.handle()
                    .map(Handle::part)
                    .ifPresent(part ->
                            target.filter(span -> !span.equals(part.span())).ifPresent(span -> edits.move(part, span)));
        } else if (held.handle().isEmpty()) {
            edits.select(Optional.empty());
        }
    }

    /** Where the thing in hand would go. Absent if nothing is, so that the drag pans. */
    private Optional<Span> target(Press held, Event event) {
        if (palette.inHand() == Tool.SELECT) {
            Snapping snapping = new Snapping(held.schematic(), canvas.viewport());
            return held.handle()
                    .filter(handle -> handle.part().isMovable())
                    .map(handle -> snapping.dragged(handle, held.distance(), distance(event), snaps(event)));
        }
        double here = snapped(held.schematic(), distance(event), event);
        boolean stretch = palette.inHand().adds().filter(kind -> !kind.isSpot()).isPresent();
        return Optional.of(Span.between(stretch ? snapped(held.schematic(), held.distance(), event) : here, here));
    }

    private void key(Event event) {
        if (edits.holds(event)) {
            return;
        }
        switch (event.keyCode) {
            case SWT.ESC -> {
                press = Optional.empty();
                canvas.guide(Optional.empty());
                palette.take(Tool.SELECT);
            }
            case SWT.DEL, SWT.BS -> edits.delete();
            case SWT.F2, SWT.CR -> edits.editMainProperty();
            case SWT.ARROW_LEFT -> canvas.pan(-PAN_STEP, 0);
            case SWT.ARROW_RIGHT -> canvas.pan(PAN_STEP, 0);
            case SWT.HOME -> canvas.fit();
            default -> {
                if (event.character == '+' || event.character == '-') {
                    canvas.zoom(event.character == '+' ? LineCanvas.ZOOM_STEP : 1 / LineCanvas.ZOOM_STEP);
                }
            }
        }
    }

    private double snapped(Schematic schematic, double distance, Event event) {
        Snapping snapping = new Snapping(schematic, canvas.viewport());
        Kind kind = palette.inHand().adds().orElse(Kind.BLOCK);
        return snaps(event) ? snapping.snap(distance, kind, Optional.empty()) : snapping.free(distance, kind);
    }

    private static boolean snaps(Event event) {
        return (event.stateMask & SWT.MOD1) == 0;
    }

    private double distance(Event event) {
        return canvas.viewport().distance(event.x);
    }

    private Optional<Handle> handleAt(Event event) {
        return canvas.drawing().flatMap(drawn -> drawn.handleAt(event.x, event.y + canvas.scrolled()));
    }
}
