package org.traccia.core.units;

import java.math.BigDecimal;
import java.math.MathContext;
import org.traccia.core.text.Digits;
import org.traccia.core.text.Numbers;

/** An SI value with the unit in which people read it. */
public record Measure(double si, Unit unit) {
    /** The value in {@link #unit}, to the 15 digits that survive a conversion: 176, not 175.99999999999997. */
    public double value() {
        return Digits.fifteen(unit.fromSi(si));
    }

    /** The value rounded to four significant digits, with its unit. */
    public String rounded() {
        return withUnit(Numbers.rounded(value()));
    }

    /** The value to seven significant digits, for telling why it missed a tolerance. */
    public String precise() {
        return withUnit(Numbers.plain(
                new BigDecimal(value()).round(MathContext.DECIMAL32).doubleValue()));
    }

    /** The value as a user would have typed it, with its unit. */
    @Override
    public String toString() {
        return withUnit(Numbers.plain(value()));
    }

    private String withUnit(String number) {
        return unit == Unit.NONE ? number : number + " " + unit.symbol();
    }
}
