package org.traccia.exchange.draft;

import java.util.Optional;
import org.traccia.core.units.Measure;
import org.traccia.core.units.Unit;

/**
 * A value that holds from one chainage to another, in m.
 *
 * @param to infinite for "to the end of the line", on the side of its sign
 * @param origin where the source gives it
 */
public record Stretch(Kind kind, double from, double to, Measure value, String origin, Way way) {
    public Stretch(Kind kind, double from, double to, Measure value, String origin) {
        this(kind, from, to, value, origin, Way.BOTH);
    }

    /** The trains for which a speed limit holds, by how their chainage runs. */
    public enum Way {
        BOTH,
        RISING,
        FALLING
    }

    /** What the value is. */
    public enum Kind {
        SPEED("speed"),
        GRADIENT("gradient"),
        CURVE("curve radius"),
        TRACKS("tracks");

        private final String keyword;

        Kind(String keyword) {
            this.keyword = keyword;
        }
    }

    public double low() {
        return Math.min(from, to);
    }

    public double high() {
        return Math.max(from, to);
    }

    public Stretch forTrains(Way other) {
        return new Stretch(kind, from, to, value, origin, other);
    }

    /** Its part beyond a chainage that lies within it. */
    public Stretch above(double chainage) {
        return new Stretch(kind, Math.max(from, chainage), Math.max(to, chainage), value, origin, way);
    }

    Stretch endingAt(double end) {
        return new Stretch(kind, from, end, value, origin, way);
    }

    boolean isContinuedBy(Stretch next) {
        return kind == next.kind
                && way == next.way
                && to == next.from
                && value.equals(next.value)
                && Math.signum(to - from) == Math.signum(next.to - next.from);
    }

    /** Takes the place towards which it holds, if it is for one direction. */
    Statement statement(Optional<String> towards) {
        return Statement.of(kind.keyword + " " + value + " from " + Unit.KILOMETRE.show(from) + " to "
                        + Unit.KILOMETRE.show(to)
                        + towards.map(place -> " towards " + Statement.name(place))
                                .orElse(""))
                .from(origin);
    }
}
