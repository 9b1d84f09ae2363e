package org.traccia.exchange;

import org.traccia.dsl.files.LoadedFiles;
import org.traccia.exchange.export.Output;
import org.traccia.exchange.export.TimetableCsv;
import org.traccia.exchange.export.XmiCopy;
import org.traccia.exchange.source.SourceFiles;
import org.traccia.model.rail.Model;

/** Writes a model in other tools' formats. Every refusal is an {@link ExchangeException}. */
public final class Exporter {
    private Exporter() {}

    /** Takes a model that has no errors. It writes no file. */
    public static Exported convert(LoadedFiles.Loaded source, ExportFormat format) {
        Model model = source.model();
        Output output = new Output();
        switch (format) {
            case CSV -> TimetableCsv.write(model, output);
            case XMI -> XmiCopy.write(model, SourceFiles.stem(source.file()), output);
        }
        return output.finish();
    }
}
