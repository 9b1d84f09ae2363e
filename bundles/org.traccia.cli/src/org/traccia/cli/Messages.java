package org.traccia.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.traccia.dsl.files.Diagnostic;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.Remark;
import org.traccia.generator.WholeFile;

/** Prints problems as compilers do. */
record Messages(PrintWriter err) {
    private static final int MOST_BEFORE_CARET = 100;
    private static final int MOST_SHOWN = 160;

    void print(List<Diagnostic> diagnostics) {
        for (Diagnostic diagnostic : diagnostics) {
            String place = diagnostic
                    .excerpt()
                    .map(at -> ":" + at.line() + ":" + at.column())
                    .orElse("");
            err.println(printable(diagnostic.file() + place + ": " + (diagnostic.error() ? "error" : "warning") + ": "
                    + diagnostic.message() + " [" + diagnostic.code() + "]"));
            diagnostic.excerpt().ifPresent(this::underline);
        }
    }

    void remark(List<Remark> remarks) {
        remarks.forEach(remark -> err.println(printable(remark.toString())));
    }

    void refuse(ExchangeException refusal) {
        err.println(printable("traccia: " + refusal.getMessage()));
        err.println("Nothing was written.");
    }

    void cannotWrite(Path target, IOException failure) {
        err.println("traccia: cannot write " + target + ": " + WholeFile.cause(failure) + ".");
    }

    /** Keeps a model's control characters from acting on the terminal. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\t]]", "\uFFFD");
    }

    private void underline(Diagnostic.Excerpt at) {
        int start = Math.max(0, at.column() - 1 - MOST_BEFORE_CARET);
        String shown = at.text().substring(start, Math.min(at.text().length(), start + MOST_SHOWN));
        int caret = at.column() - 1 - start;
        err.println("  " + printable(shown));
        err.println("  " + shown.substring(0, caret).replaceAll("[^\\t]", " ")
                + "^".repeat(Math.max(1, Math.min(at.length(), shown.length() - caret))));
    }
}
