package org.traccia.exchange.railtoolkit;

import org.traccia.core.text.Numbers;
import org.traccia.exchange.source.Texts;

/** Writes the few YAML forms that a railtoolkit file needs. */
final class Yaml {
    private final StringBuilder text = new StringBuilder();

    /** Takes the name of the schema, such as "running-path". */
    Yaml(String schema) {
        line("%YAML 1.2").line("---");
        line("schema: https://railtoolkit.org/schema/" + schema + ".json").line("schema_version: \"2022.05\"");
    }

    Yaml line(String content) {
        text.append(content).append('\n');
        return this;
    }

    /** Starts an item of a list at the top level. */
    Yaml item(String id) {
        return line("  - id: " + quoted(id)).line("    name: " + quoted(id));
    }

    /** The schema wants most values above 0, or else left out. */
    Yaml ifPositive(String key, double value) {
        return value > 0 && Double.isFinite(value) ? line("    " + key + ": " + Numbers.plain(value)) : this;
    }

    Yaml row(String... values) {
        return line("      - [" + String.join(", ", values) + "]");
    }

    /** In quotes, so that a name such as 101 or no stays text. */
    static String quoted(String name) {
        return '"' + Texts.tidy(name).replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
