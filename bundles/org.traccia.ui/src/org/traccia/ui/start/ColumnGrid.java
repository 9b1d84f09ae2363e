package org.traccia.ui.start;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.traccia.exchange.Importer;
import org.traccia.exchange.TableOptions;
import org.traccia.exchange.TablePreview;
import org.traccia.ui.Studio;

/** The first rows of a table, with a drop-down over each column that says what it is read as. */
final class ColumnGrid {
    private static final int MOST_SHOWN = 22;
    private static final int ROLES_SHOWN = 20;

    private final ScrolledComposite scrolled;
    private final Composite grid;
    private final Consumer<TableOptions.Column> chosen;
    private final List<Combo> roles = new ArrayList<>();
    private final List<List<Label>> cells = new ArrayList<>();
    private List<TablePreview.Column> columns = List.of();

    ColumnGrid(Composite parent, Consumer<TableOptions.Column> chosen) {
        this.chosen = chosen;
        scrolled = new ScrolledComposite(parent, SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL);
        scrolled.setExpandHorizontal(true);
        scrolled.setExpandVertical(true);
        scrolled.setShowFocusedControl(true);
        grid = new Composite(scrolled, SWT.NONE);
        scrolled.setContent(grid);
    }

    Control control() {
        return scrolled;
    }

    /** Keeps its widgets where it can, so that a choice moves neither the focus nor the view. */
    void show(List<TablePreview.Column> shown) {
        if (shown.size() != columns.size() || rows(shown) != rows(columns)) {
            build(shown.size(), rows(shown));
        }
        columns = shown;
        for (int i = 0; i < shown.size(); i++) {
            TablePreview.Column column = shown.get(i);
            String role = column.choice().role();
            if (roles.get(i).indexOf(role) < 0) {
                roles.get(i).add(role);
            }
            roles.get(i).select(roles.get(i).indexOf(role));
            roles.get(i)
                    .setToolTipText(
                            Studio.literal("What the column " + column.choice().heading() + " is read as"));
            for (int row = 0; row < rows(shown); row++) {
                String text = row == 0 ? column.heading() : column.cells().get(row - 1);
                Label label = cells.get(row).get(i);
                label.setText(Studio.literal(text.length() > MOST_SHOWN ? text.substring(0, MOST_SHOWN) + "…" : text));
                label.setEnabled(!role.equals(TableOptions.Column.UNUSED));
            }
        }
        scrolled.setMinSize(grid.computeSize(SWT.DEFAULT, SWT.DEFAULT, true));
        grid.layout(true);
    }

    private void build(int width, int height) {
        Stream.of(grid.getChildren()).forEach(Control::dispose);
        roles.clear();
        cells.clear();
        GridLayoutFactory.swtDefaults()
                .numColumns(Math.max(1, width))
                .spacing(10, 4)
                .applyTo(grid);
        for (int i = 0; i < width; i++) {
            int index = i;
            Combo role = new Combo(grid, SWT.READ_ONLY);
            role.setItems(Importer.roles().toArray(String[]::new));
            role.setVisibleItemCount(ROLES_SHOWN);
            GridDataFactory.fillDefaults().hint(140, SWT.DEFAULT).applyTo(role);
            role.addListener(
                    SWT.Selection,
                    event -> chosen.accept(new TableOptions.Column(
                            role.getText(), columns.get(index).choice().heading())));
            // The wheel is for scrolling. It must not change the role of whichever column passes under the pointer.
            role.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
            roles.add(role);
        }
        for (int row = 0; row < height; row++) {
            List<Label> labels = new ArrayList<>();
            for (int i = 0; i < width; i++) {
                Label label = new Label(grid, SWT.NONE);
                label.setFont(
                        row == 0
                                ? JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT)
                                : grid.getFont());
                labels.add(label);
            }
            cells.add(labels);
        }
    }

    private static int rows(List<TablePreview.Column> columns) {
        return columns.isEmpty() ? 0 : 1 + columns.get(0).cells().size();
    }
}
