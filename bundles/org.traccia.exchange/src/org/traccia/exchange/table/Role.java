package org.traccia.exchange.table;

import java.util.Optional;
import java.util.stream.Stream;
import org.traccia.core.units.Dimension;

/** What a column holds. The headings that say so are listed in headings.txt. */
enum Role {
    NAME("station"),
    /** The table's own name for a place, which the model takes over. */
    CODE("code"),
    /** A register's code for a place, which only stands beside its name. */
    ABBREVIATION("abbreviation"),
    KIND("kind"),
    LINE("line"),
    LINE_NUMBER("line number"),
    LINE_NAME("line name"),
    CHAINAGE("chainage", Dimension.LENGTH),
    FROM("from", Dimension.LENGTH),
    TO("to", Dimension.LENGTH),
    LENGTH("length", Dimension.LENGTH),
    ALTITUDE("altitude", Dimension.LENGTH),
    TRACKS("tracks", Dimension.NUMBER),
    GRADIENT("gradient", Dimension.RATIO),
    RADIUS("radius", Dimension.LENGTH),
    SPEED("speed", Dimension.SPEED),
    DIRECTION("direction"),
    TRAIN("train"),
    CLASS("class"),
    ARRIVAL("arrival"),
    DEPARTURE("departure"),
    TIME("time"),
    DATE("date");

    private final String word;
    private final Optional<Dimension> dimension;

    Role(String word) {
        this.word = word;
        dimension = Optional.empty();
    }

    Role(String word, Dimension dimension) {
        this.word = word;
        this.dimension = Optional.of(dimension);
    }

    static Role withWord(String word) {
        return Stream.of(values())
                .filter(role -> role.word.equals(word))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(word));
    }

    /** Its usual English heading. */
    String word() {
        return word;
    }

    String in(String unit) {
        return unit.isEmpty() ? word : word + " (" + unit + ")";
    }

    /** Absent for a column of names or of times. */
    Optional<Dimension> dimension() {
        return dimension;
    }

    boolean isPosition() {
        return this == CHAINAGE || this == FROM || this == TO;
    }

    boolean isTime() {
        return this == ARRIVAL || this == DEPARTURE || this == TIME;
    }

    boolean isLine() {
        return this == LINE || this == LINE_NUMBER || this == LINE_NAME;
    }
}
