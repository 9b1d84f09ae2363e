package org.traccia.ui.results;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Widget;
import org.traccia.core.result.Cell;
import org.traccia.core.result.Table;
import org.traccia.core.units.Unit;
import org.traccia.generator.Excerpt;
import org.traccia.generator.TableText;
import org.traccia.ui.Studio;

/** Shows one of some tables, or the start of a long one. */
final class TablePage extends Composite {
    private static final int MOST_ROWS = 10_000;
    private static final int SAMPLED_ROWS = 400;
    private static final int WIDEST_COLUMN = 42;

    private final Combo choice;
    private final org.eclipse.swt.widgets.Table grid;
    private final Label extent;
    private List<Table> tables = List.of();
    private Table table = new Table("", "", List.of(), List.of());
    private TableText text = new TableText(table, 0);

    TablePage(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        choice = new Combo(this, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(choice);
        choice.addListener(SWT.Selection, event -> show(tables.get(choice.getSelectionIndex())));
        grid = new org.eclipse.swt.widgets.Table(this, SWT.VIRTUAL | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
        grid.setHeaderVisible(true);
        extent = new Label(this, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(extent);
        grid.addListener(SWT.SetData, event -> {
            if (event.index < table.rows().size()) {
                ((TableItem) event.item)
                        .setText(cells(table.rows().get(event.index)).toArray(String[]::new));
            }
        });
    }

    /** It stays with the table that it showed, if there is one of that name. */
    void show(List<Table> all) {
        tables = all;
        Table next = all.stream()
                .min(Comparator.comparing(each -> !each.name().equals(table.name())))
                .orElse(new Table("", "", List.of(), List.of()));
        choice.setItems(all.stream().map(Table::title).toArray(String[]::new));
        choice.select(all.indexOf(next));
        choice.setVisible(all.size() > 1);
        ((GridData) choice.getLayoutData()).exclude = all.size() <= 1;
        show(next);
    }

    private void show(Table whole) {
        Excerpt excerpt = Excerpt.of(whole, MOST_ROWS);
        extent.setText(excerpt.extent()
                .map(part -> part + " The report has them all, in a CSV file.")
                .orElse(""));
        extent.setVisible(excerpt.extent().isPresent());
        ((GridData) extent.getLayoutData()).exclude = excerpt.extent().isEmpty();
        layout();
        Table next = excerpt.table();
        boolean sameColumns = next.columns().equals(table.columns());
        table = next;
        text = new TableText(next, SAMPLED_ROWS);
        grid.setRedraw(false);
        if (!sameColumns) {
            grid.setItemCount(0);
            Stream.of(grid.getColumns()).forEach(Widget::dispose);
            IntStream.range(0, next.columns().size()).forEach(this::addColumn);
        }
        grid.setItemCount(next.rows().size());
        grid.clearAll();
        grid.setRedraw(true);
    }

    private void addColumn(int index) {
        Table.Column column = table.columns().get(index);
        TableColumn widget = new TableColumn(grid, text.isNumeric(index) ? SWT.RIGHT : SWT.LEFT);
        widget.setText(Studio.literal(column.label()
                + (column.unit() == Unit.NONE ? "" : " (" + column.unit().symbol() + ")")));
        int letters = table.rows().stream()
                .limit(SAMPLED_ROWS)
                .mapToInt(row -> text.of(row.get(index), index).length())
                .max()
                .orElse(0);
        widget.setWidth(new PixelConverter(grid)
                .convertWidthInCharsToPixels(Math.min(
                                WIDEST_COLUMN,
                                Math.max(letters, widget.getText().length()))
                        + 4));
    }

    private Stream<String> cells(List<Cell> row) {
        return IntStream.range(0, row.size()).mapToObj(column -> text.of(row.get(column), column));
    }
}
