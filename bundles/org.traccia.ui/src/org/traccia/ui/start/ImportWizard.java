package org.traccia.ui.start;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.traccia.core.text.Words;
import org.traccia.exchange.ImportOptions;
import org.traccia.exchange.Imported;
import org.traccia.exchange.Importer;
import org.traccia.exchange.Remark;
import org.traccia.exchange.SourceFormat;
import org.traccia.ui.Studio;

/** What {@code traccia import} does, with a table's columns and a feed's stations and days to choose from. */
public final class ImportWizard extends Wizard implements IImportWizard {

    private static final int MOST_REMARKS = 8;

    private Page page;
    private ColumnsPage columns;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("Import");
        setNeedsProgressMonitor(true);
        page = new Page(selection);
        addPage(page);
        columns = new ColumnsPage(page::sources);
        addPage(columns);
    }

    @Override
    public boolean performFinish() {
        List<Path> sources = page.sources();
        ImportOptions options = page.options().reading(columns.options());
        Errand errand = new Errand(getContainer().getCurrentPage() == columns ? columns : page);
        errand.page().setErrorMessage(null);
        Optional<Imported> imported = errand.run(
                "Importing",
                () -> new Importer(Studio.language()).convert(sources, options),
                refusal -> refusal.remedy(options.tables())
                        .ifPresentOrElse(remedy -> columns.propose(refusal, remedy), () -> {
                            errand.show(refusal);
                            columns.explain(refusal);
                        }));
        if (imported.isEmpty()) {
            return false;
        }
        List<Remark> remarks = imported.get().remarks();
        if (!remarks.isEmpty()) {
            MessageDialog.openInformation(
                    getShell(),
                    "Import",
                    Studio.literal(remarks.stream()
                            .limit(MOST_REMARKS)
                            .map(remark -> Words.capitalised(remark.toString()))
                            .collect(Collectors.joining(
                                    "\n\n",
                                    "",
                                    "\n\nThe file's notes have "
                                            + (remarks.size() > MOST_REMARKS ? "all " + remarks.size() : "these too")
                                            + "."))));
        }
        return page.create(imported.get().text());
    }

    private static final class Page extends FilePage {
        private Text files;
        private Text date;
        private Combo station;
        private Combo from;
        private Combo to;
        private Button publicNames;

        Page(IStructuredSelection selection) {
            super(
                    "Import tables or a timetable",
                    "Tables as CSV or XLSX, a GTFS feed, or railtoolkit and TTOBench files become one model.",
                    selection);
        }

        @Override
        void addFields(Composite parent) {
            new Label(parent, SWT.NONE).setText("&Sources, one to a line:");
            files = new Text(parent, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL);
            GridDataFactory.fillDefaults().grab(true, true).hint(400, 60).applyTo(files);
            files.addModifyListener(event -> check());
            new Label(parent, SWT.NONE);
            Composite buttons = new Composite(parent, SWT.NONE);
            RowLayoutFactory.fillDefaults().applyTo(buttons);
            button(buttons, "Add F&iles…", () -> {
                FileDialog dialog = new FileDialog(getShell(), SWT.OPEN | SWT.MULTI);
                if (dialog.open() != null) {
                    add(Stream.of(dialog.getFileNames()).map(Path.of(dialog.getFilterPath())::resolve));
                }
            });
            button(
                    buttons,
                    "Add a Feed's F&older…",
                    () -> add(Stream.ofNullable(new DirectoryDialog(getShell()).open())
                            .map(Path::of)));
            button(buttons, "Read the Feed", this::readFeed);
            date = field("&Day of a feed:", "");
            date.setMessage("YYYY-MM-DD");
            station = stations(parent, "&Arrivals at:");
            from = stations(parent, "Corridor f&rom:");
            to = stations(parent, "Corridor &to:");
            new Label(parent, SWT.NONE);
            publicNames = WidgetFactory.button(SWT.CHECK)
                    .text("&Use station names and train numbers instead of the feed's ids")
                    .create(parent);
        }

        @Override
        Optional<String> objection() {
            if (files.getText().isBlank()) {
                return Optional.of("Add what is to be imported.");
            }
            try {
                options();
                return sources().stream()
                        .filter(Files::notExists)
                        .findFirst()
                        .map(missing -> "There is no " + missing + ".")
                        .or(() -> Optional.of("A corridor needs both its ends.")
                                .filter(half -> given(from.getText()).isPresent()
                                        != given(to.getText()).isPresent()));
            } catch (InvalidPathException e) {
                return Optional.of("'" + e.getInput() + "' is not a path.");
            } catch (DateTimeParseException e) {
                return Optional.of("Write the day as in 2017-07-25.");
            }
        }

        List<Path> sources() {
            return files.getText()
                    .lines()
                    .filter(line -> !line.isBlank())
                    .map(line -> Path.of(line.strip()))
                    .toList();
        }

        ImportOptions options() {
            Optional<ImportOptions.Corridor> corridor = given(from.getText())
                    .flatMap(first -> given(to.getText()).map(last -> new ImportOptions.Corridor(first, last)));
            return new ImportOptions(
                    given(date.getText()).map(LocalDate::parse),
                    given(station.getText()),
                    corridor,
                    corridor.isPresent() && publicNames.getSelection()
                            ? ImportOptions.Naming.PUBLIC
                            : ImportOptions.Naming.IDS);
        }

        private void add(Stream<Path> more) {
            files.setText(Stream.concat(files.getText().lines(), more.map(Path::toString))
                    .filter(line -> !line.isBlank())
                    .distinct()
                    .collect(Collectors.joining("\n")));
            readFeed();
        }

        /** Offers the stations and the days of the feed among the sources, if there is one. */
        private void readFeed() {
            List<Path> sources = objection().isEmpty() ? sources() : List.of();
            new Errand(this)
                    .run(
                            "Reading",
                            () -> sources.stream()
                                    .filter(source -> Importer.recognise(source) == SourceFormat.GTFS)
                                    .findFirst()
                                    .map(Importer::summarise))
                    .flatMap(feed -> feed)
                    .ifPresent(feed -> {
                        Stream.of(station, from, to).forEach(list -> {
                            String typed = list.getText();
                            list.setItems(feed.stations().toArray(String[]::new));
                            list.setText(typed);
                        });
                        date.setText(
                                given(date.getText()).orElse(feed.firstDay().toString()));
                        setMessage("The feed covers " + feed.firstDay() + " to " + feed.lastDay()
                                + ". Choose a day, and a station or a corridor.");
                    });
        }

        private Combo stations(Composite parent, String label) {
            new Label(parent, SWT.NONE).setText(label);
            Combo list = new Combo(parent, SWT.DROP_DOWN);
            GridDataFactory.fillDefaults().applyTo(list);
            list.addModifyListener(event -> check());
            return list;
        }

        private static void button(Composite parent, String label, Runnable action) {
            WidgetFactory.button(SWT.PUSH)
                    .text(label)
                    .onSelect(event -> action.run())
                    .create(parent);
        }

        private static Optional<String> given(String text) {
            return Optional.of(text.strip()).filter(value -> !value.isEmpty());
        }
    }
}
