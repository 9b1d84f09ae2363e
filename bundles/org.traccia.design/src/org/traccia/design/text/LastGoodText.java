package org.traccia.design.text;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.util.URI;
import org.traccia.design.DesignPlugin;
import org.traccia.generator.WholeFile;
import org.traccia.ui.Studio;

/** Remembers each file as it was when it last had no syntax error, even across a restart of the workbench. */
final class LastGoodText {
    private static final Map<URI, String> WITHOUT_WORKBENCH = new ConcurrentHashMap<>();

    private LastGoodText() {}

    static void keep(URI file, String text) {
        if (!Platform.isRunning()) {
            WITHOUT_WORKBENCH.put(file, text);
            return;
        }
        try {
            WholeFile.write(copyOf(file), text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            Studio.log(e);
        }
    }

    static Optional<String> of(URI file) {
        try {
            return Platform.isRunning()
                    ? Optional.of(Files.readString(copyOf(file)))
                    : Optional.ofNullable(WITHOUT_WORKBENCH.get(file));
        } catch (IOException neverKept) {
            return Optional.empty();
        }
    }

    private static Path copyOf(URI file) {
        return Platform.getStateLocation(Platform.getBundle(DesignPlugin.ID))
                .toPath()
                .resolve(UUID.nameUUIDFromBytes(file.toString().getBytes(StandardCharsets.UTF_8)) + ".txt");
    }
}
