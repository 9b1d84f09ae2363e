package org.traccia.core.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Writes numbers for people. */
public final class Numbers {
    private static final MathContext TYPED = new MathContext(10, RoundingMode.HALF_UP);
    private static final int SHOWN_DIGITS = 4;
    private static final int MOST_DECIMALS = 6;

    private Numbers() {}

    /** Ten significant digits at most: all that was typed, without the noise of a unit conversion. */
    public static String plain(double value) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        return new BigDecimal(value).round(TYPED).stripTrailingZeros().toPlainString();
    }

    /** Four significant digits, but every digit before the point. */
    public static String rounded(double value) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        return new BigDecimal(fixed(value, decimalsFor(value)))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** The decimals that show four significant digits of a value. */
    public static int decimalsFor(double value) {
        if (value == 0) {
            return 0;
        }
        int magnitude = (int) Math.floor(StrictMath.log10(Math.abs(value)));
        return Math.max(0, Math.min(MOST_DECIMALS, SHOWN_DIGITS - 1 - magnitude));
    }

    public static String fixed(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }

    /** A duration such as "1 h 09 min 05 s". */
    public static String duration(double seconds) {
        long whole = Math.round(seconds);
        if (whole < 60) {
            return whole + " s";
        }
        if (whole < 3600) {
            return String.format(Locale.ROOT, "%d min %02d s", whole / 60, whole % 60);
        }
        return String.format(Locale.ROOT, "%d h %02d min %02d s", whole / 3600, whole / 60 % 60, whole % 60);
    }

    /** A time of day such as "06:05", with seconds if it has any. It may pass 24:00. */
    public static String clock(double seconds) {
        long whole = Math.round(seconds);
        String minutes = twoDigits(whole / 3600) + ":" + twoDigits(whole / 60 % 60);
        return whole % 60 == 0 ? minutes : minutes + ":" + twoDigits(whole % 60);
    }

    private static String twoDigits(long value) {
        return value >= 0 && value < 10 ? "0" + value : Long.toString(value);
    }
}
