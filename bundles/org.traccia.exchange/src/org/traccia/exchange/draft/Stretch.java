package org.traccia.exchange.draft;

import org.traccia.core.units.Measure;
import org.traccia.core.units.Unit;

/**
 * A value that holds from one chainage to another, in m.
 *
 * @param to infinite for "to the end of the line", on the side of its sign
 * @param origin where the source gives it
 */
public record Stretch(Kind kind, double from, double to, Measure value, String origin) {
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

    Stretch endingAt(double end) {
        return new Stretch(kind, from, end, value, origin);
    }

    boolean isContinuedBy(Stretch next) {
        return kind == next.kind
                && to == next.from
                && value.equals(next.value)
                && Math.signum(to - from) == Math.signum(next.to - next.from);
    }

    Statement statement() {
        return Statement.of(kind.keyword + " " + value + " from " + Unit.KILOMETRE.show(from) + " to "
                        + Unit.KILOMETRE.show(to))
                .from(origin);
    }
}
