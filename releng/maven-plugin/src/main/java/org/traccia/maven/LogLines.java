package org.traccia.maven;

import java.io.Writer;
import java.util.function.Consumer;

/** Hands each line that is written to Maven's log, as soon as it is whole. */
final class LogLines extends Writer {
    private final Consumer<String> log;
    private final StringBuilder line = new StringBuilder();

    LogLines(Consumer<String> log) {
        this.log = log;
    }

    @Override
    public void write(char[] text, int offset, int length) {
        for (int i = offset; i < offset + length; i++) {
            if (text[i] == '\n') {
                close();
            } else if (text[i] != '\r') {
                line.append(text[i]);
            }
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {
        if (!line.isEmpty()) {
            log.accept(line.toString());
            line.setLength(0);
        }
    }
}
