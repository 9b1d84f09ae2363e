package org.traccia.exchange.document;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.traccia.core.text.Words;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.draft.Remarks;
import org.traccia.exchange.source.Texts;

/** A value in a document. Asking for what it is not is a refusal that names its place. */
public sealed interface Node {
    /** Such as "train.yaml, line 12". */
    String place();

    /** A text or a number, as it was written. */
    record Scalar(String place, String value) implements Node {}

    /** A list. */
    record Sequence(String place, List<Node> values) implements Node {}

    /** Values by key. One that is null in the document is absent here. */
    record Mapping(String place, Map<String, Node> values) implements Node {}

    default String text() {
        if (this instanceof Scalar scalar && !Texts.tidy(scalar.value()).isEmpty()) {
            return Texts.tidy(scalar.value());
        }
        throw refusal("A name or a number is needed here.");
    }

    default double number() {
        String text = text().replace('\u2212', '-');
        if (!text.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?") || Math.abs(Double.parseDouble(text)) > 1e15) {
            throw refusal(Texts.shown(text) + " is not a usable number. Write it with a decimal point, and no unit.");
        }
        return Double.parseDouble(text);
    }

    default double positive() {
        if (number() <= 0) {
            throw refusal(Texts.shown(text()) + " must be above 0.");
        }
        return number();
    }

    default List<Node> items() {
        if (this instanceof Sequence sequence) {
            return sequence.values();
        }
        throw refusal("A list is needed here.");
    }

    /** A list of just so many items, which the words describe. */
    default List<Node> items(int count, String description) {
        if (items().size() != count) {
            throw refusal("This has " + Words.count(items().size(), "value") + ", but needs " + description + ".");
        }
        return items();
    }

    default Map<String, Node> entries() {
        if (this instanceof Mapping mapping) {
            return mapping.values();
        }
        throw refusal("Keys with values are needed here.");
    }

    default Optional<Node> find(String key) {
        return Optional.ofNullable(entries().get(key));
    }

    default Node get(String key) {
        return find(key)
                .orElseThrow(() -> refusal("'" + key + "' is missing."
                        + Words.closest(key, entries().keySet())
                                .map(close -> " Is " + Texts.shown(close) + " meant for it?")
                                .orElse("")));
    }

    /** The items of a list that may be left out. */
    default List<Node> list(String key) {
        return find(key).map(Node::items).orElse(List.of());
    }

    /** A text that only describes, and so may be left out or empty. */
    default String label(String key) {
        return find(key)
                .filter(Scalar.class::isInstance)
                .map(node -> ((Scalar) node).value())
                .orElse("");
    }

    /** Lists the keys that a reader does not know as left out. */
    default void reportOthers(Set<String> known, Remarks remarks) {
        entries().forEach((key, value) -> {
            if (!known.contains(key)) {
                remarks.leftOut(value.place() + ": " + Texts.shown(key) + " is not known."
                        + Words.didYouMean(key, new TreeSet<>(known)));
            }
        });
    }

    default ExchangeException refusal(String cause) {
        return new ExchangeException(place(), cause);
    }
}
