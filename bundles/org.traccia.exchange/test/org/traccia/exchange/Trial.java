package org.traccia.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.traccia.analysis.Analysis;
import org.traccia.analysis.StudyCatalogue;
import org.traccia.core.result.StudyResult;
import org.traccia.dsl.files.RailFiles;
import org.traccia.dsl.files.Revision;
import org.traccia.dsl.formatting.RailFormatter;
import org.traccia.dsl.resource.Workspace;
import org.traccia.model.rail.Study;

/** An import that has been held to what every import promises: its text is formatted, and passes a check. */
record Trial(Imported imported, Revision model) {
    static final RailFiles LANGUAGE = new RailFiles(new StudyCatalogue());

    static Trial of(Path... sources) {
        return of(ImportOptions.NONE, sources);
    }

    static Trial of(ImportOptions options, Path... sources) {
        Imported imported = new Importer(LANGUAGE).convert(List.of(sources), options);
        assertEquals(LANGUAGE.service(RailFormatter.class).format(imported.text()), imported.text());
        Revision model = open(imported.text());
        for (Study study : model.declarations(Study.class)) {
            assertEquals(
                    Optional.empty(),
                    new Analysis(element -> Optional.empty()).prepare(study).problem());
        }
        return new Trial(imported, model);
    }

    static Revision open(String text) {
        Revision model = LANGUAGE.open(Path.of("model.rail"), text, Workspace.NONE);
        assertEquals(Optional.empty(), model.firstError());
        return model;
    }

    static StudyResult compute(Revision model, String name) {
        Study study = model.declarations(Study.class).stream()
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseThrow();
        StudyResult result =
                new Analysis(element -> Optional.empty()).prepare(study).compute(name);
        assertTrue(result.computed(), result.notes().toString());
        return result;
    }

    /** In SI. */
    static double figure(Revision model, String study, String name) {
        return compute(model, study).figure(name).orElseThrow().measure().si();
    }

    static void refused(String expected, Path... sources) {
        refused(expected, ImportOptions.NONE, sources);
    }

    static void refused(String expected, ImportOptions options, Path... sources) {
        String message = assertThrows(ExchangeException.class, () -> of(options, sources))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    /** What a refusal advises, which must then go through. */
    static TableOptions remedy(TableOptions options, Path... sources) {
        ExchangeException refusal =
                assertThrows(ExchangeException.class, () -> of(ImportOptions.NONE.reading(options), sources));
        TableOptions remedy = refusal.remedy(options).orElseThrow(() -> refusal);
        of(ImportOptions.NONE.reading(remedy), sources);
        return remedy;
    }

    /** Skips the test where the public data is not beside the checkout. */
    static Path shared(String name) {
        Path path = Path.of(System.getProperty("traccia.root"), "../shared/data", name);
        assumeTrue(Files.exists(path), "../shared/data/" + name + " is not there");
        return path;
    }

    double figure(String study, String name) {
        return figure(model, study, name);
    }

    /** The model without its title, its notes and its comments. */
    String body() {
        return imported.text()
                .lines()
                .filter(line -> !line.matches("\\s*(title|note) .*|"))
                .map(line -> line.replaceFirst(" // .*", "") + "\n")
                .collect(Collectors.joining());
    }

    /** Takes statements that must follow each other. Indentation does not count. */
    Trial has(String... statements) {
        String flat = body().replaceAll("(?m)^ +", "");
        assertTrue(flat.contains(String.join("\n", statements) + "\n"), flat);
        return this;
    }

    /** Takes lines with their comments, in any order. */
    Trial writes(String... lines) {
        List<String> written = imported.text().lines().map(String::strip).toList();
        assertTrue(written.containsAll(List.of(lines)), imported.text());
        return this;
    }

    Trial says(String words) {
        assertTrue(
                imported.remarks().stream().anyMatch(remark -> remark.toString().contains(words)),
                imported.remarks().toString());
        return this;
    }
}
