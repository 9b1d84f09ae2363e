package org.traccia.exchange.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.traccia.core.text.Numbers;
import org.traccia.core.units.Measure;
import org.traccia.dsl.syntax.Literals;
import org.traccia.exchange.source.Texts;

/** A statement of a model, with its body if it has one. Users' text enters only through {@link #name} and comments. */
public final class Statement {
    private static final int WIDTH = 100;

    private final List<String> lines;
    private final List<Statement> body = new ArrayList<>();
    private String label = "";
    private String comment = "";
    private Optional<String> origin = Optional.empty();

    private Statement(List<String> lines) {
        this.lines = lines;
    }

    public static Statement of(String text) {
        return new Statement(List.of(text));
    }

    /** A declaration such as {@code line Valley}, which gets braces even if nothing is added to it. */
    public static Statement declaring(String kind, String name, String rest) {
        Statement statement = of(kind + " " + name(name) + (rest.isEmpty() ? "" : " " + rest));
        statement.label = kind + " " + Texts.tidy(name);
        return statement;
    }

    /** Items with commas between, over as many lines as they need. */
    public static Statement listing(String start, List<String> items) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder(start);
        for (int i = 0; i < items.size(); i++) {
            if (i > 0 && line.length() + items.get(i).length() > WIDTH) {
                lines.add(line.toString());
                line.setLength(0);
            }
            line.append(line.isEmpty() ? "" : " ").append(items.get(i)).append(i + 1 < items.size() ? "," : "");
        }
        lines.add(line.toString());
        return new Statement(lines);
    }

    /** A name as the language wants it written. */
    public static String name(String name) {
        return Literals.writeName(Texts.tidy(name));
    }

    /** A resistance formula in kN, from its terms in N for a speed in km/h. */
    public static Statement resistance(double constant, double linear, double square) {
        return of("resistance (" + Numbers.plain(constant / 1000) + term(linear, " V") + term(square, " V^2") + ") kN");
    }

    public Statement add(Statement part) {
        body.add(part);
        return this;
    }

    public Statement add(String text) {
        return add(of(text));
    }

    public Statement add(String property, Measure value) {
        return add(property + " " + value);
    }

    public Statement note(String text) {
        return add("note " + Literals.quote(Texts.tidy(text)));
    }

    public Statement comment(String text) {
        comment = Texts.tidy(text);
        return this;
    }

    /** Says where in a source this came from, for a message about it. */
    public Statement from(String place) {
        origin = Optional.of(place);
        return this;
    }

    public String label() {
        return label;
    }

    void writeTo(RailText text, String indent, Optional<String> outer) {
        Optional<String> place = origin.or(() -> outer);
        boolean braces = !label.isEmpty() || !body.isEmpty();
        text.line(indent + lines.get(0) + (braces ? " {" : "") + (comment.isEmpty() ? "" : " // " + comment), place);
        lines.stream().skip(1).forEach(line -> text.line(indent + "  " + line, place));
        body.forEach(part -> part.writeTo(text, indent + "  ", place));
        if (braces) {
            text.line(indent + "}", place);
        }
    }

    private static String term(double newtons, String variable) {
        return newtons == 0 ? "" : (newtons < 0 ? " - " : " + ") + Numbers.plain(Math.abs(newtons) / 1000) + variable;
    }
}
