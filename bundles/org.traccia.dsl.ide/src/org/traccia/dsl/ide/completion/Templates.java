package org.traccia.dsl.ide.completion;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;

/** Whole declarations and statements, with fields to fill in. */
final class Templates {
    private static final String HEADING = "(?m)^== ";

    private record Template(String owner, Offer offer) {}

    private static final List<Template> ALL = read();

    private Templates() {}

    static List<Offer> within(EClass owner) {
        return ALL.stream()
                .filter(template -> template.owner().equals(owner.getName()))
                .map(Template::offer)
                .toList();
    }

    private static List<Template> read() {
        try (InputStream in = Templates.class.getResourceAsStream("templates.txt")) {
            return Stream.of(new String(in.readAllBytes(), StandardCharsets.UTF_8)
                            .replace("\r", "")
                            .split(HEADING))
                    .skip(1)
                    .map(Templates::parse)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Template parse(String entry) {
        String[] parts = entry.strip().split(": |\n", 3);
        return new Template(
                parts[0],
                new Offer(
                        ContentAssistEntry.KIND_SNIPPET,
                        parts[1] + " …",
                        parts[2],
                        "template",
                        parts[2].replaceAll("\\$\\{([^}]*)}", "$1")));
    }
}
