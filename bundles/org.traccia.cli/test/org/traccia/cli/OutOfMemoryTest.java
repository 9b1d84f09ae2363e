package org.traccia.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.traccia.core.text.OutOfMemory;

class OutOfMemoryTest {
    @TempDir
    private Path folder;

    private static PrintWriter failing(Runnable failure) {
        return new PrintWriter(new StringWriter()) {
            @Override
            public void println(String line) {
                failure.run();
            }
        };
    }

    private List<String> report() throws IOException {
        Path model = Files.writeString(
                folder.resolve("model.rail"), "filling F { arrivals poisson 100 trains/day dwell 20 min }");
        return List.of("report", model.toString(), "--out=" + folder.resolve("out"));
    }

    @Test
    void aWrappedErrorIsAPlainMessage() throws IOException {
        StringWriter err = new StringWriter();
        PrintWriter out = failing(() -> {
            throw new CompletionException(new ExecutionException(new OutOfMemoryError()));
        });
        assertEquals(1, Main.run(out, new PrintWriter(err), report().toArray(String[]::new)));
        assertTrue(
                err.toString().matches("traccia: out of memory\\. Give Java more .* TRACCIA_OPTS=-Xmx\\d+g\\.\\s*"),
                err.toString());
        assertFalse(Files.exists(folder.resolve("out")));
    }

    @Test
    void withinMavenTheMessageNamesItsOptions() throws IOException {
        StringWriter err = new StringWriter();
        PrintWriter out = failing(() -> {
            throw new OutOfMemoryError();
        });
        assertFalse(Embedded.run(out, new PrintWriter(err), report()));
        assertTrue(err.toString().contains("MAVEN_OPTS=-Xmx"), err.toString());
        assertTrue(Embedded.lackOfMemory(new IllegalStateException()).isEmpty());
    }

    @Test
    void nobodyWaitsForOneStudyOnceAnotherHasRunOut() {
        try (Workers workers = new Workers(1)) {
            workers.submit(() -> {
                throw new OutOfMemoryError();
            });
            assertTrue(OutOfMemory.caused(
                    assertThrows(ExecutionException.class, () -> workers.await(new CompletableFuture<>()))));
        }
    }
}
