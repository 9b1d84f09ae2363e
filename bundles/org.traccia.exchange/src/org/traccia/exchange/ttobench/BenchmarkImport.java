package org.traccia.exchange.ttobench;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.traccia.core.text.Words;
import org.traccia.core.units.Dimension;
import org.traccia.core.units.Unit;
import org.traccia.exchange.document.JsonDocument;
import org.traccia.exchange.document.Node;
import org.traccia.exchange.draft.Draft;
import org.traccia.exchange.source.Decoding;
import org.traccia.exchange.source.Texts;

/** Reads a TTOBench file, which holds one track or one train. */
public final class BenchmarkImport {
    private BenchmarkImport() {}

    public static void read(Path file, Decoding decoding, Draft draft) {
        Node root = JsonDocument.read(file, decoding);
        if (root.find("stops").isPresent() || root.find("speed limits").isPresent()) {
            draft.add(new BenchmarkTrack(root, draft.remarks()).read());
        } else if (root.find("mass").isPresent() || root.find("rho").isPresent()) {
            draft.addTrain(id(root), new BenchmarkTrain(root, draft.remarks()).read());
        } else {
            throw root.refusal(
                    "This JSON is neither a TTOBench track, which has 'stops', nor a train, which has a 'mass'.");
        }
    }

    static String id(Node root) {
        return root.get("metadata").get("id").text();
    }

    /** What the file says of itself, so that its credit and its licence stay with the data. */
    static String credit(Node root) {
        return Stream.of("description", "created by", "library version", "license")
                .map(root.get("metadata")::label)
                .filter(text -> !text.isBlank())
                .collect(Collectors.joining("; "));
    }

    static Unit unit(Node spelling, Dimension dimension) {
        return Unit.parse(spelling.text().equals("permil") ? "permille" : spelling.text())
                .filter(unit -> unit.dimension() == dimension)
                .orElseThrow(() -> spelling.refusal(Texts.shown(spelling.text()) + " is not a unit for "
                        + dimension.description() + ". Use "
                        + Words.or(dimension.units().stream().map(Unit::symbol).toList()) + "."));
    }

    /** The value of an object with a {@code unit} and a {@code value}, in SI. */
    static double si(Node quantity, Dimension dimension) {
        return unit(quantity.get("unit"), dimension).toSi(quantity.get("value").number());
    }
}
