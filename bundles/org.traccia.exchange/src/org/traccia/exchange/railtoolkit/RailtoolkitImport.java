package org.traccia.exchange.railtoolkit;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.traccia.exchange.document.Node;
import org.traccia.exchange.document.YamlReader;
import org.traccia.exchange.draft.Draft;
import org.traccia.exchange.source.Decoding;
import org.traccia.exchange.source.SourceFiles;
import org.traccia.exchange.source.Texts;

/** Reads railtoolkit files together, because a train's vehicles may be in another file. */
public final class RailtoolkitImport {
    private static final Set<String> KEYS = Set.of("schema", "schema_version", "trains", "vehicles", "paths");
    private static final Set<String> VERSIONS = Set.of("", "2022.05", "2024.07");

    private RailtoolkitImport() {}

    public static void read(List<Path> files, Decoding decoding, Draft draft) {
        readDocuments(
                files.stream()
                        .flatMap(file -> YamlReader.read(SourceFiles.name(file), decoding.text(file)).stream())
                        .toList(),
                draft);
    }

    static void readDocuments(List<Node> documents, Draft draft) {
        Map<String, Vehicle> vehicles = new LinkedHashMap<>();
        for (Node document : documents) {
            if (Stream.of("trains", "vehicles", "paths")
                    .allMatch(key -> document.list(key).isEmpty())) {
                throw document.refusal("A railtoolkit file needs 'trains', 'vehicles' or 'paths'.");
            }
            document.reportOthers(KEYS, draft.remarks());
            if (!VERSIONS.contains(document.label("schema_version"))) {
                draft.remarks()
                        .warning(
                                document.get("schema_version").place()
                                        + ": Only the versions 2022.05 and 2024.07 are known. The file is read as one of them.");
            }
            for (Node node : document.list("vehicles")) {
                Vehicle vehicle = Vehicle.read(node, draft.remarks());
                Vehicle earlier = vehicles.putIfAbsent(vehicle.id(), vehicle);
                if (earlier == null) {
                    draft.addStock(
                            vehicle.declaration().comment(node.label("name")).from(node.place()));
                } else if (!earlier.equals(vehicle)) {
                    throw node.refusal(
                            "An earlier vehicle has the id " + Texts.shown(vehicle.id()) + " and other values.");
                }
            }
        }
        for (Node document : documents) {
            document.list("trains").forEach(train -> Formation.read(train, vehicles, draft));
            document.list("paths").forEach(path -> draft.add(RunningPath.read(path, draft.remarks())));
        }
    }
}
