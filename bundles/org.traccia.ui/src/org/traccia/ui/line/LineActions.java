package org.traccia.ui.line;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.UndoContext;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.operations.RedoActionHandler;
import org.eclipse.ui.operations.UndoActionHandler;
import org.traccia.diagram.Kind;
import org.traccia.generator.WholeFile;
import org.traccia.ui.Studio;
import org.traccia.ui.model.Banner;
import org.traccia.ui.model.Editing;

/** The diagram's tool bar and menu. Its undo is that of the text. */
final class LineActions {
    private final LineCanvas canvas;
    private final Banner banner;
    private final UndoActionHandler undo;
    private final RedoActionHandler redo;
    private Optional<Path> folder = Optional.empty();

    LineActions(IViewSite site, LineCanvas canvas, LineEdits edits, Banner banner) {
        this.canvas = canvas;
        this.banner = banner;
        undo = new UndoActionHandler(site, new UndoContext());
        redo = new RedoActionHandler(site, new UndoContext());
        IActionBars bars = site.getActionBars();
        bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
        bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
        bars.getToolBarManager().add(action("Zoom In (+)", "zoom-in", () -> canvas.zoom(LineCanvas.ZOOM_STEP)));
        bars.getToolBarManager().add(action("Zoom Out (−)", "zoom-out", () -> canvas.zoom(1 / LineCanvas.ZOOM_STEP)));
        bars.getToolBarManager().add(action("Show the Whole Line (Home)", "fit", canvas::fit));
        bars.getToolBarManager().add(action("Export as SVG or PNG…", "export", this::export));
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(items -> {
            canvas.selected().ifPresent(part -> {
                part.mainProperty()
                        .ifPresent(property ->
                                items.add(action("Change " + property.label() + "\tF2", edits::editMainProperty)));
                if (part.kind() == Kind.BLOCK) {
                    items.add(action("Split Block Here", edits::splitSelected));
                    items.add(action("Merge with Next Block", edits::mergeSelected));
                }
                items.add(action("Delete\tDel", edits::delete));
                items.add(new Separator());
            });
            items.add(undo);
            items.add(redo);
        });
        canvas.setMenu(menu.createContextMenu(canvas));
    }

    void follow(Optional<Editing> editing) {
        folder = editing.map(current -> current.model().path().getParent());
        IUndoContext history = editing.map(current -> DocumentUndoManagerRegistry.getDocumentUndoManager(
                        current.model().document()))
                .map(IDocumentUndoManager::getUndoContext)
                .orElseGet(UndoContext::new);
        undo.setContext(history);
        redo.setContext(history);
    }

    private void export() {
        if (canvas.schematic().isEmpty()) {
            return;
        }
        FileDialog dialog = new FileDialog(canvas.getShell(), SWT.SAVE);
        dialog.setText("Export as SVG or PNG");
        dialog.setFilterExtensions(new String[] {"*.svg", "*.png"});
        dialog.setFileName(canvas.schematic().get().line().name().replaceAll("[^\\p{L}\\p{N}]+", "-") + ".svg");
        folder.map(Path::toString).ifPresent(dialog::setFilterPath);
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        if (chosen == null) {
            return;
        }
        try {
            canvas.export(Path.of(chosen));
            banner.say("Exported to " + chosen);
        } catch (IOException e) {
            banner.alert(chosen + " could not be written: " + WholeFile.cause(e) + ".");
        }
    }

    private static Action action(String label, String icon, Runnable run) {
        Action action = action(label, run);
        action.setImageDescriptor(Studio.icon(icon));
        return action;
    }

    private static Action action(String label, Runnable run) {
        return new Action(label) {
            @Override
            public void run() {
                run.run();
            }
        };
    }
}
