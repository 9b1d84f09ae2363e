package org.traccia.design.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.traccia.dsl.editing.Patch;
import org.traccia.dsl.editing.TextEdit;
import org.traccia.dsl.resource.EncodedText;
import org.traccia.dsl.resource.Workspace;
import org.traccia.ui.Studio;
import org.traccia.ui.files.Encodings;
import org.traccia.ui.files.Merged;

/** Carries the unsaved edits of some files over to what the disk holds now. Each of the two steps is for a command of Sirius. */
public final class Rebase {
    private record Texts(EncodedText onDisk, Merged merged) {}

    private final Map<SemanticResource, Texts> files = new LinkedHashMap<>();

    public Rebase(List<SemanticResource> edited) throws IOException {
        for (SemanticResource file : edited) {
            EncodedText onDisk = Encodings.read(file.path());
            files.put(file, new Texts(onDisk, file.mergedWith(onDisk.text())));
        }
    }

    /** Diagrams cannot show a text with a syntax error, and the marks of a clash are one. */
    public boolean isPossible() {
        return files.entrySet().stream()
                .allMatch(file -> isSound(file.getKey(), file.getValue().onDisk.text())
                        && isSound(file.getKey(), file.getValue().merged.text()));
    }

    /** Takes the edits out, and the disk's changes in. */
    public void toDisk() {
        hold(texts -> texts.onDisk.text());
        files.forEach((file, texts) -> file.startsFrom(texts.onDisk));
    }

    /** Puts the edits back. */
    public void toMerged() {
        hold(texts -> texts.merged.text());
    }

    private void hold(Function<Texts, String> wanted) {
        List<Patch.FileEdits> edits = new ArrayList<>();
        files.forEach((file, texts) ->
                edits.add(new Patch.FileEdits(file.path(), "", List.of(TextEdit.insert(0, wanted.apply(texts))))));
        Reading.of(files.keySet().iterator().next().model(), reading -> {
            reading.hold(new Patch(edits));
            return reading;
        });
    }

    private static boolean isSound(SemanticResource file, String text) {
        return !Studio.language().open(file.path(), text, Workspace.NONE).hasSyntaxErrors();
    }
}
