package org.traccia.exchange.table;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.traccia.core.units.Measure;
import org.traccia.core.units.Unit;

/** The ways to write a gradient for which the language has no unit. */
enum Slope {
    /** 200 is a rise of 1 in 200, and 0 is the custom for level track. */
    ONE_IN("1 ?(in|su|zu|sur|en|:|/) ?[nx…]?"),
    /** 0.005 is a rise of 5 mm in a metre. */
    RATIO("m ?/ ?m|ft ?/ ?ft");

    private final Pattern spelling;

    Slope(String spelling) {
        this.spelling = Pattern.compile(spelling, Pattern.CASE_INSENSITIVE);
    }

    static Optional<Slope> spelt(String unit) {
        return Stream.of(values())
                .filter(slope -> slope.spelling.matcher(unit).matches())
                .findFirst();
    }

    Measure of(double written) {
        return Unit.PERMILLE.show(this == RATIO || written == 0 ? written : 1 / written);
    }
}
