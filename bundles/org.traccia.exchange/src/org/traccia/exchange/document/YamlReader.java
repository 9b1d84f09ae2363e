package org.traccia.exchange.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.source.Texts;

/** Builds a tree from the parser's events. An alias is charged its full size, but shares the node that it names. */
public final class YamlReader {
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");
    /** The parser copies its window each time that it fills it, which a small one makes quadratic. */
    private static final int BUFFER = 1 << 20;

    private record Anchored(Node node, long size) {}

    private final String file;
    private final Iterator<Event> events;
    private final Budget budget = new Budget();
    private final Map<String, Anchored> anchors = new HashMap<>();

    private YamlReader(String file, String text) {
        this.file = file;
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(BUFFER)
                .build();
        // Text pasted from a page has no-break spaces, which would become part of a key.
        events = new Parse(settings).parseString(text.replace('\u00A0', ' ')).iterator();
    }

    /** Every document in a text. Takes the name of its file, for messages. */
    public static List<Node> read(String file, String text) {
        try {
            return new YamlReader(file, text).documents();
        } catch (MarkedYamlEngineException e) {
            throw new ExchangeException(
                    place(file, e.getProblemMark()), "This is not valid YAML: " + Texts.tidy(e.getProblem()) + ".");
        } catch (YamlEngineException e) {
            throw new ExchangeException(file, "This is not valid YAML: " + Texts.tidy(e.getMessage()) + ".");
        }
    }

    private List<Node> documents() {
        List<Node> documents = new ArrayList<>();
        while (events.hasNext()) {
            if (events.next() instanceof NodeEvent start && !isNull(start)) {
                documents.add(node(start, 0));
            }
        }
        return documents;
    }

    private Node node(NodeEvent event, int depth) {
        String place = place(file, event.getStartMark());
        if (event instanceof AliasEvent alias) {
            Anchored named = anchors.get(alias.getAlias().getValue());
            if (named == null) {
                throw new ExchangeException(
                        place,
                        "The alias " + Texts.shown(alias.getAlias().getValue())
                                + " names no finished value before it.");
            }
            budget.spend(named.size(), depth, place);
            return named.node();
        }
        long before = budget.spent();
        budget.spend(1, depth, place);
        Node node;
        if (event instanceof ScalarEvent scalar) {
            node = new Node.Scalar(place, scalar.getValue());
        } else {
            node = event.getEventId() == Event.ID.SequenceStart ? sequence(place, depth) : mapping(place, depth);
        }
        event.getAnchor()
                .ifPresent(anchor -> anchors.put(anchor.getValue(), new Anchored(node, budget.spent() - before)));
        return node;
    }

    private Node sequence(String place, int depth) {
        List<Node> items = new ArrayList<>();
        while (events.next() instanceof NodeEvent item) {
            items.add(node(item, depth + 1));
        }
        return new Node.Sequence(place, items);
    }

    private Node mapping(String place, int depth) {
        Map<String, Node> entries = new LinkedHashMap<>();
        Set<String> keys = new HashSet<>();
        while (events.next() instanceof NodeEvent keyEvent) {
            Node key = node(keyEvent, depth + 1);
            NodeEvent valueEvent = (NodeEvent) events.next();
            Node value = node(valueEvent, depth + 1);
            if (!keys.add(key.text())) {
                throw key.refusal(Texts.shown(key.text()) + " is given twice.");
            }
            if (key.text().equals("<<")) {
                (value instanceof Node.Sequence ? value.items() : List.of(value))
                        .forEach(merged -> merged.entries().forEach(entries::putIfAbsent));
            } else if (!isNull(valueEvent)) {
                entries.put(key.text(), value);
            }
        }
        return new Node.Mapping(place, entries);
    }

    private static boolean isNull(Event event) {
        return event instanceof ScalarEvent scalar && scalar.isPlain() && NULLS.contains(scalar.getValue());
    }

    private static String place(String file, Optional<Mark> mark) {
        return file + mark.map(at -> ", line " + (at.getLine() + 1)).orElse("");
    }
}
