package org.traccia.exchange.sheet;

import java.math.BigDecimal;
import java.math.MathContext;

/** What a cell's number format says of the stored number, where that changes its meaning. */
enum NumberStyle {
    PLAIN,
    /** 6.5 is shown as 6.50, which matters if it is a time. */
    TWO_DECIMALS,
    PERCENT,
    /** 43166 is shown as 43+166. */
    CHAINAGE,
    DAYS;

    private static final MathContext STORED = new MathContext(15);

    /** The formats that ECMA-376 numbers, in part 1, section 18.8.30. */
    static NumberStyle builtIn(int id) {
        if (id >= 14 && id <= 22 || id >= 27 && id <= 36 || id >= 45 && id <= 47 || id >= 50 && id <= 58) {
            return DAYS;
        }
        return switch (id) {
            case 2, 4 -> TWO_DECIMALS;
            case 9, 10 -> PERCENT;
            default -> PLAIN;
        };
    }

    static NumberStyle of(String code) {
        if (code.replaceAll("[\"\\\\]", "").matches("[#0]+\\+000(\\.0+)?")) {
            return CHAINAGE;
        }
        // Literals, colours and locales go, but the brackets of an elapsed time stay.
        String bare = code.replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?![hHmMsS]+])[^]]*]|(?i:general)", "");
        if (bare.matches(".*[hHsSdDyYmM].*")) {
            return DAYS;
        }
        if (bare.contains("%")) {
            return PERCENT;
        }
        return bare.matches("[#,0]*\\.00") ? TWO_DECIMALS : PLAIN;
    }

    /** A stored number, as the text of a cell. */
    String show(String stored) {
        double parsed = Double.parseDouble(stored);
        BigDecimal value = BigDecimal.valueOf(parsed).round(STORED).stripTrailingZeros();
        return switch (this) {
            case TWO_DECIMALS -> value.setScale(Math.max(2, value.scale())).toPlainString();
            case PERCENT -> value.movePointRight(2).toPlainString() + " %";
            case CHAINAGE -> value.toPlainString() + " m";
            default -> value.toPlainString();
        };
    }
}
