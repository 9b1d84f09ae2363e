package org.traccia.exchange;

import java.util.stream.Collectors;
import org.traccia.dsl.files.LoadedFiles;
import org.traccia.dsl.files.RailFiles;
import org.traccia.exchange.export.Output;
import org.traccia.exchange.export.TimetableCsv;
import org.traccia.exchange.export.XmiCopy;
import org.traccia.exchange.railtoolkit.RailtoolkitExport;
import org.traccia.exchange.source.SourceFiles;
import org.traccia.model.rail.Model;

/** Writes a model in other tools' formats. Every refusal is an {@link ExchangeException}. */
public final class Exporter {
    private final RailFiles language;

    /** Takes the language, with which it reads back what it has written. */
    public Exporter(RailFiles language) {
        this.language = language;
    }

    /** Takes a model that has no errors. It writes no file. */
    public Exported convert(LoadedFiles.Loaded source, ExportFormat format) {
        Model model = source.model();
        Output output = new Output();
        switch (format) {
            case RAILTOOLKIT -> new RailtoolkitExport(language, output).write(model);
            case CSV -> TimetableCsv.write(model, output);
            case XMI -> XmiCopy.write(model, SourceFiles.stem(source.file()), output);
        }
        Exported exported = output.finish();
        if (exported.files().isEmpty()) {
            throw new ExchangeException(
                    source.file().toString(),
                    "The model has no line, and no train class that can run."
                            + exported.remarks().stream()
                                    .limit(exported.remarks().size() - 1)
                                    .map(remark -> " " + remark.text())
                                    .collect(Collectors.joining()));
        }
        return exported;
    }
}
