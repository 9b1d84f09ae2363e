package org.traccia.exchange.sheet;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.traccia.exchange.source.Archive;

/** The links from one part of a workbook to others, after ECMA-376 part 2. No part has a fixed name. */
record Relationships(List<Link> links) {
    /**
     * A link.
     *
     * @param type the last word of its type, which is the same in strict and in transitional files
     * @param part the name of its target in the archive
     */
    record Link(String id, String type, String part) {}

    /** Takes the name of a part, or "" for the package as a whole. */
    static Relationships of(Archive archive, String source, String file) {
        String folder = source.substring(0, source.lastIndexOf('/') + 1);
        String name = folder + "_rels/" + source.substring(folder.length()) + ".rels";
        List<Link> links = new ArrayList<>();
        if (!source.isEmpty() || archive.inAnyCase(name).isPresent()) {
            Part.read(archive, archive.inAnyCase(name).orElse(name), file, (element, part) -> {
                if (element.equals("Relationship")
                        && !part.attribute("TargetMode").equals(Optional.of("External"))) {
                    String target = resolve(folder, part.attribute("Target").orElse(""));
                    links.add(new Link(
                            part.attribute("Id").orElse(""),
                            part.attribute("Type").orElse("").replaceFirst(".*/", ""),
                            archive.inAnyCase(target)
                                    .or(() -> archive.inAnyCase(unescaped(target)))
                                    .orElse(target)));
                }
            });
        }
        return new Relationships(links);
    }

    Optional<String> part(String type) {
        return links.stream()
                .filter(link -> link.type().equals(type))
                .map(Link::part)
                .findFirst();
    }

    private static String resolve(String folder, String target) {
        String path = target.replace('\\', '/');
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (path.startsWith("/") ? path : folder + path).split("/")) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    private static String unescaped(String uri) {
        return URLDecoder.decode(
                uri.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), StandardCharsets.UTF_8);
    }
}
