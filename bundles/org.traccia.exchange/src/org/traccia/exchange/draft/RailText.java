package org.traccia.exchange.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.traccia.core.text.Words;
import org.traccia.dsl.syntax.Literals;
import org.traccia.exchange.Remark;
import org.traccia.exchange.source.Texts;

/** The text of a model, laid out as the formatter would, and where each of its lines came from. */
public final class RailText {
    private final StringBuilder text = new StringBuilder();
    private final List<Optional<String>> origins = new ArrayList<>();

    public RailText(String title, List<Remark> remarks, List<Statement> declarations) {
        line("title " + Literals.quote(Texts.tidy(title)), Optional.empty());
        if (!remarks.isEmpty()) {
            line("", Optional.empty());
        }
        remarks.forEach(
                remark -> line("note " + Literals.quote(Words.capitalised(remark.toString())), Optional.empty()));
        for (Statement declaration : declarations) {
            line("", Optional.empty());
            declaration.writeTo(this, "", Optional.empty());
        }
    }

    /** The place in a source behind a line, which counts from 1. */
    public Optional<String> origin(int line) {
        return line >= 1 && line <= origins.size() ? origins.get(line - 1) : Optional.empty();
    }

    @Override
    public String toString() {
        return text.toString();
    }

    void line(String content, Optional<String> origin) {
        text.append(content).append('\n');
        origins.add(origin);
    }
}
