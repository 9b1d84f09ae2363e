package org.traccia.exchange;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.traccia.core.Limits;
import org.traccia.core.text.Words;
import org.traccia.dsl.files.Problem;
import org.traccia.dsl.files.RailFiles;
import org.traccia.dsl.files.Revision;
import org.traccia.dsl.resource.Workspace;
import org.traccia.exchange.draft.Draft;
import org.traccia.exchange.draft.RailText;
import org.traccia.exchange.draft.Statement;
import org.traccia.exchange.source.SourceFiles;

/** Puts a draft through the language's own checks, and traces what they find back to the source. */
final class Proofreader {
    /** In characters. Checking more would take several times as long as the import. */
    private static final int LONGEST_CHECKED = 1_000_000;

    private static final Pattern OTHER_LINE = Pattern.compile("on line (\\d+)(?=[,.])");

    private final RailFiles language;

    Proofreader(RailFiles language) {
        this.language = language;
    }

    Imported finish(Draft draft, List<Path> sources) {
        List<Statement> declarations = draft.declarations();
        if (declarations.isEmpty()) {
            throw new ExchangeException("There is nothing to import."
                    + draft.remarks().list().stream()
                            .limit(1)
                            .map(remark -> " " + remark.text())
                            .collect(Collectors.joining()));
        }
        String title = "Imported from "
                + Words.and(sources.stream().map(SourceFiles::name).distinct().toList());
        RailText text = new RailText(title, draft.remarks().list(), declarations);
        String model = text.toString();
        if (model.getBytes(StandardCharsets.UTF_8).length > Limits.MODEL_FILE_MEGABYTES * 1_000_000) {
            throw new ExchangeException("The model would be larger than the limit of " + Limits.MODEL_FILE_MEGABYTES
                    + " MB for a model file. Import a part of the data.");
        }
        List<Remark> remarks = new ArrayList<>(draft.remarks().list());
        if (model.length() > LONGEST_CHECKED) {
            remarks.add(
                    new Remark(Remark.Kind.WARNING, "The model is large, and was not checked. Run 'traccia check'."));
        } else {
            Revision written = language.open(Path.of("imported.rail"), model, Workspace.NONE);
            for (Problem found : written.problems()) {
                String message = traced(found, written.lineOf(found.offset()), text);
                if (found.error()) {
                    throw new ExchangeException(message);
                }
                remarks.add(new Remark(Remark.Kind.WARNING, message));
            }
        }
        return new Imported(model, declarations.stream().map(Statement::label).toList(), remarks);
    }

    private static String traced(Problem found, int line, RailText text) {
        String message = OTHER_LINE
                .matcher(found.message())
                .replaceAll(other -> Matcher.quoteReplacement(text.origin(Integer.parseInt(other.group(1)))
                        .map(origin -> "from " + origin)
                        .orElse(other.group())));
        return text.origin(line).map(origin -> origin + ": " + message).orElse(message);
    }
}
