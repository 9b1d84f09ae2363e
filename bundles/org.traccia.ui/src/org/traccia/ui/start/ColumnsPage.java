package org.traccia.ui.start;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.traccia.core.text.Words;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.Importer;
import org.traccia.exchange.TableOptions;
import org.traccia.exchange.TablePreview;

/** Shows the tables among the sources, and asks for their columns, their line and their encoding. */
final class ColumnsPage extends WizardPage {
    private static final String AUTOMATIC = "automatic";
    private static final String GUESS = "The choices below are a guess. Check them, and then press Finish.";

    private final Supplier<List<Path>> sources;
    private List<Path> shownSources = List.of();
    private TableOptions options = TableOptions.NONE;
    private List<TablePreview> previews = List.of();
    private Combo table;
    private Combo line;
    private Combo encoding;
    private ColumnGrid grid;
    private Text cause;

    ColumnsPage(Supplier<List<Path>> sources) {
        super("columns", "Check the columns", null);
        setDescription("Choose what each column is read as. From a table of many lines, choose one.");
        this.sources = sources;
    }

    @Override
    public void createControl(Composite parent) {
        Composite form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(4).applyTo(form);
        table = list(form, "&Table:", SWT.READ_ONLY, 3);
        table.addListener(SWT.Selection, event -> showTable());
        line = list(form, "&Line:", SWT.DROP_DOWN, 1);
        line.setToolTipText("Leave it empty to import every line");
        encoding = list(form, "&Encoding:", SWT.READ_ONLY, 1);
        encoding.setItems(Stream.concat(
                        Stream.of(AUTOMATIC), Importer.encodings().stream().map(Charset::name))
                .toArray(String[]::new));
        encoding.addListener(
                SWT.Selection,
                event -> change(
                        encoding.getText().equals(AUTOMATIC)
                                ? options().inAnyEncoding()
                                : options().in(Charset.forName(encoding.getText()))));
        grid = new ColumnGrid(form, this::choose);
        GridDataFactory.fillDefaults()
                .span(4, 1)
                .grab(true, true)
                .hint(820, 260)
                .applyTo(grid.control());
        cause = new Text(form, SWT.READ_ONLY | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().span(4, 1).hint(820, 60).applyTo(cause);
        cause.setVisible(false);
        setControl(form);
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible && !shownSources.equals(sources.get())) {
            shownSources = sources.get();
            change(TableOptions.NONE);
        }
    }

    /** None where the sources have changed since they were chosen. */
    TableOptions options() {
        return shownSources.equals(sources.get())
                ? new TableOptions(
                        Optional.of(line.getText().strip()).filter(name -> !name.isEmpty()),
                        options.columns(),
                        options.encoding())
                : TableOptions.NONE;
    }

    /** Comes to the front with a refusal, and with the options that would most likely lift it. */
    void propose(ExchangeException refusal, TableOptions remedy) {
        shownSources = sources.get();
        getContainer().showPage(this);
        line.setText(remedy.line().orElse(""));
        options = remedy;
        read();
        explain(refusal);
        setMessage(GUESS, WARNING);
    }

    /** A refusal is too long for the page's title area. */
    void explain(ExchangeException refusal) {
        cause.setText(refusal.getMessage());
        cause.setVisible(true);
    }

    /** A role that the user gives to one column is taken from the one that had it. */
    private void choose(TableOptions.Column choice) {
        TableOptions next = options();
        for (TablePreview.Column other : previews.get(table.getSelectionIndex()).columns()) {
            if (withoutUnit(other.choice().role()).equals(withoutUnit(choice.role()))) {
                next = other.choice().role().equals(TableOptions.Column.UNUSED)
                        ? next
                        : next.with(new TableOptions.Column(
                                TableOptions.Column.UNUSED, other.choice().heading()));
            }
        }
        change(next.with(choice));
    }

    private void change(TableOptions next) {
        options = next;
        line.setText(next.line().orElse(""));
        setMessage(null);
        setErrorMessage(null);
        cause.setVisible(false);
        // The list that the user has just chosen in may be replaced, which must wait until its event is over.
        getControl().getDisplay().asyncExec(() -> {
            if (!getControl().isDisposed()) {
                read();
            }
        });
    }

    private void read() {
        List<Path> files = shownSources;
        TableOptions asked = options;
        previews = new Errand(this)
                .run("Reading", () -> Importer.preview(files, asked), this::unreadable)
                .orElse(List.of());
        if (!asked.equals(options)) {
            read();
            return;
        }
        String shown = options.encoding().map(Charset::name).orElse(AUTOMATIC);
        if (encoding.indexOf(shown) < 0) {
            encoding.add(shown);
        }
        encoding.select(encoding.indexOf(shown));
        String typed = line.getText();
        line.setItems(previews.stream()
                .flatMap(preview -> preview.lines().stream())
                .distinct()
                .toArray(String[]::new));
        line.setText(typed);
        int selected = table.getSelectionIndex();
        table.setItems(previews.stream()
                .map(preview -> preview.place() + " (" + Words.count(preview.rows(), "row") + ")")
                .toArray(String[]::new));
        table.select(selected >= 0 && selected < previews.size() ? selected : 0);
        if (previews.isEmpty() && getErrorMessage() == null) {
            setMessage("No source is a table, so there is nothing to choose here.", INFORMATION);
        }
        showTable();
    }

    /** With no encoding there is nothing to see, so the likeliest is tried at once. */
    private void unreadable(ExchangeException refusal) {
        explain(refusal);
        Optional<TableOptions> remedy =
                refusal.remedy(options).filter(any -> options.encoding().isEmpty());
        remedy.ifPresentOrElse(
                likely -> {
                    options = likely;
                    setMessage(GUESS, WARNING);
                },
                () -> setErrorMessage("The tables cannot be read. The cause stands below."));
    }

    private void showTable() {
        grid.show(
                previews.isEmpty()
                        ? List.of()
                        : previews.get(table.getSelectionIndex()).columns());
    }

    private static String withoutUnit(String role) {
        return role.replaceFirst(" \\(.*", "");
    }

    private static Combo list(Composite parent, String label, int style, int span) {
        new Label(parent, SWT.NONE).setText(label);
        Combo list = new Combo(parent, style);
        GridDataFactory.fillDefaults()
                .span(span, 1)
                .grab(true, false)
                .hint(200, SWT.DEFAULT)
                .applyTo(list);
        return list;
    }
}
